// Records travel in parts: one for each child, and one for all that is no child's. So a new session changes one small file.
import { fingerprint } from '../common/fingerprint';
import type { StoredSession } from '../session/child/stored-session';
import { type Decisions, keyOf, partsOf } from './decisions';
import { groupsOf, ownerOf, sharedWith } from './owners';
import type { Records, StoredModel } from './records';

export const COMMON_PART = 'common';

/** The rows of each part, by its name. With a group, they hold nothing of another's, not even its id. */
export function decisionsInParts(decisions: Decisions, groupId?: string): Map<string, Decisions> {
  const parts = new Map<string, Decisions>([[COMMON_PART, {}]]);
  for (const [key, cells] of Object.entries(decisions)) {
    if (groupId && !groupsOf(decisions, key).includes(groupId)) continue;
    const isOwn = (field: string): boolean =>
      partsOf(key)[0] === 'erased'
        ? field === groupId
        : !field.startsWith(sharedWith('')) || field === sharedWith(groupId ?? '');
    const name = ownerOf(decisions, key) || COMMON_PART;
    const part = parts.get(name) ?? {};
    part[key] = groupId ? Object.fromEntries(Object.entries(cells).filter(([field]) => isOwn(field))) : cells;
    parts.set(name, part);
  }
  return parts;
}

export const sessionIdsIn = (decisions: Decisions): string[] =>
  Object.keys(decisions).flatMap((key) => (partsOf(key)[0] === 'session' ? partsOf(key)[1] : []));

type Versions = { listings: Pick<StoredSession, 'id' | 'events'>[]; models: Omit<StoredModel, 'kept'>[] };

/** One part, with the listings and models that go with its rows. */
export const partOf = <All extends Versions>(
  decisions: Decisions,
  all: All,
): { decisions: Decisions } & Pick<All, keyof Versions> => ({
  decisions,
  listings: all.listings.filter(({ id }) => keyOf('session', id) in decisions),
  models: all.models.filter(({ childId }) => keyOf('child', childId) in decisions),
});

/** The same on any two computers that know the same. It says nothing of the content. */
export const versionOf = ({ decisions, listings, models }: Pick<Records, 'decisions'> & Versions): string =>
  fingerprint(
    [
      ...Object.entries(decisions).flatMap(([key, cells]) =>
        Object.entries(cells).map(([field, [, stamp]]) => `${key}/${field}/${stamp}`),
      ),
      ...listings.map(({ id, events }) => `${id}/${events}`),
      ...models.map(({ key, at }) => `${key}/${at}`),
    ]
      .sort()
      .join(),
  );
