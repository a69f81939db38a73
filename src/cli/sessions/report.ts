import { basename } from 'node:path';
import {
  describeCourse,
  describeTrust,
  describeWaves,
  summaryOf,
  wavesTitle,
} from '../../analysis/describe/describe-analysis';
import { type ComparisonRow, comparisonRows, describeKinds } from '../../analysis/describe/describe-comparisons';
import {
  caveats,
  describeDecoder,
  describeReport,
  describeStanding,
  gameTitle,
} from '../../analysis/describe/describe-report';
import { measureSession } from '../../analysis/measures/measured-session';
import type { Section } from '../../analysis/outcomes';
import { type Analysis, analyse } from '../../analysis/report/analysis';
import { paperSections } from '../../analysis/report/papers';
import { type Report, report } from '../../analysis/report/report';
import { sum } from '../../common/numbers';
import { readSession } from '../../formats/session-file';
import type { Header } from '../../session/record';
import { text } from '../../text';
import { readInput } from '../files';
import { figureLines, printResult, showProgress, table } from '../output';

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...lines] : []);

function comparisonLines(rows: ComparisonRow[]): string[] {
  const { columns } = text.reports.comparisons;
  return rows.length > 0
    ? table([[...columns, ''], ...rows.map(({ cells, verdict }) => [...cells, text.findings.verdicts[verdict]])])
    : [];
}

const paperLines = ({ title, rows, notes }: Section): string[] =>
  section(title, [...(rows.length > 0 ? figureLines(rows) : []), ...notes.map((note) => `- ${note}`)]);

function analysisLines(analysis: Analysis): string[] {
  const words = text.reports;
  const { tables, rest } = describeKinds(analysis);
  return [
    ...analysis.waves.flatMap((waves) =>
      section(`${words.waves.title}: ${wavesTitle(waves)}`, figureLines(describeWaves(waves))),
    ),
    ...section(words.comparisons.title, comparisonLines(comparisonRows(analysis, null))),
    ...tables.flatMap(({ title, rows }) => section(title, comparisonLines(rows))),
    ...section(words.comparisons.kindsTitle, rest ? [rest] : []),
    ...section(words.course.title, analysis.trust.scoredRounds > 0 ? figureLines(describeCourse(analysis)) : []),
    ...section(words.trust.title, figureLines(describeTrust(analysis))),
    '',
    text.results.notMedical,
  ];
}

/** Without the whole models, which are large and are in the log. */
export const printable = (figures: Report): object => ({
  ...figures,
  games: figures.games.map((whole) => {
    const { model, ...game } = whole;
    return { ...game, heldOut: model?.heldOut ?? null, reward: model?.reward ?? null, figures: describeDecoder(whole) };
  }),
});

export function printReport(
  options: { json?: boolean },
  figures: Report,
  header: Header,
  warnings: string[] = [],
  { analysis, papers }: { analysis?: Analysis; papers?: Section[] } = {},
): void {
  const summary = analysis && summaryOf(analysis);
  // The analysis is of flashes, and a check-up has none.
  const printed = figures.checkUp ? undefined : analysis;
  printResult(options, { ...printable(figures), summary, papers, analysis, warnings }, () => [
    ...caveats(figures),
    ...(printed && summary ? [...summary, ''] : []),
    ...figureLines(describeReport(figures, header)),
    ...figures.games.flatMap((game) => [
      '',
      `${gameTitle(game.game)}: ${describeStanding(game)}`,
      ...(game.model ? figureLines(describeDecoder(game)) : []),
    ]),
    ...(papers?.flatMap(paperLines) ?? []),
    ...(printed ? analysisLines(printed) : []),
  ]);
}

/** Several sessions are pooled, and their points are added up. */
export function reportOn(paths: string[], options: { json?: boolean }): void {
  const sessions = paths.map((path) => {
    showProgress(text.commands.reading(path));
    const session = readSession(basename(path), readInput(path));
    const papers = paths.length === 1 ? paperSections(session) : [];
    return { figures: report(session), study: measureSession(session), papers, warnings: session.warnings };
  });
  const analysis = analyse(sessions.map(({ study }) => study));
  const warnings = sessions.flatMap((session) => session.warnings);
  if (sessions.length === 1) {
    const [{ figures, study, papers }] = sessions;
    printReport(options, figures, study.header, warnings, { analysis, papers });
    return;
  }
  const [points, attentionPoints] = (['points', 'attentionPoints'] as const).map((name) =>
    sum(sessions.map(({ figures }) => figures[name])),
  );
  const { simulated } = analysis;
  const summary = summaryOf(analysis);
  printResult(options, { simulated, points, attentionPoints, summary, analysis, warnings }, () => [
    ...(simulated ? [text.results.simulated] : []),
    ...summary,
    ...analysisLines(analysis),
  ]);
}
