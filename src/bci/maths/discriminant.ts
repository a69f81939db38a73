import * as z from 'zod';
import { clamp, sum } from '../../common/numbers';
import { byClass } from '../examples';
import { type Matrix, meanProducts, solve, squareMatrix, trace, transposed } from './matrix';
import { dot, meanVector, ratio, subtract, type Vector } from './vectors';

export interface LabelledPoint {
  features: Vector;
  target: boolean;
}

export const discriminantSchema = (size: number) =>
  z.object({ weights: z.array(z.number()).length(size), bias: z.number() });
export type Discriminant = z.infer<ReturnType<typeof discriminantSchema>>;

export const project = ({ weights, bias }: Discriminant, features: Vector): number => dot(weights, features) + bias;

/** What a target adds to the mean non-target, and each point less its class's mean. */
function contrast(points: LabelledPoint[]): { difference: Float64Array; residuals: Float64Array[] } {
  const [response, baseline] = byClass(points).map((some) => meanVector(some.map(({ features }) => features)));
  return {
    difference: subtract(response, baseline),
    residuals: points.map(({ features, target }) => subtract(features, target ? response : baseline)),
  };
}

/** The weights, scaled and shifted so that the points' non-targets project to about 0 ± 1. */
export function standardised(weights: Vector, points: LabelledPoint[]): Discriminant {
  const values = byClass(points)[1].map(({ features }) => dot(weights, features));
  const centre = sum(values) / values.length;
  const spread = Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / values.length);
  return { weights: Array.from(weights, (weight) => ratio(weight, spread)), bias: ratio(-centre, spread) };
}

/** The residuals' covariance, shrunk towards a multiple of the identity (Ledoit & Wolf 2004). */
export function shrunkCovariance(residuals: Vector[]): Matrix {
  const covariance = meanProducts(transposed(residuals));
  const size = covariance.length;
  const variance = trace(covariance) / size;
  const energy = sum(covariance.map((row) => dot(row, row)));
  const fourthMoment = sum(residuals.map((residual) => dot(residual, residual) ** 2)) / residuals.length;
  const shrinkage = clamp(ratio((fourthMoment - energy) / residuals.length, energy - size * variance ** 2), 0, 1);
  return squareMatrix(size, (i, j) => (1 - shrinkage) * covariance[i][j] + (i === j ? shrinkage * variance : 0));
}

/** Fisher's discriminant, with a shrunk covariance. */
export function fisherWeights(points: LabelledPoint[]): Float64Array {
  const { difference, residuals } = contrast(points);
  return solve(shrunkCovariance(residuals), difference);
}
