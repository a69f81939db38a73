import { range } from '../../../common/numbers';
import { weekStart } from '../../../records/leaderboard';
import type { Ticks } from '../reports/Plot';
import { daysAfter, weeksBetween } from './attendance';

const MOST_STEPS = 5;

/** Mondays, evenly spaced, from before the first of these times to after the last. Takes at least one. */
export function dateAxis(times: number[], language: string): Ticks {
  const [first, last] = [Math.min, Math.max].map((pick) => new Date(pick(...times)));
  const weeks = weeksBetween(first, last) + 1;
  const step = Math.ceil(weeks / MOST_STEPS);
  return {
    ticks: range(Math.ceil(weeks / step) + 1).map((tick) => +daysAfter(weekStart(first), 7 * step * tick)),
    write: new Intl.DateTimeFormat(language, { day: 'numeric', month: 'short' }).format,
  };
}
