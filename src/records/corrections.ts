import type { StoredSession } from '../session/child/stored-session';
import { taughtDecoder } from '../session/child/stored-session';
import type { Header, SessionRecord } from '../session/record';
import type { Database } from './database';
import { eraseFromFolder } from './erase';
import { addSession, logOf } from './sessions';

/** What the session won leaves with it, since a child's progress is worked out from the sessions that they have. */
async function takeFromChild(database: Database, session: StoredSession): Promise<void> {
  const { id, childId } = session;
  // A decoder cannot unlearn one session.
  if (taughtDecoder(session)) await database.models.where({ childId }).delete();
  await database.digests.delete(id);
  await eraseFromFolder(database, childId, id);
}

export const leaveOut = (database: Database, id: string, leftOut: boolean): Promise<number> =>
  database.sessions.update(id, { leftOut });

/** Deletes a session with its EEG and notes. */
export const deleteSession = (database: Database, id: string): Promise<void> =>
  database.transaction('rw', database.tables, async () => {
    const session = await database.sessions.get(id);
    if (!session) return;
    await takeFromChild(database, session);
    await database.notes
      .where({ childId: session.childId })
      .filter(({ sessionId }) => sessionId === id)
      .delete();
    await database.pages.where({ sessionId: id }).delete();
    await database.sessions.delete(id);
  });

/** Moves a session, with its notes, to the child who really played it. */
export const moveSession = (database: Database, id: string, childId: string): Promise<void> =>
  database.transaction('rw', database.tables, async () => {
    const [session, child] = [await database.sessions.get(id), await database.children.get(childId)];
    if (!session || !child || session.childId === childId) return;
    await takeFromChild(database, session);
    await database.notes
      .where({ childId: session.childId })
      .filter(({ sessionId }) => sessionId === id)
      .modify({ childId });
    await database.sessions.update(id, { childId });
  });

/** The stored session of which this is a copy, whoever has it now. */
export const storedCopyOf = (database: Database, { startedAt, seed }: Header): Promise<StoredSession | undefined> =>
  database.sessions.filter(({ header }) => header.startedAt === startedAt && header.seed === seed).first();

/** Stores a downloaded session as a child's, and gives its id. One that is here already is only made whole. */
export const fileSession = (database: Database, record: SessionRecord, wantedId: string): Promise<string> =>
  database.transaction('rw', database.tables, async () => {
    const here = await storedCopyOf(database, record.header);
    if (here && (await logOf(database, here.id)).length >= record.events.length) return here.id;
    const { id = crypto.randomUUID(), childId = wantedId } = here ?? {};
    await addSession(database, { id, childId }, record);
    await eraseFromFolder(database, childId, id);
    return id;
  });
