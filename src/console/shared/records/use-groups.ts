import { useLiveQuery } from 'dexie-react-hooks';
import type { Group } from '../../../records/database';
import { allGroups } from '../../../records/groups';
import { database } from '../../../runtime/database';

/** Undefined while they load. */
export const useGroups = (): Group[] | undefined => useLiveQuery(() => allGroups(database));
