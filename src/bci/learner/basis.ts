import { mean } from '../../common/numbers';
import type { Wave } from '../examples';
import { eigenpairs } from '../maths/eigen';
import { type Matrix, matrixProduct, multiply, squareMatrix } from '../maths/matrix';
import { dot, joined, mapVector } from '../maths/vectors';
import type { Whitener } from './autoregression';
import type { Covariances } from './noise';
import type { Prior } from './prior';
import type { ResponseSum } from './response-sum';
import { fitSpatialFilters } from './spatial-filters';

/**
 * The prior is sized against this child's own noise, so that it holds at any gain and under any drift or rhythm. Its waves
 * give this separation at one electrode, in SDs, or else twice as much.
 */
const SEPARATION = 0.75;
const HEIGHTS = [1, 2];

/** Coordinates in which the noise's covariance is the identity and the prior's is diagonal. */
export interface Basis extends Whitener {
  /** Each shape, white over time and of unit length. */
  axes: Matrix;
  filters: Matrix;
  /** Takes rows that are white over time, and gives one row for each filter, with one value for each shape. */
  project(white: Wave): Matrix;
  /** The prior's waves, and the variance about them, with the rows end to end. */
  waves: Matrix;
  variances: Float64Array;
}

export function createBasis(noise: Covariances, prior: Prior, known: ResponseSum): Basis {
  const { whiten } = noise.overTime;
  const bumps = prior.waves.map(whiten);
  const size = SEPARATION / Math.sqrt(mean(bumps.map((bump) => dot(bump, bump))));
  const sized = (row: Float64Array) => row.map((value) => size * value);
  const shapes = prior.shapes.map(whiten).map(sized);
  const pairs = eigenpairs(squareMatrix(shapes.length, (i, j) => dot(shapes[i], shapes[j])));
  const shapeVariances = pairs.map(({ value }) => value);
  const axes = matrixProduct(
    pairs.map(({ value, vector }) => mapVector(vector, (part) => part / Math.sqrt(value))),
    shapes,
  );
  const inShapes = (white: Wave): Matrix => white.map((row) => multiply(axes, row));

  const total = inShapes(known.total.map(whiten));
  const { filters, variances, gains } = fitSpatialFilters(noise, shapeVariances, { total, targets: known.targets });
  const outer = (shares: ArrayLike<number>, row: Float64Array | number[]) =>
    joined(Array.from(shares, (share) => row.map((value) => share * value)));
  const waves = inShapes(bumps.map(sized)).map((wave) => outer(gains, wave));
  return {
    ...noise.overTime,
    axes,
    filters,
    project: (white) => matrixProduct(filters, inShapes(white)),
    waves: waves.flatMap((wave) => HEIGHTS.map((height) => wave.map((value) => height * value))),
    variances: outer(variances, shapeVariances),
  };
}
