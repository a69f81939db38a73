import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, expect, test, vi } from 'vitest';
import { checkUpOf } from '../../src/analysis/check-up/check-up';
import { bidsRoot, bidsSession } from '../../src/analysis/export/bids';
import { sessionTables, writeCsv } from '../../src/analysis/export/csv';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { analyse } from '../../src/analysis/report/analysis';
import { exportSession } from '../../src/cli/sessions/export';
import { reportOn } from '../../src/cli/sessions/report';
import { play } from '../../src/eeg/simulator/play';
import { readSession, writeSession } from '../../src/formats/session-file';
import { builtInProgramme } from '../../src/session/programmes';
import { eventsOf } from '../../src/session/protocol';
import { programmeOf } from '../session/play';
import { asIfReal, dayOf, PAIRED_ROUNDS } from '../support/distractible';

const RISKY = ['=1+1', '+1', '-2', '@SUM(A1)', ' =A1', '=A1\nmore', '＝1', '\t1', '007', '1/2', 'March 3', 'TRUE'];
const PLAIN = ['Sneezed, "twice"\nthen laughed', 'Чихнул'];

const TWO_ROUNDS = { ...PAIRED_ROUNDS, name: 'For Zoë', blocks: [{ ...PAIRED_ROUNDS.blocks[0], rounds: 2 }] };
const played = dayOf({ seed: 1 }, 0, TWO_ROUNDS);
const session = {
  ...played,
  header: {
    ...played.header,
    startedAt: '2031-03-04T10:00:00.000Z',
    player: { ...played.header.player, nickname: '=Zoë' },
  },
  events: [...played.events, ...[...RISKY, ...PLAIN].map((text) => ({ type: 'note', time: 1, text }))],
};
const flashes = eventsOf(session.events, 'stimulus');

const decode = (bytes) => new TextDecoder().decode(bytes);
const rowsIn = (bytes, delimiter = ',') =>
  Papa.parse(decode(bytes), { header: true, delimiter, skipEmptyLines: true }).data;
const study = measureSession(session);
const tables = writeCsv([sessionTables(session, study)], analyse([study]));

test('notes and nicknames stay text in a spreadsheet, and plain ones are left as they were written', () => {
  const notes = rowsIn(tables['simulated-notes.csv']).map(({ note }) => note);
  expect(notes).toEqual([...RISKY.map((note) => `'${note}`), ...PLAIN]);
  expect(rowsIn(tables['simulated-sessions.csv'])[0].nickname).toBe("'=Zoë");
});

test('every flash has a row, negative numbers stay numbers, and every row says that it was simulated', () => {
  expect(rowsIn(tables['simulated-flashes.csv']).map(({ sample }) => Number(sample))).toEqual(
    flashes.map(({ sample }) => sample),
  );
  expect(Math.min(...rowsIn(tables['simulated-waves.csv']).map(({ uv }) => Number(uv)))).toBeLessThan(0);
  const labels = Object.values(tables).flatMap((bytes) => rowsIn(bytes).map(({ simulated }) => simulated));
  expect(new Set(labels)).toEqual(new Set(['true']));
});

test('a check-up’s table has every picture, and the presses that its report counts', () => {
  const checkUp = play(builtInProgramme('check-up'), { seed: 1, rate: 100, refreshHz: 20 });
  const studied = measureSession(checkUp);
  const { pictures } = sessionTables(checkUp, studied);
  const { whole } = checkUpOf(checkUp.header.programme, studied.stretches);
  const pressedFor = (go) => pictures.filter((row) => row.go === go && row.pressed_after_s !== null).length;
  expect(pictures).toHaveLength(eventsOf(checkUp.events, 'picture').length);
  expect([pressedFor(true), pressedFor(false)]).toEqual([whole.gos - whole.omissions, whole.falsePresses]);
  expect(whole.falsePresses).toBeGreaterThan(0);
});

test('a BIDS dataset holds every flash and distraction, and no nickname, note, programme name or date', () => {
  const files = { ...bidsRoot(true), ...bidsSession(session, '07', 1) };
  const events = rowsIn(files['sub-07/ses-01/eeg/sub-07_ses-01_task-simulated_events.tsv'], '\t');
  const shown = events.filter(({ trial_type }) => trial_type !== 'distraction');
  expect(shown.map(({ sample, trial_type }) => [Number(sample), trial_type === 'target'])).toEqual(
    flashes.map(({ sample, target }) => [sample, target]),
  );
  expect(events.length - shown.length).toBe(eventsOf(session.events, 'distraction-start').length);
  const everything = Object.entries(files).map(([path, bytes]) =>
    path.endsWith('.eeg') ? path : path + decode(bytes),
  );
  expect(everything.join('')).not.toMatch(/Zoë|Sneezed|Чихнул|2031-?03/);
});

const folder = mkdtempSync(join(tmpdir(), 'export-'));
afterAll(() => rmSync(folder, { recursive: true }));
const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
afterAll(() => printed.mockRestore());
function saved(name, record) {
  writeFileSync(join(folder, name), writeSession(record));
  return join(folder, name);
}
const [first, second] = [session, dayOf({ seed: 1 }, 1, TWO_ROUNDS)].map((record, day) => saved(`${day}.zip`, record));

test('`export` adds each session to a dataset once, and refuses what does not belong in it', () => {
  const options = { bids: join(folder, 'study'), subject: '01' };
  for (const path of [first, second, first]) exportSession(path, options);
  expect(readdirSync(join(options.bids, 'sub-01'))).toEqual(['ses-01', 'ses-02']);

  expect(() => exportSession(saved('real.zip', asIfReal(session)), options)).toThrow(/never mixed/);
  expect(() => exportSession(first, { ...options, bids: folder })).toThrow(/not a BIDS dataset/);
  const noEeg = saved('none.zip', { ...session, header: { ...session.header, source: null }, signal: [] });
  expect(() => exportSession(noEeg, options)).toThrow(/holds no EEG/);
});

test('a Cyton session that the first release exported upside down is corrected in place, and not added twice', () => {
  const options = { bids: join(folder, 'cyton'), subject: '01' };
  const stored = readSession('v1.zip', readFileSync('tests/fixtures/session-cyton-v1.zip'));
  const asStored = { ...stored.header, source: { ...stored.header.source, turnedOver: [] } };
  exportSession(saved('as-stored.zip', { ...stored, header: asStored }), options);
  exportSession('tests/fixtures/session-cyton-v1.zip', options);
  expect(readdirSync(join(options.bids, 'sub-01'))).toEqual(['ses-01']);
});

test('`report` pools several sessions, and prints a paper’s figures and departures for one', () => {
  reportOn([first, second], { json: true });
  expect(JSON.parse(printed.mock.lastCall[0]).analysis).toMatchObject({ sessions: 2, trust: { rounds: 4 } });

  const blocks = [{ game: 'red-dot', rounds: 1, settings: { repetitions: 1 } }];
  const paper = programmeOf(blocks, { decoder: 'blda', calibration: { when: 'afterwards' } });
  reportOn([saved('paper.zip', dayOf({ seed: 1 }, 0, paper))], {});
  expect(printed.mock.lastCall[0]).toMatch(/Green Circles\nWith the dot.*This session decoded Pz.*Departures/s);
});
