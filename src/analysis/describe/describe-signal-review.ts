import { text } from '../../text';
import type { SignalReview } from '../signal-review/review';
import type { Statement } from './describe-overview';

/** Can the EEG read this child? `basis` gives the figures behind the verdict. */
export function describeSignalReview(review: SignalReview): Statement & { steps: string[]; basis: string } {
  const { verdict, steps, wave, answers, spoiltPercent } = review;
  const words = text.signalReview;
  const basis = [
    wave.rounds > 0 &&
      (wave.separation === null ? words.basis.noWave(wave.rounds) : words.basis.wave(wave.separation, wave.rounds)),
    spoiltPercent !== null && words.basis.spoilt(Math.round(spoiltPercent)),
    answers.asked > 0 && words.basis.answers(answers.right, answers.asked, Math.round(answers.byChance)),
  ];
  return {
    headline: words.verdicts[verdict],
    details: [words.meanings[verdict]],
    steps: steps.map((step) => words.steps[step]),
    basis: basis.filter(Boolean).join(' '),
  };
}
