import { range, sum } from '../../../common/numbers';
import { matrixFunction } from '../../maths/eigen';
import { inverse, type Matrix, matrixProduct, multiply, solve, squareMatrix, trace } from '../../maths/matrix';
import { dot, ratio, split } from '../../maths/vectors';
import { responseEnergy, responseShape } from '../denoise';

/** Earlier and sharper than the P300 alone, as electrodes over the visual cortex also see the N200. */
const SHAPE = { smoothnessMs: 25, centreMs: 350, spreadMs: 200 };
/** The fit stops before it converges, so that no spatial direction shrinks to zero. */
const REFINEMENTS = 3;

const product = (...matrices: Matrix[]): Matrix => matrices.reduce((left, right) => matrixProduct(left, right));
const root = (value: number): number => Math.sqrt(Math.max(0, value));

/**
 * The likeliest true response of all channels (end to end), given the measured one and the covariance of its error.
 * The prior is Gaussian: smooth in time, with a spatial covariance that is learnt by raising the measurement's evidence.
 * That covariance shrinks towards the few directions that hold a response, and the noise in the others is dropped.
 */
export function likeliestResponse(
  measured: Float64Array,
  error: Matrix,
  points: number,
  windowMs: number,
): Float64Array {
  const channels = measured.length / points;
  const temporal = responseShape(points, windowMs, SHAPE);
  const energy = responseEnergy(measured, error);
  let spatial = squareMatrix(channels, (i, j) => (i === j ? energy / channels / trace(temporal) : 0));

  const prior = (i: number, j: number) =>
    spatial[Math.floor(i / points)][Math.floor(j / points)] * temporal[i % points][j % points];
  const total = () => squareMatrix(measured.length, (i, j) => prior(i, j) + error[i][j]);

  for (const _ of range(REFINEMENTS)) {
    const precision = inverse(total());
    const surprise = split(multiply(precision, measured), points);
    const seen = squareMatrix(channels, (i, j) => dot(surprise[i], multiply(temporal, surprise[j])));
    const expected = squareMatrix(channels, (i, j) =>
      sum(temporal.map((row, time) => dot(row, precision[i * points + time].subarray(j * points)))),
    );
    // A minorise-maximise step: the new covariance X solves X·expected·X = spatial·seen·spatial.
    const half = matrixFunction(expected, root);
    const undoHalf = matrixFunction(expected, (value) => ratio(1, root(value)));
    spatial = product(undoHalf, matrixFunction(product(half, spatial, seen, spatial, half), root), undoHalf);
  }
  return multiply(squareMatrix(measured.length, prior), solve(total(), measured));
}
