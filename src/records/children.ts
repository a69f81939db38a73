import { isTaken } from '../common/free-name';
import { keyOf } from '../merging/decisions';
import { type Child, decidedAbout } from '../session/child/child';
import type { Database } from './database';
import { decide } from './take-in';

export const addChildren = (database: Database, children: Child[]): Promise<void> =>
  decide(database, Object.fromEntries(children.map((child) => [keyOf('child', child.id), decidedAbout(child)])));

export const changeChildren = (database: Database, ids: string[], changes: Partial<Child>): Promise<void> =>
  decide(database, Object.fromEntries(ids.map((id) => [keyOf('child', id), changes])));

/** Decides only the fields that differ, so that what another computer changed meanwhile stays changed. */
export function saveChanges(database: Database, opened: Child, edited: Child): Promise<void> {
  const changes = Object.entries(decidedAbout(edited)).filter(
    ([field, value]) => value !== opened[field as keyof Child],
  );
  return changeChildren(database, [opened.id], Object.fromEntries(changes));
}

/** Makes another record the same child as this one, whose name and settings hold. Null parts it again. */
export const joinTo = (database: Database, otherId: string, child: Child | null): Promise<void> =>
  decide(database, {
    [keyOf('child', otherId)]: { joinedTo: child?.id, ...(child?.groupId && { groupId: child.groupId }) },
  });

const withoutNumber = (nickname: string): string => nickname.replace(/ \d+$/, '');

/** Whether two records may be joined: each group's files must stay its own. */
export const canJoin = (child: Child, other: Child): boolean =>
  child.id !== other.id && (!other.groupId || other.groupId === child.groupId) && !child.madeUp === !other.madeUp;

/** The other records that look like this child's, as Sam 2 looks like Sam. */
export const namesakesOf = (child: Child, all: Child[]): Child[] =>
  all.filter(
    (other) => canJoin(child, other) && isTaken(withoutNumber(other.nickname), [withoutNumber(child.nickname)]),
  );
