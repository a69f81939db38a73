import { type Files, folderOf, INDEX, indexOf, modelsPath, PATHS } from '../../formats/backup/layout';
import type { Database } from '../database';
import { readSetting, writeSetting } from '../settings';
import { contentsOf } from './contents';
import { filesIn, removeFrom, writeTo } from './directory';

/** The one folder that is written to, inside the chosen one. */
const OUR_FOLDER = 'p300-classroom';

const sameBytes = (one: Uint8Array, other?: Uint8Array): boolean =>
  one.length === other?.length && one.every((byte, index) => byte === other[index]);

/** Each copy of a session, and the models that may have learnt from it. */
const filesAbout = async (folder: FileSystemDirectoryHandle, childId: string, sessionId: string): Promise<string[]> =>
  [...(await filesIn(folder)).keys()].filter(
    (path) =>
      path === modelsPath(childId) ||
      (path.startsWith(`${folderOf(childId)}/`) && PATHS.session.exec(path)?.[2] === sessionId),
  );

async function deleteErased(database: Database, folder: FileSystemDirectoryHandle): Promise<void> {
  const erased = (await readSetting(database, 'erased')) ?? [];
  for (const [childId, sessionId] of erased.map((entry) => entry.split('/'))) {
    const paths = sessionId ? await filesAbout(folder, childId, sessionId) : [folderOf(childId)];
    for (const path of paths) await removeFrom(folder, path);
  }
  await database.transaction('rw', database.settings, async () => {
    const erasedMeanwhile = (await readSetting(database, 'erased'))?.slice(erased.length) ?? [];
    await writeSetting(database, 'erased', erasedMeanwhile.length > 0 ? erasedMeanwhile : null);
  });
}

async function catchUp(database: Database, chosen: FileSystemDirectoryHandle, mayGoOn: () => boolean): Promise<void> {
  const startedAt = new Date().toISOString();
  const folder = await chosen.getDirectoryHandle(OUR_FOLDER, { create: true });
  await deleteErased(database, folder);
  const there = await filesIn(folder);
  const wanted: Files = new Map([
    [INDEX, async () => indexOf(await readSetting(database, 'competition'))],
    ...(await contentsOf(database)),
  ]);
  const played = [...wanted.keys()].flatMap((path) => (!there.has(path) && PATHS.session.exec(path)?.[1]) || []);
  // A stored session never changes, and a child's models change only when they play.
  const unchanged = (path: string): boolean =>
    PATHS.session.test(path) || (PATHS.models.test(path) && !played.map(modelsPath).includes(path));
  for (const [path, make] of wanted) {
    if (!mayGoOn()) return;
    if (there.has(path) && unchanged(path)) continue;
    const bytes = await make();
    if (!sameBytes(bytes, await there.get(path)?.())) await writeTo(folder, path, bytes);
  }
  await writeSetting(database, 'backedUpAt', startedAt);
}

/** Gives the backup folder all that it lacks, for as long as `mayGoOn`. Trouble is stored, for the pages to show. */
export async function copyToFolder(database: Database, mayGoOn = (): boolean => true): Promise<void> {
  await navigator.locks.request('p300-classroom-backup', async () => {
    const chosen = await readSetting(database, 'backupFolder');
    if (!chosen) return;
    if ((await chosen.queryPermission({ mode: 'readwrite' })) !== 'granted')
      return writeSetting(database, 'folderTrouble', 'permission');
    const trouble = await catchUp(database, chosen, mayGoOn).then(
      () => null,
      () => 'failed' as const,
    );
    await writeSetting(database, 'folderTrouble', trouble);
  });
}

/** Takes the folder that was chosen for backups, or the one made inside it. */
export const filesInFolder = async (chosen: FileSystemDirectoryHandle): Promise<Files> =>
  filesIn(await chosen.getDirectoryHandle(OUR_FOLDER).catch(() => chosen));
