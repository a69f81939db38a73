import { expect, test } from 'vitest';
import { DIGEST_VERSION } from '../../src/analysis/report/digest';
import { addChildren } from '../../src/records/children';
import { deleteSession, fileSession, leaveOut, moveSession } from '../../src/records/corrections';
import { newChild } from '../../src/records/new-child';
import { addNote, BLANK_NOTE, notesOf, ticksOf } from '../../src/records/notes';
import { addRating, faultsIn, ratingsOf } from '../../src/records/ratings';
import { writeAsItRuns } from '../../src/records/session-writer';
import { loadSession, sessionsOf } from '../../src/records/sessions';
import { erase } from '../../src/records/take-in';
import { readDigests } from '../../src/runtime/reports/digests';
import { playerSchema } from '../../src/session/player';
import {
  backupFileOf,
  emptyRecords,
  everythingIn,
  firstRelease,
  fixture,
  progressIn,
  restored,
  shownIn,
} from '../support/records';

const RATING = { scale: 'Class scale', score: '1,5', date: '2026-03-09', rater: 'Teacher' };
const NOW = new Date(2026, 2, 9, 23, 30);
const [{ header: played }] = firstRelease.tables.sessions;
const [model] = firstRelease.tables.models;
const roundEnd = firstRelease.tables.pages.flatMap(({ events }) => events).find(({ type }) => type === 'round-end');

async function twoChildren() {
  const database = emptyRecords();
  await addChildren(
    database,
    ['Ana', 'Ben'].map((name) => ({ ...newChild(name, 'en', []), id: name })),
  );
  await database.models.bulkAdd(['Ana', 'Ben'].map((childId) => ({ ...model, childId, at: 1 })));
  return database;
}

let clock = Date.now();

/** A session of real EEG, left open. With an `animal` it has one round, which frees it and wins two stars. */
async function play(database, childId, animal = '') {
  const id = `${childId}-${animal || 'none'}`;
  const player = playerSchema.parse(await database.children.get(childId));
  clock = Math.max(clock, Date.now()) + 1;
  const source = { ...played.source, simulated: false };
  const header = { ...played, startedAt: new Date(clock).toISOString(), player, source };
  const writer = writeAsItRuns(database, { id, childId, header });
  writer.event({ type: 'habitat', time: 0, habitat: 'farm' });
  if (animal) {
    const wake = { trial: 1, look: { name: animal }, freed: true, right: true, heard: true, sparks: 2, ringSize: 2 };
    writer.event({ type: 'wake', time: 1, ...wake, left: { sparks: 0, hearts: 0 } });
    writer.event({ ...roundEnd, stars: 2, attentionStar: false });
  }
  await writer.close();
  return id;
}

const note = (database, childId, sessionId, typed) =>
  addNote(database, { childId, sessionId, ...BLANK_NOTE, ...typed }, new Date());

async function winnings(database, childId) {
  const { stars, course } = await progressIn(database, childId);
  return [stars, ...(course?.album ?? []).map(({ name }) => name)];
}

test('a note written beforehand reaches the session that is really played, and yesterday’s does not', async () => {
  const database = await twoChildren();
  const yesterday = new Date(Date.now() - 86_400_000);
  await addNote(database, { childId: 'Ana', sessionId: null, ...BLANK_NOTE, poorSleep: true }, yesterday);
  await note(database, 'Ana', null, { medication: true });
  await play(database, 'Ben', 'pig');
  await play(database, 'Ana');
  const [first, second] = [await play(database, 'Ana', 'cow'), await play(database, 'Ana', 'hen')];
  const notes = await notesOf(database, 'Ana');
  expect(ticksOf(notes, first)).toEqual({ medication: true, poorSleep: false });
  expect(ticksOf(notes, second)).toEqual({ medication: false, poorSleep: false });
  await expect(note(database, 'Ana', null, { text: ' \n' })).rejects.toThrow('Type a note or tick a box.');
});

test('a false start is no step on the course, and neither it nor a session left out is in the figures', async () => {
  const database = await twoChildren();
  await play(database, 'Ana');
  expect((await progressIn(database, 'Ana')).course).toBeUndefined();
  const [kept, left] = [await play(database, 'Ana', 'cow'), await play(database, 'Ana', 'hen')];
  await leaveOut(database, left, true);
  expect((await readDigests(database, 'Ana')).missing).toEqual([kept]);
  expect(await winnings(database, 'Ana')).toEqual([4, 'cow', 'hen']);
});

test('a digest of an older shape is worked out again', async () => {
  const database = await twoChildren();
  const ids = [await play(database, 'Ana', 'cow'), await play(database, 'Ana', 'hen')];
  await database.digests.bulkPut(
    ids.map((id, age) => ({ id, childId: 'Ana', digest: { version: DIGEST_VERSION - age, openPages: null } })),
  );
  expect((await readDigests(database, 'Ana')).missing).toEqual([ids[1]]);
});

