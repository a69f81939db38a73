import { sum } from '../../common/numbers';
import { matrixProduct } from '../maths/matrix';
import type { Basis } from './basis';

/** A response is either close to a textbook wave, with this share of the prior variance, or of any smooth shape. */
const CLOSE_VARIANCE = 0.2;
const CHANCE = { upright: 0.34, upsideDown: 0.06, anyShape: 0.6 };

/** A posterior mean of the response, and the log of its hypothesis's prior probability times marginal likelihood. */
export interface Hypothesis {
  mean: Float64Array;
  logEvidence: number;
}

function softmax(logEvidences: number[]): { probabilities: number[]; logEvidence: number } {
  const best = Math.max(...logEvidences);
  const weights = logEvidences.map((logEvidence) => Math.exp(logEvidence - best));
  const total = sum(weights);
  return { probabilities: weights.map((weight) => weight / total), logEvidence: best + Math.log(total) };
}

/** Bayesian model averaging: pₖ = Eₖ / Σ E, mean = Σ pₖ meanₖ, and evidence = Σ E. */
export function modelAverage(hypotheses: Hypothesis[]): Hypothesis & { probabilities: number[] } {
  const { probabilities, logEvidence } = softmax(hypotheses.map((hypothesis) => hypothesis.logEvidence));
  const means = hypotheses.map(({ mean }) => mean);
  return { mean: matrixProduct([probabilities], means)[0], logEvidence, probabilities };
}

/**
 * Shrinkage of each coordinate to a prior N(0, v), given its sum t over n targets in unit noise:
 *   kept = 1 / (1 + n v),  mean = kept v t,  log evidence = (log kept + mean t) / 2.
 * A prior mean of m adds kept m to the mean, and kept (m t − n m² / 2) to the log evidence.
 */
function shrinkage(variances: Float64Array, scale: number, total: Float64Array, targets: number) {
  const [kept, mean] = [new Float64Array(variances.length), new Float64Array(variances.length)];
  let logEvidence = 0;
  for (let i = 0; i < variances.length; i++) {
    kept[i] = 1 / (1 + targets * scale * variances[i]);
    mean[i] = kept[i] * scale * variances[i] * total[i];
    logEvidence += (Math.log(kept[i]) + mean[i] * total[i]) / 2;
  }
  return { kept, mean, logEvidence };
}

/** The response under the mixture prior, given its sum over some targets. The evidence is relative to no response. */
export function posterior({ waves, variances }: Basis, total: Float64Array, targets: number): Hypothesis {
  const close = shrinkage(variances, CLOSE_VARIANCE, total, targets);
  const { probabilities, logEvidence } = softmax(
    waves.flatMap((wave) => {
      let [match, cost] = [0, Math.log(waves.length)];
      for (let i = 0; i < wave.length; i++) {
        match += close.kept[i] * wave[i] * total[i];
        cost += (targets * close.kept[i] * wave[i] * wave[i]) / 2;
      }
      return [Math.log(CHANCE.upright) + match - cost, Math.log(CHANCE.upsideDown) - match - cost];
    }),
  );
  const [wave] = matrixProduct(
    [waves.map((_, index) => probabilities[2 * index] - probabilities[2 * index + 1])],
    waves,
  );
  const free = shrinkage(variances, 1, total, targets);
  return modelAverage([
    {
      mean: close.mean.map((value, i) => value + close.kept[i] * wave[i]),
      logEvidence: close.logEvidence + logEvidence,
    },
    { mean: free.mean, logEvidence: free.logEvidence + Math.log(CHANCE.anyShape) },
  ]);
}
