import type { z } from 'zod';
import { InputError } from '../../common/input-error';
import { storedChildSchema, upgradedChild } from '../../session/child/baseline';
import { type Casebook, casebookSchema } from '../../session/child/casebook';
import { ownSessions } from '../../session/child/child';
import type { Competition } from '../../session/child/competition';
import type { Roll } from '../../session/child/merge';
import { latestCopies } from '../../session/child/merge';
import type { StoredSession } from '../../session/child/stored-session';
import { storedSession } from '../../session/child/stored-session';
import type { StoredProgramme } from '../../session/programme';
import type { SessionRecord } from '../../session/record';
import { type Kept, keptSchema } from '../../session/station/kept';
import { text } from '../../text';
import { jsonText, refuseNewer } from '../json';
import { readProgramme } from '../programme-file';
import { readSession } from '../session-file';
import { BACKUP_VERSION, childPath, type Files, INDEX, indexSchema, PATHS } from './layout';

/** A backup of which every part has been read and found whole. */
export interface Backup extends Roll {
  competition: Competition | null;
  programmes: StoredProgramme[];
  /** As they were stored. `readBackup` gives them in today's form. */
  children: z.infer<typeof storedChildSchema>[];
  /** By child. */
  models: Map<string, Kept[]>;
  casebooks: Map<string, Casebook>;
  sessions: (StoredSession & { load(): Promise<SessionRecord> })[];
}

export type OnProgress = (share: number) => void;

const jsonOf = (bytes: Uint8Array): unknown => JSON.parse(jsonText('', bytes));

/** Reads one file into the backup, or throws. Files that are no part of a backup are passed over. */
export async function readPart(backup: Backup, path: string, read: () => Promise<Uint8Array>): Promise<void> {
  const programme = PATHS.programme.exec(path);
  const models = PATHS.models.exec(path);
  const casebook = PATHS.casebook.exec(path);
  const session = PATHS.session.exec(path);
  if (programme) backup.programmes.push({ id: programme[1], programme: readProgramme(path, await read()) });
  else if (models) backup.models.set(models[1], keptSchema.array().parse(jsonOf(await read())));
  else if (casebook) backup.casebooks.set(casebook[1], casebookSchema.parse(jsonOf(await read())));
  else if (PATHS.child.test(path)) {
    const child = storedChildSchema.parse(jsonOf(await read()));
    if (childPath(child.id) !== path) throw new InputError(path);
    backup.children.push(child);
  } else if (session) {
    const load = async (): Promise<SessionRecord> => readSession(path, await read());
    const { header, events } = await load();
    backup.sessions.push({ ...storedSession({ id: session[2], childId: session[1] ?? '', header }, events), load });
  }
}

export const emptyBackup = (): Backup => ({
  competition: null,
  programmes: [],
  children: [],
  models: new Map(),
  casebooks: new Map(),
  sessions: [],
});

/** Checks a backup from end to end, and names the first file that is missing or damaged. It changes nothing. */
export async function readBackup(name: string, files: Files, onProgress?: OnProgress): Promise<Backup> {
  const words = text.clinic.backup;
  // A backup that was unpacked and zipped again lies one folder down.
  const root = [...files.keys()].find((path) => `/${path}`.endsWith(`/${INDEX}`))?.slice(0, -INDEX.length);
  if (root === undefined) throw new InputError(words.notBackup(name));
  const bytesOf = (path: string): Promise<Uint8Array> => files.get(root + path)?.() ?? Promise.reject();
  async function whole<Part>(path: string, read: () => Part | Promise<Part>): Promise<Part> {
    try {
      return await read();
    } catch {
      throw new InputError(words.damaged(name, path));
    }
  }

  const written = await whole(INDEX, async () => jsonOf(await bytesOf(INDEX)));
  refuseNewer(name, written, BACKUP_VERSION);
  const index = await whole(INDEX, () => indexSchema.parse(written));
  const paths =
    index.files ?? [...files.keys()].flatMap((path) => (path.startsWith(root) ? path.slice(root.length) : []));
  const backup = { ...emptyBackup(), competition: index.competition };
  for (const [done, path] of paths.entries()) {
    await whole(path, () => readPart(backup, path, () => bytesOf(path)));
    onProgress?.((done + 1) / paths.length);
  }
  const stray = backup.sessions.find(({ childId }) => childId && !backup.children.some(({ id }) => id === childId));
  if (stray) throw new InputError(words.damaged(name, childPath(stray.childId)));

  const marksOn = ({ id, childId }: StoredSession) =>
    backup.casebooks.get(childId)?.sessions.find((marks) => marks.id === id);
  // A folder may still hold a moved session under its first child, whose casebook no longer lists it.
  const listedFirst = backup.sessions.toSorted((one, other) => +!marksOn(one) - +!marksOn(other));
  const sessions = latestCopies(listedFirst.map((session) => ({ ...session, leftOut: marksOn(session)?.leftOut })));
  const children = backup.children.map((child) => upgradedChild(child, ownSessions(child, sessions)));
  return { ...backup, children, sessions };
}
