import type { StoredSession } from '../session/child/stored-session';
import type { Kept } from '../session/station/kept';
import { type Decisions, isErased, keyOf, unionOf, withoutErased } from './decisions';

/** What a child's decoder or learner has learnt. */
export interface StoredModel {
  childId: string;
  key: string;
  kept: Kept;
  /** In ms, and later than any that it could have learnt from. */
  at: number;
}

/** All that is known of some children but their sessions' logs and EEG, which are large and travel apart. */
export interface Records {
  decisions: Decisions;
  /** Whose each one is, and its marks, are decisions: see `recordsViewOf`. */
  listings: StoredSession[];
  models: StoredModel[];
}

export const NO_RECORDS: Records = { decisions: {}, listings: [], models: [] };

/** The greatest of each name, and of equals the first. */
function greatest<One>(all: One[], nameOf: (one: One) => string, sizeOf: (one: One) => number): One[] {
  const kept = new Map<string, One>();
  for (const one of all) {
    const other = kept.get(nameOf(one));
    if (!other || sizeOf(one) > sizeOf(other)) kept.set(nameOf(one), one);
  }
  return [...kept.keys()].sort().map((name) => kept.get(name) as One);
}

/** Models up to this time learnt from a session that the child has since lost. */
export const forgottenUpTo = (decisions: Decisions, childId: string): number =>
  (decisions[keyOf('child', childId)]?.forgotAt?.[0] as number | undefined) ?? -1;

/**
 * Takes both sides' facts, the later of each decision, and every erasure. The result is the same in any order, and
 * however often it is repeated.
 */
export function merged(here: Records, there: Records): Records {
  const decisions = withoutErased(unionOf(here.decisions, there.decisions));
  const listings = greatest(
    [...here.listings, ...there.listings],
    ({ id }) => id,
    ({ events }) => events,
  );
  const models = greatest(
    [...here.models, ...there.models],
    ({ childId, key }) => `${childId}/${key}`,
    ({ at }) => at,
  );
  return {
    decisions,
    listings: listings.filter(({ id }) => !isErased(decisions, id)),
    models: models.filter(({ childId }) => !isErased(decisions, childId)),
  };
}
