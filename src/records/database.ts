import Dexie, { type EntityTable, type Table, type Transaction } from 'dexie';
import { upgradedChild } from '../session/child/baseline';
import type { Note, Rating } from '../session/child/casebook';
import type { Child } from '../session/child/child';
import { ownSessions } from '../session/child/child';
import type { StoredSession } from '../session/child/stored-session';
import { storedSession } from '../session/child/stored-session';
import type { StoredProgramme } from '../session/programme';
import type { SessionEvent } from '../session/protocol';
import type { Kept } from '../session/station/kept';

/** About a second of a session. Pages are only ever added. */
export interface Page {
  id: number;
  sessionId: string;
  events: SessionEvent[];
  signal: Float32Array[];
}

/** What a child's decoder has learnt for one game, montage, display and pace. */
interface StoredModel {
  childId: string;
  key: string;
  kept: Kept;
}

export type Database = Dexie & {
  children: EntityTable<Child, 'id'>;
  sessions: EntityTable<StoredSession, 'id'>;
  pages: EntityTable<Page, 'id'>;
  notes: EntityTable<Note, 'id'>;
  ratings: EntityTable<Rating, 'id'>;
  programmes: EntityTable<StoredProgramme, 'id'>;
  models: Table<StoredModel, [string, string]>;
  /** Figures for progress pages. They can always be worked out again from the pages. */
  digests: EntityTable<{ id: string; childId: string; digest: unknown }, 'id'>;
  settings: EntityTable<{ name: string; value: unknown }, 'name'>;
};

/** Lists every session afresh from its log, and leaves each child with no more of their progress than a baseline. */
async function foldFromLogs(upgrade: Transaction): Promise<void> {
  const [children, sessions, pages] = ['children', 'sessions', 'pages'].map((name) => upgrade.table(name));
  const listed: StoredSession[] = [];
  for (const session of await sessions.toArray()) {
    const own: Page[] = await pages.where({ sessionId: session.id }).toArray();
    listed.push(
      storedSession(
        session,
        own.flatMap(({ events }) => events),
      ),
    );
  }
  await sessions.bulkPut(listed);
  await children.bulkPut(
    (await children.toArray()).map(({ starsTakenBack: _, ...child }) =>
      upgradedChild(child, ownSessions(child, listed)),
    ),
  );
}

/** A change of any stored shape needs a new version here, with an upgrade and a fixture. */
export function openDatabase(name = 'p300-classroom'): Database {
  const database = new Dexie(name) as Database;
  database.version(1).stores({
    children: 'id',
    sessions: 'id, childId',
    pages: '++id, sessionId',
    programmes: 'id',
    models: '[childId+key], childId',
    digests: 'id, childId',
    settings: 'name',
  });
  database.version(2).stores({ notes: 'id, childId', ratings: 'id, childId' });
  database.version(3).upgrade(foldFromLogs);
  return database;
}
