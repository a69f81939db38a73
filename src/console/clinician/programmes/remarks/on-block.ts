import { sum } from '../../../../common/numbers';
import { games } from '../../../../games';
import { evokesP300 } from '../../../../games/game';
import { kindsOn } from '../../../../session/distraction-plan';
import { kindOf } from '../../../../session/kind';
import type { Programme } from '../../../../session/programme';
import { text } from '../../../../text';
import type { AsPlayed } from './as-played';
import { remarksOnDistractions } from './on-distractions';
import { remarksOnSettings } from './on-settings';
import { type Remark, remarkOn, under } from './remark';

/** A game's decoder learns over all the blocks that play it. */
export const roundsOf = ({ blocks }: Programme, game: string): number =>
  sum(blocks.map((block) => (block.game === game ? block.rounds : 0)));

export function remarksOnBlock(programme: Programme, index: number, played: AsPlayed): Remark[] {
  const words = text.editor.remarks;
  const { blocks } = programme;
  const { wakes, flow, learning } = kindOf(programme);
  const block = blocks[index];
  const { rounds, breakAfterSeconds } = block;
  const game = games[block.game];
  const { best, worst } = played.ends;
  const inAll = roundsOf(programme, block.game);
  const usedUp =
    evokesP300(game) && !learning.sparks && typeof learning.fits === 'object' && inAll <= learning.fits.least;
  const isLast = wakes ? blocks.length === 1 : index === blocks.length - 1;
  return [
    ...remarkOn(
      ['rounds'],
      usedUp && words.neverScored(game.name(), inAll),
      best === worst && rounds > best && words.endsAfter(best),
      best < Infinity && rounds < best && words.needsRounds(best),
      rounds === 1 && kindsOn(block.distractions).length > 0 && words.oneRound,
      played.fewestRounds < rounds && words.fewerRounds(played.fewestRounds),
    ),
    ...remarkOn(
      ['breakAfterSeconds'],
      breakAfterSeconds > 0 && isLast && words.noBreakAtEnd,
      breakAfterSeconds > 0 && wakes && (flow === 'demo' ? words.noBreakInDemo : words.noBreakIfLast),
    ),
    ...under(['settings'], remarksOnSettings(programme, block, played)),
    ...under(['distractions'], remarksOnDistractions(programme, block, played)),
  ];
}
