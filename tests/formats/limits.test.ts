import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filesInZip } from '../../src/formats/backup/zip';
import { LIMITS } from '../../src/formats/limits';
import { readModel } from '../../src/formats/model-file';
import { programmeWarnings, readProgramme } from '../../src/formats/programme-file';
import { readSession } from '../../src/formats/session-file';
import { builtInProgramme, programmeNames } from '../../src/session/programmes';
import { bytesOf } from '../support/recording-files';
import { readBytes, readFiles } from './every-format';

const DEEP = bytesOf(`{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`);

/** A zip of a little over 1 MB whose list of contents gives its one file another size. */
function zipClaiming(bytes) {
  const zip = Buffer.from(zipSync({ 'session.json': new Uint8Array(1_100_000) }, { level: 0 }));
  zip.writeUInt32LE(bytes, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

test.each([
  ['model', readModel],
  ['programme', readProgramme],
])('a %s that is too deep or too large is refused before it is parsed', (_, read) => {
  expect(() => read('a.json', DEEP)).toThrow(/a.json is nested over 64 deep/);
  expect(() => read('a.json', new Uint8Array(LIMITS.documentBytes + 1))).toThrow(/over the limit of 64 MB/);
});

test('brackets within a name are not nesting', () => {
  const name = `"${'['.repeat(70)}`;
  expect(() => readModel('a.json', bytesOf(JSON.stringify({ name })))).toThrow(/not a model/);
});

test('a session is refused before it is unpacked if it claims too much', () => {
  expect(() => readSession('s.zip', zipClaiming(2 ** 31))).toThrow(/session.json is over the limit of 64 MB/);
  expect(() => readSession('s.zip', zipSync({ 'session.json': DEEP }))).toThrow(/nested over 64 deep/);
});

test('so is a backup', async () => {
  await expect(filesInZip('b.zip', new Blob([zipClaiming(2 ** 31)]))).rejects.toThrow(/over the limit of 1024 MB/);
});

const TABLE = 'time,Pz\n0,1\n0.004,2\n0.008,4\n';

test.each([
  ['blank lines', '\n'.repeat(2_100_000), /over 2000000 blank lines/],
  ['empty rows from Windows', ',\r\n'.repeat(2_100_000), /over 2000000 blank lines/],
  ['a line without end', `${'\n'.repeat(300)}${','.repeat(5_000_000)}`, /a line of over/],
])('a table of samples or of events that is little but %s is refused', (_, filler, message) => {
  expect(() => readBytes(TABLE + filler)).toThrow(message);
  expect(() => readFiles({ a: bytesOf(TABLE), 'a_events.tsv': bytesOf(`onset\n0\n${filler}`) })).toThrow(message);
});

const block = { game: 'anispell', rounds: 1 };
const programmeOf = (fields) =>
  readProgramme('a.json', bytesOf(JSON.stringify({ version: 2, name: 'Long', blocks: [block], ...fields })));
const KEY = { ['k'.repeat(2 ** 20)]: 1 };

test.each([
  ['the programme', KEY],
  ['a block', { blocks: [{ ...block, ...KEY }] }],
  ['a game’s settings', { blocks: [{ ...block, settings: KEY }] }],
  ['the distractions', { blocks: [{ ...block, distractions: { kinds: KEY } }] }],
])('a huge key in %s is not repeated whole', (_, fields) => {
  expect(() => programmeOf(fields)).toThrow(/^a.json cannot be played.{0,700}$/);
});

test('a programme of many hours gets a warning, and no built-in one does', () => {
  const endless = programmeOf({ blocks: Array(20).fill({ ...block, rounds: 200 }) });
  expect(programmeWarnings(endless)).toEqual([expect.stringMatching(/"Long" takes about \d+ hours/)]);
  expect(programmeNames.map(builtInProgramme).flatMap(programmeWarnings)).toEqual([]);
});
