import { InputError } from '../common/input-error';
import type { StoredSession } from '../session/child/stored-session';
import { inOrder, namedAfter, storedSession } from '../session/child/stored-session';
import type { SessionEvent } from '../session/protocol';
import { type Header, joinChunks, type SessionRecord } from '../session/record';
import { text } from '../text';
import type { Database, Page } from './database';

export function joinPages(header: Header, pages: Pick<Page, 'events' | 'signal'>[]): SessionRecord {
  const chunks = pages.map(({ signal }) => signal).filter((signal) => signal.length > 0);
  return { header, events: pages.flatMap(({ events }): SessionEvent[] => events), signal: joinChunks(chunks) };
}

/** Resolves once its transaction is over, which would otherwise hold up every writer while the caller works on the pages. */
export const pagesOf = (database: Database, sessionId: string): Promise<Page[]> =>
  database.transaction('r', database.pages, () => database.pages.where({ sessionId }).sortBy('id'));

export const logOf = async (database: Database, id: string): Promise<SessionEvent[]> =>
  (await pagesOf(database, id)).flatMap(({ events }) => events);

/** A whole session, under its child's present name. */
export async function loadSession(database: Database, { id }: Pick<StoredSession, 'id'>): Promise<SessionRecord> {
  const stored = await database.sessions.get(id);
  if (!stored) throw new InputError(text.reports.sessions.gone);
  return joinPages(namedAfter(await database.children.get(stored.childId), stored.header), await pagesOf(database, id));
}

/** Stores a whole session, unless as much of it is here already. One that is here keeps its child and its marks. */
export const addSession = (
  database: Database,
  given: Pick<StoredSession, 'id' | 'childId' | 'leftOut'>,
  { header, events, signal }: SessionRecord,
): Promise<boolean> =>
  database.transaction('rw', database.sessions, database.pages, database.digests, async () => {
    const { id } = given;
    const here = await database.sessions.get(id);
    if (here && (await logOf(database, id)).length >= events.length) return false;
    await database.pages.where({ sessionId: id }).delete();
    await database.digests.delete(id);
    await database.pages.add({ sessionId: id, events, signal });
    await database.sessions.put(storedSession({ ...given, header, ...here }, events));
    return true;
  });

/** Newest first, under the child's present name. */
export async function sessionsOf(database: Database, childId: string): Promise<StoredSession[]> {
  const [child, own] = await Promise.all([
    database.children.get(childId),
    database.sessions.where({ childId }).toArray(),
  ]);
  return inOrder(own)
    .reverse()
    .map((session) => ({ ...session, header: namedAfter(child, session.header) }));
}
