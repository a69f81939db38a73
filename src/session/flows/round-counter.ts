import { sum } from '../../common/numbers';
import { games } from '../../games';
import { roundsAtPace } from '../adaptation';
import type { EventOf } from '../protocol';
import type { Header } from '../record';
import type { StageControl } from '../stage/stage-control';
import type { StageState } from '../stage/state';

export const roundsDone = ({ history }: StageControl, block: number): EventOf<'round-end'>[] =>
  history.filter((event): event is EventOf<'round-end'> => event.type === 'round-end' && event.block === block);

/** How far the session is, as the child is told it, once the blocks before `current` are over. */
export function roundCounter(stage: StageControl, { programme, player }: Header, current: number): StageState['round'] {
  const blocks = programme.blocks.map((block, index) => {
    const past = roundsDone(stage, index).map(({ outcome }) => outcome);
    // A game that ends by itself may take fewer rounds than its block allows.
    const most = index < current ? past.length : roundsAtPace(programme, block, player.paceMs);
    const counted = games[block.game].count(block.settings, past) ?? { done: past.length, of: most };
    const of = Math.min(counted.of, most);
    return { done: index < current ? of : counted.done, of };
  });
  const of = sum(blocks.map((block) => block.of));
  return { number: Math.min(of, 1 + sum(blocks.map(({ done }) => done))), of };
}
