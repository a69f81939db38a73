import { findP300Interval } from '../../bci/decoders/rohani/p300-interval';
import { POINTS } from '../../bci/decoders/rohani/timing';
import { groupsOf } from '../../bci/examples';
import { meanVector, subtract } from '../../bci/maths/vectors';
import { clamp, mean, range, sum } from '../../common/numbers';
import { seededRandom } from '../../common/random';
import type { Display } from '../../session/protocol';
import { known } from '../effects/pairs';
import { yardstick } from '../measures/epochs';
import type { MeanWaves, MeasuredSession } from '../measures/measured-session';
import { bounded, type Estimate, estimateOf, meanOf } from '../statistics/estimate';

/** Wide enough for ages 6 to 14: a child's wave peaks near 510 ms, and a quarter peak after 600 ms. */
const SIZE_MS = [300, 700];
const LATENCY_MS = [250, 800];
/** With fewer quarters of rounds, hardly any way of swapping their labels is rare enough to pass at 5%. */
const FEWEST_TO_PERMUTE = 8;
/** Targets are said to stand out nowhere only if a wave of this size is ruled out. */
const SMALL_WAVE_UV = 2;
const BIN_MS = yardstick.windowMs / yardstick.points;

export const WAVE_TIMES_MS = range(yardstick.points).map((point) => (point + 0.5) * BIN_MS);

export interface Wave {
  epochs: number;
  /** µV at each of `WAVE_TIMES_MS`. */
  mean: number[];
  /** The 95% interval at each time, across trials. */
  band: { low: number; high: number }[] | null;
}

export interface GameWaves {
  game: string;
  display: Display;
  trials: number;
  target: Wave;
  nontarget: Wave;
  /** Where targets rose above non-targets in the permutation test. Null where there is too little data to say. */
  interval: { fromMs: number; toMs: number } | 'none' | null;
  sizeUv: Estimate | null;
  latencyMs: Estimate | null;
}

const within = (wave: Float64Array, [from, to]: number[]): Float64Array => wave.subarray(from / BIN_MS, to / BIN_MS);

/** The mean of target less non-target from 300 to 700 ms, in µV. The window is fixed, so noise cannot inflate it. */
export const sizeOf = ({ target, nontarget }: MeanWaves): number => mean(within(subtract(target, nontarget), SIZE_MS));

/** The time that halves the positive area of the mean difference, which noise moves less than it does the peak. */
function latencyOf(differences: Float64Array[]): number {
  const heights = within(meanVector(differences), LATENCY_MS).map((value) => Math.max(0, value));
  let left = sum(heights) / 2;
  let bin = 0;
  while (bin < heights.length - 1 && left > heights[bin]) left -= heights[bin++];
  return LATENCY_MS[0] + (bin + left / heights[bin]) * BIN_MS;
}

/** The whole wave, in as many points as the paper's test takes. */
const resampled = (wave: Float64Array): Float64Array =>
  Float64Array.from(range(POINTS), (point) => {
    const place = clamp((point * yardstick.windowMs) / POINTS / BIN_MS - 0.5, 0, wave.length - 1);
    return wave[Math.floor(place)] * (1 - (place % 1)) + wave[Math.ceil(place)] * (place % 1);
  });

/** The order of flashes is drawn afresh all through a round, so each quarter of it can have its labels swapped. */
function intervalOf(quarters: MeanWaves[], isAbsent: boolean): GameWaves['interval'] {
  const differences = quarters.map(({ target, nontarget }) => subtract(target, nontarget));
  if (differences.length < FEWEST_TO_PERMUTE) return null;
  const { start, end, significant } = findP300Interval(differences.map(resampled), seededRandom(0, 'interval'));
  const msAt = (point: number): number => Math.round((point * yardstick.windowMs) / POINTS);
  if (significant) return { fromMs: msAt(start), toMs: msAt(end) };
  return isAbsent ? 'none' : null;
}

function waveOf(trials: Float64Array[], epochs: number[]): Wave {
  const band = known(WAVE_TIMES_MS.map((_, point) => meanOf(trials.map((wave) => wave[point]))));
  return {
    epochs: sum(epochs),
    mean: [...meanVector(trials)],
    band: band.length > 0 ? band.map(({ low, high }) => ({ low, high })) : null,
  };
}

/** Each game's waves, in which every trial counts once. */
export function wavesOf(sessions: MeasuredSession[]): GameWaves[] {
  const trials = sessions.flatMap(({ rounds }) =>
    rounds.flatMap(({ start, waves, moments }) =>
      waves ? { ...start, ...waves, isScored: moments.some(({ attention }) => attention !== null) } : [],
    ),
  );
  return groupsOf(trials, ({ game, display }) => `${game}/${display}`).map((own) => {
    const differences = own.map(({ target, nontarget }) => subtract(target, nontarget));
    const sizeUv = meanOf(own.map(sizeOf));
    const isSmall = sizeUv !== null && sizeUv.low <= 0 && sizeUv.high < SMALL_WAVE_UV;
    const isAbsent = isSmall && !own.some(({ isScored }) => isScored);
    const interval = intervalOf(
      own.flatMap(({ quarters }) => quarters),
      isAbsent,
    );
    const isThere = (sizeUv?.low ?? 0) > 0 || (interval !== null && interval !== 'none');
    const [target, nontarget] = (['target', 'nontarget'] as const).map((name) =>
      waveOf(
        own.map((trial) => trial[name]),
        own.map((trial) => trial[`${name}s`]),
      ),
    );
    const latencyMs = isThere ? bounded(estimateOf(differences, latencyOf), LATENCY_MS[0], LATENCY_MS[1]) : null;
    return {
      game: own[0].game,
      display: own[0].display,
      trials: own.length,
      target,
      nontarget,
      interval,
      sizeUv,
      latencyMs,
    };
  });
}
