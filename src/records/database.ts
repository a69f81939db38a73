import Dexie, { type EntityTable, type Table, type Transaction } from 'dexie';
import type { Player } from '../session/player';
import type { Programme } from '../session/programme';
import type { SessionEvent } from '../session/protocol';
import type { Header } from '../session/record';
import type { Kept } from '../session/station/calibrated/kept-model';
import type { Language } from '../text';

export interface Child extends Player {
  id: string;
  /** When an adult confirmed the photosensitivity notice, in ISO 8601. */
  noticeConfirmedAt: string | null;
  /** A built-in programme's name or a stored programme's id. Absent means `school`. */
  programmeId?: string;
  /** What the child reads and hears. Absent means the adult's language. */
  language?: Language;
  /** Won in sessions that were then moved or deleted. */
  starsTakenBack?: number;
}

export interface StoredSession {
  id: string;
  /** Empty for a demo or a replay. */
  childId: string;
  header: Header;
  /** For lists. The report works the points out afresh. */
  points: number;
  /** The part of them that answers earned. */
  answerPoints: number;
  /** False until it is finished in good order. An open one can be played on. */
  closed: boolean;
  /** It was closed before its programme's end. The first release stored neither this nor what follows. */
  stoppedEarly?: boolean;
  /** How many rounds were finished. Absent means at least one. */
  rounds?: number;
  /** How often it went on, after a crash or an early finish. */
  resumed?: number;
  /** A clinician took it out of the figures. */
  leftOut?: boolean;
  /** It cannot be played on, because the child's records have been corrected since. */
  sealed?: boolean;
}

/** What an adult wrote before or after a session. Those typed while it runs are events in its log. */
export interface Note {
  id: string;
  childId: string;
  /** Null until a session starts on the day it was written. If none does, it stays a note on that day. */
  sessionId: string | null;
  /** ISO 8601. */
  writtenAt: string;
  text: string;
  medication: boolean;
  poorSleep: boolean;
}

/** A score on a rating scale that was filled in elsewhere. Its range and direction are the scale's own. */
export interface Rating {
  id: string;
  childId: string;
  scale: string;
  score: number;
  /** A day of the local calendar, as 2026-03-09. */
  date: string;
  rater: string;
}

/** About a second of a session. Pages are only ever added. */
export interface Page {
  id: number;
  sessionId: string;
  events: SessionEvent[];
  signal: Float32Array[];
}

export interface StoredProgramme {
  id: string;
  programme: Programme;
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

/** The first release counted no rounds. A log is read from its end, and only as far as the first one found. */
async function markUnplayed(upgrade: Transaction): Promise<void> {
  const sessions = upgrade.table<StoredSession>('sessions');
  for (const { id, rounds } of await sessions.toArray()) {
    if (rounds !== undefined) continue;
    const pages = upgrade.table<Page>('pages').where({ sessionId: id }).reverse();
    const ending = await pages.filter(({ events }) => events.some(({ type }) => type === 'round-end')).first();
    if (!ending) await sessions.update(id, { rounds: 0 });
  }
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
  database.version(2).stores({ notes: 'id, childId', ratings: 'id, childId' }).upgrade(markUnplayed);
  return database;
}
