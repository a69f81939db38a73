import { expect, test } from 'vitest';
import { distractionConclusion, kindTitle, summaryOf } from '../../src/analysis/describe/describe-analysis';
import { comparisonRows } from '../../src/analysis/describe/describe-comparisons';
import { headlinesOf } from '../../src/analysis/describe/describe-headlines';
import { answeringOf } from '../../src/analysis/measures/answering';
import { analyse } from '../../src/analysis/report/analysis';
import { range } from '../../src/common/numbers';
import { scoredDays } from '../support/scored-days';

const studies = (child, days) => [...scoredDays(child, range(days))];

/** One session's first pairs of rounds, without EEG, in which `answer` gives each round's percentage right. */
function answered(pairs, answer) {
  const [study] = studies({ seed: 1, tracked: false }, 1);
  const rounds = study.rounds.slice(0, 2 * pairs).map((round) => ({
    ...round,
    answers: answer(round.start.played.quiet),
    moments: round.moments.map((moment) => ({ ...moment, attention: null, rejected: null })),
  }));
  return { ...study, rounds };
}
const said = (some) => summaryOf(analyse(some)).join(' ');
const numbersIn = (cell) =>
  cell
    .replaceAll('−', '-')
    .match(/-?[\d.]+/g)
    .map(Number);

test('all answers right in six quiet rounds and none in their partners is an effect, and in three is too little', () => {
  const onlyQuiet = (quiet) => (quiet ? 100 : 0);
  expect(said([answered(6, onlyQuiet)])).toContain('Rounds with distractions: fewer answers were right.');
  expect(said([answered(3, onlyQuiet)])).toContain('too little data to say');
});

test('a few pairs that agree exactly do not prove that there is no effect, and many give its limit', () => {
  const same = answered(8, () => 100);
  expect(distractionConclusion(analyse([answered(5, () => 100)]))).toBe('too-little');
  expect(said([same, same, same])).toMatch(/lost no more than [5-9]% of the answers/);
});

const reports = [{}, { distractedBy: 'knock' }, { roundLoss: 0.2 }, { roundLoss: 0.7 }].flatMap((child, seed) =>
  [1, 3, 8].map((days) => analyse(studies({ ...child, seed }, days))),
);
const tables = reports.flatMap((analysis) =>
  [null, ...analysis.kinds.map(({ kind }) => kind)].map((kind) => ({
    kind,
    summary: summaryOf(analysis).join(' '),
    rows: comparisonRows(analysis, kind).filter(({ cells }) => cells[3] !== 'too little data'),
  })),
);

test('the summary names a cause exactly where one of its intervals lies on the side of harm', () => {
  const named = tables.filter(({ kind, summary, rows }) => {
    for (const { cells, finding } of rows) {
      const [, low, high] = numbersIn(cells[3]);
      const harm = ['Turned away', 'Rejected epochs'].includes(cells[0]) ? low : -high;
      if (harm !== 0) expect(finding).toBe(harm > 0);
    }
    const isNamed = summary.includes(`${kind ? kindTitle(kind) : 'Rounds with distractions'}: `);
    expect(isNamed).toBe(rows.some(({ finding }) => finding));
    if (isNamed) expect(summary).not.toMatch(/too little data|no loss/);
    return isNamed;
  });
  expect(new Set(named.map(({ kind }) => kind))).toEqual(new Set([null, 'knock']));
});

test('Without and the difference add up to With, as they are written', () => {
  const rows = tables.flatMap((table) => table.rows);
  expect(rows.length).toBeGreaterThan(100);
  for (const { cells } of rows) {
    const [[without], [withIt], [difference]] = cells.slice(1, 4).map(numbersIn);
    expect(without + difference).toBeCloseTo(withIt, 9);
  }
});

test('every interval of a report is widened for the others', () => {
  const { comparisons, recovery, timeOnTask } = reports[5];
  const estimates = [...comparisons.flatMap(({ difference }) => difference ?? []), recovery.dip, timeOnTask];
  expect(comparisons.map(({ measure }) => measure)).toContain('attentionTurned');
  for (const { low, high, value, error } of estimates)
    expect(Math.max(high - value, value - low) / error).toBeGreaterThan(3);
});

test('a loss that lasts through every distracted round is blamed on no kind', () => {
  expect(reports[11].findings).toMatchObject({
    distractions: [{ kind: null, measures: ['answers', 'attention'] }],
    dips: false,
  });
});

test.each([
  [7, 46, 4, 'guessing'],
  [23, 46, 2, 'guessing'],
  [23, 46, 4, 'knowing'],
  [1, 3, 4, 'too-little'],
  [0, 0, 4, 'too-little'],
])('%i right answers of %i, among %i choices: %s', (right, asked, choices, verdict) => {
  expect(answeringOf({ right, asked, byChance: asked / choices })).toBe(verdict);
});

test('guessing is said in the summary and beside the headline figure', () => {
  const [study] = studies({ seed: 1 }, 1);
  const analysis = analyse([{ ...study, trust: { ...study.trust, right: 7, asked: 46, byChance: 11.5 } }]);
  const note = 'No better than guessing, which gets about 12.';
  expect(summaryOf(analysis)).toContain(note);
  expect(headlinesOf(analysis)).toContainEqual({ label: 'Right answers', value: '7 of 46', note });
});

test('the parts of `report --json` about distraction keep their keys', () => {
  const { comparisons, findings, recovery, timeOnTask } = reports[5];
  const keeps = (object, keys) => expect(Object.keys(object)).toEqual(expect.arrayContaining(keys.split(' ')));
  keeps(comparisons[0], 'kind measure without with count difference p');
  for (const estimate of [comparisons[0].difference, recovery.dip, timeOnTask])
    keeps(estimate, 'value low high error units');
  keeps(findings, 'distractions declines');
  keeps(findings.distractions[0], 'kind measures');
  keeps(recovery, 'kinds dip seconds');
});
