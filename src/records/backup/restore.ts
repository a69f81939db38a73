import type { Child, Database } from '../database';
import { freeName, LONGEST } from '../../common/free-name';
import { addSession } from '../sessions';
import { readSetting, writeSetting } from '../settings';
import type { Backup, OnProgress } from '../../formats/backup/read';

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

/** The stars that a child has ever won only rise, and so do those taken back. */
function isLater(copy: Child, here: Child): boolean {
  const takenBack = (copy.starsTakenBack ?? 0) - (here.starsTakenBack ?? 0);
  return (copy.progress.stars - here.progress.stars + takenBack || takenBack) > 0;
}

async function addChildren(database: Database, backup: Backup): Promise<number> {
  let added = 0;
  for (const child of backup.children) {
    const here = await database.children.get(child.id);
    const later = !here || isLater(child, here);
    if (!here) {
      const taken = (await database.children.toArray()).map(({ nickname }) => nickname);
      await database.children.add({ ...child, nickname: freeName(child.nickname, taken, LONGEST.nickname) });
      added++;
    } else if (later)
      await database.children.update(child.id, { progress: child.progress, starsTakenBack: child.starsTakenBack });
    // Models that learnt from a session since moved to another child stay forgotten.
    const ids = backup.sessions.flatMap(({ id, childId }) => (childId === child.id ? id : []));
    const corrected = (await database.sessions.bulkGet(ids)).some((session) => session && session.childId !== child.id);
    for (const kept of backup.models.get(child.id) ?? []) {
      if (later || !(corrected || (await database.models.get([child.id, kept.key]))))
        await database.models.put({ childId: child.id, key: kept.key, kept });
    }
  }
  return added;
}

const marksOn = ({ casebooks }: Backup, { id, childId }: Backup['sessions'][number]) =>
  casebooks.get(childId)?.sessions.find((marks) => marks.id === id);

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
  const sessions = new Set<string>();
  // A folder may still hold a moved session under its first child, whose casebook no longer lists it.
  const listedFirst = backup.sessions.toSorted((one, other) => +!marksOn(backup, one) - +!marksOn(backup, other));
  for (const [done, session] of listedFirst.entries()) {
    const { id, childId, load } = session;
    if (await addSession(database, { ...marksOn(backup, session), id, childId }, await load())) sessions.add(id);
    onProgress?.((done + 1) / backup.sessions.length);
  }
  const notes = await database.transaction('rw', database.tables, () => addCasebooks(database, backup));
  return { ...added, sessions: sessions.size, notes };
}
