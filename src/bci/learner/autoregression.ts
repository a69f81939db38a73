import { range } from '../../common/numbers';
import type { Wave } from '../examples';
import { type Matrix, multiply, solve, squareMatrix } from '../maths/matrix';
import { addScaled, dot, joined, mapVector } from '../maths/vectors';
import { BIN_MS, LEAD, POINTS, recipe } from './recipe';

/** A minute and a half. */
const MEMORY_BINS = 3600;
/** Before any data, noise is taken to forget its past in `memoryMs`, but for a share that is white. That is worth `bins`. */
const GUESS = { memoryMs: 150, white: 0.03, bins: 300 };

export interface Whitener {
  /** The innovations e of a row's last `POINTS` values. A row with no lead is taken to start from rest. */
  whiten(row: Float64Array): Float64Array;
  /** The row that has these innovations, after a lead that it begins with, or else from rest. */
  colour(white: Float64Array, lead?: Float64Array): Float64Array;
}

function whitenerOf(taps: Float64Array): Whitener {
  return {
    whiten(row) {
      const white = new Float64Array(POINTS);
      for (let bin = 0, at = row.length - POINTS; bin < POINTS; bin++, at++) {
        let total = 0;
        for (let lag = Math.min(LEAD, at); lag >= 0; lag--) total += taps[lag] * row[at - lag];
        white[bin] = total;
      }
      return white;
    },
    colour(white, lead = new Float64Array()) {
      const row = joined([lead, white]);
      for (let bin = lead.length; bin < row.length; bin++) {
        for (let lag = Math.min(LEAD, bin); lag > 0; lag--) row[bin] -= taps[lag] * row[bin - lag];
        row[bin] /= taps[0];
      }
      return row;
    },
  };
}

/** The taps 1, −a₁, −a₂, … that leave the least variance, given the mean products of the signal at every two lags. */
function leastSquares([, ...past]: Matrix): Float64Array {
  const coefficients = solve(
    past.map((row) => row.subarray(1)),
    past.map((row) => row[0]),
  );
  return mapVector(past[0], (_, lag) => (lag === 0 ? 1 : -coefficients[lag - 1]));
}

const varianceLeft = (taps: Float64Array, products: Matrix): number => dot(taps, multiply(products, taps));

function guessedProducts(): Matrix {
  const filter = recipe.createFilter(1000);
  const impulse = range(4000).map((ms) => filter(Math.exp(-ms / GUESS.memoryMs)));
  const lags = range(LEAD + 1).map((lag) => dot(impulse.slice(lag * BIN_MS), impulse));
  return squareMatrix(LEAD + 1, (i, j) => lags[Math.abs(i - j)] / lags[0] + (i === j ? GUESS.white : 0));
}

/**
 * The noise over time, as x(t) = Σ aₖ x(t − k) + σ e(t) for k up to `LEAD`, by weighted least squares with shrinkage to a
 * guess. It reaches back before the flash, so a drift or a rhythm is predicted and taken out, however large it is.
 */
export function createAutoregression() {
  const guess = guessedProducts();
  const guessVariance = varianceLeft(leastSquares(guess), guess);
  const products = squareMatrix(LEAD + 1, () => 0);
  let [seen, variance] = [0, guessVariance];
  return {
    /** Takes rows with their leads, and the weight of each bin. Only the last `fresh` bins were in no earlier epoch. */
    learn(rows: Wave, weights: Float64Array, fresh: number): void {
      seen = Math.min(MEMORY_BINS, seen + fresh);
      for (const sums of products) for (let j = 0; j <= LEAD; j++) sums[j] *= 1 - fresh / seen;
      for (const row of rows) {
        for (let bin = POINTS - fresh, now = LEAD + bin; bin < POINTS; bin++, now++) {
          for (let i = 0; i <= LEAD; i++) {
            const sums = products[i];
            const share = (weights[bin] * row[now - i]) / seen / rows.length;
            for (let j = 0; j <= LEAD; j++) sums[j] += share * row[now - j];
          }
        }
      }
    },
    refit(): Whitener {
      // The guess is sized by σ, since a drift would swell the signal's whole variance, and the guess with it.
      const guessed = (GUESS.bins * variance) / guessVariance;
      const taps = leastSquares(guess.map((row, i) => addScaled(row, products[i], seen / guessed)));
      variance = varianceLeft(taps, products) || variance;
      return whitenerOf(taps.map((tap) => tap / Math.sqrt(variance)));
    },
  };
}
