import {
  BlobReader,
  BlobWriter,
  TextReader,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError } from '../../common/input-error';
import { sum } from '../../common/numbers';
import { decisionsInParts, partOf, versionOf } from '../../merging/parts';
import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { refuseLarger, refuseMore } from '../limits';
import { writeSession } from '../session-file';
import type { GroupKey } from './group-key';
import { sealed } from './group-key';
import type { BackupMembers, OnProgress } from './layout';
import { BACKUP_VERSION, INDEX, RECORDS, SESSIONS } from './layout';
import { readPart, writePart } from './part-file';
import type { Backup } from './read';
import { readSessionMember } from './read';

/** Sessions are zipped already. */
const WRITING = { level: 0, useWebWorkers: false };
const READING = { checkCrc32: true, useWebWorkers: false };

/**
 * A backup as one zip, encrypted where it has a key. Each file is read back first. One that fails is packed but left off
 * the index's list, so that it cannot keep the rest from being restored.
 */
export async function zipBackup(
  { records, sessions, key }: Backup,
  onProgress?: OnProgress,
): Promise<{ file: Blob; unreadable: string[] }> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), WRITING);
  const listed: string[] = [];
  const unreadable: string[] = [];
  async function add(
    path: string,
    bytes: Uint8Array,
    readBack?: typeof readPart | typeof readSessionMember,
  ): Promise<void> {
    const isWhole = await (readBack?.(path, bytes, key) ?? Promise.resolve()).then(
      () => true,
      () => false,
    );
    (isWhole ? listed : unreadable).push(path);
    await zip.add(path, new Uint8ArrayReader(bytes));
  }

  if (key) await add('key.age', key.locked);
  for (const [name, decisions] of decisionsInParts(records.decisions, key?.id)) {
    const part = partOf(decisions, records);
    await add(`${RECORDS}/${name}.${versionOf(part)}.${key ? 'age' : 'json'}`, await writePart(part, key), readPart);
    for (const { id, events } of part.listings) {
      const session = await sessions.get(id)?.();
      if (session)
        await add(
          `${SESSIONS}/${id}.${events}.${key ? 'age' : 'zip'}`,
          await writeSessionMember(session, key),
          readSessionMember,
        );
      onProgress?.(Math.min(1, listed.length / sessions.size));
    }
  }
  await zip.add(INDEX, new TextReader(`${JSON.stringify({ version: BACKUP_VERSION, files: listed })}\n`));
  return { file: await zip.close(), unreadable };
}

export const writeSessionMember = async (session: SessionRecord, key?: GroupKey): Promise<Uint8Array> =>
  key ? sealed(writeSession(session), key) : writeSession(session);

export async function filesInZip(name: string, file: Blob): Promise<BackupMembers> {
  const entries = await new ZipReader(new BlobReader(file), READING).getEntries().catch(() => {
    throw new InputError(text.exchange.refusals.notBackup(name));
  });
  refuseMore(name, entries.length, 'files');
  for (const { uncompressedSize } of entries) refuseLarger(name, uncompressedSize, 'unzippedBytes');
  refuseLarger(name, sum(entries.map(({ uncompressedSize }) => uncompressedSize)), 'backupBytes');
  const files: BackupMembers = new Map();
  for (const entry of entries)
    if (!entry.directory)
      files.set(entry.filename.replaceAll('\\', '/'), {
        read: () => entry.getData(new Uint8ArrayWriter()),
        modified: +entry.lastModDate,
      });
  return files;
}
