// Saving or restoring a file. It lives outside any page, so that leaving one hides neither its progress nor its end.
import { InputError } from '../../common/input-error';
import { type GroupKey, unlockedKey } from '../../formats/backup/group-key';
import { type BackupMembers, isKeyFile } from '../../formats/backup/layout';
import { type Backup, readBackup } from '../../formats/backup/read';
import { zipBackup } from '../../formats/backup/zip';
import type { Group } from '../../records/database';
import { backupOf, bringBack, erasedIn, restore } from '../../records/exchange/backup';
import { membersIn, oursIn } from '../../records/exchange/folder';
import { addGroup, setFolder } from '../../records/groups';
import { askToKeep, noteBackedUp } from '../../records/safety';
import { text } from '../../text';
import { database } from '../database';
import { whoIsPlaying } from '../session-lock';
import { exchangeSoon } from './schedule';
import { runTransfer, showTransfer, transferNow } from './transfer-state';

const showing = (step: 'writing' | 'checking' | 'restoring') => (share: number) =>
  showTransfer({ progress: { step, share } });

const isSame = (one: Uint8Array, other: Uint8Array): boolean => String(one) === String(other);

/** The key in one of these key files, for which the adult is asked until the passphrase opens one. */
async function unlock(candidates: Uint8Array[]): Promise<GroupKey> {
  const held = await database.groups.toArray();
  const strange = candidates.filter((locked) => !held.some((group) => isSame(group.locked, locked)));
  const own = held.filter((group) => candidates.some((locked) => isSame(group.locked, locked)));
  if (strange.length === 0 && own.length === 1) return own[0];
  for (let wasWrong = false; ; wasWrong = true) {
    const passphrase = await new Promise<string | null>((answer) => showTransfer({ asking: { answer, wasWrong } }));
    showTransfer({ asking: undefined, progress: { step: 'checking', share: 0 } });
    if (passphrase === null) throw new DOMException('', 'AbortError');
    for (const locked of [...strange, ...own.map((group) => group.locked)]) {
      const key = await unlockedKey(locked, passphrase);
      if (key) return key;
    }
  }
}

/** Offers a plain backup of everything, or a group's news, as a download. Only the adult can say that it was saved. */
export const saveBackup = (save: (file: Blob) => void, group?: Group, since?: Date): Promise<void> =>
  runTransfer(async () => {
    const backup = await backupOf(database, group, since);
    const { file, unreadable } = await zipBackup(backup, showing('writing'));
    save(file);
    const held = backup.held.filter(({ id }) => !unreadable.some((path) => path.includes(id)));
    async function confirm(): Promise<void> {
      await noteBackedUp(database, held);
      showTransfer({ offered: undefined });
    }
    showTransfer({ offered: { isPlain: !group, confirm } });
    if (unreadable.length > 0) throw new InputError(text.exchange.file.unreadable(unreadable));
  });

async function takeBackup(name: string, backup: Backup, take: () => Promise<unknown>): Promise<void> {
  // What arrives may move or erase the playing child's sessions.
  if ((await whoIsPlaying()) !== null) throw new InputError(text.records.session.playing);
  if (backup.key) await addGroup(database, backup.key, []);
  await take().catch(() => Promise.reject(new InputError(text.exchange.refusals.stopped)));
  askToKeep(database);
  const again = (id: string) => (): Promise<void> => {
    const others = transferNow().erased?.filter((child) => child.id !== id);
    return runTransfer(async () => {
      await takeBackup(name, backup, () => bringBack(database, name, backup, id, showing('restoring')));
      showTransfer({ erased: others });
    });
  };
  showTransfer({
    erased: (await erasedIn(database, backup)).map((child) => ({ ...child, bringBack: again(child.id) })),
  });
}

export const restoreBackup = (name: string, members: () => Promise<BackupMembers>): Promise<void> =>
  runTransfer(async () => {
    const backup = await readBackup(name, await members(), {
      unlock: (locked) => unlock([locked]),
      onProgress: showing('checking'),
    });
    await takeBackup(name, backup, () => restore(database, name, backup, showing('restoring')));
  });

/** An earlier release's folder holds its files two folders down. */
export const restoreFolder = (folder: FileSystemDirectoryHandle): Promise<void> =>
  restoreBackup(folder.name, async () => membersIn(await oursIn(folder), 2));

/** The passphrase picks the group, where a folder holds several. */
export const joinGroup = (folder: FileSystemDirectoryHandle): Promise<void> =>
  runTransfer(async () => {
    const members = [...(await membersIn(await oursIn(folder), 1))].filter(([path]) =>
      isKeyFile(path.split('/').at(-1) ?? ''),
    );
    if (members.length === 0) throw new InputError(text.exchange.refusals.noGroup(folder.name));
    const key = await unlock(await Promise.all(members.map(([, member]) => member.read())));
    await addGroup(database, key, []);
    await setFolder(database, key.id, folder);
    askToKeep(database);
    exchangeSoon();
  });
