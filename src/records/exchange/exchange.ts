// Exchanges a group's records with its shared folder. Each computer writes only files that bear its own id, and never
// changes one. It deletes a file only when that was erased, or once all that it says is in another file there.
import { InputError } from '../../common/input-error';
import { isKeyFile, namedIn, RECORDS, SESSIONS } from '../../formats/backup/layout';
import { readPart, writePart } from '../../formats/backup/part-file';
import { readSessionMember } from '../../formats/backup/read';
import { writeSessionMember } from '../../formats/backup/zip';
import { type Decisions, isErased, keyOf } from '../../merging/decisions';
import { decisionsInParts, partOf, sessionIdsIn, versionOf } from '../../merging/parts';
import { merged, NO_RECORDS, type Records } from '../../merging/records';
import type { Database, Group } from '../database';
import { shareWhatIsUsed } from '../groups';
import { noteBackedUp } from '../safety';
import { sharedSession, storePages } from '../sessions';
import { readSetting, writeSetting } from '../settings';
import { changing, readDecisions } from '../take-in';
import { takeInAndTell } from './backup';
import type { Shelf } from './folder';

interface Exchange {
  database: Database;
  group: Group;
  computerId: string;
  /** The files that this computer wrote whole, or has read. */
  known: Set<string>;
  /** Long work stops when this turns false, and the next exchange takes it up. */
  mayGoOn(): Promise<boolean>;
}

type Listed = { id: string; events: number };

const fileName = ({ computerId }: Exchange, id: string, version: string | number): string =>
  `${id}.${version}.${computerId}.age`;

async function put({ known }: Exchange, shelf: Shelf, name: string, bytes: Uint8Array): Promise<void> {
  await shelf.write(name, bytes);
  known.add(name);
}

async function drop({ known }: Exchange, shelf: Shelf, name: string): Promise<void> {
  await shelf.remove(name);
  known.delete(name);
}

async function filesOn(shelf: Shelf): Promise<{ name: string; id: string; version: string }[]> {
  return (await shelf.list()).sort().flatMap((name) => {
    const named = namedIn(name);
    return named ? { name, ...named } : [];
  });
}

