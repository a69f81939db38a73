import { type Edits, keyOf } from '../merging/decisions';
import { type StoredSession, taughtDecoder } from '../session/child/stored-session';
import type { Header, SessionRecord } from '../session/record';
import type { Database } from './database';
import { addSession } from './sessions';
import { changing, decide, erase } from './take-in';

/** A decoder cannot unlearn one session, so a child who loses one that taught it starts afresh. */
async function forgetting(database: Database, session: StoredSession): Promise<Edits> {
  const times = (await database.models.where({ childId: session.childId }).toArray()).map(({ at }) => at);
  return taughtDecoder(session) && times.length > 0
    ? { [keyOf('child', session.childId)]: { forgotAt: Math.max(...times) } }
    : {};
}

export const leaveOut = (database: Database, id: string, leftOut: boolean): Promise<void> =>
  decide(database, { [keyOf('session', id)]: { leftOut } });

/** For a session that a wrong clock dated. Its place among the child's sessions stays. */
export const correctDate = (database: Database, id: string, date: Date): Promise<void> =>
  decide(database, { [keyOf('session', id)]: { date: date.toISOString() } });

/** Deletes a session with its EEG, its notes and all that was won in it. */
export const deleteSession = (database: Database, id: string): Promise<void> =>
  changing(database, async () => {
    const session = await database.sessions.get(id);
    if (session) await decide(database, await forgetting(database, session));
    await erase(database, id);
  });

/** Moves a session, with its notes and all that was won in it, to the child who really played it. */
export const moveSession = (database: Database, id: string, childId: string): Promise<void> =>
  changing(database, async () => {
    const [session, child] = [await database.sessions.get(id), await database.children.get(childId)];
    if (!session || !child || session.childId === childId) return;
    await decide(database, { ...(await forgetting(database, session)), [keyOf('session', id)]: { childId } });
  });

/** The stored session of which this is a copy, whoever has it now and whatever its date was corrected to. */
export const storedCopyOf = (
  database: Database,
  { startedAt, order, seed }: Header,
): Promise<StoredSession | undefined> =>
  database.sessions
    .filter(({ header }) => header.seed === seed && (order ? header.order === order : header.startedAt === startedAt))
    .first();

/** Stores a downloaded session as a child's, and gives its id. One that is here already is only made whole. */
export const fileSession = (database: Database, record: SessionRecord, wantedId: string): Promise<string> =>
  changing(database, async () => {
    const { id = crypto.randomUUID(), childId = wantedId } = (await storedCopyOf(database, record.header)) ?? {};
    await addSession(database, { id, childId }, record);
    return id;
  });
