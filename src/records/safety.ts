import { dayPlayed, type StoredSession, wasPlayed } from '../session/child/stored-session';
import type { Database } from './database';
import { readSetting, type Settings, writeSetting } from './settings';

const OLD_AFTER_MS = 7 * 86_400_000;

/**
 * How many of the children's sessions no backup holds, once the last backup or the oldest of them is a week from now.
 * What a backup holds is known by session, so a wrong clock cannot silence this.
 */
export function overdueSessions(
  sessions: StoredSession[],
  held: Settings['backedUp'],
  backedUpAt: string | null,
  now: Date,
): number {
  const waiting = sessions.filter(
    (one) => one.childId && wasPlayed(one) && !one.elsewhere && !(held[one.id] >= one.events),
  );
  const dates = [...waiting.map(dayPlayed), ...(backedUpAt ? [new Date(backedUpAt)] : [])];
  return dates.some((date) => Math.abs(+now - +date) > OLD_AFTER_MS) ? waiting.length : 0;
}

/** Notes that a folder or a file holds these sessions. */
export const noteBackedUp = (database: Database, sessions: Pick<StoredSession, 'id' | 'events'>[]): Promise<void> =>
  database.transaction('rw', database.settings, async () => {
    const held = (await readSetting(database, 'backedUp')) ?? {};
    const news = sessions.filter(({ id, events }) => held[id] !== events).map(({ id, events }) => [id, events]);
    if (news.length > 0) await writeSetting(database, 'backedUp', { ...held, ...Object.fromEntries(news) });
    await writeSetting(database, 'backedUpAt', new Date().toISOString());
  });

/** Asks the browser never to clear the records to make room, and remembers a refusal. */
export async function askToKeep(database: Database): Promise<boolean> {
  const kept = (await navigator.storage?.persist().catch(() => false)) ?? false;
  await writeSetting(database, 'keepRefused', !kept || null).catch(() => {});
  return kept;
}
