import {
  asJson,
  casebookPath,
  childPath,
  type Files,
  modelsPath,
  programmePath,
  sessionPath,
} from '../../formats/backup/layout';
import type { OnProgress } from '../../formats/backup/read';
import { zipBackup } from '../../formats/backup/zip';
import { writeProgramme } from '../../formats/programme-file';
import { writeSession } from '../../formats/session-file';
import type { Casebook } from '../../session/child/casebook';
import type { Database } from '../database';
import { joinPages, pagesOf } from '../sessions';
import { readSetting } from '../settings';

const casebookOf = async (database: Database, childId: string): Promise<Casebook> => ({
  notes: await database.notes.where({ childId }).toArray(),
  ratings: await database.ratings.where({ childId }).toArray(),
  sessions: (await database.sessions.where({ childId }).toArray()).map(({ id, leftOut }) => ({ id, leftOut })),
});

/** All but the index. Each file is made when it is asked for, since together they may not fit in memory. */
export async function contentsOf(database: Database): Promise<Files> {
  const files: Files = new Map();
  for (const { id, programme } of await database.programmes.toArray())
    files.set(programmePath(id), async () => writeProgramme(programme));
  for (const child of await database.children.toArray()) {
    files.set(childPath(child.id), async () => asJson(child));
    files.set(casebookPath(child.id), async () => asJson(await casebookOf(database, child.id)));
    files.set(modelsPath(child.id), async () => {
      const models = await database.models.where({ childId: child.id }).toArray();
      return asJson(models.map(({ kept }) => kept));
    });
  }
  for (const session of await database.sessions.toArray()) {
    // A child erased in one tab while they played in another leaves a session that is nobody's.
    if (session.childId && !files.has(childPath(session.childId))) continue;
    files.set(sessionPath(session), async () =>
      writeSession(joinPages(session.header, await pagesOf(database, session.id))),
    );
  }
  return files;
}

export const writeBackupFile = async (database: Database, onProgress?: OnProgress): ReturnType<typeof zipBackup> =>
  zipBackup(await contentsOf(database), await readSetting(database, 'competition'), onProgress);
