import { range } from '../../common/numbers';
import { CENTRE, INK, type Item, moved, row, shape } from '../../games/slide';
import { text } from '../../text';
import type { SessionEvent } from '../protocol';
import type { Header } from '../record';
import type { Script, StageControl } from '../stage/stage-control';

export const DOTS = 6;
/** Both can be done seated, with a cable on the head. */
const BREAKS = [
  { name: 'spouting-whale', move: 'breathe', background: '#14508c' },
  { name: 'cat', move: 'stretch', background: '#8a2f62' },
] as const;

/** A clock that needs no reading. */
export const dots = (y: number, lit: number): Item[] =>
  row({ x: CENTRE.x, y }, DOTS, 56).map((at, index) => shape('circle', at, 36, index < lit ? INK.gold : INK.night));

/** Whether one of these has been logged since the last round ended. */
export const sinceLastRound = ({ history }: StageControl, ...types: SessionEvent['type'][]): boolean =>
  history.findLast(({ type }) => type === 'round-end' || types.includes(type))?.type !== 'round-end';

/** The break after a block, led by a guest. False where there is none, or the log shows that it is over. */
export function* takeBreak(stage: StageControl, { programme }: Header, block: number, left: number[]): Script<boolean> {
  const { state } = stage;
  const seconds = programme.blocks[block].breakAfterSeconds;
  if (seconds === 0 || left.length === 0 || sinceLastRound(stage, 'rested', 'present', 'trial-start')) return false;
  const { name, move, background } = BREAKS[(programme.blocks.length - left.length - 1) % BREAKS.length];
  const [before, guest] = [state.pets, { look: { name }, spot: null }];
  state.pets = [...before, guest];
  stage.setActing(guest, move);
  for (const dot of range(DOTS)) {
    const items = [shape('circle', moved(CENTRE, 0, -50), 800, INK.card), ...dots(830, dot + 1)];
    stage.show({ line: text.story.breaks[move], slide: { background, items } }, 'talk');
    yield* stage.wait((1000 * seconds) / DOTS);
  }
  state.pets = before;
  stage.send({ type: 'rested' });
  return true;
}
