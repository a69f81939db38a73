import { keyOf } from '../merging/decisions';
import { forgottenUpTo } from '../merging/records';
import type { Kept } from '../session/station/kept';
import type { Database } from './database';

export const modelsOf = async (database: Database, childId: string): Promise<Kept[]> =>
  (await database.models.where({ childId }).toArray()).map(({ kept }) => kept);

/** Keeps what was just learnt, as later than all that the child has had, whatever the clock says. */
export const keepModel = (database: Database, childId: string, kept: Kept): Promise<void> =>
  database.transaction('rw', database.models, database.decisions, async () => {
    const child = await database.decisions.get(keyOf('child', childId));
    if (!child) return;
    const replaced = (await database.models.get([childId, kept.key]))?.at ?? 0;
    const at = Math.max(Date.now(), replaced + 1, forgottenUpTo({ [child.key]: child.cells }, childId) + 1);
    await database.models.put({ childId, key: kept.key, kept, at });
  });
