import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvOf } from '../../../src/analysis/export/csv';
import { measureSession } from '../../../src/analysis/measures/measured-session';
import { digestOf } from '../../../src/analysis/report/digest';
import { ratingRows, sessionRows, spreadsheetRow } from '../../../src/console/clinician/records/results-rows';
import { loadSession } from '../../../src/records/sessions';
import { tallyOf } from '../../../src/session/tally';
import { classRecords, KIT } from '../../support/records';

const cellsOf = (rows) => Papa.parse(csvOf(rows), { header: true, skipEmptyLines: true }).data;

test('the table has a row for each played session, no figures for one left out, and no formula', async () => {
  const database = await classRecords();
  const kit = { ...(await database.children.get(KIT)), nickname: '=1+1' };
  const session = await database.sessions.where({ childId: KIT }).first();
  const record = await loadSession(database, session);
  const digest = digestOf(measureSession(record));
  const sessions = [session, { ...session, id: 'out', leftOut: true }, { ...session, id: 'false start', rounds: 0 }];
  const notes = [{ childId: KIT, sessionId: session.id, text: '10 mg,\n"at 8"', medication: true, poorSleep: false }];
  const rows = sessionRows({ children: [kit], sessions, notes }, new Map(sessions.map(({ id }) => [id, digest])));

  const { right, asked } = tallyOf(record.events).answers;
  expect(asked).toBeGreaterThan(0);
  expect(cellsOf(rows.map(spreadsheetRow))).toMatchObject([
    {
      nickname: "'=1+1",
      points: '30',
      answers_right: `${right}`,
      answers_asked: `${asked}`,
      quiet_rounds_watched: '',
      medication: 'true',
      poor_sleep: 'false',
      notes: `'10 mg,\n"at 8"`,
    },
    { left_out: 'true', points: '', answers_right: '', medication: 'false' },
  ]);
  const rating = { childId: KIT, scale: '@scale', rater: '3-B', date: '2026-03-09', score: -1.5 };
  expect(cellsOf(ratingRows([kit], [rating]))).toMatchObject([{ scale: "'@scale", rater: "'3-B", score: '-1.5' }]);
});
