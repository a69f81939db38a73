import { InputError } from '../common/input-error';
import { keyOf } from '../merging/decisions';
import { NO_RECORDS } from '../merging/records';
import type { StoredSession } from '../session/child/stored-session';
import { inOrder, listingOf, namedAfter, storedSession } from '../session/child/stored-session';
import type { SessionEvent } from '../session/protocol';
import { type Header, joinChunks, type SessionRecord } from '../session/record';
import { text } from '../text';
import type { Database, Page } from './database';
import { changing, decide, takeIn } from './take-in';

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
  if (await database.awaited.get(id)) throw new InputError(text.exchange.awaitedSession);
  return joinPages(namedAfter(await database.children.get(stored.childId), stored.header), await pagesOf(database, id));
}

/** A session as it travels: without its child's name. */
export const sharedSession = async (database: Database, { id, header }: StoredSession): Promise<SessionRecord> =>
  joinPages(header, await pagesOf(database, id));

/** Stores a listed session's log and EEG, unless as much of it is here already or it has been erased meanwhile. */
export const storePages = (
  database: Database,
  id: string,
  { header, events, signal }: SessionRecord,
): Promise<boolean> =>
  database.transaction('rw', database.sessions, database.pages, database.awaited, database.digests, async () => {
    const listed = await database.sessions.get(id);
    if (!listed || listingOf(header, events).events < listed.events) return false;
    if (!(await database.awaited.get(id)) && (await logOf(database, id)).length >= events.length) return false;
    await database.pages.where({ sessionId: id }).delete();
    await database.pages.add({ sessionId: id, events, signal });
    await Promise.all([database.awaited.delete(id), database.digests.delete(id)]);
    return true;
  });

/** Stores a whole session as a child's. One that is here keeps its child and its marks. */
export const addSession = (
  database: Database,
  { id, childId }: Pick<StoredSession, 'id' | 'childId'>,
  record: SessionRecord,
): Promise<boolean> =>
  changing(database, async () => {
    if (!(await database.sessions.get(id))) await decide(database, { [keyOf('session', id)]: { childId } });
    await takeIn(database, {
      ...NO_RECORDS,
      listings: [storedSession({ id, childId, header: record.header }, record.events)],
    });
    return storePages(database, id, record);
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
