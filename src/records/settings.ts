import type { Changes } from '../merging/changes';
import type { Competition } from '../session/child/competition';
import type { Tables } from './database';

/** This screen, a VR headset on this computer, or a paired one. */
export const PLACES = ['screen', 'vr', 'paired'] as const;
export type Place = (typeof PLACES)[number];

export interface Settings {
  /** Where children usually play. */
  place: Place;
  competition: Competition;
  /** `recovery` is the hash of its recovery code, which an earlier release's lacks. From `resetFrom` it can be removed without either. */
  pin: { salt: string; hash: string; recovery?: string; resetFrom?: string };
  /** When a forgotten PIN was last removed. */
  pinLostAt: string;
  /** The folder that an earlier release copied to, unencrypted. It is kept only until a group has a folder. */
  backupFolder: FileSystemDirectoryHandle;
  /** When a folder or a file was last given sessions, in ISO 8601. */
  backedUpAt: string;
  /** How many events of each session a folder or a file holds, by its id. */
  backedUp: Record<string, number>;
  /** What the last restore or exchange changed here. */
  lastMerge: Changes & { at: string; source: string; restored: boolean };
  /** Tells this computer's files from others' in a shared folder. */
  computerId: string;
  /** The browser was asked never to clear the records, and said no. */
  keepRefused: boolean;
}

/** Null where it was never set. */
export const readSetting = async <Name extends keyof Settings>(
  database: Tables,
  name: Name,
): Promise<Settings[Name] | null> => ((await database.settings.get(name))?.value as Settings[Name]) ?? null;

export async function writeSetting<Name extends keyof Settings>(
  database: Tables,
  name: Name,
  value: Settings[Name] | null,
): Promise<void> {
  await (value === null ? database.settings.delete(name) : database.settings.put({ name, value }));
}
