import { useLiveQuery } from 'dexie-react-hooks';
import { readSetting, type Settings } from '../../../records/settings';
import { database } from '../../../runtime/database';

/** Undefined while it loads, and null where it was never set. */
export const useSetting = <Name extends keyof Settings>(name: Name): Settings[Name] | null | undefined =>
  useLiveQuery(() => readSetting(database, name), [name]);
