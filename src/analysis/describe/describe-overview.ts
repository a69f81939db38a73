import { text } from '../../text';
import { type Conclusion, type Effect, harmOf } from '../effects/effect';
import type { Attended, AttentionMeasure } from '../history/attention-by-date';
import type { Cost, RoundCost } from '../history/costs';
import type { Overview } from '../history/overview';
import type { Estimate } from '../statistics/estimate';
import { describeAnswering, kindTitle } from './describe-analysis';
import { describeEstimate, describeLimit, SCALES, sideBySide } from './describe-estimate';

/** One answer to a question: a few words, and the sentences that back them. */
export interface Statement {
  headline: string;
  details: string[];
}

export interface CostLine extends Statement {
  title: string;
  /** How many times it played, and a group's kinds. */
  basis: string;
  verdict: Conclusion;
  /** The percentage of attention lost, to draw as a bar with its interval. */
  loss: Estimate | null;
}

/** Below this share of rounds, right answers point to rounds that the EEG missed more than to a child who looks away. */
const FAINT_PERCENT = 50;
/** With fewer, one lucky round would make the headline. */
const FEWEST_ROUNDS = 4;

export const describeAttended = ({ rounds, of }: Pick<Attended, 'rounds' | 'of'>, measure: AttentionMeasure): string =>
  text.findings.attended[measure](Math.round(rounds), of);

/** Is this child attending? `axis` names the chart's percentages, and `about` says what they are. */
export function describeAttention({ attention, answers }: Overview): Statement & { axis: string; about: string } {
  const words = text.findings;
  const { measure, recent } = attention;
  const labels = { axis: words.axis[measure], about: words.about[measure] };
  if (!recent) return { ...labels, headline: words.verdicts['too-little'], details: [words.noQuietRounds] };
  const isFaint = measure === 'watched' && recent.percent.value < FAINT_PERCENT && answers.verdict === 'knowing';
  const [count, isEnough] = [describeAttended(recent, measure), recent.of >= FEWEST_ROUNDS];
  return {
    ...labels,
    headline: isEnough ? count : words.verdicts['too-little'],
    details: [
      ...(isEnough ? [] : [`${count}.`]),
      words.latest(recent.sessions, describeEstimate(recent.percent, SCALES.wholePercent)),
      ...(answers.asked > 0 ? [`${words.answers(answers.right, answers.asked)} ${describeAnswering(answers)}`] : []),
      ...(isFaint ? [words.faint] : []),
    ],
  };
}

/** Is anything changing? */
export function describeChange({ attention: { trend, measure } }: Overview): Statement & { verdict: Conclusion } {
  const { trend: words, verdicts } = text.findings;
  const { verdict, change, unconfirmed } = trend;
  if (!change) return { verdict, headline: verdicts['too-little'], details: [words.needs] };
  const figure = words.figure[measure](describeEstimate(change, SCALES.points, true), change.units);
  const way = change.value > 0 ? 'up' : 'down';
  if (verdict === 'effect') return { verdict, headline: words[way], details: [figure, words.caution[way]] };
  if (unconfirmed) return { verdict, headline: words.unconfirmed, details: [figure, words.electrode] };
  const limit = Math.ceil(Math.max(-change.low, change.high));
  return { verdict, headline: verdict === 'no-larger' ? words.noLarger(limit) : verdicts[verdict], details: [figure] };
}

function lineOf(cost: Cost | RoundCost, measure: 'away' | 'answers', other: Effect | null) {
  const words = text.findings;
  const { verdict, loss, attention } = cost;
  const details = loss ? [words.loss(describeEstimate(loss, SCALES.wholePercent))] : [];
  if (other && other.verdict !== 'too-little') {
    const [without, withIt, difference] = sideBySide(other, SCALES.wholePercent, SCALES.points);
    details.push(words.shift[measure](without, withIt, difference));
  }
  function headline(): string {
    if (verdict === 'effect') return attention?.verdict === 'effect' ? words.costs.attention : words.costs[measure];
    if (verdict === 'no-larger' && loss) return words.noLarger.attention(describeLimit(loss.high));
    if (verdict === 'no-larger' && other?.difference)
      return words.noLarger[measure](describeLimit(harmOf(other.difference, measure)[1]));
    return words.verdicts[verdict];
  }
  return { verdict, loss, headline: headline(), details };
}

/** What pulls this child away? `lines` are ranked, and `wholeRounds` is all distractions together. */
export function describeCosts({ costs, wholeRounds }: Overview): {
  headline: string;
  about: string;
  axis: string;
  lines: CostLine[];
  wholeRounds: CostLine | null;
} {
  const words = text.findings;
  const lines = costs.map((cost) => {
    const isRest = costs.some(({ kind, group }) => kind && group === cost.group);
    return {
      title: cost.kind ? kindTitle(cost.kind) : (isRest ? words.otherGroups : words.groups)[cost.group],
      basis: words.times(cost.events, cost.kind ? [] : cost.kinds.map(kindTitle)),
      ...lineOf(cost, 'away', cost.away),
    };
  });
  const whole = wholeRounds && {
    title: words.wholeRounds,
    basis: text.reports.comparisons.pairs(wholeRounds.pairs),
    ...lineOf(wholeRounds, 'answers', wholeRounds.answers),
  };
  function headline(): string {
    const found = lines.filter(({ verdict }) => verdict === 'effect').map(({ title }) => title);
    if (found.length > 0) return words.pulls(found);
    if (whole?.verdict === 'effect') return words.noOneKind;
    if (lines.length === 0) return words.noDistractions;
    if (lines.some(({ verdict }) => verdict === 'too-little')) return words.verdicts['too-little'];
    const limits = lines.flatMap(({ loss }) => loss?.high ?? []);
    return limits.length === lines.length ? words.noGroupLarger(describeLimit(Math.max(...limits))) : words.noneLarge;
  }
  return { headline: headline(), about: words.costsAbout, axis: words.lossAxis, lines, wholeRounds: whole };
}
