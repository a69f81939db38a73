// The one way in which the records change: something is merged with them, and the views follow.
import type { Table } from 'dexie';
import { type Changes, changesBetween } from '../merging/changes';
import { type Decisions, decided, type Edits, erasure, partsOf } from '../merging/decisions';
import { erasuresOwed } from '../merging/owners';
import { forgottenUpTo, merged, NO_RECORDS, type Records } from '../merging/records';
import { childFrom, marked, type RecordsView, recordsViewOf } from '../merging/view';
import type { StoredSession } from '../session/child/stored-session';
import type { Database, Tables } from './database';
import { writeSetting } from './settings';

export const readDecisions = async ({ decisions }: Tables): Promise<Decisions> =>
  Object.fromEntries((await decisions.toArray()).map(({ key, cells }) => [key, cells]));

const found = <Row>(rows: (Row | undefined)[]): Row[] => rows.filter((row) => row !== undefined);

function changed<Row extends { id: string }>(before: Row[], after: Row[]): Row[] {
  const was = new Map(before.map((row) => [row.id, JSON.stringify(row)]));
  return after.filter((row) => was.get(row.id) !== JSON.stringify(row));
}

function gone(before: { id: string }[], after: { id: string }[]): string[] {
  const left = new Set(after.map(({ id }) => id));
  return before.flatMap(({ id }) => (left.has(id) ? [] : id));
}

async function forget(tables: Tables, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await tables.pages.where('sessionId').anyOf(ids).delete();
  await tables.models.where('childId').anyOf(ids).delete();
  for (const table of [tables.sessions, tables.awaited, tables.digests]) await table.bulkDelete(ids);
  // It may quote what was erased.
  await writeSetting(tables, 'lastMerge', null);
}

async function showSessions(
  tables: Tables,
  before: RecordsView,
  after: RecordsView,
  arrived: StoredSession[],
): Promise<void> {
  const marks = new Map(after.sessions.map((one) => [one.id, one]));
  const remarked = found(await tables.sessions.bulkGet(changed(before.sessions, after.sessions).map(({ id }) => id)));
  for (const listing of remarked) {
    const { id, childId, date = listing.header.startedAt } = marks.get(listing.id) ?? { ...listing, date: undefined };
    await (date === listing.header.startedAt ? tables.digests.update(id, { childId }) : tables.digests.delete(id));
  }
  await tables.sessions.bulkPut([...remarked, ...arrived].map((one) => marked(one, marks.get(one.id) ?? one)));
  await tables.awaited.bulkPut(arrived.map(({ id }) => ({ id })));
  await tables.digests.bulkDelete(arrived.map(({ id }) => id));
}

async function showChildren(tables: Tables, before: RecordsView, after: RecordsView): Promise<void> {
  await tables.children.bulkDelete(gone(before.children, after.children));
  for (const child of changed(before.children, after.children)) {
    const claimed = child.claims.flat().some(({ surplus }) => surplus) ? child.claims.flat() : [];
    const listings = await tables.sessions.bulkGet([...new Set(claimed.flatMap(({ sessions }) => sessions))]);
    await tables.children.put(childFrom(child, found(listings)));
  }
}

/** Merges records with those here, inside a transaction on all tables. The logs and EEG of new sessions are then awaited. */
export async function takeIn(tables: Tables, brought: Records): Promise<Changes> {
  const here: Records = {
    decisions: await readDecisions(tables),
    listings: found(await tables.sessions.bulkGet(brought.listings.map(({ id }) => id))),
    models: found(await tables.models.bulkGet(brought.models.map(({ childId, key }) => [childId, key]))),
  };
  const owed = { ...NO_RECORDS, decisions: erasuresOwed(here.decisions, brought.decisions) };
  const { decisions, listings, models } = merged(merged(here, brought), owed);
  const rows = Object.entries(decisions).filter(([key, cells]) => cells !== here.decisions[key]);
  await tables.decisions.bulkPut(rows.map(([key, cells]) => ({ key, cells })));
  await tables.decisions.bulkDelete(Object.keys(here.decisions).filter((key) => !(key in decisions)));
  await forget(
    tables,
    rows.flatMap(([key]) => (partsOf(key)[0] === 'erased' ? partsOf(key)[1] : [])),
  );

  const [before, after] = [recordsViewOf(here.decisions), recordsViewOf(decisions)];
  const had = new Set<object>([...here.listings, ...here.models]);
  const arrived = listings.filter((listing) => !had.has(listing));
  await showSessions(tables, before, after, arrived);
  await showChildren(tables, before, after);
  for (const name of ['notes', 'ratings', 'programmes'] as const) {
    await tables[name].bulkDelete(gone(before[name], after[name]));
    await (tables[name] as Table).bulkPut(changed<{ id: string }>(before[name], after[name]));
  }
  if (JSON.stringify(before.competition) !== JSON.stringify(after.competition))
    await writeSetting(tables, 'competition', after.competition ?? null);

  const isRemembered = ({ childId, at }: { childId: string; at: number }): boolean =>
    at > forgottenUpTo(decisions, childId);
  await tables.models.bulkPut(models.filter((model) => !had.has(model) && isRemembered(model)));
  for (const [key, { forgotAt }] of rows)
    if (forgotAt)
      await tables.models
        .where({ childId: partsOf(key)[1] })
        .filter((model) => !isRemembered(model))
        .delete();
  return changesBetween(here.decisions, brought.decisions, decisions, arrived.length);
}

export const changing = <Result>(database: Database, change: () => Promise<Result>): Promise<Result> =>
  database.transaction('rw', database.tables, change);

/** Records what an adult has decided. */
export const decide = (database: Database, edits: Edits, now = Date.now()): Promise<void> =>
  changing(database, async () => {
    const known = found(await database.decisions.bulkGet(Object.keys(edits)));
    const decisions = decided(Object.fromEntries(known.map(({ key, cells }) => [key, cells])), edits, now);
    await takeIn(database, { ...NO_RECORDS, decisions });
  });

/** Erases children, sessions, notes, ratings or programmes, with all that is theirs, on every computer that hears of it. */
export const erase = (database: Database, ...ids: string[]): Promise<void> =>
  changing(database, async () => {
    await takeIn(database, { ...NO_RECORDS, decisions: Object.assign({}, ...ids.map((id) => erasure(id))) });
  });
