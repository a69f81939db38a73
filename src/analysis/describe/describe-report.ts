import { type GameName, games } from '../../games';
import { kindOf } from '../../session/kind';
import type { Header } from '../../session/record';
import { isLive } from '../../session/source';
import { text } from '../../text';
import type { GameFigures, Report } from '../report/report';
import { describeModel, type Figure } from './describe-model';

export const gameTitle = (game: string): string => games[game as GameName]?.name() ?? text.results.recording;

/** Tells the adult whether attention earned points in a game, and why not. */
export function describeStanding({
  standing,
  model,
  judging,
}: Pick<GameFigures, 'standing' | 'model'> & Partial<GameFigures>): string {
  if (judging === 'round' && standing !== 'ready') return text.results.sparksAlone;
  if (standing !== 'ready') return text.results.standing[standing];
  if (judging === 'blocks') return text.results.judging.blocks(model?.reward?.repetitions ?? 0);
  return text.results.judging[judging ?? 'none'];
}

/** A model's rule for batches of repetitions is left out where something else decided the points. */
export function describeDecoder({ standing, model, judging }: GameFigures): Figure[] {
  const ruled = judging === 'blocks' || standing === 'weak';
  return model ? describeModel(model).filter(({ label }) => ruled || label !== text.decoding.model.reward) : [];
}

/** What a reader must know before the figures. */
export const caveats = ({ simulated, source, completed, checkUp, maybeBlinks }: Report): string[] => [
  ...(simulated ? [text.results.simulated] : []),
  ...(source || checkUp ? [] : [text.results.noEeg]),
  ...(maybeBlinks.length > 0 ? [text.results.maybeBlinks(maybeBlinks)] : []),
  ...(completed ? [] : [text.results.stoppedEarly]),
];

export function describeReport(report: Report, { source, programme }: Header): { label: string; value: string }[] {
  const { labels, of } = text.results;
  const { answers, shown, measured } = report;
  const { blocks } = shown;
  const judged = blocks.rewarded + blocks.missed;
  const live = source !== null && isLive(source);
  const earns = kindOf(programme).trains;
  const rows: [string, string | number | false][] = [
    [labels.programme, text.programmes.named(report.programme)],
    [labels.length, text.results.length(report.minutes, report.rounds)],
    [labels.points, earns && shown.points],
    [labels.attentionPoints, earns && source !== null && shown.attentionPoints],
    [labels.sparks, report.learner !== null && text.results.sparks(shown.sparks.length, report.flashingSeconds / 60)],
    [
      labels.measured,
      !!measured &&
        measured.attentionPoints !== shown.attentionPoints &&
        text.results.measured(measured.attentionPoints, measured.sparks.length),
    ],
    [labels.animals, report.animals > 0 && report.animals],
    [labels.answers, answers.asked > 0 && of(answers.right, answers.asked)],
    [labels.blocks, judged > 0 && of(blocks.rewarded, judged)],
    [labels.unclear, blocks.unclear > 0 && blocks.unclear],
    [labels.distractions, report.distractions > 0 && report.distractions],
    [labels.electrode, live && source.decoded.join(', ')],
    [
      labels.display,
      live &&
        (source.display ? text.results.lag(source.display.lagMs, source.display.jitterMs) : text.results.unmeasured),
    ],
  ];
  return rows.flatMap(([label, value]) => (value === false ? [] : { label, value: String(value) }));
}
