import { keepsakesFor } from '../world/keepsakes/earning';
import { roundsAtPace } from './adaptation';
import { isCheckUp, isDemo } from './programme';
import type { Header } from './record';
import { playBlock } from './flows/block';
import {
  BREAK_MOVES,
  breakStep,
  farewellStep,
  GO,
  keepsakeStep,
  readyStep,
  thanksStep,
  welcomeStep,
} from './stage/interludes';
import { roundCounter } from './flows/round-counter';
import type { Script, StageControl } from './stage/stage-control';
import { openStory, playStory } from './story/story';
import { progressAfter } from './tally';

function* waitForGo(stage: StageControl, step: ReturnType<typeof readyStep>): Script {
  yield* stage.ask(step, GO);
  stage.state.cues.push('tap');
}

function* takeBreak(stage: StageControl, seconds: number): Script {
  for (const move of BREAK_MOVES)
    yield* stage.say(breakStep(move), 'talk', { leastMs: (1000 * seconds) / BREAK_MOVES.length });
  yield* waitForGo(stage, readyStep());
}

function* sayFarewell(stage: StageControl, { player, source, programme }: Header): Script {
  if (isCheckUp(programme)) return yield* stage.say(thanksStep(player), 'cheer', { leastMs: 3000 });
  const before = player.progress;
  const after = progressAfter(before, stage.history, source?.simulated ?? false);
  const best = before.bestPoints > 0 && after.bestPoints > before.bestPoints;
  yield* stage.say(farewellStep(player, stage.state.tally, best), 'cheer', { leastMs: 4000, cue: 'cheer' });
  // A demo's visitor has no classroom to come back to.
  if (isDemo(programme)) return;
  for (const keepsake of keepsakesFor(after.stars).slice(keepsakesFor(before.stars).length)) {
    yield* stage.say(keepsakeStep(keepsake), 'cheer', { leastMs: 4000, cue: 'keepsake' });
  }
}

/** The blocks in the programme's order, with no story. */
function* playBlocks(stage: StageControl, header: Header, rounds: number[]): Script {
  for (const [index, { breakAfterSeconds }] of header.programme.blocks.entries()) {
    const played = yield* playBlock(stage, header, index, rounds[index]);
    if (played) stage.state.round = roundCounter(stage, header, index + 1);
    if (played && breakAfterSeconds > 0 && index < rounds.length - 1) yield* takeBreak(stage, breakAfterSeconds);
  }
}

/** A whole programme, from the welcome to the farewell. */
export function* playSession(stage: StageControl, header: Header): Script {
  const { programme, player } = header;
  const rounds = programme.blocks.map((block) => roundsAtPace(programme, block, player.paceMs));
  stage.state.round = roundCounter(stage, header, 0);

  if (programme.story) openStory(stage, header);
  if (isDemo(programme)) yield* stage.say(welcomeStep(player, false), 'talk');
  else yield* waitForGo(stage, welcomeStep(player, true));

  yield* (programme.story ? playStory : playBlocks)(stage, header, rounds);
  yield* sayFarewell(stage, header);
}
