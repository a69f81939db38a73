import { type AnswerCounts, type Answering, answeringOf } from '../measures/answering';
import type { Digest } from '../report/digest';
import { totalAnswers } from '../signal-review/answers';
import { reviewSignal, type SignalReview } from '../signal-review/review';
import { withFairWatching } from '../signal-review/watching';
import { type AttentionByDate, attentionByDate, RECENT_SESSIONS } from './attention-by-date';
import { type Cost, costsOf, type RoundCost, roundCostOf } from './costs';
import { counted, dated } from './progress';

/**
 * What all of a child's sessions say. Its parts share a 5% chance of ever finding something about a child whom nothing
 * affects, however often it is looked at. `describe-overview.ts` puts it in words.
 */
export interface Overview {
  sessions: number;
  /** Simulated sessions count only where there are no others. */
  simulated: boolean;
  review: SignalReview;
  attention: AttentionByDate;
  /** Of the latest few sessions that asked any. */
  answers: AnswerCounts & { verdict: Answering };
  /** Ranked. Empty where no distraction was scheduled. */
  costs: Cost[];
  wholeRounds: RoundCost | null;
}

export function overviewOf(all: Digest[]): Overview {
  const digests = counted(all);
  const sessions = dated(digests);
  const latest = sessions.filter(({ answers }) => answers.asked > 0).slice(-RECENT_SESSIONS);
  const answers = totalAnswers(latest);
  return {
    sessions: digests.length,
    simulated: digests.some(({ simulated }) => simulated),
    review: reviewSignal(sessions),
    attention: attentionByDate(withFairWatching(sessions)),
    answers: { ...answers, verdict: answeringOf(answers) },
    costs: costsOf(digests),
    wholeRounds: roundCostOf(digests),
  };
}
