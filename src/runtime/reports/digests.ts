import type { MeasuredSession } from '../../analysis/measures/measured-session';
import { DIGEST_VERSION, type Digest, digestOf } from '../../analysis/report/digest';
import type { Database } from '../../records/database';
import type { StoredSession } from '../../session/child/stored-session';
import { countsInFigures } from '../../session/child/stored-session';

/** A session that is still open may grow, so its digest says how many pages it had. */
type Cached = Digest & { openPages: number | null };

const pageCount = (database: Database, sessionId: string): Promise<number> =>
  database.pages.where({ sessionId }).count();

export const storeDigest = (
  database: Database,
  { id, childId, closed }: StoredSession,
  measured: MeasuredSession,
): Promise<void> =>
  database.transaction('rw', [database.sessions, database.pages, database.digests], async () => {
    // It may have been erased or moved meanwhile.
    if ((await database.sessions.get(id))?.childId !== childId) return;
    const digest: Cached = { ...digestOf(measured), openPages: closed ? null : await pageCount(database, id) };
    await database.digests.put({ id, childId, digest });
  });

export interface Digests {
  ready: { id: string; childId: string; digest: Digest }[];
  /** The sessions whose digest is absent or out of date. */
  missing: string[];
  /** How many count, but have not reached this computer whole. */
  awaited: number;
}

/** Those of one child, or of all, for the sessions that count. */
export async function readDigests(database: Database, childId?: string): Promise<Digests> {
  const [sessions, rows] = await Promise.all([
    (childId ? database.sessions.where({ childId }) : database.sessions.where('childId').above('')).toArray(),
    (childId ? database.digests.where({ childId }) : database.digests).toArray(),
  ]);
  const missing = new Set(sessions.filter(countsInFigures).map(({ id }) => id));
  const awaited = (await database.awaited.toCollection().primaryKeys()).filter((id) => missing.delete(id)).length;
  const ready: Digests['ready'] = [];
  for (const row of rows) {
    const digest = row.digest as Cached | null;
    if (digest?.version !== DIGEST_VERSION) continue;
    const isCurrent = digest.openPages === null || digest.openPages === (await pageCount(database, row.id));
    if (isCurrent && missing.delete(row.id)) ready.push({ id: row.id, childId: row.childId, digest });
  }
  return { ready, missing: [...missing], awaited };
}
