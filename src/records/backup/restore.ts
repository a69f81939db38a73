import { freeName, LONGEST } from '../../common/free-name';
import type { Backup, OnProgress } from '../../formats/backup/read';
import { ownSessions } from '../../session/child/child';
import { merged } from '../../session/child/merge';
import { inOrder, taughtDecoder } from '../../session/child/stored-session';
import type { Database } from '../database';
import { addSession } from '../sessions';
import { readSetting, writeSetting } from '../settings';

export interface Added {
  children: number;
  sessions: number;
  programmes: number;
  /** With the ratings. */
  notes: number;
}

async function addProgrammes(database: Database, backup: Backup): Promise<number> {
  let added = 0;
  for (const { id, programme } of backup.programmes) {
    if (await database.programmes.get(id)) continue;
    const taken = (await database.programmes.toArray()).map((other) => other.programme.name);
    await database.programmes.add({
      id,
      programme: { ...programme, name: freeName(programme.name, taken, LONGEST.programme) },
    });
    added++;
  }
  return added;
}

async function addChildren(database: Database, backup: Backup): Promise<number> {
  const here = { children: await database.children.toArray(), sessions: await database.sessions.toArray() };
  const { children, sessions } = merged(here, backup);
  await database.children.bulkPut(children);
  for (const child of backup.children) {
    const [before, after, theirs] = [here.sessions, sessions, backup.sessions].map((some) => ownSessions(child, some));
    // Models that learnt from a session since moved to another child stay forgotten.
    if (theirs.some(({ id }) => !after.some((own) => own.id === id))) continue;
    const isLatest = inOrder(after.filter(taughtDecoder))
      .slice(-1)
      .some(({ id, events }) => !before.some((known) => known.id === id && known.events >= events));
    for (const kept of backup.models.get(child.id) ?? []) {
      if (isLatest || !(await database.models.get([child.id, kept.key])))
        await database.models.put({ childId: child.id, key: kept.key, kept });
    }
  }
  return children.length - here.children.length;
}

/** Gives how many notes and ratings were new. A note goes to whichever child has its session here. */
async function addCasebooks(database: Database, backup: Backup): Promise<number> {
  let added = 0;
  for (const { id: childId } of backup.children) {
    const { notes = [], ratings = [] } = backup.casebooks.get(childId) ?? {};
    for (const note of notes) {
      const here = await database.notes.get(note.id);
      if (here && (here.sessionId || !note.sessionId)) continue;
      const session = await database.sessions.get(note.sessionId ?? '');
      await database.notes.put({ ...note, childId: session?.childId || childId });
      added += Number(!here);
    }
    for (const rating of ratings) {
      if (await database.ratings.get(rating.id)) continue;
      await database.ratings.add({ ...rating, childId });
      added++;
    }
  }
  return added;
}

/** Adds what this computer lacks. Each session lands whole or not at all, so a restore that stops can be run again. */
export async function restore(database: Database, backup: Backup, onProgress?: OnProgress): Promise<Added> {
  const added = await database.transaction('rw', database.tables, async () => {
    if (!(await readSetting(database, 'competition'))) await writeSetting(database, 'competition', backup.competition);
    return { programmes: await addProgrammes(database, backup), children: await addChildren(database, backup) };
  });
  let sessions = 0;
  for (const [done, session] of backup.sessions.entries()) {
    sessions += Number(await addSession(database, session, await session.load()));
    onProgress?.((done + 1) / backup.sessions.length);
  }
  const notes = await database.transaction('rw', database.tables, () => addCasebooks(database, backup));
  return { ...added, sessions, notes };
}
