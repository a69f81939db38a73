import { games } from '../../games';
import { LEVELS } from '../../games/game';
import type { Step } from '../../games/round';
import { text } from '../../text';
import { kindOf } from '../kind';
import { keepsakesOf, progressAfter } from '../progress/fold';
import type { Header } from '../record';
import { playRound } from '../rounds';
import { type RoundPlan, upcomingRound } from '../rounds/round';
import { farewellStep, GO, gameStep, keepsakeStep, readyStep, thanksStep, welcomeStep } from '../stage/interludes';
import type { Script, StageControl } from '../stage/stage-control';
import { takeBreak } from './break';
import type { Flow } from './flow';

const PRACTICE = { level: LEVELS.lowest, paceMs: 500, repetitions: 2 };

function* waitForGo(stage: StageControl, step: Step): Script {
  yield* stage.ask(step, GO);
  stage.state.cues.push('tap');
}

function* practise(stage: StageControl, header: Header, plan: RoundPlan): Script {
  const { game } = plan.block;
  const logged = { ...plan.logged, level: PRACTICE.level, pair: null, quiet: true };
  yield* playRound(stage, header, { ...plan, practice: true, adjustment: PRACTICE, logged, distractions: () => [] });
  stage.send({ type: 'practised', game });
  yield* stage.held();
  yield* stage.say({ ...gameStep(games[game]), line: text.teacher.practised }, 'cheer', { cue: 'cheer' });
}

/** A simulated session is nobody's to keep, so it promises nothing. */
export function* showKeepsakes(stage: StageControl, header: Header): Script {
  if (header.source?.simulated) return;
  const won = keepsakesOf(progressAfter(header, stage.history)).slice(keepsakesOf(header.player.progress).length);
  for (const keepsake of won) yield* stage.say(keepsakeStep(keepsake), 'cheer', { leastMs: 4000, cue: 'keepsake' });
}

/** The blocks in the programme's order, for points and stars. The other flows are made from this one. */
export function gamesFlow(stage: StageControl, header: Header): Flow {
  const { programme, player, seed } = header;
  const { forVisitors } = kindOf(programme);
  return {
    // Only the story counts a child's days.
    day: Math.abs(seed),
    begin: () =>
      forVisitors ? stage.say(welcomeStep(player, false), 'talk') : waitForGo(stage, welcomeStep(player, true)),
    // biome-ignore lint/correctness/useYield: there is nothing to ask
    *chooseBlock([first]) {
      return first;
    },
    *introduce(plan) {
      const { game } = plan.block;
      if (plan.logged.block > 0 || !forVisitors) yield* stage.say(gameStep(games[game]), 'talk');
      const isNew = !progressAfter(header, stage.history).practised.includes(game);
      if (programme.practice && isNew && upcomingRound(stage, header, plan)?.kind === 'trial')
        yield* practise(stage, header, plan);
    },
    playRound: (plan) => playRound(stage, header, plan),
    *afterBlock(index, left) {
      if (yield* takeBreak(stage, header, index, left)) yield* waitForGo(stage, readyStep());
    },
    *end() {
      const { tally } = stage.state;
      const best =
        !header.source?.simulated && player.progress.bestPoints > 0 && tally.points > player.progress.bestPoints;
      yield* stage.say(farewellStep(player, tally, best), 'cheer', { leastMs: 4000, cue: 'cheer' });
      yield* showKeepsakes(stage, header);
    },
  };
}

export const checkUpFlow = (stage: StageControl, header: Header): Flow => ({
  ...gamesFlow(stage, header),
  end: () => stage.say(thanksStep(header.player), 'cheer', { leastMs: 3000 }),
});
