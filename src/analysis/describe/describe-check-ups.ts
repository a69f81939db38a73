import { text } from '../../text';
import { ASSUMED, type Judged, type Sitting } from '../check-up/change';
import { describeChange, describeDPrime, describeMeasure, MEASURES } from '../check-up/describe';
import type { Digest } from '../report/digest';

/** A child's check-ups. Those tried out with the simulator are left out as soon as there is a real one. */
export function sittingsOf(digests: Digest[]): (Sitting & Pick<Digest, 'simulated'>)[] {
  const all = digests.flatMap(({ startedAt, checkUp, simulated }) =>
    startedAt && checkUp ? { startedAt, checkUp, simulated } : [],
  );
  const real = all.filter(({ simulated }) => !simulated);
  return real.length > 0 ? real : all;
}

/** What the latest check-up that could be compared says. */
export function describeCheckUps(judged: Judged[]): { headline: string; reasons: string[] } {
  const { card } = text.checkUp;
  const comparison = judged.findLast((one) => one.comparison)?.comparison;
  const hasBaselines = judged.some(({ verdict }) => verdict === 'baseline');
  const skipped = judged.at(-1)?.verdict === 'unlike' ? [card.unlike] : [];
  if (!comparison) return { headline: hasBaselines ? card.needsLater : card.needsSecond, reasons: skipped };
  const { verdict, together, baseline, later, low, high } = comparison;
  return {
    headline: card.latest[verdict](describeChange(baseline, later)),
    reasons: [
      card[together ? 'together' : 'single'](describeDPrime(baseline), describeDPrime(later)),
      card.limits(describeDPrime(low), describeDPrime(high), text.app.number(ASSUMED.daySd)),
      verdict === 'unclear' ? card.missed : card.cause,
      ...skipped,
    ],
  };
}

/** A cell for each check-up. Only the `tested` rows bear on the verdict. */
export function checkUpRows(judged: Judged[]): { label: string; cells: string[]; tested: boolean }[] {
  const { card, measures } = text.checkUp;
  const row = (label: string, cell: (one: Judged) => string, tested = false) => ({
    label,
    cells: judged.map(cell),
    tested,
  });
  const within = (part: 'conditions' | 'halves') =>
    row(card[part], ({ checkUp }) => {
      const pair = checkUp[part];
      return pair ? describeChange(pair[0].dPrime, pair[1].dPrime) : text.outcomes.tooLittle;
    });
  return [
    row(
      card.verdict,
      ({ verdict, comparison }) =>
        comparison?.together ? card.withLast(card.verdicts[verdict]) : card.verdicts[verdict],
      true,
    ),
    ...MEASURES.map((measure) =>
      row(measures[measure], ({ checkUp }) => describeMeasure(checkUp.whole, measure), measure === 'dPrime'),
    ),
    within('conditions'),
    within('halves'),
  ];
}
