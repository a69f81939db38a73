import { expect, test } from 'vitest';
import { describeModel } from '../../src/analysis/describe/describe-model';
import { calibrate } from '../../src/bci/calibrate';
import { measure } from '../../src/bci/decoders/rohani/features';
import { findP300Interval } from '../../src/bci/decoders/rohani/p300-interval';
import { patternSearch } from '../../src/bci/decoders/rohani/pattern-search';
import { selectFeatures } from '../../src/bci/decoders/rohani/selection';
import { msAt, POINTS } from '../../src/bci/decoders/rohani/timing';
import { range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { madeEpochs } from '../support/made-signal';

const wave = (valueAt) => Float64Array.from(range(POINTS), valueAt);
const flat = wave(() => 0);
const p300 = { start: 100, end: 110 };
const feature = (number, epoch, template = flat) =>
  measure({ epoch, p300, template, background: flat, whitenedMatch: 0 })[number - 1];

function figuresOf(options) {
  const model = calibrate(madeEpochs(options, 'rohani'), { decoder: 'rohani', channels: ['Pz'] });
  return Object.fromEntries(describeModel(model).map(({ label, value }) => [label, value]));
}

test('the paper’s six features keep their numbers and give worked values', () => {
  const zigzag = wave((point) => (point < 100 ? 1 : 3) * (-1) ** point);
  expect(feature(3, zigzag)).toBeCloseTo(3, 2);
  expect(feature(5, zigzag)).toBeCloseTo((10 * 9) / 51, 12);
  const ramp = wave((point) => point);
  expect(
    feature(
      8,
      wave((point) => Number(point < 45)),
      wave(() => 2),
    ),
  ).toBeCloseTo(Math.sqrt(45 / POINTS), 12);
  expect(
    feature(
      9,
      ramp,
      ramp.map((value) => 500 - 2 * value),
    ),
  ).toBeCloseTo(-1, 12);
  expect(
    feature(
      12,
      wave((point) => (point === 105 ? 3 : 0)),
    ),
  ).toBeCloseTo(Math.sqrt((4 * 9) / (169 + 4 * 10)), 12);
  expect(
    feature(
      23,
      wave((point) => ({ 101: -1, 104: 5, 109: -1 })[point] ?? 0),
    ),
  ).toBeCloseTo((8 * 6) / 2, 12);
});

test('a flat epoch gives 24 finite features', () => {
  const all = measure({ epoch: flat, p300, template: flat, background: flat, whitenedMatch: 0 });
  expect(all.filter(Number.isFinite)).toHaveLength(24);
});

test('the permutation test finds a positive wave where it is, and rarely one in noise', () => {
  const intervalFor = (seed, size) => {
    const random = seededRandom(seed);
    const differences = range(12).map(() =>
      wave((point) => gaussian(random) + (point >= 90 && point < 130 ? size : 0)),
    );
    return findP300Interval(differences, random);
  };
  expect(intervalFor(1, 4)).toEqual({ start: 90, end: 130, significant: true });
  const fallback = intervalFor(1, -4);
  expect([Math.round(msAt(fallback.start) / 10), Math.round(msAt(fallback.end) / 10), fallback.significant]).toEqual([
    30,
    60,
    false,
  ]);
  expect(range(30).filter((seed) => intervalFor(seed, 0).significant).length).toBeLessThanOrEqual(2);
});

test('the pattern search climbs to the top from any corner', () => {
  for (const start of [
    [-1, -2],
    [5, 5],
    [5, -2],
  ]) {
    expect(patternSearch(([sigma, cost]) => -((sigma - 1.5) ** 2) - (cost - 3) ** 2, start).point).toEqual([1.5, 3]);
  }
});

test('forward selection takes the features that tell the classes apart, and then stops', () => {
  const random = seededRandom(2);
  const rows = range(60).map((index) => {
    const [shared, target] = [gaussian(random), index % 2 === 0];
    return { features: [gaussian(random), shared + 2 * target, gaussian(random), shared], target };
  });
  expect(selectFeatures(rows, random)).toMatchObject({ chosen: [1, 3], phi: 1 });
});

test('twelve trials give the paper’s 120 averages, with a quarter held out', () => {
  const figures = figuresOf({ trials: 12, p300: 10 });
  expect(figures.Template).toMatch(/first two trials/);
  expect(figures['φ in cross-validation']).toMatch(/\(90 averages\)/);
  expect(figures['Held-out error']).toMatch(/^0\.[012]\d \(\d of 30 averages\)/);
  const [from, to] = figures['P300 interval']
    .match(/(\d+)–(\d+) ms, by the t-max/)
    .slice(1)
    .map(Number);
  expect(from).toBeLessThan(420);
  expect(to).toBeGreaterThan(420);
});

test('a clinician is told where a short, flat calibration departs from the paper', () => {
  const figures = figuresOf({ trials: 2, p300: 0 });
  expect(figures.Template).toMatch(/out of fold/);
  expect(figures['P300 interval']).toMatch(/300–600 ms by default/);
});
