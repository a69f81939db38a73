import { text } from '../../text';
import type { Analysis } from '../report/analysis';
import { percentOf } from '../statistics/proportion';
import { describeAnswering, distractionConclusion, summaryOfDistractions } from './describe-analysis';
import { describeEstimate, describeValue, SCALES } from './describe-estimate';
import type { Figure } from './describe-model';

export interface Headline extends Figure {
  /** One sentence on what the figure means. */
  note: string;
}

/** The figures that a report opens with: attention, answers, distraction and signal, as far as each was measured. */
export function headlinesOf(analysis: Analysis): Headline[] {
  const { headlines: words, verdicts } = text.findings;
  const { watched, trust, kinds } = analysis;
  const share = describeEstimate(percentOf(watched.rounds, watched.of), SCALES.wholePercent);
  const figures = [
    watched.of > 0
      ? { label: words.watched, value: text.results.of(watched.rounds, watched.of), note: words.watchedNote(share) }
      : {
          label: words.rounds,
          value: String(trust.finishedRounds),
          note: trust.epochs > 0 ? words.notMeasured : words.noEeg,
        },
    trust.asked > 0 && {
      label: words.answers,
      value: text.results.of(trust.right, trust.asked),
      note: describeAnswering(trust),
    },
    kinds.length > 0 && {
      label: words.distractions,
      value: verdicts[distractionConclusion(analysis)],
      note: summaryOfDistractions(analysis)[0],
    },
    trust.epochs > 0 && {
      label: words.signal,
      value: describeValue(100 - (100 * trust.rejected) / trust.epochs, SCALES.wholePercent),
      note: trust.scoredRounds > 0 ? words.clearResponse : words.noResponse,
    },
  ];
  return figures.filter((figure) => figure !== false);
}
