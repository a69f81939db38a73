// Every stored session, kept current while anyone watches. A school year's take a while to read, so all watchers share one reading.
import { liveQuery, type Subscription } from 'dexie';
import type { StoredSession } from '../session/child/stored-session';
import { database } from './database';

type SessionsRead = { sessions: StoredSession[] } | { error: unknown };

const watchers = new Set<() => void>();
let subscription: Subscription | undefined;
let reading: SessionsRead | undefined;

const ROWS_AT_A_TIME = 100;

/**
 * In parts, so that the page unpacks one while the browser fetches the next. In a transaction of its own, since a live
 * query would otherwise copy every row into Dexie's cache and out again.
 */
const read = (): Promise<StoredSession[]> =>
  database.transaction('r', database.sessions, async () => {
    const ids = await database.sessions.toCollection().primaryKeys();
    const firsts = ids.filter((_, index) => index % ROWS_AT_A_TIME === 0);
    const parts = firsts.map((first) =>
      database.sessions.where('id').aboveOrEqual(first).limit(ROWS_AT_A_TIME).toArray(),
    );
    return (await Promise.all(parts)).flat();
  });

function tell(latest: SessionsRead): void {
  reading = latest;
  for (const watcher of watchers) watcher();
}

function stopIfUnwatched(): void {
  if (watchers.size > 0) return;
  subscription?.unsubscribe();
  subscription = reading = undefined;
}

/** Calls `onChange` after each reading, until the returned function is called. */
export function watchSessions(onChange: () => void): () => void {
  watchers.add(onChange);
  subscription ??= liveQuery(read).subscribe(
    (sessions) => tell({ sessions }),
    (error) => tell({ error }),
  );
  return () => {
    watchers.delete(onChange);
    // The next page may be just about to watch.
    setTimeout(stopIfUnwatched);
  };
}

/** Undefined until they are read. */
export function watchedSessions(): StoredSession[] | undefined {
  if (reading && 'error' in reading) throw reading.error;
  return reading?.sessions;
}
