import type { Claim } from '../session/child/baseline';
import { type Cell, type Decisions, isErased, keyOf, mapValues, partsOf } from './decisions';
import { mainRecordOf, ownerOf } from './owners';
import type { Records } from './records';
import { CLAIM } from './view';

const HOLDS_AN_ID = ['childId', 'sessionId', 'joinedTo'];

/** One erased child of a backup, under new ids, since an erasure holds for good. `oldIdOf` leads back to a session's file. */
export function revived(backup: Records, childId: string, here: Decisions): Records & { oldIdOf(id: string): string } {
  const { decisions, listings, models } = backup;
  // The same on each computer, so that two who bring the child back end with one child.
  let ending = '-again';
  while (isErased(here, childId + ending)) ending += '-again';
  const renamed = (field: string, [value, stamp]: Cell): Cell => {
    if (field.startsWith(CLAIM))
      return [{ ...(value as Claim), sessions: (value as Claim).sessions.map((id) => id + ending) }, stamp];
    return [HOLDS_AN_ID.includes(field) && value ? value + ending : value, stamp];
  };
  const own = Object.keys(decisions).filter((key) => mainRecordOf(decisions, ownerOf(decisions, key)) === childId);
  return {
    decisions: Object.fromEntries(
      own.map((key) => [
        keyOf(partsOf(key)[0], partsOf(key)[1] + ending),
        mapValues(decisions[key], (cell, field) => renamed(field, cell)),
      ]),
    ),
    listings: listings.flatMap((one) =>
      own.includes(keyOf('session', one.id)) ? { ...one, id: one.id + ending } : [],
    ),
    models: models.flatMap((one) => (one.childId === childId ? { ...one, childId: childId + ending } : [])),
    oldIdOf: (id) => id.slice(0, -ending.length),
  };
}
