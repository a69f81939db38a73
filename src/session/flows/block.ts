import { sum } from '../../common/numbers';
import { games } from '../../games';
import { evokesP300, LEVELS } from '../../games/game';
import { text } from '../../text';
import { distractionIntensity, nextLevel, pacing, withinLimits } from '../adaptation';
import { isQuietRound, scheduleDistractions } from '../distraction-schedule';
import type { Header } from '../record';
import { progressAfter } from '../tally';
import { planForDay } from '../todays-distractions';
import { gameStep, thinkingStep } from '../stage/interludes';
import { roleIn } from '../rounds/roles';
import { playRound, type RoundPlan, type RoundResult, upcomingRound } from '../rounds/flashes';
import { roundCounter, roundsDone } from './round-counter';
import type { Script, StageControl } from '../stage/stage-control';

const PRACTICE = { level: LEVELS.lowest, paceMs: 500, repetitions: 2 };

function* practise(stage: StageControl, header: Header, plan: RoundPlan): Script {
  const { game } = plan.block;
  const logged = { ...plan.logged, level: PRACTICE.level, pair: null, quiet: true };
  yield* playRound(stage, header, { ...plan, practice: true, adjustment: PRACTICE, logged, distractions: () => [] });
  stage.send({ type: 'practised', game });
  yield* stage.say({ ...gameStep(games[game]), line: text.teacher.practised }, 'cheer', { cue: 'cheer' });
}

function* calibrate(stage: StageControl, game: string): Script {
  const asked = stage.history.length;
  stage.send({ type: 'calibrate', game, display: stage.state.display });
  yield* stage.say(thinkingStep(), 'talk');
  yield* stage.until(() => stage.history.slice(asked).some(({ type }) => type === 'calibration'));
}

/** Plays what is left of a block, which is all of it unless the session has crashed. False where nothing was left. */
export function* playBlock(
  stage: StageControl,
  header: Header,
  index: number,
  rounds: number,
  playOne = playRound,
): Script<boolean> {
  const { programme, player, seed, source } = header;
  const { state, history } = stage;
  const block = programme.blocks[index];
  const game = games[block.game];
  const adaptation = game.adapts ? programme.adaptation : null;
  const progress = progressAfter(player.progress, history, false);
  let level = adaptation && withinLimits(progress.levels[block.game] ?? LEVELS.first, adaptation);
  const paced = pacing(programme, block, player.paceMs);
  // Only the story counts a child's days. Without it the seed picks the kinds.
  const day = programme.story ? sum(Object.values(player.progress.course?.finished ?? {})) : Math.abs(seed);
  let atThisLevel: RoundResult[] = [];

  function nextPlan(): RoundPlan | null {
    const done = roundsDone(stage, index);
    const calibrating = roleIn(block.game, stage, header) === 'calibration' && evokesP300(game);
    // The decoder learns in a quiet room. Later rounds come in pairs at one level, of which one is quiet.
    const place = calibrating ? null : { seed, block: index, round: done.filter(({ paired }) => paired).length };
    const intensity = adaptation && level !== null ? distractionIntensity(level, adaptation) : 1;
    const plan: RoundPlan = {
      block,
      practice: false,
      past: done.map(({ outcome }) => outcome),
      adjustment: { level: level ?? undefined, ...paced },
      logged: { block: index, level, pair: place && Math.floor(place.round / 2), quiet: !place || isQuietRound(place) },
      distractions: (durationMs) =>
        place
          ? scheduleDistractions({ ...place, plan: planForDay(block.distractions, day, state), durationMs, intensity })
          : [],
    };
    return done.length < rounds ? plan : null;
  }
  const roundOf = (plan: RoundPlan | null) => plan && upcomingRound(stage, header, plan);

  const first = nextPlan();
  if (!first || !roundOf(first)) return false;
  // The story has its own ways in: the child has just chosen the game, and learns it in a real round.
  const inStory = playOne !== playRound;
  if (!inStory && (index > 0 || !programme.forVisitors)) yield* stage.say(gameStep(game), 'talk');
  if (!inStory && programme.practice && roundOf(first)?.kind === 'trial' && !progress.practised.includes(block.game))
    yield* practise(stage, header, first);

  for (let round = roundOf(nextPlan()); round; round = roundOf(nextPlan())) {
    state.round = roundCounter(stage, header, programme.story ? 0 : index);
    if (round.kind === 'trial' && round.calibrates && source && programme.calibration.when === 'told')
      yield* calibrate(stage, block.game);

    const plan = nextPlan() as RoundPlan;
    const result = yield* playOne(stage, header, plan);
    const paired = plan.logged.pair !== null;
    const awaitsTwin =
      paired &&
      roundsDone(stage, index).filter((done) => done.paired).length % 2 === 0 &&
      plan.past.length < rounds - 1;
    atThisLevel.push(result);
    if (adaptation && level !== null && !awaitsTwin) {
      level = nextLevel(
        level,
        sum(atThisLevel.map(({ right }) => right)),
        sum(atThisLevel.map(({ asked }) => asked)),
        adaptation,
      );
      atThisLevel = [];
    }
    const { trial, stars, attentionStar, outcome } = result;
    stage.send({
      type: 'round-end',
      trial,
      game: block.game,
      block: index,
      paired,
      stars,
      attentionStar,
      outcome,
      nextLevel: level,
    });
    yield* result.feedback();
  }
  return true;
}
