import { readBackup } from '../../src/formats/backup/read';
import { filesInZip, zipBackup } from '../../src/formats/backup/zip';
import { backupOf, restore } from '../../src/records/exchange/backup';
import { readSetting } from '../../src/records/settings';
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Dexie from 'dexie';
import { openDatabase } from '../../src/records/open';
import { sessionsOf } from '../../src/records/sessions';
import { progressOf } from '../../src/session/child/child';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

/** Zoë has a finished session of simulated EEG, a model and a programme. Kit's only session was cut short. */
export const firstRelease = JSON.parse(fixture('records-v1.json').toString());
export const [ZOE, KIT] = firstRelease.tables.children.map(({ id }) => id);

export const emptyRecords = () => openDatabase(crypto.randomUUID());

export const secondRelease = JSON.parse(gunzipSync(fixture('records-v2.json.gz')).toString());

/** Today's app, opening a database as a release left it. */
export async function recordsOf(
  { indexedDbVersion, stores, tables: { pages, ...others } },
  alterPage = (page) => page,
) {
  const old = new Dexie(crypto.randomUUID());
  old.version(indexedDbVersion / 10).stores(stores);
  const tables = {
    ...others,
    pages: pages.map(alterPage).map((page) => ({ ...page, signal: page.signal.map((row) => Float32Array.from(row)) })),
  };
  for (const [name, rows] of Object.entries(tables)) await old.table(name).bulkAdd(rows);
  old.close();
  return openDatabase(old.name);
}
export const classRecords = (alterPage?) => recordsOf(firstRelease, alterPage);
export const secondReleaseRecords = () => recordsOf(secondRelease);

export const progressIn = async (database, childId) =>
  progressOf(await database.children.get(childId), await sessionsOf(database, childId));

export const everythingIn = async (database) =>
  Object.fromEntries(await Promise.all(database.tables.map(async (table) => [table.name, await table.toArray()])));

export const PASSPHRASE = 'four unrelated small words';
export const opened = async (content, key?) =>
  readBackup('class.zip', await filesInZip('class.zip', new Blob([content])), { unlock: async () => key });
export const restored = async (database, content, key?) => restore(database, 'class.zip', await opened(content, key));
export const backupFileOf = async (database, group?, since?) =>
  (await zipBackup(await backupOf(database, group, since))).file;

/** What the pages show: all but this computer's own bookkeeping. */
export async function shownIn(database) {
  const { children, sessions, notes, ratings, programmes, models } = await everythingIn(database);
  const shown = {
    children,
    sessions: sessions.map(({ elsewhere: _, ...session }) => session),
    notes,
    ratings,
    programmes,
    models,
  };
  return JSON.parse(JSON.stringify({ ...shown, competition: await readSetting(database, 'competition') }));
}
