import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filesInZip } from '../../src/formats/backup/zip';
import { LIMITS } from '../../src/formats/limits';
import { readModel } from '../../src/formats/model-file';
import { readProgramme } from '../../src/formats/programme-file';
import { readSession } from '../../src/formats/session-file';
import { bytesOf } from '../support/recording-files';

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
  expect(() => readSession('s.zip', zipClaiming(2 ** 31))).toThrow(/unpacks to over 1 GB/);
  expect(() => readSession('s.zip', zipSync({ 'session.json': DEEP }))).toThrow(/nested over 64 deep/);
});

test('so is a backup', async () => {
  await expect(filesInZip('b.zip', new Blob([zipClaiming(2 ** 31)]))).rejects.toThrow(/over the limit of 1024 MB/);
});
