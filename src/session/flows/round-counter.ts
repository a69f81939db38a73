import { sum } from '../../common/numbers';
import { games } from '../../games';
import { roundsAtPace } from '../adaptation';
import { type EventOf, eventsOf } from '../protocol';
import type { Header } from '../record';
import type { StageControl } from '../stage/stage-control';
import type { StageState } from '../stage/state';

export const roundsDone = ({ history }: StageControl, block: number): EventOf<'round-end'>[] =>
  eventsOf(history, 'round-end').filter((event) => event.block === block);

/** How far the session is, as the child is told it, while these blocks are left. */
export function roundCounter(stage: StageControl, { programme, player }: Header, left: number[]): StageState['round'] {
  const blocks = programme.blocks.map((block, index) => {
    const past = roundsDone(stage, index).map(({ outcome }) => outcome);
    const isOver = !left.includes(index);
    // A game that ends by itself may take fewer rounds than its block allows.
    const most = isOver ? past.length : roundsAtPace(programme, block, player.paceMs);
    const counted = games[block.game].count(block.settings, past) ?? { done: past.length, of: most };
    const of = Math.min(counted.of, most);
    return { done: isOver ? of : counted.done, of };
  });
  const of = sum(blocks.map((block) => block.of));
  return { number: Math.min(of, 1 + sum(blocks.map(({ done }) => done))), of };
}
