import { InputError } from '../common/input-error';
import { keyOf } from '../merging/decisions';
import type { Note } from '../session/child/casebook';
import { LONGEST_NOTE } from '../session/child/casebook';
import { wasPlayed } from '../session/child/stored-session';
import { isSimulated } from '../session/record';
import { text } from '../text';
import type { Database } from './database';
import { decide } from './take-in';

export const TICKS = ['medication', 'poorSleep'] as const;
export type Ticks = Pick<Note, (typeof TICKS)[number]>;
export const BLANK_NOTE = { text: '', medication: false, poorSleep: false };

export async function addNote(database: Database, typed: Omit<Note, 'id' | 'writtenAt'>, now: Date): Promise<void> {
  const note = { ...typed, text: typed.text.trim(), writtenAt: now.toISOString() };
  if (!note.text && !TICKS.some((tick) => note[tick])) throw new InputError(text.records.notes.empty);
  if (note.text.length > LONGEST_NOTE) throw new InputError(text.records.notes.tooLong(LONGEST_NOTE));
  await decide(database, { [keyOf('note', crypto.randomUUID())]: note });
}

/** Oldest first. */
export const notesOf = (database: Database, childId: string): Promise<Note[]> =>
  database.notes.where({ childId }).sortBy('writtenAt');

/** What any of a session's notes has ticked. False means only that nobody ticked it. */
export function ticksOf(notes: Note[], sessionId: string): Ticks {
  const own = notes.filter((note) => note.sessionId === sessionId);
  return { medication: own.some((note) => note.medication), poorSleep: own.some((note) => note.poorSleep) };
}

const isToday = ({ writtenAt }: Note, now: Date): boolean => new Date(writtenAt).toDateString() === now.toDateString();

/** Whether the child's next session will get it. */
export const isWaiting = (note: Note, now: Date): boolean => note.sessionId === null && isToday(note, now);

/** Gives a session that starts the notes that were written for it, also those that a false start or a try-out took. */
export async function claimNotes(database: Database, childId: string, sessionId: string, now: Date): Promise<void> {
  for (const note of await notesOf(database, childId)) {
    if (!isToday(note, now)) continue;
    const taker = await database.sessions.get(note.sessionId ?? '');
    const isFree =
      !taker || (note.writtenAt <= (taker.header.startedAt ?? '') && (!wasPlayed(taker) || isSimulated(taker.header)));
    if (isFree) await decide(database, { [keyOf('note', note.id)]: { sessionId } });
  }
}
