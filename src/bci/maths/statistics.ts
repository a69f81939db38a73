import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { clamp, mean, median } from '../../common/numbers';
import { centred, dot, mapVector, ratio, type Vector } from './vectors';

function sumOfSquaredDeviations(values: Vector): number {
  const deviations = centred(values);
  return dot(deviations, deviations);
}

export const standardDeviation = (values: Vector): number => Math.sqrt(sumOfSquaredDeviations(values) / values.length);

/** The standard deviation of the normal bulk of the values, from their median absolute deviation. */
export function robustDeviation(values: Vector): number {
  const centre = median(values);
  return 1.4826 * median(mapVector(values, (value) => Math.abs(value - centre)));
}

/** Student's t for the first group's mean lying above the second's. */
export function studentT(first: Vector, second: Vector): number {
  const variance = ratio(
    sumOfSquaredDeviations(first) + sumOfSquaredDeviations(second),
    first.length + second.length - 2,
  );
  return ratio(mean(first) - mean(second), Math.sqrt(variance * (1 / first.length + 1 / second.length)));
}

/** The chance that a standard normal value exceeds `score`. */
export const normalTail = (score: number): number => normalCdf(-score, 0, 1);

/** How many standard deviations apart two normal classes lie when they give this AUC (d′), between 0 and 6. */
export const separationOf = (auc: number): number => clamp(Math.SQRT2 * normalQuantile(auc, 0, 1), 0, 6);

/** The area under the ROC curve: how often a target outranks a non-target, a tie counting half. */
export function areaUnderCurve(targets: Vector, nontargets: Vector): number {
  const others = Float64Array.from(nontargets).sort();
  let below = 0;
  let notAbove = 0;
  let wins = 0;
  for (const value of Float64Array.from(targets).sort()) {
    while (others[below] < value) below++;
    while (others[notAbove] <= value) notAbove++;
    wins += (below + notAbove) / 2;
  }
  return wins / (targets.length * others.length);
}

/** The Mann-Whitney z: how many standard errors the AUC lies above chance, where the scores are independent. */
export function mannWhitneyZ(targets: Vector, nontargets: Vector): number {
  const variance = (targets.length + nontargets.length + 1) / (12 * targets.length * nontargets.length);
  return (areaUnderCurve(targets, nontargets) - 0.5) / Math.sqrt(variance);
}

/**
 * The one-sided Mann-Whitney test that targets rank above non-targets, for scores from cross-validation. Any two folds
 * each help to score the other, so a chance likeness between them counts twice, which doubles the AUC's variance.
 */
export function crossValidatedRankTest(targets: Vector, nontargets: Vector): { auc: number; p: number } {
  return { auc: areaUnderCurve(targets, nontargets), p: normalTail(mannWhitneyZ(targets, nontargets) / Math.SQRT2) };
}
