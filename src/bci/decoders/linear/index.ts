import * as z from 'zod';
import { type Wave, withBorrowed } from '../../examples';
import { bayesianWeights } from '../../maths/bayesian-regression';
import {
  type Discriminant,
  discriminantSchema,
  fisherWeights,
  type LabelledPoint,
  project,
  standardised,
} from '../../maths/discriminant';
import { joined, type Vector } from '../../maths/vectors';
import { bandPass } from '../../signal/filters';
import type { Decoder } from '../decoder';
import { type Electrodes, electrodesSchema, fitElectrodes, mended } from '../electrodes';
import { byMeanRank, type Midpoint } from '../mean-rank';

interface Recipe {
  /** The Butterworth filter's edges in Hz, and the order of each. */
  band: [low: number, high: number, order: number];
  /** The features are the means of bins of `binMs` between these times after the flash. */
  windowMs: [from: number, to: number];
  binMs: number;
  baselineMs?: number;
  fitWeights(points: LabelledPoint[]): Vector;
}

type Ranker = { electrodes: Electrodes; discriminant: Discriminant };

/** A weighted sum of every channel's samples. */
function linear({ band, windowMs: [from, to], binMs, baselineMs, fitWeights }: Recipe): Decoder<Ranker, Midpoint> {
  const featuresOf = (electrodes: Electrodes, wave: Wave) =>
    joined(mended(electrodes, wave).map((row) => row.subarray(from / binMs)));
  return {
    windowMs: to,
    points: to / binMs,
    baselineMs,
    mendsChannels: true,
    createFilter: (rate) => bandPass(rate, ...band),

    rankerSchema: (channels) =>
      z.object({
        electrodes: electrodesSchema(channels),
        discriminant: discriminantSchema((channels * (to - from)) / binMs),
      }),
    fitRanker(own, borrowed) {
      const electrodes = fitElectrodes(own);
      const points = withBorrowed(own, borrowed).map(({ wave, target }) => ({
        features: featuresOf(electrodes, wave),
        target,
      }));
      return { electrodes, discriminant: standardised(fitWeights(points), points) };
    },
    ...byMeanRank(({ electrodes, discriminant }: Ranker, wave) => project(discriminant, featuresOf(electrodes, wave))),
  };
}

const FISHER_AT_20_HZ = { binMs: 50, fitWeights: fisherWeights };

export const lda = linear({ ...FISHER_AT_20_HZ, band: [0.5, 12, 2], windowMs: [0, 800] });
export const ldaArvaneh2015 = linear({ ...FISHER_AT_20_HZ, band: [0.5, 35, 2], windowMs: [0, 800] });
export const ldaArvaneh2019 = linear({ ...FISHER_AT_20_HZ, band: [0.5, 35, 2], windowMs: [150, 550] });
export const ldaGanin2013 = linear({ ...FISHER_AT_20_HZ, band: [1, 10, 2], windowMs: [0, 1000] });
/** The settings of Wu et al. (2020). */
export const blda = linear({
  band: [0.1, 30, 3],
  windowMs: [160, 688],
  binMs: 16,
  baselineMs: 100,
  fitWeights: bayesianWeights,
});