test('a session played under the wrong name takes its stars, animals and notes to the right child, and back', async () => {
  const database = await twoChildren();
  await play(database, 'Ana', 'cow');
  await play(database, 'Ben', 'pig');
  const id = await play(database, 'Ben', 'hen');
  await note(database, 'Ben', id, { text: 'Restless' });
  await database.digests.put({ id, childId: 'Ben', digest: {} });
  await moveSession(database, id, 'Ana');

  expect(await winnings(database, 'Ana')).toEqual([4, 'cow', 'hen']);
  expect(await winnings(database, 'Ben')).toEqual([2, 'pig']);
  expect(await everythingIn(database)).toMatchObject({
    notes: [{ childId: 'Ana', sessionId: id }],
    models: [{ childId: 'Ana' }],
    digests: [{ childId: 'Ana' }],
  });
  expect(JSON.stringify((await sessionsOf(database, 'Ana'))[0].header)).not.toMatch(/Ben/);

  await moveSession(database, id, 'Ben');
  expect(await winnings(database, 'Ana')).toEqual([2, 'cow']);
  expect(await winnings(database, 'Ben')).toEqual([4, 'pig', 'hen']);
});

test('what a session won follows it even where both children have played since', async () => {
  const database = await twoChildren();
  const id = await play(database, 'Ben', 'hen');
  await play(database, 'Ana', 'cow');
  await play(database, 'Ben', 'pig');
  await moveSession(database, id, 'Ana');
  expect(await winnings(database, 'Ana')).toEqual([4, 'hen', 'cow']);
  await deleteSession(database, id);
  expect(await winnings(database, 'Ana')).toEqual([2, 'cow']);
  expect(await winnings(database, 'Ben')).toEqual([2, 'pig']);
});

test('a deleted session leaves no trace, and deleting a false start costs no decoder', async () => {
  const database = await twoChildren();
  await deleteSession(database, await play(database, 'Ana'));
  expect(await database.models.count()).toBe(2);
  const id = await play(database, 'Ana', 'cow');
  await note(database, 'Ana', id, { text: 'Restless' });
  await deleteSession(database, id);
  expect(JSON.stringify(await everythingIn(database))).not.toMatch(/"cow"|Restless/);
  expect(await database.models.count()).toBe(1);
});

test('a download is added once, and makes a shorter copy whole', async () => {
  const [there, here] = [await twoChildren(), await twoChildren()];
  const record = await loadSession(there, await there.sessions.get(await play(there, 'Ben', 'hen')));
  const id = await fileSession(here, { ...record, events: record.events.slice(0, 1) }, 'Ana');
  expect(await fileSession(here, record, 'Ben')).toBe(id);
  expect(await fileSession(here, record, 'Ben')).toBe(id);
  expect(await here.sessions.toArray()).toMatchObject([{ childId: 'Ana', rounds: 1 }]);
  expect(await winnings(here, 'Ana')).toEqual([2, 'hen']);
});

async function annotated() {
  const database = await twoChildren();
  const id = await play(database, 'Ben', 'hen');
  await note(database, 'Ben', id, { text: '=Restless', poorSleep: true });
  await addRating(database, 'Ben', RATING);
  await leaveOut(database, id, true);
  return { database, id };
}

test('notes, ratings and what is left out come back from a backup, and go when the child is erased', async () => {
  const { database } = await annotated();
  const fresh = emptyRecords();
  expect(await restored(fresh, await backupFileOf(database))).toMatchObject({ sessions: 1, notes: 2 });
  const { notes, ratings } = await everythingIn(database);
  expect(await everythingIn(fresh)).toMatchObject({ notes, ratings, sessions: [{ leftOut: true }] });
  await erase(fresh, 'Ben');
  expect(JSON.stringify(await everythingIn(fresh))).not.toMatch(/"Ben"|Restless|Class scale/);
});

test('a backup from before a move does not undo it', async () => {
  const { database, id } = await annotated();
  const before = await backupFileOf(database);
  await moveSession(database, id, 'Ana');
  const moved = await shownIn(database);
  await restored(database, before);
  expect(await shownIn(database)).toEqual(moved);
});

test('a backup with a casebook, as version 2 wrote it, opens whole', async () => {
  const database = emptyRecords();
  await restored(database, fixture('backup-v2-casebook.zip'));
  expect(await everythingIn(database)).toMatchObject({
    notes: [{ childId: 'Ben', sessionId: 'Ben-hen', text: '=Restless', medication: false, poorSleep: true }],
    ratings: [{ childId: 'Ben', ...RATING, score: 1.5 }],
    sessions: [{ leftOut: true }],
  });
});

test('a scale keeps its first spelling, and one day has one score from a rater', async () => {
  const database = await twoChildren();
  await addRating(database, 'Ana', RATING);
  await addRating(database, 'Ana', { scale: ' class SCALE', score: ' 24 ', date: '2026-02-01', rater: 'teacher' });
  await expect(addRating(database, 'Ana', RATING)).rejects.toThrow('have a score already');
  expect(await ratingsOf(database, 'Ana')).toMatchObject([
    { scale: 'Class scale', rater: 'Teacher', score: 24 },
    { score: 1.5 },
  ]);
});

test.each([
  ['score', ['', 'high', '1,234', '1e3', '12/54']],
  ['date', ['', '2026-03-10', '0026-03-09', '2026-02-30']],
  ['scale', [' ']],
  ['rater', ['']],
])('a %s that will not do is named', (field, values) => {
  for (const value of values) expect(faultsIn({ ...RATING, [field]: value }, NOW)).toEqual([field]);
});