/** A file that cannot be read may be half copied, so it is left for next time. */
async function receiveRecords({ database, group, known }: Exchange, shelf: Shelf, names: string[]): Promise<void> {
  const read: string[] = [];
  let brought = NO_RECORDS;
  for (const name of names.filter((one) => !known.has(one))) {
    try {
      brought = merged(brought, await readPart(name, await shelf.read(name), group));
      read.push(name);
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
  }
  if (read.length > 0) await takeInAndTell(database, brought, { source: group.name, fromGroup: true, restored: false });
  for (const name of read) known.add(name);
}

/** What is here, as far as it can be told from the indexes alone. */
const whatIsHere = (database: Database) =>
  database.transaction('r', database.decisions, database.sessions, database.models, async () => ({
    decisions: await readDecisions(database),
    listings: ((await database.sessions.orderBy('[id+events]').keys()) as unknown as [string, number][]).map(
      ([id, events]) => ({ id, events }),
    ),
    models: ((await database.models.orderBy('[childId+key+at]').keys()) as unknown as [string, string, number][]).map(
      ([childId, key, at]) => ({ childId, key, at }),
    ),
  }));

const partFrom = async (database: Database, name: string, decisions: Decisions): Promise<Records> => ({
  decisions,
  listings: (await database.sessions.bulkGet(sessionIdsIn(decisions))).filter((listing) => listing !== undefined),
  models: await database.models.where({ childId: name }).toArray(),
});

/** Leaves one file for each part of the group's records. Gives the group's sessions, and all that was decided. */
async function exchangeRecords(exchange: Exchange, shelf: Shelf): Promise<{ listed: Listed[]; decisions: Decisions }> {
  const { database, group, known } = exchange;
  const files = await filesOn(shelf);
  await receiveRecords(
    exchange,
    shelf,
    files.map(({ name }) => name),
  );
  await shareWhatIsUsed(database, group.id);
  const here = await whatIsHere(database);
  // Other computers have replaced these.
  for (const name of known)
    if (keyOf('child', namedIn(name)?.id ?? '') in here.decisions && !files.some((file) => file.name === name))
      known.delete(name);
  const listed: Listed[] = [];
  const outdated = files.filter(({ id }) => isErased(here.decisions, id));
  for (const [name, decisions] of decisionsInParts(here.decisions, group.id)) {
    const part = partOf(decisions, here);
    const version = versionOf(part);
    const taken = files.filter((file) => file.id === name && known.has(file.name));
    // Of equal files every computer keeps the first by name, so that two cannot each delete the other's.
    const kept = taken.find((file) => file.version === version);
    if (!kept)
      await put(
        exchange,
        shelf,
        fileName(exchange, name, version),
        await writePart(await partFrom(database, name, decisions), group),
      );
    outdated.push(...taken.filter((file) => file !== kept));
    listed.push(...part.listings);
  }
  // Only now, since a moved session leaves one part for another, and an erasure must be there before its files go.
  for (const { name } of outdated) await drop(exchange, shelf, name);
  return { listed, decisions: here.decisions };
}

async function fetchSession({ database, group }: Exchange, shelf: Shelf, id: string, names: string[]): Promise<void> {
  for (const name of names) {
    const session = await shelf
      .read(name)
      .then((bytes) => readSessionMember(name, bytes, group))
      .catch(() => null);
    if (session && (await storePages(database, id, session))) return;
  }
}

/** Sends each session that the folder lacks, and then fetches those that are awaited. */
async function exchangeSessions(
  exchange: Exchange,
  shelf: Shelf,
  listed: Listed[],
  decisions: Decisions,
): Promise<void> {
  const { database, group, known, mayGoOn } = exchange;
  const files = new Map<string, { name: string; events: number }[]>();
  for (const { name, id, version } of await filesOn(shelf)) {
    if (isErased(decisions, id)) await drop(exchange, shelf, name);
    else files.set(id, [...(files.get(id) ?? []), { name, events: Number(version) }]);
  }
  const copiesOf = ({ id, events }: Listed): string[] =>
    (files.get(id) ?? []).flatMap((file) => (file.events === events ? file.name : []));
  const awaited = new Set(await database.awaited.toCollection().primaryKeys());
  const held: Listed[] = [];
  try {
    for (const session of listed.filter(({ id }) => !awaited.has(id))) {
      const { id, events } = session;
      const own = fileName(exchange, id, events);
      // A file of this computer's that it does not know was cut off as it was written.
      if (!copiesOf(session).some((name) => name !== own || known.has(own))) {
        const listing = (await mayGoOn()) && (await database.sessions.get(id));
        if (!listing || listing.events !== events) return;
        await put(exchange, shelf, own, await writeSessionMember(await sharedSession(database, listing), group));
        for (const shorter of files.get(id) ?? [])
          if (shorter.events < events) await drop(exchange, shelf, shorter.name);
      }
      held.push(session);
    }
  } finally {
    await noteBackedUp(database, held);
  }
  for (const session of listed.filter(({ id }) => awaited.has(id))) {
    if (!(await mayGoOn())) return;
    await fetchSession(exchange, shelf, session.id, copiesOf(session));
  }
}

const computerIdOf = (database: Database): Promise<string> =>
  changing(database, async () => {
    const id = (await readSetting(database, 'computerId')) ?? crypto.randomUUID().slice(0, 8);
    await writeSetting(database, 'computerId', id);
    return id;
  });

/** Never throws: any trouble is stored with the group, for the pages to show. */
export async function exchangeGroup(
  database: Database,
  group: Group,
  shelfAt: (...inner: string[]) => Promise<Shelf>,
  mayGoOn: () => Promise<boolean> = async () => true,
): Promise<void> {
  const known = new Set(group.known);
  try {
    const exchange = { database, group, known, mayGoOn, computerId: await computerIdOf(database) };
    const top = await shelfAt();
    const keyName = `key.${exchange.computerId}.age`;
    if (!(await top.list()).some((name) => isKeyFile(name) && (name !== keyName || known.has(name))))
      await put(exchange, top, keyName, group.locked);
    const { listed, decisions } = await exchangeRecords(exchange, await shelfAt(RECORDS));
    await database.groups.update(group.id, {
      known: [...known],
      trouble: undefined,
      exchangedAt: new Date().toISOString(),
    });
    await exchangeSessions(exchange, await shelfAt(SESSIONS), listed, decisions);
    await database.groups.update(group.id, { known: [...known] });
  } catch (error) {
    await database.groups
      .update(group.id, { known: [...known], trouble: error instanceof InputError ? 'newer' : 'failed' })
      .catch(() => {});
  }
}
