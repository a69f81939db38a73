import type { Child } from '../session/child/child';
import { database } from './database';

/** In the order of the alphabet, whatever their capitals and accents. */
export const allChildren = async (): Promise<Child[]> =>
  (await database.children.toArray()).sort((one, other) => one.nickname.localeCompare(other.nickname));
