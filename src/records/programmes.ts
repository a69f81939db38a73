import { keyOf } from '../merging/decisions';
import type { Child } from '../session/child/child';
import type { Programme, StoredProgramme } from '../session/programme';
import { builtInProgramme, isProgrammeName } from '../session/programmes';
import type { Database } from './database';
import { decide } from './take-in';

const USUAL = 'school';

export const storedProgrammes = (database: Database): Promise<StoredProgramme[]> =>
  database.programmes.toCollection().sortBy('programme.name');

/** The child's own programme, or the usual one where they have none or theirs is gone. */
export const assignedId = ({ programmeId = USUAL }: Child, stored: StoredProgramme[]): string =>
  isProgrammeName(programmeId) || stored.some(({ id }) => id === programmeId) ? programmeId : USUAL;

export const programmeById = (wanted: string, stored: StoredProgramme[]): Programme =>
  stored.find(({ id }) => id === wanted)?.programme ?? builtInProgramme(isProgrammeName(wanted) ? wanted : USUAL);

/** A built-in programme that follows a paper is named after its author and year. */
export const isResearch = (id: string): boolean => isProgrammeName(id) && /-\d{4}$/.test(id);

export const saveProgramme = (database: Database, { id, programme }: StoredProgramme): Promise<void> =>
  decide(database, { [keyOf('programme', id)]: { programme } });
