import type { Wave } from '../examples';
import { cholesky, type Matrix, meanProducts, solveLower, transformed, transposed, withRidge } from '../maths/matrix';
import { dot, joined, ratio, split } from '../maths/vectors';
import { createBasis, type ResponseSum } from './basis';
import { createResponseEstimate } from './model-averaging';
import { createNoise } from './noise';
import { createPrior } from './prior';
import { stepOf } from './running';

/** In flashes. At first, when each flash teaches more, refits come sooner. */
const REFIT_EVERY = 24;
/** An epoch's noise is taken to be this much its own, and the rest the usual, as under heavy tails. */
const OWN_NOISE = 0.3;
const SPREAD = { assumed: 10, remembered: 200 };
/** In SDs: a score further out counts as this towards the spread. */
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
 * C is the noise's covariance, shrunk towards the epoch's own over the channels.
 */
export function createMatchedFilter(start: ResponseSum) {
  const prior = createPrior();
  const noise = createNoise(start.total.length);
  const estimate = createResponseEstimate(start);
  let basis = createBasis(noise.refit(), prior, start);
  let expected = estimate.expected(basis);
  let [seen, nextRefit, nontargets, variance] = [0, 1, 0, 1];

  /** Discounts whichever mixture of the channels is noisy just now. */
  function match(white: Wave, products: Matrix): { value: number; precision: number } {
    const own = transformed(basis.filters, products).map((row) => row.map((value) => OWN_NOISE * value));
    const lower = cholesky(withRidge(own, 1 - OWN_NOISE));
    const [signal, template] = [basis.project(white), split(expected, prior.shapes.length)].map((rows) =>
      joined(transposed(rows).map((column) => solveLower(lower, column))),
    );
    const energy = dot(template, template);
    return {
      value: ratio(dot(signal, template), Math.sqrt(energy)),
      precision: ratio(energy, dot(expected, expected)),
    };
  }

  return {
    known: (): ResponseSum => estimate.settled(basis),
    /** Forgets the latest targets. */
    unlearn(): void {
      estimate.dropBatch();
      expected = estimate.expected(basis);
    },
    /** Nothing is learnt where `target` is null. */
    take(rows: (Float64Array | null)[], target: boolean | null): Score {
      const deviation = noise.deviation(rows);
      const white = deviation.map(basis.whiten);
      const products = meanProducts(white);
      const { value, precision } = match(white, products);
      const separation = Math.sqrt(dot(expected, expected) / variance);
      const result = { score: value / Math.sqrt(variance), separation, precision };
      if (target === null) return result;

      const absent = rows.map((row) => row === null);
      noise.learn(deviation, products, absent, Math.min(1, precision));
      if (target) estimate.learn(basis, deviation, precision);
      else variance *= 1 + (Math.min(result.score ** 2, FURTHEST ** 2) - 1) * stepOf(++nontargets, SPREAD);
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
