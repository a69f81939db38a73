import type { StoredSession } from '../session/child/stored-session';
import { wasPlayed } from '../session/child/stored-session';

const DAY_MS = 86_400_000;
const OLD_AFTER_DAYS = 7;

/** How many of the children's sessions no backup holds, once the last backup (or the first session) is a week old. */
export function overdueSessions(sessions: StoredSession[], backedUpAt: string | null, now: Date): number {
  const waiting = sessions
    .filter(wasPlayed)
    .flatMap(({ childId, playedAt }) => (childId && playedAt) || [])
    .filter((playedAt) => playedAt > (backedUpAt ?? ''))
    .sort();
  const days = (now.getTime() - Date.parse(backedUpAt ?? waiting[0])) / DAY_MS;
  return days > OLD_AFTER_DAYS ? waiting.length : 0;
}

/** Asks the browser never to clear the records to make room. */
export const askToKeep = async (): Promise<boolean> => (await navigator.storage?.persist().catch(() => false)) ?? false;
