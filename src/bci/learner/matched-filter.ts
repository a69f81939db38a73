import { clamp, sum } from '../../common/numbers';
import { cholesky, matrixProduct, solveLower, transformed, transposed, withRidge } from '../maths/matrix';
import { dot, mapVector, ratio, split } from '../maths/vectors';
import { createBasis } from './basis';
import { createResponseEstimate } from './model-averaging';
import { createNoise, type Residual } from './noise';
import { createPrior } from './prior';
import { BIN_MS, POINTS } from './recipe';
import type { ResponseSum } from './response-sum';
import { stepOf } from './running';

/** In flashes. At first, when each flash teaches more, refits come sooner. */
const REFIT_EVERY = 24;
/** An epoch's noise is taken to be this much its own, and the rest the usual, as under heavy tails. */
const OWN_NOISE = 0.3;
const SPREAD = { assumed: 10, remembered: 200 };
const OFFSET = { assumed: 30, remembered: 150 };
/** Non-targets score below 0 while the child attends, which may end at any time, so only this much of that is made up for. */
const OFFSET_BELOW_ZERO = 0.5;
/** In SDs: a score further out counts as this towards the offset and the spread. */
const FURTHEST = 3;

export interface Score {
  /** In SDs of the non-targets' scores. */
  score: number;
  /** The score that a noticed target is expected to get in the usual noise. */
  separation: number;
  /** The information in this epoch, over that in a usual one. */
  precision: number;
}

/**
 * Scores each epoch x against the expected response r, by z = rᵀ C⁻¹ x / √(rᵀ C⁻¹ r), and only then learns from it.
 * C is the noise's covariance, raised in any burst, and shrunk towards the epoch's own over the channels. The score is z
 * against the running mean and SD of the non-targets' z.
 */
export function createMatchedFilter(start: ResponseSum) {
  const prior = createPrior();
  const noise = createNoise(start.total.length);
  const estimate = createResponseEstimate(start);
  let basis = createBasis(noise.refit(), prior, start);
  let expected = estimate.expected(basis);
  let [seen, nextRefit, nontargets, variance, offset] = [0, 1, 0, 1, 0];

  /** The precision is in two factors: what the channels' own noise leaves, and what the bursts leave of that. */
  function match({ white, weights, products }: Residual) {
    const own = transformed(basis.filters, products).map((row) => row.map((value) => OWN_NOISE * value));
    const lower = cholesky(withRidge(own, 1 - OWN_NOISE));
    const response = matrixProduct(split(expected, prior.shapes.length), basis.axes);
    const [signal, template] = [matrixProduct(basis.filters, white), response].map((rows) =>
      transposed(rows).map((column) => solveLower(lower, column)),
    );
    const energies = template.map((column) => dot(column, column));
    const matches = template.map((column, bin) => dot(column, signal[bin]));
    const energy = dot(weights, energies);
    return {
      value: ratio(dot(weights, matches), Math.sqrt(energy)),
      overChannels: ratio(sum(energies), dot(expected, expected)),
      overBins: ratio(energy, sum(energies)),
    };
  }

  /** The epoch without its bursts or what its lead predicted, scaled so that the response in it has its full size. */
  const responseIn = ({ cleaned }: Residual, overBins: number) =>
    cleaned.map((row) => basis.colour(mapVector(row, (value) => ratio(value, overBins))));

  return {
    known: (): ResponseSum => estimate.settled(basis),
    /** Forgets the latest targets. */
    unlearn(): void {
      estimate.dropBatch();
      expected = estimate.expected(basis);
    },
    /** Nothing is learnt where `target` is null. `pace` is in seconds. */
    take(rows: (Float64Array | null)[], target: boolean | null, pace: number): Score & Pick<Residual, 'white'> {
      const residual = noise.residual(rows);
      const { certainty, white } = residual;
      const { value, overChannels, overBins } = match(residual);
      const precision = certainty * overChannels * overBins;
      const separation = Math.sqrt(dot(expected, expected) / variance);
      // Flashes with no label can still be ranked against each other before there is any mean epoch.
      const z = value * Math.sqrt((certainty || 1) / variance);
      const result = { score: z - Math.max(offset, OFFSET_BELOW_ZERO * offset), separation, precision, white };
      if (target === null) return result;

      noise.learn(residual, Math.min(1, overChannels), clamp(Math.round((1000 * pace) / BIN_MS), 1, POINTS));
      if (target) estimate.learn(basis, responseIn(residual, overBins), precision);
      else {
        const bounded = clamp(z, -FURTHEST, FURTHEST);
        variance *= 1 + (bounded ** 2 - 1) * certainty * overBins * stepOf(++nontargets, SPREAD);
        offset += (bounded - offset) * overBins * stepOf(nontargets, OFFSET);
      }
      const refits = ++seen >= nextRefit;
      if (refits) {
        basis = createBasis(noise.refit(), prior, estimate.settled(basis));
        nextRefit = seen + Math.min(Math.ceil(seen / 3), REFIT_EVERY);
      }
      if (target || refits) expected = estimate.expected(basis);
      return result;
    },
  };
}
