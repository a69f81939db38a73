import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeModel } from '../../src/analysis/describe/describe-model';
import { calibrate } from '../../src/bci/calibrate';
import { byClass } from '../../src/bci/examples';
import { bayesianWeights } from '../../src/bci/maths/bayesian-regression';
import { blockToeplitz } from '../../src/bci/maths/block-toeplitz';
import { eigenpairs, matrixFunction } from '../../src/bci/maths/eigen';
import { inverse, matrixProduct, meanProducts, squareMatrix } from '../../src/bci/maths/matrix';
import { areaUnderCurve } from '../../src/bci/maths/statistics';
import { cosine, dot, joined, squaredDistance } from '../../src/bci/maths/vectors';
import { modelSchema } from '../../src/bci/model';
import { rankEpoch } from '../../src/bci/score';
import { bandPass } from '../../src/bci/signal/filters';
import { mean, range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { recordingEpochs } from '../../src/formats/recording-epochs';
import { madeEpochs, madeRecording } from '../support/made-signal';

const CHANNELS = ['Pz', 'Cz', 'Fz', 'Oz'];

/** Four electrodes that share most of their noise, with a P300 at Pz alone. */
function cap(seed, decoder, spoil = (_rows) => {}) {
  const samplesOf = (options) => madeRecording({ trials: 3, p300: 0, ...options }).channels[0].samples;
  const shared = samplesOf({ seed: seed + 50, noise: 15 });
  const rows = CHANNELS.map((_, row) =>
    samplesOf({ seed: seed + 10 * row, p300: row ? 0 : 5, noise: 3, alpha: 1 }).map((value, i) => value + shared[i]),
  );
  spoil(rows);
  const channels = CHANNELS.map((name, row) => ({ name, samples: rows[row] }));
  return [
    ...recordingEpochs({ ...madeRecording({ seed, trials: 3 }), channels }, { decoder, decoded: CHANNELS, eog: null }),
  ];
}

const fit = (decoder, spoil) => modelSchema.parse(calibrate(cap(1, decoder, spoil), { decoder, channels: CHANNELS }));

function aucOf(model, spoil) {
  const ranked = cap(2, model.decoder, spoil).map((epoch) => ({
    ...epoch.flash,
    rank: rankEpoch(model, epoch) ?? -Infinity,
  }));
  return areaUnderCurve(...byClass(ranked).map((some) => some.map(({ rank }) => rank)));
}

describe.each(['multichannel', 'lda'])('%s', (decoder) => {
  test.each([
    ['railed', (rows) => rows[3].fill(187500)],
    ['wild', (rows) => rows[3].set(rows[3].toReversed().map((value) => 100 * value))],
  ])('a child with a %s electrode loses no epoch, and the adult is told which it is', (_, spoil) => {
    const model = fit(decoder, spoil);
    expect(model.heldOut.dropped).toBe(0);
    expect(describeModel(model).find(({ label }) => label === 'Left out').value).toMatch(/^Oz:/);
    expect(aucOf(model, spoil)).toBeGreaterThan(0.85);
  });

  test('a child plays on when one electrode comes off after calibration, but not when most do', () => {
    const model = fit(decoder);
    expect(aucOf(model, (rows) => rows[1].fill(NaN))).toBeGreaterThan(aucOf(model) - 0.03);
    const [bare] = cap(2, decoder, (rows) => rows.slice(1).map((row) => row.fill(0)));
    expect(rankEpoch(model, bare)).toBe(null);
  });

  test('a child with two bridged electrodes loses no more than one of them', () => {
    const bridge = (rows) => rows[2].set(rows[1]);
    const remove = (rows) => rows[2].fill(0);
    expect(aucOf(fit(decoder, bridge), bridge)).toBeGreaterThan(aucOf(fit(decoder, remove), remove) - 0.02);
  });
});

describe('best', () => {
  test('gives a child with one electrode exactly pz-svm', () => {
    const [best, plain] = ['best', 'pz-svm'].map((decoder) =>
      calibrate(madeEpochs({ trials: 2 }, decoder), { decoder, channels: ['Pz'] }),
    );
    expect(best).toEqual(plain);
  });

  test('gives a child with several the decoder that cancels their shared noise, even with one broken', () => {
    expect(fit('best').decoder).toBe('multichannel');
    expect(fit('best', (rows) => rows[3].fill(0))).toMatchObject({ decoder: 'multichannel', usable: true });
  });
});

describe('the algebra that a child’s model rests on', () => {
  const noise = (random, rows, length) => range(rows).map(() => new Float64Array(length).map(() => gaussian(random)));
  const covariances = fc
    .tuple(fc.nat(), fc.integer({ min: 1, max: 4 }))
    .map(([seed, channels]) => meanProducts(noise(seededRandom(seed), 3 * channels, 20)));
  const apart = (first, second) => squaredDistance(joined(first), joined(second));

  test('inverses and square roots multiply back', () => {
    fc.assert(
      fc.property(covariances, (matrix) => {
        const root = matrixFunction(matrix, Math.sqrt);
        expect(apart(matrixProduct(root, root), matrix)).toBeLessThan(1e-14);
        expect(
          apart(
            matrixProduct(inverse(matrix), matrix),
            squareMatrix(matrix.length, (i, j) => Number(i === j)),
          ),
        ).toBeLessThan(1e-14);
      }),
    );
  });

  test('a block-Toeplitz covariance depends only on the lag, and stays positive definite', () => {
    fc.assert(
      fc.property(covariances, (matrix) => {
        const result = blockToeplitz(matrix, 3);
        const last = result.length - 1;
        expect([result[0][last - 1], result[last - 1][0]]).toEqual(
          [result[1][last], result[1][last]].map((value) => expect.closeTo(value, 12)),
        );
        expect(eigenpairs(result).at(-1).value).toBeGreaterThan(0);
      }),
    );
  });

  test('Bayesian LDA finds a true direction, and shrinks a false one to almost nothing', () => {
    const rows = noise(seededRandom(1), 400, 20);
    const weightsFor = (gain) =>
      bayesianWeights(
        rows.map((row, index) => ({ target: index % 2 === 0, features: row.with(0, row[0] + (index % 2 ? 0 : gain)) })),
      );
    const [real, none] = [2, 0].map(weightsFor);
    expect(
      cosine(
        real,
        range(20).map((index) => Number(index === 0)),
      ),
    ).toBeGreaterThan(0.9);
    expect(dot(none, none)).toBeLessThan(dot(real, real) / 30);
  });

  test.each([
    [30, 0.5],
    [8, 1],
    [1, 0.5],
    [0.5, 1 / 65],
  ])('a third-order 1–30 Hz filter passes %f Hz as Butterworth says', (hertz, power) => {
    const filter = bandPass(250, 1, 30, 3);
    const output = range(5000).map((i) => filter(Math.sin((2 * Math.PI * hertz * i) / 250)));
    expect(2 * mean(output.slice(2500).map((value) => value ** 2))).toBeCloseTo(power, 2);
  });
});
