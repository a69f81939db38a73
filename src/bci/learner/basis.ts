import type { Wave } from '../examples';
import { eigenpairs } from '../maths/eigen';
import { cholesky, type Matrix, matrixProduct, multiply, solveLower, squareMatrix } from '../maths/matrix';
import { dot, joined, mapVector } from '../maths/vectors';
import type { Covariances } from './noise';
import type { Prior } from './prior';
import { fitSpatialFilters } from './spatial-filters';

/** The sum of the responses to `targets` targets. */
export interface ResponseSum {
  total: Wave;
  targets: number;
}

/** Coordinates in which the noise's covariance is the identity and the prior's is diagonal. */
export interface Basis {
  /** Makes one channel's noise white over time. */
  whiten(row: Float64Array): Float64Array;
  filters: Matrix;
  /** Takes rows that are white over time, and gives one row for each filter, with one value for each shape. */
  project(white: Wave): Matrix;
  /** The prior's waves, and the variance about them, with the rows end to end. */
  waves: Matrix;
  variances: Float64Array;
}

export function createBasis(noise: Covariances, prior: Prior, known: ResponseSum): Basis {
  const lower = cholesky(noise.overTime);
  const whiten = (row: Float64Array) => solveLower(lower, row);
  const shapes = prior.shapes.map(whiten);
  const pairs = eigenpairs(squareMatrix(shapes.length, (i, j) => dot(shapes[i], shapes[j])));
  const shapeVariances = pairs.map(({ value }) => value);
  const axes = matrixProduct(
    pairs.map(({ value, vector }) => mapVector(vector, (part) => part / Math.sqrt(value))),
    shapes,
  );
  const inShapes = (white: Wave): Matrix => white.map((row) => multiply(axes, row));

  const total = inShapes(known.total.map(whiten));
  const { filters, variances, gains } = fitSpatialFilters(noise, shapeVariances, { total, targets: known.targets });
  const outer = (probabilities: ArrayLike<number>, row: Float64Array | number[]) =>
    joined(Array.from(probabilities, (share) => row.map((value) => share * value)));
  return {
    whiten,
    filters,
    project: (white) => matrixProduct(filters, inShapes(white)),
    waves: inShapes(prior.waves.map(whiten)).map((wave) => outer(gains, wave)),
    variances: outer(variances, shapeVariances),
  };
}
