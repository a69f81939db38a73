import { text } from '../../text';
import type { Measure } from '../effects/comparisons';
import type { Conclusion } from '../effects/effect';
import type { Analysis } from '../report/analysis';
import { kindTitle } from './describe-analysis';
import { SCALES, type Scale, sideBySide } from './describe-estimate';

const SCALE_OF: Record<Measure, Scale> = {
  attention: SCALES.noise,
  attentionTurned: SCALES.noise,
  attentionOtherwise: SCALES.noise,
  answers: SCALES.percent,
  movement: SCALES.speed,
  away: SCALES.percent,
  rejected: SCALES.percent,
};
const ORDER = Object.keys(SCALE_OF);

export interface ComparisonRow {
  /** One for each of `text.reports.comparisons.columns`. */
  cells: string[];
  finding: boolean;
  verdict: Conclusion;
}

/** The rows of one kind, or of all distractions together. */
export function comparisonRows({ comparisons }: Analysis, kind: string | null): ComparisonRow[] {
  const words = text.reports.comparisons;
  return comparisons
    .filter((comparison) => comparison.kind === kind)
    .sort((one, other) => ORDER.indexOf(one.measure) - ORDER.indexOf(other.measure))
    .map((row) => ({
      cells: [
        words.measures[row.measure],
        ...sideBySide(row, SCALE_OF[row.measure]),
        kind ? words.flashes(row.count, row.difference?.units) : words.pairs(row.count),
      ],
      finding: row.verdict === 'effect',
      verdict: row.verdict,
    }));
}

/** A table for each kind that has an interval, and one sentence for all the rest. */
export function describeKinds(analysis: Analysis): {
  tables: { title: string; rows: ComparisonRow[] }[];
  rest: string | null;
} {
  const titled = analysis.kinds.map(({ kind, events }) => ({
    title: text.reports.comparisons.kind(kindTitle(kind), events),
    rows: comparisonRows(analysis, kind),
    enough: analysis.comparisons.some((comparison) => comparison.kind === kind && comparison.difference),
  }));
  const rare = titled.filter(({ enough }) => !enough).map(({ title }) => title);
  return {
    tables: titled.filter(({ enough }) => enough),
    rest: rare.length > 0 ? text.reports.comparisons.tooRare(rare) : null,
  };
}
