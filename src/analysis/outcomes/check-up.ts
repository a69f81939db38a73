import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { goNoGoOf } from '../check-up/check-up';
import { describeChange, describeMeasure, describeSigned, MEASURES } from '../check-up/describe';
import { countingVariance, type Figures } from '../check-up/figures';
import { stretchesOf } from '../measures/stretches';
import type { Section } from './section';

export const ERRORS_IN_95 = 1.96;

function compared(title: string, pair: [Figures, Figures] | null): Section[] {
  if (!pair) return [];
  const { measures, report } = text.checkUp;
  const [from, to] = pair;
  const change = to.dPrime - from.dPrime;
  const margin = ERRORS_IN_95 * Math.sqrt(countingVariance([from]) + countingVariance([to]));
  const rows = MEASURES.filter((measure) => pair.some((figures) => figures[measure] !== null)).map((measure) => ({
    label: measures[measure],
    value: pair.map((figures) => describeMeasure(figures, measure)).join(' → '),
  }));
  const difference = report.interval(
    describeChange(from.dPrime, to.dPrime),
    describeSigned(change - margin),
    describeSigned(change + margin),
  );
  return [{ title, rows: [...rows, { label: report.difference, value: difference }], notes: [report.chance] }];
}

/** The go/no-go test as a whole, quiet against distracted, and over time. */
export function checkUpOutcomes({ header, events }: SessionRecord): Section[] {
  const checkUp = goNoGoOf(header.programme, stretchesOf(events));
  if (!checkUp) return [];
  const { name, measures, report, noNorms } = text.checkUp;
  const { whole, early, flaw, conditions, halves } = checkUp;
  return [
    {
      title: name,
      rows: [
        ...MEASURES.map((measure) => ({ label: measures[measure], value: describeMeasure(whole, measure) })),
        { label: report.early, value: String(early) },
      ],
      notes: [...(flaw ? [report[flaw]] : []), report.explained, noNorms],
    },
    ...compared(report.conditions, conditions),
    ...compared(report.halves, halves),
  ];
}
