import { games } from '../../../../games';
import type { Adjustment } from '../../../../games/game';
import { kindOf } from '../../../../session/kind';
import type { Block, Programme } from '../../../../session/programme';
import { text } from '../../../../text';
import type { AsPlayed } from './as-played';
import { type Remark, remarkOn } from './remark';

/** A game's own settings. What replaces them is found by asking the game, so a new game needs nothing here. */
export function remarksOnSettings(programme: Programme, block: Block, played: AsPlayed): Remark[] {
  const { adaptation } = programme;
  const words = text.editor.remarks;
  const game = games[block.game];
  const ignored = game.ignores(block.settings, kindOf(programme).wakes);
  const spelt = game.spells(block.settings);
  const levels = game.adapts && adaptation ? [adaptation.lowestLevel, adaptation.highestLevel] : [];
  const causes: [keyof typeof words.replaced, Adjustment[]][] = [
    ['level', levels.map((level) => ({ level }))],
    ['pace', played.adjustments.map(({ paceMs }) => ({ paceMs }))],
    ['limit', played.adjustments.map(({ repetitions }) => ({ repetitions }))],
  ];
  const plain = game.adjusted(block.settings, {});

  return Object.keys(block.settings).flatMap((name) => {
    const replacements = causes.map(([cause, adjustments]) => {
      const values = adjustments.map((adjustment) => game.adjusted(block.settings, adjustment)[name]);
      const numbers = values.filter((value) => typeof value === 'number');
      return (
        numbers.some((value) => value !== plain[name]) &&
        words.replaced[cause](words.span(Math.min(...numbers), Math.max(...numbers)))
      );
    });
    const letters = spelt[name] ?? 0;
    const cutShort = letters > block.rounds && words.lettersLeft(block.rounds, letters);
    return remarkOn([name], ignored[name] && words.ignored[ignored[name]], cutShort, ...replacements);
  });
}
