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
    withText('session.json', (text) => text.replace(/"version": \d+/, '"version": 99')),
    /Update p300-classroom/,
  ],
  [
    'a damaged log',
    withText('events.jsonl', (text) => text.replace('"flashes":32', '"flashes":"many"')),
    /events\.jsonl:\d+ is damaged \(flashes/,
  ],
  [
    'a log of blank lines',
    withText('events.jsonl', () => '\n'.repeat(2_100_000)),
    /events\.jsonl has over 2000000 blank/,
  ],
  ['an event centuries on', withText('events.jsonl', (text) => `${text}{"type":"stop","time":1e13}`), /over a year/],
  [
    'a rate that no amplifier has',
    withText('session.json', (text) => text.replace(/"rate": \d+/, '"rate": 1e9')),
    /rate of 1000000000 Hz/,
  ],
  [
    'a rate that is not the EEG’s',
    withText('session.json', (text) => text.replace(/"rate": \d+/, '"rate": 999')),
    /states 999 Hz, but its EEG/,
  ],
  [
    'a huge key',
    withText('session.json', (text) => text.replace('"blocks"', `"${'k'.repeat(2 ** 20)}":1,"blocks"`)),
    /^.{0,500}$/,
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

test('no flipped bit changes a session unnoticed', () => {
  const { header, events, signal } = session;
  const small = writeSession({ header, events: events.slice(0, 3), signal: signal.map((row) => row.subarray(0, 20)) });
  const whole = JSON.stringify(readSession('s.zip', small));
  for (let at = 0; at < small.length; at += 3) {
    let read = whole;
    try {
      read = JSON.stringify(readSession('s.zip', small.with(at, small[at] ^ (1 << (at % 8)))));
    } catch (error) {
      expect(error, `byte ${at}`).toBeInstanceOf(InputError);
    }
    expect(read, `byte ${at}`).toBe(whole);
  }
});

test('a file that is no part of the session is not unpacked', () => {
  const bytes = Buffer.from(changed((files) => ({ ...files, 'film.mp4': new Uint8Array(9) })));
  bytes.writeUInt32LE(2 ** 31, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(readSession('s.zip', bytes).events).toEqual(session.events);
});

test('a session whose computer slept for hours, and filled them with missing samples, still opens', () => {
  const missing = 3 * 3600 * session.header.source.rate;
  const signal = session.signal.map((row) => {
    const filled = new Float32Array(row.length + missing).fill(NaN);
    filled.set(row);
    return filled;
  });
  const events = [...session.events, { type: 'stop', time: 3 * 3_600_000 }];
  const read = readSession('s.zip', writeSession({ ...session, events, signal }));
  expect([read.signal[0].length, read.events.length, read.warnings]).toEqual([signal[0].length, events.length, []]);
});
