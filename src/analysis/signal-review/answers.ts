import { sum } from '../../common/numbers';
import { type AnswerCounts, answeringOf } from '../measures/answering';

/** The share of answers that a child knows, and guesses the rest. The levels keep an attentive one near 78% right. */
const KNOWN = { attentive: 0.7, inattentive: 0.25 };
/** How many times likelier the answers must be from an inattentive child, before a child is called one. */
const ODDS = 20;

export const totalAnswers = (sessions: { answers: AnswerCounts }[]): AnswerCounts => {
  const total = (name: keyof AnswerCounts): number => sum(sessions.map(({ answers }) => answers[name]));
  return { right: total('right'), asked: total('asked'), byChance: total('byChance') };
};

/** What the answers alone say of a child, by Wald's likelihood ratio. The EEG has no part in it. */
export function attendingBy(answers: AnswerCounts): 'attentive' | 'inattentive' | 'unknown' {
  const { right, asked, byChance } = answers;
  if (byChance >= asked) return 'unknown';
  function logLikelihood(known: number): number {
    const wrong = (1 - known) * (1 - byChance / asked);
    return right * Math.log(1 - wrong) + (asked - right) * Math.log(wrong);
  }
  const logOdds = logLikelihood(KNOWN.inattentive) - logLikelihood(KNOWN.attentive);
  if (logOdds > Math.log(ODDS)) return 'inattentive';
  return logOdds < 0 && answeringOf(answers) === 'knowing' ? 'attentive' : 'unknown';
}
