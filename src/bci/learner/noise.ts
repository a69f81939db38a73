import { clamp, mean, range } from '../../common/numbers';
import { CLIP_DEVIATIONS, regressed } from '../decoders/electrodes';
import type { Wave } from '../examples';
import { identity, type Matrix, matrixProduct, meanProducts, trace, whitener, withRidge } from '../maths/matrix';
import { addScaled, mapVector, meanVector, ratio, subtract } from '../maths/vectors';
import { createAutoregression, type Whitener } from './autoregression';
import { LEAD, POINTS } from './recipe';
import { stepOf } from './running';

/** In epochs. */
const CENTRE_MEMORY = 200;
const OVER_CHANNELS = { assumed: 1, remembered: 400 };
const ABSENCE = { assumed: 0, remembered: 30 };
const CHANNEL_RIDGE = 0.01;
/** A bin's noise is measured over `reach` bins to either side, and is a burst above `power` times the usual. */
const BURST = { reach: 3, power: 3 };

/** The noise's covariance is the Kronecker product of one over time and one over channels. */
export interface Covariances {
  overTime: Whitener;
  overChannels: Matrix;
  /** Which channels have lately been there more often than not. */
  working: boolean[];
}

/** One epoch, less the mean epoch. */
export interface Residual {
  /** With its lead, and with each rejected channel made up from the others. */
  deviation: Wave;
  /** The same from the flash on, white over time. */
  white: Wave;
  /** For each bin: 1, or less in a burst of noise. */
  weights: Float64Array;
  /** The white rows times those weights, clipped. */
  cleaned: Wave;
  /** The weighted mean products of the white channels. */
  products: Matrix;
  absent: boolean[];
  /** The share of its variance that is not the mean epoch's own error, which is n / (n + 1) after n epochs. */
  certainty: number;
}

const clipped = (value: number): number => clamp(value, -CLIP_DEVIATIONS, CLIP_DEVIATIONS);

/** Huber's weights, min(1, limit / power), for rows that are white over both time and channels. */
function burstWeights(rows: Wave): Float64Array {
  const powers = meanVector(rows.map((row) => mapVector(row, (value) => value * value)));
  const around = (bin: number) => powers.subarray(Math.max(0, bin - BURST.reach), bin + BURST.reach + 1);
  return mapVector(powers, (_, bin) => Math.min(1, BURST.power / mean(around(bin))));
}

/**
 * The running mean and covariance of epochs, whatever their label. Any error that all targets share would be learnt as a
 * response, and then found in the next target. So the mean is not that of the non-targets alone, and is not shrunk
 * towards 0: a cap sees the visual response to every flash so clearly that a small part left over would earn sparks.
 * For the same reason the mean is of the cleaned epochs, or artefacts that all point one way would leave it off centre.
 */
export function createNoise(channels: number) {
  const autoregression = createAutoregression();
  let [seen, inCentre] = [0, 0];
  let centre: Wave = range(channels).map(() => new Float64Array(LEAD + POINTS));
  let overTime = autoregression.refit();
  let overChannels = identity(channels);
  let unmix = identity(channels);
  let absence = range(channels).map(() => 0);

  return {
    residual(rows: (Float64Array | null)[]): Residual {
      const known = centre.map((row, channel) => subtract(rows[channel] ?? row, row));
      const present = range(channels).filter((channel) => rows[channel]);
      const deviation = known.map((row, channel) =>
        rows[channel] ? row : regressed(overChannels, known, present, channel),
      );
      const white = deviation.map(overTime.whiten);
      const weights = burstWeights(matrixProduct(unmix, white));
      const products = meanProducts(
        white.map((row) => mapVector(row, (value, bin) => value * Math.sqrt(weights[bin]))),
      );
      const cleaned = white.map((row) => mapVector(row, (value, bin) => clipped(value * weights[bin])));
      const absent = rows.map((row) => row === null);
      return { deviation, white, weights, cleaned, products, absent, certainty: inCentre / (inCentre + 1) };
    },
    /** `weight` is at most 1, and `fresh` bins have passed since the last epoch. */
    learn({ deviation, weights, cleaned, products, absent }: Residual, weight: number, fresh: number): void {
      seen++;
      inCentre = Math.min(CENTRE_MEMORY, inCentre + weight);
      centre = centre.map((row, channel) => {
        const lead = mapVector(deviation[channel].subarray(0, LEAD), clipped);
        return addScaled(row, overTime.colour(cleaned[channel], lead), ratio(weight, inCentre));
      });
      autoregression.learn(
        matrixProduct(unmix, deviation),
        weights.map((ofBin) => weight * ofBin),
        fresh,
      );
      overChannels = overChannels.map((row, channel) =>
        addScaled(row, subtract(products[channel], row), weight * stepOf(seen, OVER_CHANNELS)),
      );
      absence = absence.map((share, channel) => share + (Number(absent[channel]) - share) * stepOf(seen, ABSENCE));
    },
    refit(): Covariances {
      // The noise's size is the autoregression's σ, so only its spread over the channels is kept here.
      const level = trace(overChannels) / channels;
      const steadied = withRidge(
        overChannels.map((row) => row.map((value) => value / level)),
        CHANNEL_RIDGE,
      );
      // A made-up channel looks free of noise, though it tells nothing.
      for (const [channel, share] of absence.entries()) steadied[channel][channel] += (share / (1.01 - share)) ** 2;
      unmix = whitener(steadied);
      overTime = autoregression.refit();
      return { overTime, overChannels: steadied, working: absence.map((share) => share < 0.5) };
    },
  };
}
