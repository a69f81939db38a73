import { text } from '../../text';
import type { Comparison } from '../effects/comparisons';
import type { Conclusion } from '../effects/effect';
import { showsLapses, showsMoving } from '../effects/findings';
import { LONGEST_RECOVERY_SECONDS } from '../effects/recovery-and-fatigue';
import { lossOf } from '../history/costs';
import { type AnswerCounts, answeringOf } from '../measures/answering';
import type { Analysis } from '../report/analysis';
import type { GameWaves } from '../report/waves';
import type { Estimate } from '../statistics/estimate';
import { describeEstimate, describeLimit, SCALES } from './describe-estimate';
import type { Figure } from './describe-model';
import { gameTitle } from './describe-report';

const POOR_SIGNAL_PERCENT = 25;

export const kindTitle = (kind: string): string => (text.distractions.names as Record<string, string>)[kind] ?? kind;

export const describeAnswering = (counts: AnswerCounts): string =>
  text.findings.answering[answeringOf(counts)](Math.round(counts.byChance));

export const wavesTitle = ({ game, display }: GameWaves): string =>
  display === 'headset' ? text.reports.inHeadset(gameTitle(game)) : gameTitle(game);

/** The row that speaks for all distractions where none has an effect. */
const leadingRow = ({ comparisons }: Analysis): Comparison | undefined =>
  ['attention', 'answers'].flatMap((name) => comparisons.filter(({ kind, measure }) => !kind && measure === name))[0];

export function distractionConclusion(analysis: Analysis): Conclusion {
  const { distractions, dips } = analysis.findings;
  return distractions.length > 0 || dips ? 'effect' : (leadingRow(analysis)?.verdict ?? 'too-little');
}

function withoutFinding(analysis: Analysis): string[] {
  const words = text.findings.session;
  const row = leadingRow(analysis);
  if (row?.verdict !== 'no-larger' || !row.difference) return [words.tooLittle];
  const sentence =
    row.measure === 'attention'
      ? words.noLarger.attention(describeLimit(lossOf(row)?.high ?? 0))
      : words.noLarger.answers(describeLimit(-row.difference.low));
  const isBounded = ({ kind }: { kind: string }): boolean =>
    analysis.comparisons.some((one) => one.kind === kind && one.measure === 'attention' && one.verdict === 'no-larger');
  return analysis.kinds.every(isBounded) ? [sentence] : [sentence, words.kindsOpen];
}

export function summaryOfDistractions(analysis: Analysis): string[] {
  const { summary } = text.reports;
  const { distractions, dips } = analysis.findings;
  if (analysis.kinds.length === 0) return [];
  if (distractionConclusion(analysis) !== 'effect') return withoutFinding(analysis);
  const sentences = distractions.map(({ kind, measures }) => {
    const plain = measures.filter((measure) => measure !== 'attentionTurned' || !measures.includes('attention'));
    return summary.finding(
      kind ? kindTitle(kind) : summary.anyDistraction,
      plain.map((measure) => summary.effects[measure]),
    );
  });
  const entangled = distractions.some(
    ({ measures }) => showsLapses(measures) && (showsMoving(measures) || measures.includes('rejected')),
  );
  const isUnexplained = dips && !distractions.some(({ measures }) => showsLapses(measures));
  return [...sentences, ...(isUnexplained ? [text.findings.session.dips] : []), ...(entangled ? [summary.spoilt] : [])];
}

/** The few plain sentences that a report opens with. */
export function summaryOf(analysis: Analysis): string[] {
  const { summary } = text.reports;
  const { rounds, finishedRounds, roundsWithoutFlashes, scoredRounds, epochs, rejected, right, asked } = analysis.trust;
  if (rounds === 0) return [roundsWithoutFlashes > 0 ? summary.noFlashes : summary.nothing];
  const rejectedPercent = (100 * rejected) / epochs;
  return [
    asked > 0 ? summary.answers(finishedRounds, right, asked) : summary.rounds(finishedRounds),
    answeringOf(analysis.trust) === 'guessing' && describeAnswering(analysis.trust),
    epochs > 0 && (scoredRounds > 0 ? summary.response : summary.noResponse),
    ...summaryOfDistractions(analysis),
    analysis.findings.declines && summary.declines,
    rejectedPercent > POOR_SIGNAL_PERCENT && summary.poorSignal(rejectedPercent),
  ].filter((sentence) => sentence !== false);
}

export function describeWaves({ sizeUv, latencyMs, interval, trials }: GameWaves): Figure[] {
  const { waves } = text.reports;
  const span = interval === 'none' ? waves.nowhere : interval && waves.span(interval.fromMs, interval.toMs);
  return [
    { label: waves.size, value: describeEstimate(sizeUv, SCALES.microvolts) },
    {
      label: waves.latency,
      value: sizeUv && !latencyMs ? waves.noWave : describeEstimate(latencyMs, SCALES.milliseconds),
    },
    { label: waves.interval, value: span ?? text.reports.tooLittle },
    { label: waves.trials, value: String(trials) },
  ];
}

export function describeCourse({ recovery: { dip, seconds, kinds }, kinds: all, timeOnTask }: Analysis): Figure[] {
  const { course } = text.reports;
  const change = (estimate: Estimate | null, unit: 'pair' | 'round'): string =>
    estimate
      ? course.units(describeEstimate(estimate, SCALES.noise, true), estimate.units, unit)
      : text.reports.tooLittle;
  const time = dip && dip.high >= 0 ? course.noDip : describeEstimate(seconds, SCALES.seconds);
  const recovery = [
    { label: course.dip(kinds.length < all.length ? kinds.map(kindTitle) : null), value: change(dip, 'pair') },
    { label: course.recovery, value: seconds?.high === LONGEST_RECOVERY_SECONDS ? course.orLonger(time) : time },
  ];
  return [...(all.length > 0 ? recovery : []), { label: course.timeOnTask, value: change(timeOnTask, 'round') }];
}

export function describeTrust({ trust: counts }: Analysis): Figure[] {
  const { trust } = text.reports;
  const hasEeg = counts.epochs > 0;
  const rows: [string, string | number | false][] = [
    [trust.rounds, counts.rounds],
    [trust.scored, hasEeg && text.results.of(counts.scoredRounds, counts.rounds)],
    [trust.rejected, hasEeg && trust.share(counts.rejected, counts.epochs)],
    [trust.gaps, hasEeg && trust.gapsOf(counts.gaps, counts.lostSeconds)],
    [trust.late, counts.shown > 0 && trust.share(counts.late, counts.shown)],
    [trust.broken, counts.brokenTrials],
    [trust.pauses, counts.pauses],
    [trust.tracked, counts.tracked > 0 ? trust.share(counts.tracked, counts.flashes) : trust.untracked],
    [trust.byHand, counts.byHand > 0 && counts.byHand],
  ];
  return rows.flatMap(([label, value]) => (value === false ? [] : { label, value: String(value) }));
}
