import { sum } from '../../common/numbers';
import { games } from '../../games';
import { evokesP300, LEVELS } from '../../games/game';
import { distractionIntensity, nextLevel, pacing, roundsAtPace, withinLimits } from '../adaptation';
import { isQuietRound, scheduleDistractions } from '../distraction-schedule';
import { kindOf } from '../kind';
import { progressAfter } from '../progress/fold';
import { eventsOf } from '../protocol';
import type { Header } from '../record';
import { roleIn } from '../rounds/roles';
import { type RoundPlan, type RoundResult, upcomingRound } from '../rounds/round';
import { thinkingStep } from '../stage/interludes';
import type { Script, StageControl } from '../stage/stage-control';
import { planForDay } from '../todays-distractions';
import type { Flow } from './flow';
import { roundCounter, roundsDone } from './round-counter';

function* calibrate(stage: StageControl, game: string): Script {
  const asked = stage.history.length;
  stage.send({ type: 'calibrate', game, display: stage.state.display });
  yield* stage.say(thinkingStep(), 'talk');
  yield* stage.until(() => stage.history.slice(asked).some(({ type }) => type === 'calibration'));
}

/** A block's next round as the log has it, or null once the block is over. */
function nextPlan(stage: StageControl, header: Header, index: number, day: number): RoundPlan | null {
  const { programme, player, seed } = header;
  const block = programme.blocks[index];
  const game = games[block.game];
  const done = roundsDone(stage, index);
  const adaptation = game.adapts ? programme.adaptation : null;
  const { levels } = progressAfter(header, stage.history);
  const level = adaptation && withinLimits(levels[block.game] ?? LEVELS.first, adaptation);
  const calibrating = roleIn(block.game, stage, header) === 'calibration' && evokesP300(game);
  // The decoder learns in a quiet room. Later rounds come in pairs at one level, of which one is quiet.
  const place = calibrating ? null : { seed, block: index, round: done.filter(({ paired }) => paired).length };
  const intensity = adaptation && level !== null ? distractionIntensity(level, adaptation) : 1;
  const plan: RoundPlan = {
    block,
    practice: false,
    past: done.map(({ outcome }) => outcome),
    adjustment: { level: level ?? undefined, ...pacing(programme, block, player.paceMs) },
    logged: { block: index, level, pair: place && Math.floor(place.round / 2), quiet: !place || isQuietRound(place) },
    distractions: (durationMs) =>
      place
        ? scheduleDistractions({
            ...place,
            plan: planForDay(block.distractions, day, stage.state),
            durationMs,
            intensity,
          })
        : [],
  };
  return done.length < roundsAtPace(programme, block, player.paceMs) && upcomingRound(stage, header, plan)
    ? plan
    : null;
}

/** Plays what is left of a block, which is all of it unless the session has crashed. */
function* playBlock(stage: StageControl, header: Header, flow: Flow, index: number, left: number[]): Script {
  const { programme, player, source } = header;
  const { game } = programme.blocks[index];
  const rounds = roundsAtPace(programme, programme.blocks[index], player.paceMs);
  const next = (): RoundPlan | null => nextPlan(stage, header, index, flow.day);
  let atThisLevel: RoundResult[] = [];

  const first = next();
  if (first) yield* flow.introduce(first);
  for (let plan = first; plan; plan = next()) {
    stage.state.round = roundCounter(stage, header, left);
    const round = source && kindOf(programme).learning.fits === 'when-told' && upcomingRound(stage, header, plan);
    if (round && round.kind === 'trial' && round.calibrates) {
      yield* calibrate(stage, game);
      plan = next() ?? plan;
    }

    const result = yield* flow.playRound(plan);
    const paired = plan.logged.pair !== null;
    const awaitsTwin =
      paired &&
      roundsDone(stage, index).filter((done) => done.paired).length % 2 === 0 &&
      plan.past.length < rounds - 1;
    let { level } = plan.logged;
    atThisLevel.push(result);
    if (programme.adaptation && level !== null && !awaitsTwin) {
      const [right, asked] = (['right', 'asked'] as const).map((name) => sum(atThisLevel.map((one) => one[name])));
      level = nextLevel(level, right, asked, programme.adaptation);
      atThisLevel = [];
    }
    const { trial, stars, attentionStar, outcome } = result;
    stage.send({
      type: 'round-end',
      trial,
      game,
      block: index,
      paired,
      stars,
      attentionStar,
      outcome,
      nextLevel: level,
    });
    yield* stage.held();
    yield* result.feedback();
  }
}

/** All of a programme's blocks that are still to be played, with what comes between them. */
export function* playBlocks(stage: StageControl, header: Header, flow: Flow): Script {
  const isOver = (index: number): boolean =>
    roundsDone(stage, index).length > 0 && !nextPlan(stage, header, index, flow.day);
  let left = [...header.programme.blocks.keys()].filter((index) => !isOver(index));
  for (;;) {
    stage.state.round = roundCounter(stage, header, left);
    const last = eventsOf(stage.history, 'round-end').at(-1)?.block;
    if (last !== undefined && !left.includes(last)) yield* flow.afterBlock(last, left);
    if (left.length === 0) return;
    const index = yield* flow.chooseBlock(left);
    yield* playBlock(stage, header, flow, index, left);
    left = left.filter((other) => other !== index);
  }
}
