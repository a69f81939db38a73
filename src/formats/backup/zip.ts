import {
  BlobReader,
  BlobWriter,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError } from '../../common/input-error';
import { sum } from '../../common/numbers';
import type { Competition } from '../../session/child/competition';
import { text } from '../../text';
import { refuseLarger, refuseMore } from '../limits';
import { type Files, INDEX, indexOf } from './layout';
import { emptyBackup, type OnProgress, readPart } from './read';

/** Sessions are zipped already. */
const WRITING = { level: 0, useWebWorkers: false };
const READING = { checkCrc32: true, useWebWorkers: false };

/**
 * A backup's files, as one zip. Each part is read back first. One that fails is packed but left off the index's list, so
 * that it cannot keep the rest from being restored.
 */
export async function zipBackup(
  files: Files,
  competition: Competition | null,
  onProgress?: OnProgress,
): Promise<{ file: Blob; unreadable: string[] }> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), WRITING);
  const listed: string[] = [];
  const unreadable: string[] = [];
  for (const [path, make] of files) {
    const bytes = await make();
    await readPart(emptyBackup(), path, async () => bytes).then(
      () => listed.push(path),
      () => unreadable.push(path),
    );
    await zip.add(path, new Uint8ArrayReader(bytes));
    onProgress?.((listed.length + unreadable.length) / files.size);
  }
  await zip.add(INDEX, new Uint8ArrayReader(indexOf(competition, listed)));
  return { file: await zip.close(), unreadable };
}

export async function filesInZip(name: string, file: Blob): Promise<Files> {
  const entries = await new ZipReader(new BlobReader(file), READING).getEntries().catch(() => {
    throw new InputError(text.clinic.backup.notBackup(name));
  });
  refuseMore(name, entries.length, 'files');
  for (const { uncompressedSize } of entries) refuseLarger(name, uncompressedSize, 'unzippedBytes');
  refuseLarger(name, sum(entries.map(({ uncompressedSize }) => uncompressedSize)), 'backupBytes');
  const files: Files = new Map();
  for (const entry of entries)
    if (!entry.directory) files.set(entry.filename.replaceAll('\\', '/'), () => entry.getData(new Uint8ArrayWriter()));
  return files;
}
