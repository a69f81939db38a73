import { range } from '../../common/numbers';
import { regressed } from '../decoders/electrodes';
import type { Wave } from '../examples';
import { identity, type Matrix, matrixProduct, squareMatrix, trace, whitener, withRidge } from '../maths/matrix';
import { addScaled, mapVector, subtract } from '../maths/vectors';
import { BIN_MS, POINTS } from './recipe';
import { stepOf } from './running';

/** In epochs. */
const CENTRE = { assumed: 20, remembered: 200 };
const OVER_TIME = { assumed: 20, remembered: 400 };
const OVER_CHANNELS = { assumed: 1, remembered: 400 };
const ABSENCE = { assumed: 0, remembered: 30 };
/** Before any data, the autocorrelation is exp(−lag / this). */
const ASSUMED_MEMORY_MS = 60;
const TIME_RIDGE = 0.04;
const CHANNEL_RIDGE = 0.01;

/** The noise's covariance is the Kronecker product of a Toeplitz one over time and one over channels. */
export interface Covariances {
  overTime: Matrix;
  overChannels: Matrix;
  /** Which channels have lately been there more often than not. */
  working: boolean[];
}

/** Dividing each lag's sum by the full length is the linear taper of Sosulski & Tangermann (2022). */
function lagProducts(rows: Wave): Float64Array {
  const products = new Float64Array(POINTS);
  for (const row of rows) {
    for (let lag = 0; lag < POINTS; lag++) for (let i = lag; i < POINTS; i++) products[lag] += row[i] * row[i - lag];
  }
  return products.map((total) => total / POINTS / rows.length);
}

/**
 * The running mean and covariance of epochs, whatever their label. Measured from the mean of non-targets alone, every
 * target would share that mean's error, and the learner would take the error for a response.
 */
export function createNoise(channels: number) {
  let seen = 0;
  let centre: Wave = range(channels).map(() => new Float64Array(POINTS));
  let lags = mapVector(centre[0], (_, lag) => Math.exp((-lag * BIN_MS) / ASSUMED_MEMORY_MS));
  let overChannels = identity(channels);
  let unmix = identity(channels);
  let absence = range(channels).map(() => 0);

  return {
    /** An epoch less the mean epoch, with each rejected channel made up from the others. */
    deviation(rows: (Float64Array | null)[]): Wave {
      const known = centre.map((row, channel) => subtract(rows[channel] ?? row, row));
      const present = range(channels).filter((channel) => rows[channel]);
      return known.map((row, channel) => (rows[channel] ? row : regressed(overChannels, known, present, channel)));
    },
    /** `products` are those of the deviation's channels, once white over time. `weight` is at most 1. */
    learn(deviation: Wave, products: Matrix, absent: boolean[], weight: number): void {
      seen++;
      centre = centre.map((row, channel) => addScaled(row, deviation[channel], weight * stepOf(seen, CENTRE)));
      lags = addScaled(
        lags,
        subtract(lagProducts(matrixProduct(unmix, deviation)), lags),
        weight * stepOf(seen, OVER_TIME),
      );
      overChannels = overChannels.map((row, channel) =>
        addScaled(row, subtract(products[channel], row), weight * stepOf(seen, OVER_CHANNELS)),
      );
      absence = absence.map((share, channel) => share + (Number(absent[channel]) - share) * stepOf(seen, ABSENCE));
    },
    refit(): Covariances {
      const steadied = withRidge(overChannels, (CHANNEL_RIDGE * trace(overChannels)) / channels);
      // A made-up channel looks free of noise, though it tells nothing.
      for (const [channel, share] of absence.entries()) steadied[channel][channel] += (share / (1.01 - share)) ** 2;
      unmix = whitener(steadied);
      const correlations = squareMatrix(POINTS, (i, j) => lags[Math.abs(i - j)] / lags[0]);
      const working = absence.map((share) => share < 0.5);
      return { overTime: withRidge(correlations, TIME_RIDGE), overChannels: steadied, working };
    },
  };
}
