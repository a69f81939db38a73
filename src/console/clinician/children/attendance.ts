import { groupsOf } from '../../../bci/examples';
import { range } from '../../../common/numbers';
import { weekStart } from '../../../records/leaderboard';
import { DAYS_IN_A_WEEK } from '../../../records/register';
import type { StoredSession } from '../../../session/child/stored-session';
import { wasPlayed } from '../../../session/child/stored-session';
import { kindOf } from '../../../session/kind';
import { SESSIONS_IN_A_HABITAT } from '../../../session/progress/course';
import { isSimulated } from '../../../session/record';
import { habitatNames } from '../../../world/habitats';

export const PLAN = { sessions: habitatNames.length * SESSIONS_IN_A_HABITAT, inAWeek: DAYS_IN_A_WEEK };

const DAY_MS = 24 * 3_600_000;
const MOST_WEEKS_SHOWN = 18;
/** After a gap this long, the calendar stops at the last visit and plans nothing. */
const LAPSED_WEEKS = 8;

export interface Visit {
  at: Date;
  /** A check-up is no session of the course. */
  checkUp: boolean;
}

export interface Week {
  /** Monday first. */
  days: { date: Date; session: boolean; checkUp: boolean; toCome: boolean }[];
  /** Days with a session. Null for a week that is still to come. */
  done: number | null;
}

export interface Attendance {
  sessions: number;
  first: Date | null;
  last: Date | null;
  /** Sessions in a calendar week, since the first. Null within one week. */
  inAWeek: number | null;
  weeks: Week[];
  /** Sessions before the first of `weeks`. */
  earlier: number;
}

/** Trying things out on simulated EEG counts only where there is nothing else. */
export function visitsIn(sessions: StoredSession[]): Visit[] {
  const played = sessions.filter(wasPlayed);
  const real = played.filter(({ header }) => !isSimulated(header));
  return (real.length > 0 ? real : played).flatMap(({ playedAt, header: { programme } }) =>
    playedAt ? { at: new Date(playedAt), checkUp: !kindOf(programme).trains } : [],
  );
}

export const daysAfter = (date: Date, days: number): Date =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);

/** Rounded, since a change of the clocks makes one week an hour shorter. */
export const weeksBetween = (from: Date, to: Date): number =>
  Math.round((+weekStart(to) - +weekStart(from)) / (7 * DAY_MS));

/** The weeks from the first visit to the end of the course, if the child keeps to the plan from now on. */
function mondaysOf(visits: Visit[], left: number, now: Date): Date[] {
  const [first, last] = [visits[0]?.at ?? now, visits.at(-1)?.at ?? now];
  const goesOn = left > 0 && weeksBetween(last, now) <= LAPSED_WEEKS;
  const planned = goesOn ? weeksBetween(first, now) + Math.ceil(left / PLAN.inAWeek) : 0;
  const count = Math.max(PLAN.sessions / PLAN.inAWeek, planned, weeksBetween(first, last) + 1);
  // What was done matters more than what is planned, so the weeks to come are the first to go.
  const from = Math.max(0, weeksBetween(first, goesOn ? now : last) + 1 - MOST_WEEKS_SHOWN);
  return range(count)
    .slice(from, from + MOST_WEEKS_SHOWN)
    .map((week) => daysAfter(weekStart(first), 7 * week));
}

export function attendanceOf(unsorted: Visit[], now: Date): Attendance {
  const visits = unsorted.toSorted((one, other) => +one.at - +other.at);
  const times = visits.filter(({ checkUp }) => !checkUp).map(({ at }) => at);
  const byDay = new Map(groupsOf(visits, ({ at }) => at.toDateString()).map((day) => [day[0].at.toDateString(), day]));
  const mondays = mondaysOf(visits, PLAN.sessions - times.length, now);
  const weeks = mondays.map((monday): Week => {
    const days = range(7).map((day) => {
      const date = daysAfter(monday, day);
      const came = byDay.get(date.toDateString()) ?? [];
      return {
        date,
        session: came.some(({ checkUp }) => !checkUp),
        checkUp: came.some(({ checkUp }) => checkUp),
        toCome: date > now,
      };
    });
    const done = days.filter(({ session }) => session).length;
    return { days, done: done === 0 && (monday > now || times.length === 0) ? null : done };
  });
  const [first = null, last = null] = [times[0], times.at(-1)];
  // Whole weeks missed since the last session count too, until the course is done.
  const missed = last && times.length < PLAN.sessions ? Math.max(0, weeksBetween(last, now) - 1) : 0;
  const span = first && last ? weeksBetween(first, last) + missed : 0;
  return {
    sessions: times.length,
    first,
    last,
    inAWeek: span > 0 ? times.length / (span + 1) : null,
    weeks,
    earlier: times.filter((time) => time < mondays[0]).length,
  };
}
