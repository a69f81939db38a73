import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { zipMembers } from '../../src/formats/zip';

const CONTENT = Uint8Array.from({ length: 200_000 }, (_, at) => (at * at) >> 9);
const read = (bytes) =>
  zipMembers('a.zip', bytes).map((member) => [member.path, Buffer.from(member.read('documentBytes')).equals(CONTENT)]);

test.each([{ level: 0 }, { level: 0, zip64: true }, { level: 6 }])(
  'another writer’s zip is read: %j',
  async (options) => {
    const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
    await writer.add('niños/', null, { directory: true });
    await writer.add('niños/a.bin', new Uint8ArrayReader(CONTENT));
    expect(read(await writer.close(new TextEncoder().encode('A comment')))).toEqual([['niños/a.bin', true]]);
  },
);

test.each([0, 6] as const)('a member that was changed, or is larger than it says, is refused: level %d', (level) => {
  const zip = zipSync({ 'a.bin': CONTENT }, { level });
  expect(() => read(zip.with(500, zip[500] ^ 1))).toThrow(/a.zip is damaged: "a.bin"/);
  const lying = Buffer.from(zip);
  lying.writeUInt32LE(10, lying.lastIndexOf('PK\x01\x02') + 24);
  expect(() => read(lying)).toThrow(/a.zip is damaged: "a.bin"/);
});
