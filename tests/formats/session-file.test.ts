import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { InputError } from '../../src/common/input-error';
import { readSession, writeSession } from '../../src/formats/session-file';
import { tallyOf } from '../../src/session/tally';
import { playRounds } from '../session/play';

const session = playRounds({ game: 'anispell', rounds: 1, settings: { repetitions: 4 } });
const zip = writeSession(session);
const changed = (change) => zipSync(change(unzipSync(zip)));
const withText = (file, change) =>
  changed((files) => ({ ...files, [file]: strToU8(change(Buffer.from(files[file]).toString())) }));

test('a session comes back from its zip exactly, and says that it is simulated', () => {
  expect(readSession('s.zip', zip)).toEqual({ ...session, warnings: [] });
  expect(Object.keys(unzipSync(zip))).toEqual(expect.arrayContaining(['SIMULATED.txt', 'simulated-eeg.vhdr']));
});

test('a session of format version 1 still opens, with the points that it earned', () => {
  const stored = readSession('v1.zip', readFileSync(new URL('../fixtures/session-v1.zip', import.meta.url)));
  const { points, attentionPoints } = tallyOf(stored.events);
  expect(attentionPoints).toBeGreaterThan(0);
  expect(report(stored)).toMatchObject({ points, attentionPoints, completed: true });
});

test('it opens the same after being unpacked, saved by Notepad and zipped again as a folder', () => {
  const notepad = (name, bytes) =>
    name.includes('.json') ? strToU8(`\uFEFF${Buffer.from(bytes).toString().replaceAll('\n', '\r\n')}\r\n`) : bytes;
  const again = changed((files) => ({
    session: Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, notepad(name, bytes)])),
  }));
  expect(readSession('s.zip', again)).toEqual(readSession('s.zip', zip));
});

test.each([
  ['a download that was cut short', zip.subarray(0, zip.length / 2), /not a whole zip/],
  ['an empty file', new Uint8Array(), /not a whole zip/],
  ['another zip', zipSync({ 'photo.jpg': new Uint8Array(9) }), /holds no session\.json/],
  [
    'a newer format',
    withText('session.json', (text) => text.replace('"version": 2', '"version": 3')),
    /Update p300-classroom/,
  ],
  [
    'a damaged log',
    withText('events.jsonl', (text) => text.replace('"flashes":32', '"flashes":"many"')),
    /events\.jsonl:\d+ is damaged \(flashes/,
  ],
  ['a zip without its EEG', changed(({ 'simulated-eeg.vhdr': _, ...rest }) => rest), /holds no simulated-eeg\.vhdr/],
])('%s gets one clear message', (_, bytes, message) => {
  expect(() => readSession('s.zip', bytes)).toThrow(message);
  expect(() => readSession('s.zip', bytes)).toThrow(InputError);
});

test('EEG that ends early gives what it holds, with a warning', () => {
  const cut = changed((files) => ({ ...files, 'simulated-eeg.eeg': files['simulated-eeg.eeg'].subarray(0, 8000) }));
  expect(readSession('s.zip', cut).warnings.join()).toMatch(/ends before its last stimulus/);
});
