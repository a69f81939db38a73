import { range, sum } from '../../common/numbers';
import { eigenpairs } from '../maths/eigen';
import { type Matrix, matrixProduct, multiply, squareMatrix, transformed, transposed, whitener } from '../maths/matrix';
import { dot, ratio } from '../maths/vectors';
import type { Covariances } from './noise';

/** How a response is first taken to spread over the scalp: as the noise does, evenly, or at each electrode by itself. */
const SPREAD = { likeNoise: 0.75, even: 0.23, single: 0.02 };
/** The estimate is shrunk towards that guess, which counts as this many observations. */
const GUESS_WORTH = 5;
const EM_STEPS = 4;

export interface SpatialFilters {
  /** Each row weighs the channels into one component, with white noise of unit size. */
  filters: Matrix;
  /** The variance of the response in each component, over the prior's for one electrode. */
  variances: number[];
  /** How much each component shows of a wave that is best seen in the mean of the channels. */
  gains: Float64Array;
}

/**
 * Learns which mixtures of the channels hold the response, by expectation-maximisation of its covariance over the scalp.
 * `total` is the sum over `targets` targets, with one row for each channel and one column for each of `shapeDoubts`.
 */
export function fitSpatialFilters(
  { overChannels, working }: Covariances,
  shapeVariances: number[],
  { total, targets }: { total: Matrix; targets: number },
): SpatialFilters {
  const channels = overChannels.length;
  const unmix = whitener(overChannels);
  const noise = squareMatrix(channels, (i, j) => (working[i] && working[j] ? overChannels[i][j] : 0));
  const level = sum(noise.map((row, i) => row[i])) / working.filter(Boolean).length || 1;
  const guess = transformed(
    unmix,
    squareMatrix(
      channels,
      (i, j) => (SPREAD.likeNoise * noise[i][j]) / level + SPREAD.even + SPREAD.single * Number(i === j),
    ),
  );

  const white = matrixProduct(unmix, total);
  let pairs = eigenpairs(guess);
  for (const _ of range(channels > 1 && targets > 0 ? EM_STEPS : 0)) {
    const axes = pairs.map(({ vector }) => vector);
    const left = pairs.map(({ value }) => shapeVariances.map((variance) => value / (1 + targets * value * variance)));
    const amounts = matrixProduct(axes, white).map((row, axis) =>
      row.map((value, shape) => value * left[axis][shape] * Math.sqrt(shapeVariances[shape])),
    );
    const seen = transformed(
      transposed(axes),
      squareMatrix(channels, (i, j) => dot(amounts[i], amounts[j]) + (i === j ? sum(left[i]) : 0)),
    );
    pairs = eigenpairs(
      squareMatrix(
        channels,
        (i, j) => (seen[i][j] + GUESS_WORTH * guess[i][j]) / (shapeVariances.length + GUESS_WORTH),
      ),
    );
  }

  const filters = matrixProduct(
    pairs.map(({ vector }) => vector),
    unmix,
  );
  const withMean = noise.map(sum);
  const pattern = withMean.map((value) => ratio(value, Math.max(...withMean)));
  return { filters, variances: pairs.map(({ value }) => Math.max(0, value)), gains: multiply(filters, pattern) };
}
