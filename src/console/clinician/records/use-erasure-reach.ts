import { useLiveQuery } from 'dexie-react-hooks';
import { database } from '../../../runtime/database';
import { text } from '../../../text';

/** How far erasing something of this child's really reaches. */
export function useErasureReach(childId: string): string {
  const words = text.exchange.erasure;
  const group = useLiveQuery(
    async () => database.groups.get((await database.children.get(childId))?.groupId ?? ''),
    [childId],
  );
  return group?.folder ? words.withFolder(group.folder.name) : group ? words.noFolder : words.noGroup;
}
