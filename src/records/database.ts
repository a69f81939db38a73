import type { Dexie, EntityTable, Table } from 'dexie';
import type { GroupKey } from '../formats/backup/group-key';
import type { Cells } from '../merging/decisions';
import type { StoredModel } from '../merging/records';
import type { Note, Rating } from '../session/child/casebook';
import type { Child } from '../session/child/child';
import type { StoredSession } from '../session/child/stored-session';
import type { StoredProgramme } from '../session/programme';
import type { SessionEvent } from '../session/protocol';

/** About a second of a session. Pages are only ever added. */
export interface Page {
  id: number;
  sessionId: string;
  events: SessionEvent[];
  signal: Float32Array[];
}

/** A group that this computer has been given. */
export interface Group extends GroupKey {
  folder?: FileSystemDirectoryHandle;
  /** When an exchange with the folder last ran to its end, in ISO 8601. */
  exchangedAt?: string;
  /** Why the last one did not. */
  trouble?: 'permission' | 'failed' | 'newer';
  /** The folder's files that this computer wrote whole, or has read. */
  known?: string[];
}

/** Children, notes, ratings and programmes, and a session's child and marks, are views of the decisions: change them with `decide`. */
export interface Tables {
  decisions: EntityTable<{ key: string; cells: Cells }, 'key'>;
  children: EntityTable<Child, 'id'>;
  sessions: EntityTable<StoredSession, 'id'>;
  pages: EntityTable<Page, 'id'>;
  /** Sessions that are listed, but whose log and EEG have not arrived. */
  awaited: EntityTable<{ id: string }, 'id'>;
  notes: EntityTable<Note, 'id'>;
  ratings: EntityTable<Rating, 'id'>;
  programmes: EntityTable<StoredProgramme, 'id'>;
  models: Table<StoredModel, [string, string]>;
  groups: EntityTable<Group, 'id'>;
  /** Figures for progress pages. They can always be worked out again from the pages. */
  digests: EntityTable<{ id: string; childId: string; digest: unknown }, 'id'>;
  settings: EntityTable<{ name: string; value: unknown }, 'name'>;
}
export type Database = Dexie & Tables;
