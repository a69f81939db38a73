import { mean, range, sum } from '../../common/numbers';
import type { LabelledPoint } from './discriminant';
import { cholesky, meanProducts, multiply, solve, solveLower, trace, transposed, withRidge } from './matrix';
import { centred, dot, ratio } from './vectors';

/** Ridges from a ten-thousandth of a feature's variance to a hundred times it, as natural logarithms. */
const LOG_RIDGES = [Math.log(1e-4), Math.log(100)];
const SEARCH_STEPS = 8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak is highest, by golden-section search. */
function peakOf(height: (place: number) => number, [from, to]: number[]): number {
  const probe = (place: number) => ({ place, height: height(place) });
  let [near, far] = [from, to];
  let best = probe(near + GOLDEN * (far - near));
  for (const _ of range(SEARCH_STEPS)) {
    const other = probe(near + far - best.place);
    if (other.height > best.height) [far, best] = [best.place, other];
    else [near, far] = [far, other.place];
  }
  return best.place;
}

/**
 * Bayesian LDA: a regression on the labels with a Gaussian prior on its weights, whose strength is the one that makes
 * the labels likeliest (MacKay's evidence). The noise's variance is maximised out, which leaves one number to search for.
 */
export function bayesianWeights(points: LabelledPoint[]): Float64Array {
  const columns = transposed(points.map(({ features }) => features)).map(centred);
  const labels = centred(points.map(({ target }) => Number(target)));
  const covariance = meanProducts(columns);
  const shared = multiply(columns, labels).map((value) => value / points.length);
  const ridgeAt = (logRidge: number) => Math.exp(logRidge) * ratio(trace(covariance), columns.length);

  function logEvidence(logRidge: number): number {
    const ridge = ridgeAt(logRidge);
    const lower = cholesky(withRidge(covariance, ridge));
    const explained = solveLower(lower, shared);
    const misfit = mean(labels.map((label) => label ** 2)) - dot(explained, explained);
    const complexity = sum(lower.map((row, index) => Math.log(row[index] ** 2 / ridge)));
    return -((points.length - 1) * Math.log(misfit) + complexity) / 2;
  }
  return solve(withRidge(covariance, ridgeAt(peakOf(logEvidence, LOG_RIDGES))), shared);
}
