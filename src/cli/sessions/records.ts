import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../common/input-error';
import type { GroupKey } from '../../formats/backup/group-key';
import { unlockedKey } from '../../formats/backup/group-key';
import type { BackupMembers } from '../../formats/backup/layout';
import type { Backup } from '../../formats/backup/read';
import { readBackup } from '../../formats/backup/read';
import { filesInZip, zipBackup } from '../../formats/backup/zip';
import { unionOf, withoutErased } from '../../merging/decisions';
import { erasuresOwed } from '../../merging/owners';
import { merged, NO_RECORDS } from '../../merging/records';
import { childFrom, marked, recordsViewOf } from '../../merging/view';
import { countsFor, ownSessions, progressOf } from '../../session/child/child';
import { wasPlayed } from '../../session/child/stored-session';
import { text } from '../../text';
import { filesUnder } from '../decoding/folder';
import { openInput, readInput, writeBlob } from '../files';
import { printResult, showProgress, table } from '../output';

interface Options {
  passphrase?: string;
  out?: string;
  json?: boolean;
}

const membersInFolder = (folder: string): BackupMembers =>
  new Map(
    filesUnder(folder).flatMap((path) => {
      const { size, mtimeMs } = statSync(join(folder, path));
      return size > 0 ? [[path, { read: async () => readInput(join(folder, path)), modified: mtimeMs }] as const] : [];
    }),
  );

async function openBackup(path: string, { passphrase }: Options): Promise<Backup> {
  const name = basename(path);
  const members = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? membersInFolder(path)
    : await filesInZip(name, await openInput(path));
  async function unlock(locked: Uint8Array): Promise<GroupKey> {
    if (!passphrase) throw new InputError(text.exchange.refusals.needsPassphrase(name));
    return (
      (await unlockedKey(locked, passphrase)) ??
      Promise.reject(new InputError(text.exchange.refusals.wrongPassphrase(name)))
    );
  }
  return readBackup(name, members, { unlock });
}

/** Merges backups as a restore would, and lists their children. */
export async function listRecords(paths: string[], options: Options): Promise<void> {
  const words = text.sessions.records;
  let records = NO_RECORDS;
  const files: Backup['sessions'] = new Map();
  for (const path of paths) {
    showProgress(text.commands.reading(path));
    const backup = await openBackup(path, options);
    records = merged(records, backup.records);
    const longest = new Map(records.listings.map(({ id, events }) => [id, events]));
    for (const { id, events } of backup.records.listings) {
      const load = backup.sessions.get(id);
      if (load && events === longest.get(id)) files.set(id, load);
    }
  }
  if (options.out) {
    const decisions = withoutErased(unionOf(records.decisions, erasuresOwed(records.decisions, {})));
    await writeBlob(options.out, (await zipBackup({ records: { ...records, decisions }, sessions: files })).file);
  }
  const view = recordsViewOf(records.decisions);
  const marks = new Map(view.sessions.map((one) => [one.id, one]));
  const sessions = records.listings.flatMap((listing) =>
    marks.has(listing.id) ? marked(listing, marks.get(listing.id) ?? listing) : [],
  );
  const children = view.children
    .map((one) => {
      const child = childFrom(one, sessions);
      const own = ownSessions(child, sessions);
      const { stars, course } = progressOf(child, own);
      return {
        nickname: child.nickname,
        simulated: !!child.madeUp,
        sessions: own.length,
        sessionsCounted: own.filter((session) => countsFor(child, session) && wasPlayed(session)).length,
        stars,
        species: (course?.album ?? []).map(({ name }) => name).sort(),
      };
    })
    .sort((one, other) => one.nickname.localeCompare(other.nickname, 'en'));
  const rows = children.map(({ nickname, simulated, sessions, stars, species }) => [
    nickname,
    ...[sessions, stars, species.length].map(String),
    simulated ? text.app.play.simulated : '',
  ]);
  printResult(options, { children }, () => (rows.length > 0 ? table([[...words.columns, ''], ...rows]) : [words.none]));
}
