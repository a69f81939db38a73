import { judgeCheckUps } from '../../../../analysis/check-up/change';
import { sittingsOf } from '../../../../analysis/describe/describe-check-ups';
import type { Overview } from '../../../../analysis/history/overview';
import type { Digest } from '../../../../analysis/report/digest';
import type { Catalogue } from '../../../../text/en';

function attending(
  { attention: { recent, measure }, answers, review }: Overview,
  { parents, signalReview }: Catalogue,
): string[] {
  if (!recent) return [parents.attention.unmeasured];
  return [
    parents.attention[measure](Math.round(recent.rounds), recent.of),
    ...(measure === 'watched' ? [parents.attention.faint] : []),
    ...(answers.asked > 0 ? [parents.attention.right(answers.right, answers.asked)] : []),
    ...(answers.asked > 0 && answers.verdict !== 'knowing' ? [parents.attention[answers.verdict]] : []),
    ...(review.verdict === 'no-wave' || review.verdict === 'faint' ? [signalReview.parents] : []),
  ];
}

function changing({ attention: { trend } }: Overview, { parents }: Catalogue): string {
  if (trend.verdict !== 'effect') return parents.change[trend.verdict];
  return (trend.change?.value ?? 0) > 0 ? parents.change.up : parents.change.down;
}

function pulling({ costs, wholeRounds }: Overview, { parents, distractions, findings }: Catalogue): string {
  const names: Record<string, string> = distractions.names;
  const found = costs
    .filter(({ verdict }) => verdict === 'effect')
    .map(({ kind, group }) => (kind ? (names[kind] ?? kind) : findings.groups[group]));
  if (found.length > 0) return parents.distractions.found(found);
  if (wholeRounds?.verdict === 'effect') return parents.distractions.together;
  const isBounded = costs.length > 0 && costs.every(({ verdict }) => verdict === 'no-larger');
  return parents.distractions[isBounded ? 'no-larger' : 'too-little'];
}

/** The verdicts of the clinician's page in a parent's words. `words` need not be the page's own language. */
export function whatWasSeen(overview: Overview, digests: Digest[], words: Catalogue): [topic: string, said: string][] {
  const { topics, checkUp } = words.parents;
  const sittings = sittingsOf(digests).filter(({ simulated }) => simulated === overview.simulated);
  const compared = judgeCheckUps(sittings).findLast(({ comparison }) => comparison)?.comparison;
  const seen: [string, string][] = [
    [topics.attention, attending(overview, words).join(' ')],
    [topics.change, changing(overview, words)],
    [topics.distractions, pulling(overview, words)],
  ];
  if (sittings.length > 0) seen.push([topics.checkUp, `${checkUp.about} ${checkUp[compared?.verdict ?? 'waiting']}`]);
  return seen;
}
