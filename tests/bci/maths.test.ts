import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denoised } from '../../src/bci/decoders/denoise';
import { blockToeplitz } from '../../src/bci/maths/block-toeplitz';
import { confusionOf, matthews } from '../../src/bci/maths/confusion';
import { shrunkCovariance } from '../../src/bci/maths/discriminant';
import { multiply, solve, squareMatrix } from '../../src/bci/maths/matrix';
import { solveSvm } from '../../src/bci/maths/smo';
import { areaUnderCurve, normalTail, robustDeviation, studentT } from '../../src/bci/maths/statistics';
import { fitSvm, gaussianKernel, standardised, svmMargin } from '../../src/bci/maths/svm';
import { binned, dot, squaredDistance } from '../../src/bci/maths/vectors';
import { mean, range, sum } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';

const values = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1, maxLength: 40 });
const noise = (random, length) => Float64Array.from(range(length), () => gaussian(random));

test('the AUC is the share of pairs that a target wins, with ties as half', () => {
  fc.assert(
    fc.property(values, values, (targets, others) => {
      const wins = targets.flatMap((target) => others.map((other) => (Math.sign(target - other) + 1) / 2));
      expect(areaUnderCurve(targets, others)).toBeCloseTo(mean(wins), 12);
    }),
  );
});

test('the statistics give textbook values', () => {
  expect(normalTail(1.644854)).toBeCloseTo(0.05, 6);
  expect(normalTail(-2.326348)).toBeCloseTo(0.99, 6);
  expect(studentT([4, 5, 6], [1, 2, 3])).toBeCloseTo(3 / Math.sqrt(2 / 3), 12);
  expect(matthews({ hits: 6, misses: 2, falseAlarms: 1, correctRejections: 3 })).toBeCloseTo(16 / Math.sqrt(1120), 12);
  expect(matthews(confusionOf([{ target: true }, { target: false }], [1, 1]))).toBe(0);
});

test('a few wild values do not move the robust spread', () => {
  expect(robustDeviation([...noise(seededRandom(1), 5000), 1e8, -1e8])).toBeCloseTo(1, 1);
});

test('binning keeps the mean, whatever the number of bins', () => {
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 60 }), (signal, bins) => {
      expect(mean(binned(signal, bins))).toBeCloseTo(mean(signal), 9);
    }),
  );
});

test('the noise covariance can be inverted even from fewer epochs than bins', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 50 }), (seed, epochs) => {
      const random = seededRandom(seed);
      const covariance = blockToeplitz(shrunkCovariance(range(epochs).map(() => noise(random, 16))), 16);
      const wanted = noise(random, 16);
      expect(squaredDistance(multiply(covariance, solve(covariance, wanted)), wanted)).toBeLessThan(1e-16);
    }),
    { numRuns: 30 },
  );
});

test('a flat channel gets no weight, and does not spoil the others', () => {
  const covariance = squareMatrix(3, (i, j) => (i === j ? [4, 0, 1][i] : 0));
  expect([...solve(covariance, [8, 0, 3])]).toEqual([2, 0, 3]);
});

test.each([300, 450, 600])('denoising brings a noisy P300 at %i ms closer to the truth', (latency) => {
  const truth = range(32).map((bin) => 4 * Math.exp(-(((bin * 25 + 12.5 - latency) / 60) ** 2) / 2));
  const random = seededRandom(latency);
  const identity = squareMatrix(32, (row, column) => Number(row === column));
  const errors = range(30).map(() =>
    squaredDistance(
      denoised(
        noise(random, 32).map((value, bin) => value + truth[bin]),
        identity,
        800,
      ),
      truth,
    ),
  );
  expect(mean(errors)).toBeLessThan(32 / 3);
});

function overlappingClasses(seed, count) {
  const random = seededRandom(seed);
  return range(count).map((index) => ({
    features: [gaussian(random) + (index % 2), gaussian(random)],
    target: index % 2 === 1,
  }));
}

test.each([
  [0.5, 0.25],
  [0.5, 32],
  [2, 1],
  [32, 32],
])('the search’s own solver agrees with ml-svm at σ = %d, C = %d', (sigma, cost) => {
  const rows = overlappingClasses(sigma + cost, 60);
  const svm = fitSvm(rows, { sigma, cost }, seededRandom(1));
  const points = rows.map(({ features }) => standardised(svm, features));
  const kernelRow = (point) => points.map((other) => gaussianKernel(squaredDistance(point, other), sigma));
  const labels = rows.map(({ target }) => (target ? 1 : -1));
  const { weights, bias } = solveSvm(Float64Array.from(points.flatMap(kernelRow)), labels, cost);

  expect(sum(weights)).toBeCloseTo(0, 9);
  for (const { features } of overlappingClasses(99, 40)) {
    expect(
      Math.abs(bias + dot(weights, kernelRow(standardised(svm, features))) - svmMargin(svm, features)),
    ).toBeLessThan(0.05);
  }
});

test('a constant feature still gives an SVM that separates', () => {
  const rows = overlappingClasses(1, 80).map(({ features, target }) => ({ features: [features[0], 7], target }));
  const svm = fitSvm(rows, { sigma: 2, cost: 1 }, seededRandom(1));
  expect(svmMargin(svm, [2, 7])).toBeGreaterThan(0);
  expect(svmMargin(svm, [-1, 7])).toBeLessThan(0);
});
