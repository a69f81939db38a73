import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { mean } from '../../common/numbers';
import type { CheckUp } from './check-up';
import { countingVariance } from './figures';

const DAY_MS = 86_400_000;
export const BASELINES_WITHIN_MS = 21 * DAY_MS;
const ONE_DAY_WITHIN_MS = DAY_MS / 2;
/** Assumed, for want of retest data from this test: the SD of a child's d′ from day to day, and what practice adds to it. */
export const ASSUMED = { daySd: 0.2, practice: 0.1 };
/** The assumed SD counts as much as this many measured pairs of baselines, since one pair alone says little. */
const ASSUMED_PAIRS = 4;
/** The chance of a false change in each comparison. A child's comparisons overlap, and together stay within 5%. */
const CHANCE = { alone: 0.01, together: 0.04 };

export interface Sitting {
  /** In ISO 8601. */
  startedAt: string;
  checkUp: CheckUp;
}

/** Later check-ups against the baselines, in d′. */
export interface BaselineComparison {
  /** Whether `later` is the mean of this check-up and the one before. */
  together: boolean;
  baseline: number;
  later: number;
  /** The range that `later` may have with no real change. */
  low: number;
  high: number;
  verdict: 'better' | 'worse' | 'unclear';
}

export type Judged<Given = Sitting> = Given &
  (
    | { verdict: BaselineComparison['verdict']; comparison: BaselineComparison }
    | { verdict: 'baseline' | 'alone' | 'unlike' | 'unfinished' | 'offRule'; comparison?: undefined }
  );

const timeOf = ({ startedAt }: Sitting): number => Date.parse(startedAt);
const dPrimeOf = ({ checkUp }: Sitting): number => checkUp.whole.dPrime;
const countingOf = (sittings: Sitting[]): number => countingVariance(sittings.map(({ checkUp }) => checkUp.whole));

/** The variance of d′ from day to day. Baselines that disagree raise it above the assumed value, but never lower it. */
function dayVariance([first, second]: Sitting[]): number {
  const assumed = ASSUMED.daySd ** 2;
  const shown = (dPrimeOf(first) - dPrimeOf(second)) ** 2 / 2 - countingOf([first, second]);
  return Math.max(assumed, (ASSUMED_PAIRS * assumed + shown) / (ASSUMED_PAIRS + 1));
}

/** The variance of the mean d′ of one or two sittings. Two on one day have the same day-to-day error. */
function varianceOfMean(sittings: Sitting[], counting: number, day: number): number {
  const days = timeOf(sittings[sittings.length - 1]) - timeOf(sittings[0]) < ONE_DAY_WITHIN_MS ? 1 : 2;
  return counting / sittings.length + day / days;
}

/** A reliable change index with an allowance for practice (Chelune et al. 1993). */
function compare(baselines: Sitting[], sittings: Sitting[]): BaselineComparison {
  const together = sittings.length > 1;
  const day = dayVariance(baselines);
  const counting = countingOf([...baselines, ...sittings]);
  const critical = normalQuantile(1 - CHANCE[together ? 'together' : 'alone'] / 2, 0, 1);
  const margin =
    critical * Math.sqrt(varianceOfMean(baselines, counting, day) + varianceOfMean(sittings, counting, day));
  const [baseline, later] = [baselines, sittings].map((some) => mean(some.map(dPrimeOf)));
  const [low, high] = [baseline + ASSUMED.practice - margin, baseline + ASSUMED.practice + margin];
  return { together, baseline, later, low, high, verdict: later > high ? 'better' : later < low ? 'worse' : 'unclear' };
}

/** The mean of two check-ups can show a smaller change than one. The latest must keep at least half of that change. */
function compareLatest(baselines: Sitting[], latest: Sitting, before?: Sitting): BaselineComparison {
  const alone = compare(baselines, [latest]);
  if (!before || alone.verdict !== 'unclear') return alone;
  const both = compare(baselines, [before, latest]);
  const expected = both.baseline + ASSUMED.practice;
  const lasted = (alone.later - expected) / (both.later - expected) >= 1 / 2;
  return both.verdict === 'unclear' || lasted ? both : alone;
}

/** One child's check-ups, oldest first. The baselines are the first two sound ones that are alike and close in time. */
export function judgeCheckUps<Given extends Sitting>(given: Given[]): Judged<Given>[] {
  const sittings = given.toSorted((one, other) => timeOf(one) - timeOf(other));
  const sound = sittings.filter(({ checkUp }) => !checkUp.flaw);
  const baselines = sound
    .flatMap((first, index) => sound.slice(index + 1).map((second) => [first, second]))
    .find(
      ([first, second]) =>
        first.checkUp.setup === second.checkUp.setup && timeOf(second) - timeOf(first) <= BASELINES_WITHIN_MS,
    );
  const alike = sound.filter(({ checkUp }) => checkUp.setup === baselines?.[0].checkUp.setup);
  const later = baselines ? alike.slice(alike.indexOf(baselines[1]) + 1) : [];
  return sittings.map((sitting): Judged<Given> => {
    const { flaw } = sitting.checkUp;
    if (flaw) return { ...sitting, verdict: flaw };
    if (baselines?.includes(sitting)) return { ...sitting, verdict: 'baseline' };
    if (baselines && !alike.includes(sitting)) return { ...sitting, verdict: 'unlike' };
    if (!baselines || !later.includes(sitting)) return { ...sitting, verdict: 'alone' };
    const comparison = compareLatest(baselines, sitting, later[later.indexOf(sitting) - 1]);
    return { ...sitting, verdict: comparison.verdict, comparison };
  });
}
