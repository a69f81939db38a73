import { playBlocks } from './flows/block';
import type { Flow } from './flows/flow';
import { checkUpFlow, gamesFlow } from './flows/games';
import { roundCounter } from './flows/round-counter';
import { kindOf, type SessionKind } from './kind';
import type { Header } from './record';
import type { Script, StageControl } from './stage/stage-control';
import { demoFlow, storyFlow } from './story/story';

const FLOWS: Record<SessionKind['flow'], (stage: StageControl, header: Header) => Flow> = {
  games: gamesFlow,
  story: storyFlow,
  demo: demoFlow,
  'check-up': checkUpFlow,
};

/** A whole programme, from the welcome to the farewell. */
export function* playSession(stage: StageControl, header: Header): Script {
  const flow = FLOWS[kindOf(header.programme).flow](stage, header);
  stage.state.round = roundCounter(stage, header, [...header.programme.blocks.keys()]);
  yield* flow.begin();
  yield* playBlocks(stage, header, flow);
  yield* flow.end();
}
