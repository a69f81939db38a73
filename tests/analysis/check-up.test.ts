import { expect, test } from 'vitest';
import { judgeCheckUps } from '../../src/analysis/check-up/change';
import { describeChange } from '../../src/analysis/check-up/describe';
import { countingVariance, figuresOf } from '../../src/analysis/check-up/figures';
import { describeCheckUps, sittingsOf } from '../../src/analysis/describe/describe-check-ups';
import { standardDeviation } from '../../src/bci/maths/statistics';
import { range } from '../../src/common/numbers';
import { seededRandom } from '../../src/common/random';
import { USUAL_RESPONDER } from '../../src/games/go-no-go/player';
import { courseOf, sittingOf } from '../support/check-ups';

const answers = (go, pressed, of) =>
  range(of).map((at) => ({ go, pressMs: at < pressed ? 400 : null, movement: null }));
/** Omissions and false presses, for a d′ of about 0.6, 1.3, 2.1 and 3.2. */
const [POOR, USUAL, GOOD, BEST] = [
  [45, 26],
  [24, 21],
  [10, 15],
  [3, 7],
];
const on = (day, [omissions, falsePresses] = USUAL, more = {}) => ({
  startedAt: new Date(Date.UTC(2026, 0, 1, 24 * day)).toISOString(),
  checkUp: {
    setup: 'monitor',
    flaw: null,
    whole: figuresOf([...answers(true, 192 - omissions, 192), ...answers(false, falsePresses, 48)]),
    ...more,
  },
});
const verdicts = (...sittings) => judgeCheckUps(sittings).map(({ verdict }) => verdict);
const width = (...sittings) => {
  const { low, high } = judgeCheckUps(sittings).at(-1).comparison;
  return high - low;
};

test('d′ is the distance between the two rates, and its noise is that of repeated sittings', () => {
  expect(on(0, [30, 24]).checkUp.whole.dPrime).toBeCloseTo(1, 1);
  const random = seededRandom(1);
  const runs = range(400).map(() => sittingOf({ ...USUAL_RESPONDER, sensitivity: 1.5 }, 0, random).checkUp.whole);
  expect(standardDeviation(runs.map(({ dPrime }) => dPrime))).toBeCloseTo(Math.sqrt(countingVariance(runs)), 1);
});

test.each([
  ['a large gain, at once', [BEST], ['better']],
  ['a large loss, at once', [USUAL, [80, 30]], ['unclear', 'worse']],
  [
    'a smaller gain, once it has shown twice',
    [
      [9, 14],
      [9, 14],
    ],
    ['unclear', 'better'],
  ],
  ['no gain that has gone again', [BEST, USUAL], ['better', 'unclear']],
])('it calls %s', (_, later, expected) => {
  const sittings = later.map((counts, index) => on(35 * (index + 1), counts));
  expect(verdicts(...sittings, on(2), on(0))).toEqual(['baseline', 'baseline', ...expected]);
});

test('baselines that disagree, or share one day, allow more', () => {
  const steady = width(on(0), on(2), on(35));
  expect(width(on(0, POOR), on(2, GOOD), on(35))).toBeGreaterThan(1.2 * steady);
  expect(width(on(0), on(0.1), on(35))).toBeGreaterThan(steady);
});

test('nothing is called without two sound baselines on the same display', () => {
  expect(verdicts(on(0), on(35, BEST))).toEqual(['alone', 'alone']);
  expect(verdicts(on(0), on(2, POOR, { flaw: 'unfinished' }), on(35, BEST))).toEqual(['alone', 'unfinished', 'alone']);
  const judged = judgeCheckUps([on(0), on(2), on(35, BEST, { setup: 'headset' })]);
  expect(judged[2].verdict).toBe('unlike');
  expect(describeCheckUps(judged).reasons.join()).toContain('not compared');
});

test('a try with the simulator is no baseline for a real child', () => {
  const digests = [{ ...on(0), simulated: true }, on(1), { startedAt: on(2).startedAt, checkUp: null }];
  expect(sittingsOf(digests).map(({ startedAt }) => startedAt)).toEqual([on(1).startedAt]);
});

test('practice and ordinary days are seldom called a change, and a lasting gain of 1 mostly is', () => {
  const called = (change) =>
    range(400).filter((seed) =>
      courseOf(seed, { daySd: 0.2, change }).some(({ verdict }) => verdict === 'better' || verdict === 'worse'),
    ).length / 400;
  expect(called([0, 0])).toBeLessThan(0.06);
  expect(called([1, 1])).toBeGreaterThan(0.76);
});

test('a difference is that of the figures as they are shown', () => expect(describeChange(1.004, 1.996)).toBe('+1.00'));
