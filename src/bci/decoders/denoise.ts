import { range } from '../../common/numbers';
import { type Matrix, multiply, solve, squareMatrix, trace } from '../maths/matrix';
import { dot } from '../maths/vectors';

/** What is known of a P300 before it is measured: it is smooth, and lies mostly at 200–600 ms. */
const P300_SHAPE = { smoothnessMs: 40, centreMs: 400, spreadMs: 200 };
/** A response is assumed to have at least this share of the noise's energy, so that it is never smoothed to zero. */
const LEAST_ENERGY = 0.5;

export const bell = (distance: number, width: number): number => Math.exp(-((distance / width) ** 2) / 2);

/** A response's prior covariance over `size` bins that span `windowMs`, up to a factor. */
export function responseShape(size: number, windowMs: number, shape: typeof P300_SHAPE): Matrix {
  const times = range(size).map((bin) => ((bin + 0.5) * windowMs) / size);
  const envelope = times.map((time) => bell(time - shape.centreMs, shape.spreadMs));
  return squareMatrix(size, (i, j) => envelope[i] * envelope[j] * bell(times[i] - times[j], shape.smoothnessMs));
}

/** The energy that the true response is taken to have, given a measured one and the covariance of its error. */
export const responseEnergy = (measured: Float64Array, error: Matrix): number =>
  Math.max(dot(measured, measured) - trace(error), LEAST_ENERGY * trace(error));

/**
 * The likeliest true response, given a measured one that spans `windowMs` and the covariance of its error: the
 * posterior mean under a Gaussian-process prior. The less data there is, the more the measurement is smoothed.
 */
export function denoised(measured: Float64Array, error: Matrix, windowMs: number): Float64Array {
  const size = measured.length;
  const shape = responseShape(size, windowMs, P300_SHAPE);
  const scale = responseEnergy(measured, error) / trace(shape);
  const prior = squareMatrix(size, (i, j) => scale * shape[i][j]);
  const both = squareMatrix(size, (i, j) => prior[i][j] + error[i][j]);
  return multiply(prior, solve(both, measured));
}
