import { mean, median, quantile, range, sum } from '../../common/numbers';
import type { Losses } from './counter';
import { fitLine } from './line';
import { measuredRate, splitAtLosses, type UnplacedRun } from './timeline';

/** The samples over which a period, or a lasting change of delay, is judged, and the fewest bursts. */
const WINDOW = 256;
const FEWEST_BURSTS = 6;
/** In seconds. A stamp that is out by more than this is not jitter. */
const MOST_JITTER = 0.25;
/** In seconds. No link holds samples back for longer, time after time. */
const LONGEST_WAIT = 1.2;
/** In seconds. Where samples are stamped as they arrive, a shorter leap does not show that any were lost. */
export const SHORTEST_GAP_ON_ARRIVAL = 0.04;
/** In seconds. A line through this much signal averages jitter away, and still follows a pace that wanders. */
const LONGEST_RUN = 10;
/** In seconds. Stamps show a step back only with this much signal on each side of it. */
const SHORTEST_SIDE = 2;
/** In seconds. A sender that fits its clock as it goes, as muse-lsl does, is never out by more while the fit settles. */
const MOST_UNSETTLED = 2;
const STEPS_LOOKED_AT = 2 ** 16;

type Times = ArrayLike<number>;

/** The usual time between stamps, whatever their jitter and gaps. With `among`, between those stamps only. */
export function usualPeriod(times: Times, among?: number[]): number {
  const count = (among ?? times).length;
  const span = Math.min(Math.ceil((WINDOW * count) / times.length), Math.ceil(count / 8));
  const at = (index: number): number => among?.[index * span] ?? index * span;
  const spans = range(Math.floor((count - 1) / span));
  return median(spans.map((index) => (times[at(index + 1)] - times[at(index)]) / (at(index + 1) - at(index))));
}

export interface Pace {
  /** In seconds. NaN or 0 where the stamps do not move. */
  period: number;
  /** Where samples come in bursts: the last of each, which alone is stamped on time, and the usual wait after it. */
  bursts?: { ends: number[]; wait: number };
}

export function paceOf(times: Times): Pace {
  const count = Math.max(0, Math.min(STEPS_LOOKED_AT, times.length - 1));
  const steps = new Float64Array(count).map((_, i) => times[i + 1] - times[i]).sort();
  const step = steps[count >> 1];
  // Half of the time passes in steps at least this long.
  const waits = steps.filter((other) => other > 0 && other < LONGEST_WAIT);
  let left = sum(waits) / 2;
  const wait = waits.find((other) => {
    left -= other;
    return left <= 0;
  });
  if (wait && wait > 3 * step) {
    const ends: number[] = [];
    // A burst before a longer wait may have lost its end.
    for (let i = 0; i < times.length; i++) if (Math.abs(Math.log2((times[i + 1] - times[i]) / wait)) <= 1) ends.push(i);
    const period = usualPeriod(times, ends);
    if (ends.length > 2 && period > 3 * step) return { period, bursts: { ends, wait } };
  }
  // Where gaps come so often that every window has one, the even steps between them still show the period.
  const even = steps.filter((other) => Math.abs(other / step - 1) < 0.6);
  const period = usualPeriod(times);
  return { period: even.length > 0.98 * count && step > period / 3 ? mean(even) : period };
}

