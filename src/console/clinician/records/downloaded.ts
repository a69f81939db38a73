import { InputError } from '../../../common/input-error';
import { INDEX } from '../../../formats/backup/layout';
import { filesInZip } from '../../../formats/backup/zip';
import { refuseLarger } from '../../../formats/limits';
import { readSession, SESSION_HEADER } from '../../../formats/session-file';
import { text } from '../../../text';

export type Downloaded = ReturnType<typeof readSession>;

/** Which of the app's own zips a file is, by its list of contents. */
export async function kindOfZip(file: File): Promise<'backup' | 'session' | undefined> {
  const paths = [...((await filesInZip(file.name, file).catch(() => undefined))?.keys() ?? [])];
  const holds = (name: string): boolean => paths.some((path) => `/${path}`.endsWith(`/${name}`));
  return holds(INDEX) ? 'backup' : holds(SESSION_HEADER) ? 'session' : undefined;
}

export async function readDownloaded(file: File): Promise<Downloaded> {
  if ((await kindOfZip(file)) === 'backup') throw new InputError(text.records.opened.isBackup(file.name));
  refuseLarger(file.name, file.size, 'unzippedBytes');
  return readSession(file.name, new Uint8Array(await file.arrayBuffer()));
}
