import { InputError } from '../../common/input-error';
import { merged, NO_RECORDS, type Records } from '../../merging/records';
import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { jsonText, refuseNewer } from '../json';
import { readSession } from '../session-file';
import { EarlierBackup, isEarlierMember } from './earlier';
import { type GroupKey, unsealed } from './group-key';
import {
  BACKUP_VERSION,
  type BackupMembers,
  INDEX,
  indexSchema,
  isKeyFile,
  namedIn,
  type OnProgress,
  RECORDS,
  SESSIONS,
} from './layout';
import { readPart } from './part-file';

/** A backup of which every file has been read and found whole. */
export interface Backup {
  records: Records;
  /** By id. A group's news lists every session, but holds only the recent ones. */
  sessions: Map<string, () => Promise<SessionRecord>>;
  /** Present where it is a group's. */
  key?: GroupKey;
}

export interface BackupReading {
  /** Gives the key that this key file holds, or throws. */
  unlock(locked: Uint8Array): Promise<GroupKey>;
  onProgress?: OnProgress;
}

export const readSessionMember = async (name: string, bytes: Uint8Array, key?: GroupKey): Promise<SessionRecord> =>
  readSession(name, key ? await unsealed(bytes, key) : bytes);

/** Checks a backup of any release from end to end, and names the first file that is missing or damaged. It changes nothing. */
export async function readBackup(
  name: string,
  members: BackupMembers,
  { unlock, onProgress }: BackupReading,
): Promise<Backup> {
  const words = text.exchange.refusals;
  // A backup that was unpacked and zipped again lies one folder down. A group's folder has a key and no index.
  const all = [...members.keys()];
  const mark =
    all.find((path) => path.split('/').at(-1) === INDEX) ?? all.find((path) => isKeyFile(path.split('/').at(-1) ?? ''));
  if (mark === undefined) throw new InputError(words.notBackup(name));
  const root = mark.replace(/[^/]*$/, '');
  const damaged = (path: string): InputError => new InputError(words.damaged(name, path));
  const bytesOf = (path: string): Promise<Uint8Array> => members.get(root + path)?.read() ?? Promise.reject();
  const whole = <Part>(path: string, read: (bytes: Uint8Array) => Part | Promise<Part>): Promise<Part> =>
    bytesOf(path)
      .then(read)
      .catch(() => Promise.reject(damaged(path)));

  const written = mark.endsWith(INDEX)
    ? await whole(INDEX, (bytes) => JSON.parse(jsonText(INDEX, bytes)))
    : { version: BACKUP_VERSION };
  refuseNewer(name, written, BACKUP_VERSION);
  const { data: index } = indexSchema.safeParse(written);
  if (!index) throw damaged(INDEX);
  const paths = index.files ?? all.flatMap((path) => (path.startsWith(root) ? path.slice(root.length) : []));
  const keyPath = paths.find(isKeyFile);
  const key = keyPath ? await unlock(await whole(keyPath, (bytes) => bytes)) : undefined;

  const earlier = new EarlierBackup();
  const held = new Map<string, string>();
  let records = NO_RECORDS;
  for (const [done, path] of paths.entries()) {
    const [folder, file = ''] = path.split('/');
    const named = namedIn(file);
    if (index.version < BACKUP_VERSION && isEarlierMember(path)) await whole(path, (bytes) => earlier.add(path, bytes));
    if (named && folder === RECORDS)
      records = merged(records, await whole(path, (bytes) => readPart(path, bytes, key)));
    if (named && folder === SESSIONS) {
      await whole(path, (bytes) => readSessionMember(path, bytes, key));
      held.set(`${named.id}.${named.version}`, path);
    }
    onProgress?.((done + 1) / paths.length);
  }

  const found =
    index.version < BACKUP_VERSION
      ? earlier.finish(
          index.competition ?? null,
          Math.max(...[...members.values()].map(({ modified }) => modified)),
          damaged,
        )
      : { records, paths: new Map(records.listings.map(({ id, events }) => [id, held.get(`${id}.${events}`)])) };
  const sessions: Backup['sessions'] = new Map();
  for (const [id, path] of found.paths)
    if (path) sessions.set(id, async () => readSessionMember(path, await bytesOf(path), key));
  return { records: found.records, sessions, key };
}
