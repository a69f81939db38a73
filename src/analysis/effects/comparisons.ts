import { ratio } from '../../bci/maths/vectors';
import { sum } from '../../common/numbers';
import { type Contrast, freedomOf } from '../statistics/contrast';
import { FEWEST_UNITS } from '../statistics/estimate';
import { studentCritical, studentTail } from '../statistics/student';
import { flashContrasts, type RoundMeasure, roundContrast, wholeKind } from './contrasts';
import { type Effect, effectOf, NATURES } from './effect';
import { FLASH_MEASURES, type Pair } from './pairs';

const PARTS = ['attentionTurned', 'attentionOtherwise'] as const;
export type Measure = RoundMeasure | (typeof PARTS)[number];

/** The chance that any interval of a report overstates the harm. The chance that one understates it is the same. */
const REPORT_RISK = 0.025;
/** Attention is the question that a report is for, so it gets this many times another measure's share of that risk. */
const ATTENTION_SHARES = 4;
/** Two more tests share the risk: the dip during distractions, and time on task. */
const OTHER_ATTENTION_TESTS = 2;

export interface Comparison extends Effect {
  /** Null for all distractions together: distracted rounds against their quiet partners. */
  kind: string | null;
  measure: Measure;
  /** How many measurements had distraction: rounds where `kind` is null, and otherwise flashes. */
  count: number;
  /** The chance of a difference so far for the worse, if distractions did nothing. Not corrected. */
  p: number | null;
}

interface Tested {
  kind: string | null;
  measure: Measure;
  contrast: Contrast;
}

const measuredBy = (measure: Measure): RoundMeasure =>
  measure === 'attentionTurned' || measure === 'attentionOtherwise' ? 'attention' : measure;

const sharesFor = (measure: Measure): number => (measure === 'attention' ? ATTENTION_SHARES : 1);

const tested = (kind: string | null, measure: Measure, contrast: Contrast | null): Tested | [] =>
  contrast ? { kind, measure, contrast } : [];

/** Attention during a kind of distraction, split by whether the child was turned away. Needs enough turns. */
function splitByTurning(pairs: Pair[], kinds: string[]): Tested[] {
  const split = flashContrasts(
    pairs,
    'attention',
    kinds.flatMap((kind) => [true, false].map((turned) => ({ kind, includes: ({ away }) => !!away === turned }))),
  );
  return kinds.flatMap((kind, index) =>
    (split[2 * index]?.units ?? 0) < FEWEST_UNITS
      ? []
      : PARTS.flatMap((measure, part) => tested(kind, measure, split[2 * index + part])),
  );
}

function comparisonOf({ kind, measure, contrast }: Tested, risk: number): Comparison {
  const measured = measuredBy(measure);
  const effect = effectOf(contrast, measured, (freedom) => studentCritical(freedom, risk));
  const { difference } = effect;
  const p =
    difference && studentTail(ratio(NATURES[measured].worse * difference.value, difference.error), freedomOf(contrast));
  return { kind, measure, ...effect, count: contrast.count, p };
}

/**
 * Every measure with against without distraction. A measure that was never taken is left out. Each interval gets a share
 * of the report's risk (weighted Bonferroni), and `riskOfAttention` is the share of each other test of attention.
 */
export function compare(pairs: Pair[], kinds: string[]): { comparisons: Comparison[]; riskOfAttention: number } {
  const all = [
    ...(['answers', ...FLASH_MEASURES] as const).flatMap((measure) =>
      tested(null, measure, roundContrast(pairs, measure)),
    ),
    ...FLASH_MEASURES.flatMap((measure) =>
      flashContrasts(pairs, measure, kinds.map(wholeKind)).flatMap((one, index) => tested(kinds[index], measure, one)),
    ),
    ...splitByTurning(pairs, kinds),
  ];
  const shares = sum(all.map(({ measure, contrast }) => (contrast.units < FEWEST_UNITS ? 0 : sharesFor(measure))));
  const risk = REPORT_RISK / (shares + OTHER_ATTENTION_TESTS * ATTENTION_SHARES);
  const judged = all.map((one) => comparisonOf(one, risk * sharesFor(one.measure)));
  // Split attention by turning only for a kind that makes the child turn. Other turns are chance glances.
  const turns = (kind: string | null): boolean =>
    judged.some((one) => one.kind === kind && one.verdict === 'effect' && ['away', 'movement'].includes(one.measure));
  return {
    comparisons: judged.filter(({ kind, measure }) => measure === measuredBy(measure) || turns(kind)),
    riskOfAttention: risk * ATTENTION_SHARES,
  };
}
