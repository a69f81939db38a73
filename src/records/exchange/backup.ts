import type { OnProgress } from '../../formats/backup/layout';
import type { Backup } from '../../formats/backup/read';
import { type Changes, changedNothing } from '../../merging/changes';
import { isErased } from '../../merging/decisions';
import type { Records } from '../../merging/records';
import { revived } from '../../merging/revive';
import { recordsViewOf } from '../../merging/view';
import type { Child } from '../../session/child/child';
import { dayPlayed, type StoredSession } from '../../session/child/stored-session';
import type { Database, Group } from '../database';
import { shareWhatIsUsed } from '../groups';
import { sharedSession, storePages } from '../sessions';
import { writeSetting } from '../settings';
import { changing, readDecisions, takeIn } from '../take-in';

const MOST_OVERRULED = 50;

/** Everything here, or a group's records with its sessions since a day. Each session is read only when it is asked for. */
export async function backupOf(
  database: Database,
  group?: Group,
  since = new Date(0),
): Promise<Backup & { held: StoredSession[] }> {
  if (group) await shareWhatIsUsed(database, group.id);
  const { awaited, ...records } = await database.transaction('r', database.tables, async () => ({
    decisions: await readDecisions(database),
    listings: await database.sessions.toArray(),
    models: await database.models.toArray(),
    awaited: await database.awaited.toCollection().primaryKeys(),
  }));
  const members = (await database.children.toArray()).flatMap(({ id, groupId }) => (groupId === group?.id ? id : []));
  const held = records.listings.filter(
    (one) => !awaited.includes(one.id) && dayPlayed(one) >= since && (!group || members.includes(one.childId)),
  );
  return {
    records,
    held,
    key: group,
    sessions: new Map(held.map((one) => [one.id, () => sharedSession(database, one)])),
  };
}

/** Takes records in, and keeps what that changed for the pages to show. A folder that brings nothing is not worth a word. */
export const takeInAndTell = (
  database: Database,
  records: Records,
  { source, fromGroup, restored }: { source: string; fromGroup: boolean; restored: boolean },
): Promise<Changes> =>
  changing(database, async () => {
    const listings = records.listings.map((listing) => (fromGroup ? { ...listing, elsewhere: true } : listing));
    const changes = await takeIn(database, { ...records, listings });
    // A folder always lags behind what was just decided here, which is no conflict.
    const overruled = changes.overruled.filter(({ wasHere }) => restored || wasHere).slice(0, MOST_OVERRULED);
    if (restored || !changedNothing(changes))
      await writeSetting(database, 'lastMerge', {
        ...changes,
        overruled,
        source,
        restored,
        at: new Date().toISOString(),
      });
    return changes;
  });

/** Merges a backup. Its records land at once and its sessions one by one, so a restore that stops shows, and can be run again. */
export async function restore(
  database: Database,
  source: string,
  backup: Backup,
  onProgress?: OnProgress,
): Promise<Changes> {
  const changes = await takeInAndTell(database, backup.records, { source, fromGroup: !!backup.key, restored: true });
  const awaited = await database.awaited.toCollection().primaryKeys();
  for (const [done, id] of awaited.entries()) {
    const session = await backup.sessions.get(id)?.();
    if (session) await storePages(database, id, session);
    onProgress?.((done + 1) / awaited.length);
  }
  return changes;
}

/** The backup's children who have been erased here, and so were not restored. */
export async function erasedIn(database: Database, { records }: Backup): Promise<Pick<Child, 'id' | 'nickname'>[]> {
  const here = await readDecisions(database);
  return recordsViewOf(records.decisions).children.flatMap(({ id, nickname }) =>
    isErased(here, id) ? { id, nickname } : [],
  );
}

/** Restores one erased child, because the clinician asked for just that. */
export async function bringBack(
  database: Database,
  source: string,
  backup: Backup,
  childId: string,
  onProgress?: OnProgress,
): Promise<Changes> {
  const { oldIdOf, ...records } = revived(backup.records, childId, await readDecisions(database));
  const sessions: Backup['sessions'] = new Map();
  for (const { id } of records.listings) {
    const load = backup.sessions.get(oldIdOf(id));
    if (load) sessions.set(id, load);
  }
  return restore(database, source, { ...backup, records, sessions }, onProgress);
}
