import type { Estimate } from '../statistics/estimate';
import type { Comparison, Measure } from './comparisons';

export interface Findings {
  /** What changed for the worse with a kind of distraction, or with all together where `kind` is null. */
  distractions: { kind: string | null; measures: Measure[] }[];
  /** Whether attention was lower while distractions played than in the rest of their rounds. */
  dips: boolean;
  declines: boolean;
}

export const showsLapses = (measures: Measure[]): boolean => measures.some((one) => one.startsWith('attention'));
export const showsMoving = (measures: Measure[]): boolean => measures.includes('movement') || measures.includes('away');

export const measuresFound = (comparisons: Comparison[], kind: string | null): Measure[] =>
  comparisons.filter((one) => one.kind === kind && one.verdict === 'effect').map(({ measure }) => measure);

/** A finding is an interval that lies wholly on the side of harm, and nothing else, so the summary and the tables agree. */
export const findingsOf = (comparisons: Comparison[], dip: Estimate | null, timeOnTask: Estimate | null): Findings => ({
  distractions: [...new Set(comparisons.map(({ kind }) => kind))]
    .map((kind) => ({ kind, measures: measuresFound(comparisons, kind) }))
    .filter(({ measures }) => measures.length > 0),
  dips: dip !== null && dip.high < 0,
  declines: timeOnTask !== null && timeOnTask.high < 0,
});