/** Where the stamps leap by more than they ever jitter, and stay there: forward where samples were lost, or back. */
function findBreaks(times: Times, { period, bursts }: Pace, shortestGap: number): number[] {
  const points = bursts && [0, ...bursts.ends, times.length - 1];
  const count = (points ?? times).length;
  const at = (point: number): number => (points ? points[point] : point);
  const delayAt = (point: number): number => times[at(point)] - at(point) * period;
  function leastDelay(from: number, to: number): number {
    let least = Infinity;
    for (let point = from; point < to; point++) least = Math.min(least, delayAt(point));
    return least;
  }
  let jitter = 0;
  if (bursts) {
    const early = range(count - 3).map((point) => delayAt(point + 1) - delayAt(point + 2));
    jitter = Math.max(0, Math.min(MOST_JITTER, quantile(early, 0.9)));
  } else {
    for (let point = 1; point < count; point++) {
      const early = delayAt(point - 1) - delayAt(point);
      if (early > jitter && early < MOST_JITTER) jitter = early;
    }
  }
  const tolerance = Math.max(shortestGap, bursts ? SHORTEST_GAP_ON_ARRIVAL : 0, period / 2 + 2 * jitter);
  const window = Math.max(FEWEST_BURSTS, Math.ceil((WINDOW * count) / times.length));

  function staysLate(point: number, since: number): boolean {
    const before = leastDelay(Math.max(since, point - window), point);
    // The last bursts have no time to catch up, and the very last may be cut short.
    const slack = bursts && point > count - 3 ? bursts.wait : 0;
    return leastDelay(point, Math.min(count, point + window)) - before > tolerance + slack;
  }

  const pointsIn = (seconds: number): number => Math.ceil((seconds * count) / (period * times.length));
  const [side, reach] = [Math.max(FEWEST_BURSTS, pointsIn(SHORTEST_SIDE)), pointsIn(LONGEST_RUN)];
  /** Jitter only ever delays a stamp. After a step back, most stamps are earlier than any was before it. */
  function staysBack(point: number, since: number): boolean {
    if (point - since < side || count - point < side) return false;
    let least = Infinity;
    for (let before = point - 1; before >= Math.max(since, point - Math.max(side, reach)); before--) {
      least = Math.min(least, delayAt(before) - SHORTEST_GAP_ON_ARRIVAL);
      if (least < delayAt(point)) return false;
    }
    const after = range(Math.min(Math.max(side, reach), count - point));
    return after.filter((later) => delayAt(point + later) < least).length > 0.75 * after.length;
  }

  const breaks = [0];
  for (let point = 1, since = 0; point < count; point++) {
    const late = delayAt(point) - delayAt(point - 1);
    const isBreak =
      late > 0
        ? late > tolerance && staysLate(point, since)
        : -late > Math.max(tolerance, 4 * MOST_JITTER + (bursts?.wait ?? 0)) ||
          (-late > SHORTEST_GAP_ON_ARRIVAL && staysBack(point, since));
    if (!isBreak) continue;
    const leapAt = (index: number): number => Math.abs(times[index] - times[index - 1]);
    let widest = at(point);
    for (let index = at(point - 1) + 1; index < at(point); index++) if (leapAt(index) > leapAt(widest)) widest = index;
    breaks.push(widest);
    since = point;
  }
  return breaks;
}

function fitRuns(times: Times, pace: Pace, shortestGap: number): UnplacedRun[] {
  const { period, bursts } = pace;
  const longest = Math.max(WINDOW, LONGEST_RUN / period);
  let nextEnd = 0;
  function lineOf(first: number, count: number) {
    const ends: number[] = [];
    while (bursts && bursts.ends[nextEnd] < first + count) ends.push(bursts.ends[nextEnd++] - first);
    if (bursts && ends.length === 0) ends.push(count - 1);
    const at = (index: number): number => (bursts ? ends[index] : index);
    const { atFirst, slope } = fitLine(bursts ? ends.length : count, at, (index) => times[first + at(index)]);
    // A short run says little about its own pace.
    return Math.abs(slope / period - 1) < 0.1
      ? { start: atFirst - at(0) * slope, period: slope }
      : { start: times[first + at(0)] - at(0) * period, period };
  }
  return findBreaks(times, pace, shortestGap).flatMap((from, index, breaks) => {
    const unbroken = (breaks[index + 1] ?? times.length) - from;
    const pieces = Math.ceil(unbroken / longest);
    const edge = (piece: number): number => from + Math.round((piece * unbroken) / pieces);
    return range(pieces).map((piece) => {
      const [first, count] = [edge(piece), edge(piece + 1) - edge(piece)];
      return { first, count, ...lineOf(first, count), ...(piece > 0 && { missing: 0 }) };
    });
  });
}

/**
 * The runs of a signal whose every sample has a time stamp, in seconds. A line through each run removes the jitter.
 * Counted `losses` are exact, so the stamps are asked only for what a counter cannot show.
 */
export function runsOfStamps(times: Times, nominalPeriod: number, shortestGap = 0, losses: Losses = new Map()) {
  let lost = 0;
  const closed =
    losses.size === 0
      ? times
      : Float64Array.from(times, (time, index) => {
          lost += losses.get(index) ?? 0;
          return time - lost * nominalPeriod;
        });
  const pace = paceOf(closed);
  const runs = fitRuns(closed, pace.period > 0 ? pace : { period: nominalPeriod }, shortestGap);
  return splitAtLosses(runs, losses, nominalPeriod);
}

/** The rate by the stamps. Where only their start belies the `expected` rate, and by little, it is that of their later half. */
export function settledRate(times: Float64Array, runs: UnplacedRun[], expected: number): number {
  const whole = measuredRate(runs);
  const isNear = (rate: number): boolean => Math.abs(rate / expected - 1) < 0.01;
  if (isNear(whole) || Math.abs(times.length / whole - times.length / expected) > MOST_UNSETTLED) return whole;
  const later = 1 / paceOf(times.subarray(times.length >> 1)).period;
  return isNear(later) ? later : whole;
}
