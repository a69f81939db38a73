import { expect, test } from 'vitest';
import { simulatedPlayer } from '../../src/eeg/simulator/play';
import { roundCounter } from '../../src/session/flows/round-counter';
import { builtInProgramme } from '../../src/session/programmes';

const ended = (count, block, right) => Array(count).fill({ type: 'round-end', block, outcome: { right } });
function counter(name, history, block = 0) {
  const programme = builtInProgramme(name);
  return roundCounter({ history }, { programme, player: simulatedPlayer() }, [...programme.blocks.keys()].slice(block));
}

test('a player of Billiard Puzzle counts a warm-up, ten puzzles and a rating, not 196 selections', () => {
  const warmUp = ended(15, 0, null);
  expect(counter('ganin-2013', [])).toEqual({ number: 1, of: 12 });
  expect(counter('ganin-2013', [...warmUp, ...ended(8, 0, true)])).toEqual({ number: 2, of: 12 });
  expect(counter('ganin-2013', [...warmUp, ...ended(45, 0, true), ...ended(9, 1, true)], 1).number).toBe(8);
});

test('a course that ends early shortens the session', () => {
  const history = [...ended(1, 0, null), ...ended(11, 1, false)];
  expect(counter('arvaneh-2015', history, 1)).toEqual({ number: 13, of: 54 });
  expect(counter('arvaneh-2015', history, 2)).toEqual({ number: 13, of: 13 });
});
