import { z } from 'zod';
import { playerSchema } from '../../session/player';
import { languageOf } from '../../text';
import type { StoredSession } from '../../records/database';
import { noteSchema } from '../../records/notes';
import { ratingSchema } from '../../records/ratings';
import { competitionSchema } from '../../records/settings';

/** Version 2 may hold a learner among a child's models, and has a casebook for each child. */
export const BACKUP_VERSION = 2;
export const INDEX = 'backup.json';

/** A backup's files by path. A backup file and a backup folder hold the same ones. */
export type Files = Map<string, () => Promise<Uint8Array>>;

export const indexSchema = z.object({
  version: z.literal([1, BACKUP_VERSION]),
  competition: competitionSchema.nullable(),
  /** What a backup file must hold. A folder, which grows, has no list. */
  files: z.array(z.string()).optional(),
});

export const childSchema = playerSchema.extend({
  id: z.string().min(1),
  noticeConfirmedAt: z.string().nullable(),
  programmeId: z.string().optional(),
  language: z.string().transform(languageOf).optional(),
  starsTakenBack: z.int().optional(),
});

/** What adults have added to a child's sessions. It can change, as a session's own file cannot. */
export const casebookSchema = z.object({
  notes: z.array(noteSchema),
  ratings: z.array(ratingSchema),
  sessions: z.array(z.object({ id: z.string(), leftOut: z.boolean().optional(), sealed: z.boolean().optional() })),
});
export type Casebook = z.infer<typeof casebookSchema>;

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
