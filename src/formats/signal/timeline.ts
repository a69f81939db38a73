import { sum } from '../../common/numbers';
import { text } from '../../text';
import { refuseFalseGaps } from '../limits';
import type { Losses } from './counter';

/** Samples that follow one another without a gap. */
interface Run {
  /** The index of its first sample among those that the file holds. */
  first: number;
  count: number;
  /** The index of that sample in the recording, where gaps count too. */
  place: number;
  /** The time of that sample, and the time between samples, in seconds. */
  start: number;
  period: number;
  /** The samples missing before it, where that is known better than its time tells. */
  missing?: number;
}

/** A run that has yet to be placed. */
export type UnplacedRun = Omit<Run, 'place'>;

/** Where a file's samples lie in the recording. */
export interface Timeline {
  runs: Run[];
  length: number;
}

/** Cuts runs where samples were lost. Their times must be as if none had been, and each loss then delays them. */
export function splitAtLosses(runs: UnplacedRun[], losses: Losses, nominalPeriod: number): UnplacedRun[] {
  const cuts = [...losses.keys()].sort((one, other) => one - other);
  let [next, delay] = [0, 0];
  return runs.flatMap((run, index) => {
    const end = run.first + run.count;
    const edges = [run.first];
    for (; cuts[next] < end; next++) if (cuts[next] > run.first) edges.push(cuts[next]);
    return edges.map((first, part) => {
      const lost = losses.get(first) ?? 0;
      delay += lost * nominalPeriod;
      const start = run.start + (first - run.first) * run.period + delay;
      const isTimed = index > 0 && part === 0 && run.missing === undefined;
      return {
        first,
        count: (edges[part + 1] ?? end) - first,
        start,
        period: run.period,
        ...(!isTimed && { missing: lost }),
      };
    });
  });
}

/** The runs of a signal without time stamps. */
export const evenRuns = (count: number, rate: number, losses: Losses = new Map()): UnplacedRun[] =>
  splitAtLosses([{ first: 0, count, start: 0, period: 1 / rate }], losses, 1 / rate);

/** Places runs by their times. One that would overlap the run before follows straight on. */
export function timelineOf(file: string, runs: UnplacedRun[], warnings: string[]): Timeline {
  let [length, recorded, gaps, seconds] = [0, 0, 0, 0];
  const stepsBack: { at: number; by: number }[] = [];
  // One run's own pace is too unsure to measure a long gap by.
  const rate = measuredRate(runs);
  const placed = runs.map((run, index) => {
    const before = runs[index - 1];
    const missing = before
      ? (run.missing ?? Math.round((run.start - before.start - before.count * before.period) * rate))
      : 0;
    if (missing > 0) [gaps, seconds] = [gaps + 1, seconds + missing / rate];
    if (missing < 0) stepsBack.push({ at: length / rate, by: -missing / rate });
    const place = length + Math.max(0, missing);
    length = place + run.count;
    recorded += run.count;
    return { ...run, place };
  });
  refuseFalseGaps(file, length, recorded);
  if (gaps > 0) warnings.push(text.files.gaps(file, gaps, seconds));
  if (stepsBack.length > 0) {
    warnings.push(text.files.stepsBack(file, stepsBack[0].at, sum(stepsBack.map(({ by }) => by))));
  }
  return { runs: placed, length };
}

/** The samples in a second, by the clock. */
export const measuredRate = (runs: UnplacedRun[]): number =>
  sum(runs.map(({ count }) => count)) / sum(runs.map(({ count, period }) => count * period));

/** Warns where the stamps of over a second of signal belie its rate. */
export function checkRate(
  file: string,
  rate: number,
  runs: UnplacedRun[],
  warnings: string[],
  measured = measuredRate(runs),
): void {
  const isLong = sum(runs.map(({ count }) => count)) > Math.min(rate, measured);
  if (isLong && Math.abs(measured / rate - 1) > 0.02) warnings.push(text.files.otherPace(file, rate, measured));
}

/** The last run that `hasBegun`, or else the first. */
function runWhere(runs: Run[], hasBegun: (run: Run) => boolean): Run {
  let [low, high] = [0, runs.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (hasBegun(runs[middle])) low = middle;
    else high = middle - 1;
  }
  return runs[low];
}

export function sampleAtTime({ runs }: Timeline, time: number): number {
  const { place, start, period } = runWhere(runs, (run) => run.start - run.period / 2 <= time);
  return place + Math.round((time - start) / period);
}

/** Where the file's `index`th sample lies in the recording. */
export function placeOf({ runs }: Timeline, index: number): number {
  const { place, first } = runWhere(runs, (run) => run.first <= index);
  return place + index - first;
}

/** A channel with each of the file's samples in its place, and NaN between the runs. */
export function layOut({ runs, length }: Timeline, valueAt: (index: number) => number): Float32Array {
  const samples = new Float32Array(length).fill(NaN);
  for (const { first, count, place } of runs) for (let i = 0; i < count; i++) samples[place + i] = valueAt(first + i);
  return samples;
}
