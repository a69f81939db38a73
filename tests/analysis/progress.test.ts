import { expect, test } from 'vitest';
import { classTrends, linesOf, trendsOf } from '../../src/analysis/history/progress';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { digestOf } from '../../src/analysis/report/digest';
import { range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { dayOf, PAIRED_ROUNDS } from '../support/distractible';

/** Two sessions a week. `at` gives what differs from a steady child in a week. */
function term(at, sessions = 24) {
  const random = seededRandom(3);
  return range(sessions).map((day) => {
    const { level = 4, size = 5, task = 'usual', equipment = 'cyton/Pz', simulated = false } = at(day / 2);
    const rounds = range(6).map(() => {
      const played = level + 0.3 * gaussian(random);
      const [answers, sizeUv] = [100 - 6 * played, size - 0.3 * played].map((value) => value + 0.2 * gaussian(random));
      return { game: 'anispell', level: played, task, answers, sizeUv };
    });
    return { startedAt: new Date(day * 3.5 * 86_400_000).toISOString(), simulated, equipment, rounds };
  });
}
const isFlat = ({ low, high }) => low < 0 && high > 0;

test('a harder level lowers the lines, but is not taken for a change in the child', () => {
  const digests = term((week) => ({ level: 2 + week / 2 }));
  const [{ points }] = linesOf(digests, 'answers');
  expect(points[0].value - points.at(-1).value).toBeGreaterThan(25);
  expect(Object.values(trendsOf(digests)).map(isFlat)).toEqual([true, true]);
});

test('a child who improves while the level rises is seen to, at the true rate', () => {
  const { value, low } = trendsOf(term((week) => ({ level: 2 + week / 2, size: 5 + 0.2 * week }))).sizeUv;
  expect([value, low > 0]).toEqual([expect.closeTo(0.2, 1), true]);
});

test.each([{ equipment: 'muse/TP9' }, { task: 'slower' }])(
  'a change to %j breaks the line and makes no trend',
  (change) => {
    const digests = term((week) => (week < 6 ? {} : { ...change, size: 9 }));
    expect(isFlat(trendsOf(digests).sizeUv)).toBe(true);
    expect(linesOf(digests, 'sizeUv')).toHaveLength(2);
  },
);

test('simulated sessions never move a real child’s trend', () => {
  const digests = term((week) => (week < 8 ? {} : { simulated: true, size: 20 }));
  expect(trendsOf(digests)).toEqual(trendsOf(digests.slice(0, 16)));
});

test('three sessions are too little data, and a class counts each child once', () => {
  const newcomer = trendsOf(term(() => ({}), 3));
  expect(newcomer).toEqual({ answers: null, sizeUv: null });
  const children = [0, 0, 0, 0.4].map((rate) => trendsOf(term((week) => ({ size: 5 + rate * week }), rate ? 80 : 16)));
  expect(classTrends([...children, newcomer]).sizeUv).toMatchObject({ value: expect.closeTo(0.1, 1), units: 4 });
});

test('progress rests on quiet rounds, and is the same whichever decoder or model gave the points', () => {
  const programme = { ...PAIRED_ROUNDS, blocks: PAIRED_ROUNDS.blocks.slice(0, 1) };
  const session = dayOf({ seed: 1 }, 0, programme);
  const rescored = {
    ...session,
    header: { ...session.header, programme: { ...programme, decoder: 'blda' } },
    events: [...session.events, { type: 'verdict', time: 0, trial: 1, evidence: 9, rewarded: true, points: 99 }],
  };
  const [digest, other] = [session, rescored].map((record) => digestOf(measureSession(record)));
  expect(digest.rounds.map(({ sizeUv }) => typeof sizeUv)).toEqual(['number', 'number']);
  expect(other).toEqual(digest);
});
