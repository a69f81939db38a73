import type { Competition } from '../session/child/competition';
import type { Database } from './database';

/** This screen, a VR headset on this computer, or a paired one. */
export const PLACES = ['screen', 'vr', 'paired'] as const;
export type Place = (typeof PLACES)[number];

export interface Settings {
  /** Where children usually play. */
  place: Place;
  competition: Competition;
  pin: { salt: string; hash: string };
  backupFolder: FileSystemDirectoryHandle;
  /** Why the last copy to the folder stopped. */
  folderTrouble: 'permission' | 'failed';
  /** What is still to be deleted from the folder: a child's id, or that and a session's with a slash between. */
  erased: string[];
  /** When the folder or a file last held every session, in ISO 8601. */
  backedUpAt: string;
}

/** Null where it was never set. */
export const readSetting = async <Name extends keyof Settings>(
  database: Database,
  name: Name,
): Promise<Settings[Name] | null> => ((await database.settings.get(name))?.value as Settings[Name]) ?? null;

export async function writeSetting<Name extends keyof Settings>(
  database: Database,
  name: Name,
  value: Settings[Name] | null,
): Promise<void> {
  await (value === null ? database.settings.delete(name) : database.settings.put({ name, value }));
}
