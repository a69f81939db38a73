// A backup file, a group's file and a group's shared folder all hold these files. No name holds a nickname or a date.
import { z } from 'zod';
import { competitionSchema } from '../../session/child/competition';

/** Versions 1 and 2 are laid out otherwise: see `earlier.ts`. */
export const BACKUP_VERSION = 3;
/** Only a zip has one. */
export const INDEX = 'backup.json';
export const [RECORDS, SESSIONS] = ['records', 'sessions'];

export interface BackupMember {
  read(): Promise<Uint8Array>;
  /** In ms since 1970. */
  modified: number;
}
/** By path. */
export type BackupMembers = Map<string, BackupMember>;

export type OnProgress = (share: number) => void;

export const indexSchema = z.object({
  version: z.literal([1, 2, BACKUP_VERSION]),
  /** Before version 3. */
  competition: competitionSchema.nullish(),
  /** What a zip must hold. An earlier release's folder, which grew, has no list. */
  files: z.array(z.string()).optional(),
});

/** `ID.VERSION.COMPUTER.ENDING`. A folder that is kept in step may add words to a name, such as "conflicted copy". */
export function namedIn(name: string): { id: string; version: string } | undefined {
  const [, id, version] = /^([\w-]+)\.(\w+)\b.*\.(?:age|json|zip)$/.exec(name) ?? [];
  return id ? { id, version } : undefined;
}

export const isKeyFile = (name: string): boolean => /^key\b[^/]*\.age$/.test(name);
