import { z } from 'zod';
import type { Competition } from '../../session/child/competition';
import { competitionSchema } from '../../session/child/competition';
import type { StoredSession } from '../../session/child/stored-session';

/**
 * Version 2 may hold a learner among a child's models, and has a casebook for each child. Version 3 stores no progress
 * with a child, and no nickname in their sessions.
 */
export const BACKUP_VERSION = 3;
export const INDEX = 'backup.json';

/** A backup's files by path. A backup file and a backup folder hold the same ones. */
export type Files = Map<string, () => Promise<Uint8Array>>;

export const asJson = (value: unknown): Uint8Array => new TextEncoder().encode(`${JSON.stringify(value)}\n`);

export const indexSchema = z.object({
  version: z.literal([1, 2, BACKUP_VERSION]),
  competition: competitionSchema.nullable(),
  /** What a backup file must hold. A folder, which grows, has no list. */
  files: z.array(z.string()).optional(),
});

export const indexOf = (competition: Competition | null, files?: string[]): Uint8Array =>
  asJson({ version: BACKUP_VERSION, competition, files });

/** Paths hold ids and dates, never nicknames. */
export const folderOf = (childId: string): string => (childId ? `children/${childId}` : 'demos');
export const childPath = (childId: string): string => `${folderOf(childId)}/child.json`;
export const modelsPath = (childId: string): string => `${folderOf(childId)}/models.json`;
export const casebookPath = (childId: string): string => `${folderOf(childId)}/casebook.json`;
export const programmePath = (id: string): string => `programmes/${id}.json`;
/** A folder's copy is never written again, so a session that has gone on has a new path. */
export const sessionPath = ({ id, childId, header, closed, resumed }: StoredSession): string =>
  `${folderOf(childId)}/${header.startedAt?.slice(0, 10) ?? ''}_${id}${resumed ? `.${resumed + 1}` : ''}${closed ? '' : '.unfinished'}.zip`;

export const PATHS = {
  child: /^children\/([\w-]+)\/child\.json$/,
  models: /^children\/([\w-]+)\/models\.json$/,
  casebook: /^children\/([\w-]+)\/casebook\.json$/,
  programme: /^programmes\/([\w-]+)\.json$/,
  session: /^(?:demos|children\/([\w-]+))\/[\d-]*_([\w-]+)(?:\.\d+)?(?:\.unfinished)?\.zip$/,
};
