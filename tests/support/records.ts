import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Dexie from 'dexie';
import { openDatabase } from '../../src/records/database';
import { sessionsOf } from '../../src/records/sessions';
import { progressOf } from '../../src/session/child/child';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

/** Zoë has a finished session of simulated EEG, a model and a programme. Kit's only session was cut short. */
export const firstRelease = JSON.parse(fixture('records-v1.json').toString());
export const [ZOE, KIT] = firstRelease.tables.children.map(({ id }) => id);

export const emptyRecords = () => openDatabase(crypto.randomUUID());

export const secondRelease = JSON.parse(gunzipSync(fixture('records-v2.json.gz')).toString());

/** Today's app, opening a database as a release left it. */
async function recordsOf({ indexedDbVersion, stores, tables: { pages, ...others } }, alterPage = (page) => page) {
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
