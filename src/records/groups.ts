import type { GroupKey } from '../formats/backup/group-key';
import { type Edits, HERE, keyOf, rowsOf } from '../merging/decisions';
import { groupsOf, sharedWith } from '../merging/owners';
import type { Child } from '../session/child/child';
import type { Competition } from '../session/child/competition';
import { changeChildren } from './children';
import type { Database, Group } from './database';
import { writeSetting } from './settings';
import { changing, decide, readDecisions } from './take-in';

export const allGroups = async (database: Database): Promise<Group[]> =>
  (await database.groups.toArray()).sort((one, other) => one.name.localeCompare(other.name));

/** Those who are in none of this computer's groups. */
export const ungrouped = (children: Child[], groups: Group[]): Child[] =>
  children.filter(({ groupId }) => !groups.some(({ id }) => id === groupId));

/** Gives this computer a group, and puts these children in it. */
export const addGroup = (database: Database, key: GroupKey, children: Child[]): Promise<void> =>
  changing(database, async () => {
    if (!(await database.groups.get(key.id))) await database.groups.add(key);
    const ids = children.flatMap(({ id, joined = [] }) => [id, ...joined.map((other) => other.id)]);
    await changeChildren(database, ids, { groupId: key.id });
  });

export const setFolder = (
  database: Database,
  id: string,
  folder: FileSystemDirectoryHandle | undefined,
): Promise<void> =>
  changing(database, async () => {
    await database.groups.update(id, { folder, known: [], trouble: undefined, exchangedAt: undefined });
    if (folder) await writeSetting(database, 'backupFolder', null);
  });

export async function setCompetition(database: Database, competition: Competition): Promise<void> {
  const ids = [HERE, ...(await database.groups.toCollection().primaryKeys())];
  await decide(database, Object.fromEntries(ids.map((id) => [keyOf('class', id), { competition }])));
}

/**
 * Shares with a group the programmes that its children play. Where it is this computer's only group, it also gets the
 * programmes that no group has yet, and the competition if it has none.
 */
export const shareWhatIsUsed = (database: Database, groupId: string): Promise<void> =>
  changing(database, async () => {
    const [decisions, isOnly] = [await readDecisions(database), (await database.groups.count()) === 1];
    const used = rowsOf<Child>(decisions, 'child').flatMap(
      ([, child]) => (child.groupId === groupId && child.programmeId) || [],
    );
    const edits: Edits = {};
    for (const [id] of rowsOf(decisions, 'programme')) {
      const groups = groupsOf(decisions, keyOf('programme', id));
      if (!groups.includes(groupId) && (used.includes(id) || (isOnly && groups.length === 0)))
        edits[keyOf('programme', id)] = { [sharedWith(groupId)]: true };
    }
    const [competition] = decisions[keyOf('class', HERE)]?.competition ?? [];
    if (isOnly && competition && !(keyOf('class', groupId) in decisions))
      edits[keyOf('class', groupId)] = { competition };
    if (Object.keys(edits).length > 0) await decide(database, edits);
  });

/** Two groups may each have a Sam, so a computer with several says which. */
export function nameAmong(groups: Group[], { nickname, groupId }: Child): string {
  const group = groups.length > 1 && groups.find(({ id }) => id === groupId);
  return group ? `${nickname} · ${group.name}` : nickname;
}
