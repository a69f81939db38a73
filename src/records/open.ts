import Dexie from 'dexie';
import { erasure } from '../merging/decisions';
import { type EarlierRecords, fromEarlierRelease } from '../merging/earlier-release';
import { type StoredSession, storedSession } from '../session/child/stored-session';
import type { Database, Tables } from './database';
import { readSetting, writeSetting } from './settings';
import { takeIn } from './take-in';

/** Lists every session afresh from its log, and turns all else that was stored into decisions. */
async function toVersion3(tables: Tables): Promise<void> {
  const sessions: StoredSession[] = [];
  for (const session of await tables.sessions.toArray()) {
    const pages = await tables.pages.where({ sessionId: session.id }).toArray();
    sessions.push(
      storedSession(
        session,
        pages.flatMap(({ events }) => events),
      ),
    );
  }
  await tables.sessions.bulkPut(sessions);
  const earlier: EarlierRecords = {
    sessions,
    children: (await tables.children.toArray()) as EarlierRecords['children'],
    notes: await tables.notes.toArray(),
    ratings: await tables.ratings.toArray(),
    programmes: await tables.programmes.toArray(),
    models: await tables.models.toArray(),
    competition: await readSetting(tables, 'competition'),
  };
  const records = fromEarlierRelease(earlier, Date.now());
  // These were waiting to be deleted from the backup folder, as a child's id or that and a session's.
  const erased = (((await tables.settings.get('erased'))?.value ?? []) as string[]).map(
    (path) => path.split('/').at(-1) ?? '',
  );
  const isGone = (id: string): boolean =>
    id !== '' && ![...sessions, ...earlier.children].some((kept) => kept.id === id);
  Object.assign(records.decisions, ...erased.filter(isGone).map((id) => erasure(id)));
  for (const table of [tables.children, tables.notes, tables.ratings, tables.programmes, tables.models])
    await table.clear();
  await tables.settings.bulkDelete(['erased', 'folderTrouble']);
  await takeIn(tables, records);

  const backedUpAt = (await readSetting(tables, 'backedUpAt')) ?? '';
  const held = sessions.filter(
    ({ playedAt }) => backedUpAt <= new Date().toISOString() && (playedAt ?? '') <= backedUpAt,
  );
  if (held.length > 0)
    await writeSetting(tables, 'backedUp', Object.fromEntries(held.map(({ id, events }) => [id, events])));
}

/** A change of any stored shape needs a new version here, with an upgrade and a fixture. */
export function openDatabase(name = 'p300-classroom'): Database {
  const database = new Dexie(name) as Database;
  database.version(1).stores({
    children: 'id',
    sessions: 'id, childId',
    pages: '++id, sessionId',
    programmes: 'id',
    models: '[childId+key], childId',
    digests: 'id, childId',
    settings: 'name',
  });
  database.version(2).stores({ notes: 'id, childId', ratings: 'id, childId' });
  database
    .version(3)
    .stores({
      decisions: 'key',
      awaited: 'id',
      groups: 'id',
      // These two let an exchange see what is here without reading it.
      sessions: 'id, childId, [id+events]',
      models: '[childId+key], childId, [childId+key+at]',
    })
    .upgrade((upgrade) => toVersion3(upgrade as unknown as Tables));
  return database;
}
