import { groupsOf } from '../../bci/examples';
import { mean } from '../../common/numbers';
import { known } from '../effects/pairs';
import type { Digest, QuietRound } from '../report/digest';
import { type Estimate, meanOf, scaled } from '../statistics/estimate';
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

type RoundFigure = TrendMeasure | 'level' | 'watched';

/** A round's figure as a number: being watched counts as 100 per cent. */
export function figureIn(round: QuietRound, measure: RoundFigure): number | null {
  const value = round[measure];
  return typeof value === 'boolean' ? 100 * Number(value) : value;
}

/** Rounds are compared only within one setup: the same task and, for a figure from the EEG, the same equipment. */
export const setupOf = ({ equipment }: Digest, { task }: QuietRound, measure: RoundFigure): string =>
  measure === 'sizeUv' || measure === 'watched' ? `${task}/${equipment}` : task;

interface TrendLine {
  /** From the first session with this figure to the last, which are `weeks` apart. */
  change: Estimate;
  weeks: number;
  rounds: number;
}

/** A straight line through the rounds of each setup, allowing for their level. Null with under a week of sessions. */
export function fitTrend(sessions: Dated[], measure: RoundFigure): TrendLine | null {
  const measured = sessions.filter(({ rounds }) => rounds.some((round) => round[measure] !== null));
  const weeks = measured.length > 0 ? measured[measured.length - 1].weeks - measured[0].weeks : 0;
  if (weeks < 1) return null;
  const rows = measured.flatMap((session, number) =>
    session.rounds.flatMap((round) => {
      const outcome = figureIn(round, measure);
      if (outcome === null) return [];
      const causes = [session.weeks / weeks, round.level ?? 0];
      return { stratum: setupOf(session, round, measure), unit: String(number), causes, outcome };
    }),
  );
  const change = regress(rows).effect(0);
  return change && { change, weeks, rounds: rows.length };
}

/** One child's change in a week. */
export function trendsOf(digests: Digest[]): Trends {
  const sessions = dated(counted(digests));
  const weekly = (measure: TrendMeasure): Estimate | null => {
    const line = fitTrend(sessions, measure);
    return line && scaled(line.change, 1 / line.weeks);
  };
  return { answers: weekly('answers'), sizeUv: weekly('sizeUv') };
}

/** Simulated sessions count only where there are no others. */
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
