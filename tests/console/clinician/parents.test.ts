import { expect, test } from 'vitest';
import { overviewOf } from '../../../src/analysis/history/overview';
import { besideOf } from '../../../src/console/clinician/children/beside';
import { whatWasSeen } from '../../../src/console/clinician/children/parents/what-was-seen';
import { catalogueOf, english } from '../../../src/text';

const nothing = overviewOf([]);
const said = (overview, words = english) =>
  whatWasSeen({ ...nothing, ...overview }, [], words)
    .flat()
    .join(' ');
const withTrend = (verdict, value) => ({ attention: { ...nothing.attention, trend: { verdict, change: { value } } } });
const cost = (verdict, kind = null) => ({ verdict, kind, group: 'heard' });

test('parents hear of a change only where the clinician’s page finds one', () => {
  expect(said(withTrend('too-little', 40))).toContain('cannot tell yet whether');
  expect(said(withTrend('no-larger', 10))).toContain('not changed by much');
  expect(said(withTrend('effect', 40))).toContain('gone up');
  expect(said(withTrend('effect', -40))).toContain('gone down');
});

test('too little data is never told to parents as no effect', () => {
  expect(said({})).toContain('cannot tell yet which');
  expect(said({ costs: [cost('no-larger'), cost('too-little')] })).toContain('cannot tell yet which');
  expect(said({ costs: [cost('no-larger')] })).toContain('None had a large effect');
  expect(said({ costs: [cost('no-larger')], wholeRounds: cost('effect') })).toContain('no one distraction');
});

test('a distraction is named in the sheet’s language, whatever the page’s', async () => {
  const costs = [cost('effect', 'car'), cost('too-little')];
  expect(said({ costs })).toContain('drawn away by a car passing.');
  const spanish = await catalogueOf('es');
  expect(said({ costs }, spanish)).toContain(`con ${spanish.distractions.names.car.toLowerCase()}.`);
});

test('a tick is drawn on its session’s day, and two raters’ scores are never joined', () => {
  const startedAt = '2026-03-02T10:00:00Z';
  const note = { sessionId: 'one', writtenAt: '2026-03-09T10:00:00Z', medication: true, poorSleep: false };
  const rated = (rater, score) => ({ scale: 'A scale', rater, score, date: '2026-03-02' });
  const { ticks, ratings } = besideOf(
    [note, note],
    [rated('Teacher', 30), rated('Mother', 12), rated('teacher', 28)],
    [{ id: 'one', header: { startedAt } }],
  );
  expect(ticks).toEqual([{ tick: 'medication', times: [Date.parse(startedAt)] }]);
  expect(ratings.map(({ scores }) => scores.map(({ score }) => score))).toEqual([[30, 28], [12]]);
});

test('a few lucky answers are not passed on to parents as they stand', () => {
  const attention = { ...nothing.attention, measure: 'answers', recent: { rounds: 1, of: 1 } };
  expect(said({ attention, answers: { right: 1, asked: 3, verdict: 'too-little' } })).toContain('too few to tell');
});
