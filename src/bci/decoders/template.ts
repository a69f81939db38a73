import * as z from 'zod';
import { clamp } from '../../common/numbers';
import { byClass, type Example, MOST_BORROWED_TARGETS, thinned, type Wave } from '../examples';
import { blockToeplitz } from '../maths/block-toeplitz';
import { shrunkCovariance } from '../maths/discriminant';
import { solve } from '../maths/matrix';
import { robustDeviation } from '../maths/statistics';
import { dot, joined, mapVector, meanVector, ratio, subtract } from '../maths/vectors';
import { denoised } from './denoise';
import { CLIP_DEVIATIONS, EPOCHS_FOR_SPREAD } from './electrodes';

export function templateSchema(channels: number, points: number) {
  const row = z.array(z.number()).length(points);
  return z.array(z.object({ clip: z.number().min(0), baseline: row, difference: row, weights: row })).length(channels);
}

/**
 * For each channel, in µV: where values are clipped, the mean non-target wave, and what a target adds to it.
 * `weights` is that difference times the inverse of the noise's covariance.
 */
export type Template = z.infer<ReturnType<typeof templateSchema>>;

const clipped = (row: Float64Array, clip: number): Float64Array => mapVector(row, (value) => clamp(value, -clip, clip));

function summarise(examples: Example[], channel: number, clip: number) {
  const [targets, nontargets] = byClass(examples).map((some) => some.map(({ wave }) => clipped(wave[channel], clip)));
  const [response, baseline] = [targets, nontargets].map(meanVector);
  const residuals = [
    ...targets.map((row) => subtract(row, response)),
    ...nontargets.map((row) => subtract(row, baseline)),
  ];
  return { baseline, difference: subtract(response, baseline), residuals, targets: targets.length };
}

type Summary = ReturnType<typeof summarise>;

function blend(own: Summary, other: Summary): Summary {
  const worth = Math.min(other.targets, MOST_BORROWED_TARGETS);
  const targets = own.targets + worth;
  const share = worth / targets;
  return {
    baseline: own.baseline,
    difference: mapVector(own.difference, (value, i) => value + share * (other.difference[i] - value)),
    residuals: own.residuals.concat(other.residuals),
    targets,
  };
}

function fitChannel(own: Example[], borrowed: Example[], channel: number, windowMs: number): Template[number] {
  const values = joined(thinned(own, EPOCHS_FOR_SPREAD).map(({ wave }) => wave[channel]));
  const clip = CLIP_DEVIATIONS * robustDeviation(values);
  const summary = summarise(own, channel, clip);
  const canBorrow = byClass(borrowed).every(({ length }) => length > 0);
  const { baseline, difference, residuals, targets } = canBorrow
    ? blend(summary, summarise(borrowed, channel, clip))
    : summary;

  const noise = blockToeplitz(shrunkCovariance(residuals), difference.length);
  const uncertainty = 1 / targets + 1 / (residuals.length - targets);
  const response = denoised(
    difference,
    noise.map((row) => row.map((value) => value * uncertainty)),
    windowMs,
  );
  return { clip, baseline: [...baseline], difference: [...response], weights: [...solve(noise, response)] };
}

/** Fits the noise-whitened template, each channel by itself, scaled so that noise gives a match of about ±1. */
export function fitTemplate(own: Example[], borrowed: Example[], windowMs: number): Template {
  const channels = own[0].wave.map((_, channel) => fitChannel(own, borrowed, channel, windowMs));
  const noise = Math.sqrt(channels.reduce((total, { weights, difference }) => total + dot(weights, difference), 0));
  return channels.map((channel) => ({ ...channel, weights: channel.weights.map((weight) => ratio(weight, noise)) }));
}

/** A wave clipped, less the mean non-target wave. */
export const deviation = (template: Template, wave: Wave): Wave =>
  template.map(({ clip, baseline }, channel) => subtract(clipped(wave[channel], clip), baseline));

/** How well a deviation matches the target's template: 0 for the mean non-target. */
export const whitenedMatch = (template: Template, deviations: Wave): number =>
  template.reduce((total, { weights }, channel) => total + dot(weights, deviations[channel]), 0);
