import { groupsOf } from '../../bci/examples';
import { mean } from '../../common/numbers';
import { known } from '../effects/pairs';
import type { Digest, QuietRound } from '../report/digest';
import { type Estimate, meanOf } from '../statistics/estimate';
import { regress } from '../statistics/regression';

const WEEK_MS = 7 * 24 * 3_600_000;

export const TREND_MEASURES = ['answers', 'sizeUv'] as const;
export type TrendMeasure = (typeof TREND_MEASURES)[number];
export type Trends = Record<TrendMeasure, Estimate | null>;

export interface Dated extends Digest {
  /** Since the first session. */
  weeks: number;
}

/** In order of date. */
export function dated(digests: Digest[]): Dated[] {
  const timed = digests.flatMap((digest) => (digest.startedAt ? { digest, time: Date.parse(digest.startedAt) } : []));
  timed.sort((one, other) => one.time - other.time);
  return timed.map(({ digest, time }) => ({ ...digest, weeks: (time - timed[0].time) / WEEK_MS }));
}

const setupOf = ({ equipment }: Digest, { task }: QuietRound, measure: TrendMeasure | 'level'): string =>
  measure === 'sizeUv' ? `${task}/${equipment}` : task;

/** The change in a week, from rounds of one setup and whole level, allowing also for fractions of a level. */
function trendOf(sessions: Dated[], measure: TrendMeasure): Estimate | null {
  if (!sessions.some(({ weeks }) => weeks >= 1)) return null;
  const rows = sessions.flatMap((session, number) =>
    session.rounds.flatMap((round) => {
      const outcome = round[measure];
      if (outcome === null) return [];
      const stratum = `${setupOf(session, round, measure)}/${round.level === null ? '' : Math.round(round.level)}`;
      return { stratum, unit: String(number), causes: [session.weeks, round.level ?? 0], outcome };
    }),
  );
  return regress(rows).effect(0);
}

/** One child's trends. Simulated sessions count only where there are no others. */
export function trendsOf(digests: Digest[]): Trends {
  const sessions = dated(counted(digests));
  return { answers: trendOf(sessions, 'answers'), sizeUv: trendOf(sessions, 'sizeUv') };
}

export const counted = (digests: Digest[]): Digest[] =>
  digests.every(({ simulated }) => simulated) ? digests : digests.filter(({ simulated }) => !simulated);

/** Every child with a trend counts once. */
export function classTrends(children: Trends[]): Trends {
  const across = (measure: TrendMeasure) => meanOf(known(children.map((child) => child[measure]?.value ?? null)));
  return { answers: across('answers'), sizeUv: across('sizeUv') };
}

export interface ProgressLine {
  game: string;
  points: { weeks: number; value: number }[];
}

/** Each session's own mean, in one line for each game and setup. */
export function linesOf(digests: Digest[], measure: TrendMeasure | 'level'): ProgressLine[] {
  const values = dated(counted(digests)).flatMap((session) =>
    session.rounds.flatMap((round) => {
      const value = round[measure];
      return value === null
        ? []
        : { game: round.game, setup: setupOf(session, round, measure), weeks: session.weeks, value };
    }),
  );
  return groupsOf(values, ({ setup }) => setup).map((line) => ({
    game: line[0].game,
    points: groupsOf(line, ({ weeks }) => weeks).map((day) => ({
      weeks: day[0].weeks,
      value: mean(day.map(({ value }) => value)),
    })),
  }));
}
