import { sum } from '../../common/numbers';
import type { Conclusion } from '../effects/effect';
import { known } from '../effects/pairs';
import { atRisk, type Estimate } from '../statistics/estimate';
import { inPerCent, percentOf } from '../statistics/proportion';
import { alwaysValidCritical } from '../statistics/student';
import { type Dated, figureIn, fitTrend, setupOf } from './progress';

/** The chance of ever finding a false rise, and likewise a false fall. The answers must confirm a change in the EEG. */
const RISK = { answers: 0.0025, watched: 0.025 };
/** The same chance for the answers, when they only confirm the EEG. */
const CONFIRMING_RISK = 0.05;
/** An interval that leaves room for a change of this many points says nothing of use. */
const LARGE_CHANGE = 50;
export const RECENT_SESSIONS = 5;

/** Whether a quiet round counts by its EEG, or by its answers for a child who has played without. */
export type AttentionMeasure = 'watched' | 'answers';

export interface Attended {
  /** The quiet rounds in which the child was seen to attend. Several questions in a round can make a fraction. */
  rounds: number;
  of: number;
  /** With its 95% interval. */
  percent: Estimate;
}

export interface Day extends Attended {
  startedAt: string;
  /** Counted from 0. Days of the same series share a game, pace and amplifier. Join only those with a line. */
  series: number;
}

export interface Trend {
  /** A rise and a fall both count as an effect. */
  verdict: Conclusion;
  /** In points of per cent, from the first session to the last. Its interval holds however often it is looked at. */
  change: Estimate | null;
  /** The EEG changed but the answers did not, as when only the electrode's fit does. The verdict is then 'too-little'. */
  unconfirmed: boolean;
}

export interface AttentionByDate {
  measure: AttentionMeasure;
  days: Day[];
  /** The latest few days of the latest series together. */
  recent: (Attended & { sessions: number }) | null;
  trend: Trend;
}

function attended(rounds: number, of: number): Attended | null {
  const percent = percentOf(rounds, of);
  return percent && { rounds, of, percent };
}

function daysOf(sessions: Dated[], measure: AttentionMeasure): Day[] {
  const seriesOf = new Map<string, number>();
  let begun = 0;
  return sessions.flatMap((session) => {
    const values = known(session.rounds.map((round) => figureIn(round, measure)));
    const day = attended(sum(values) / 100, values.length);
    if (!day || !session.startedAt) return [];
    const setups = session.rounds.map((round) => setupOf(session, round, measure));
    const series = setups.map((setup) => seriesOf.get(setup)).find((one) => one !== undefined) ?? begun++;
    for (const setup of setups) seriesOf.set(setup, series);
    return { ...day, startedAt: session.startedAt, series };
  });
}

function changeIn(sessions: Dated[], measure: AttentionMeasure, risk: number): Estimate | null {
  const line = fitTrend(sessions, measure);
  if (!line) return null;
  const { change, rounds } = line;
  // If every round happens to agree, the error is 0. So add about as much as one differing round would move the line.
  const error = Math.hypot(change.error, (100 * Math.sqrt(12)) / rounds);
  return inPerCent(atRisk({ ...change, error }, risk, alwaysValidCritical));
}

const directionOf = (change: Estimate | null): number =>
  change ? Number(change.low > 0) - Number(change.high < 0) : 0;

function trendOf(sessions: Dated[], measure: AttentionMeasure): Trend {
  const change = changeIn(sessions, measure, RISK[measure]);
  const direction = directionOf(change);
  if (direction === 0) {
    const isSmall = change !== null && Math.max(-change.low, change.high) < LARGE_CHANGE;
    return { verdict: isSmall ? 'no-larger' : 'too-little', change, unconfirmed: false };
  }
  const unconfirmed =
    measure === 'watched' && directionOf(changeIn(sessions, 'answers', CONFIRMING_RISK)) !== direction;
  return { verdict: unconfirmed ? 'too-little' : 'effect', change, unconfirmed };
}

/** Takes sessions in order of date. The EEG is used where at least half of those with a quiet round have it. */
export function attentionByDate(sessions: Dated[]): AttentionByDate {
  const [byEeg, byAnswers] = [daysOf(sessions, 'watched'), daysOf(sessions, 'answers')];
  const [measure, days] =
    2 * byEeg.length >= byAnswers.length ? (['watched', byEeg] as const) : (['answers', byAnswers] as const);
  const latest = days.filter(({ series }) => series === days[days.length - 1].series).slice(-RECENT_SESSIONS);
  const recent = attended(sum(latest.map(({ rounds }) => rounds)), sum(latest.map(({ of }) => of)));
  return { measure, days, recent: recent && { ...recent, sessions: latest.length }, trend: trendOf(sessions, measure) };
}
