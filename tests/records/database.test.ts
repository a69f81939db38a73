import { expect, test } from 'vitest';
import { freeName } from '../../src/common/free-name';
import { readSession, writeSession } from '../../src/formats/session-file';
import { cancelReset, isPin, pinOpens, recover, removePin, resetPin, setPin } from '../../src/records/pin';
import { assignedId, programmeById, storedProgrammes } from '../../src/records/programmes';
import { loadSession, sessionsOf } from '../../src/records/sessions';
import { readSetting } from '../../src/records/settings';
import { erase } from '../../src/records/take-in';
import { wasPlayed } from '../../src/session/child/stored-session';
import { programmeSchema } from '../../src/session/programme';
import { keptModelSchema } from '../../src/session/station/calibrated/kept-model';
import { tallyOf } from '../../src/session/tally';
import { classRecords, everythingIn, KIT, progressIn, recordsOf, secondRelease, ZOE } from '../support/records';

test('a school that used the first release still has its children, sessions, models, programmes and settings', async () => {
  const database = await classRecords();
  const zoe = await database.children.get(ZOE);
  const stored = await storedProgrammes(database);
  expect([zoe.nickname, (await progressIn(database, ZOE)).stars]).toEqual(['Zoë', 1]);
  expect(programmeSchema.parse(programmeById(assignedId(zoe, stored), stored)).name).toBe('Quiet start');

  const [session] = await sessionsOf(database, ZOE);
  const { events, signal } = readSession('again.zip', writeSession(await loadSession(database, session)));
  expect(tallyOf(events).points).toBe(10);
  // The fixture's two pages hold 2,462 and 2,463 samples.
  expect(signal.map((row) => row.length)).toEqual([4925, 4925]);
  expect(await sessionsOf(database, KIT)).toMatchObject([{ closed: false, answerPoints: 30 }]);

  const [{ key, kept }] = await database.models.where({ childId: ZOE }).toArray();
  expect(keptModelSchema.parse(kept).key).toBe(key);
  expect(await readSetting(database, 'competition')).toEqual({ kind: 'goal', goal: 3000 });
  expect([await pinOpens(database, '2468'), await pinOpens(database, '2469')]).toEqual([true, false]);
});

test('an erased child leaves only ids, and their classmate loses nothing', async () => {
  const database = await classRecords();
  const [session] = await sessionsOf(database, ZOE);
  await database.digests.put({ id: session.id, childId: ZOE, digest: {} });
  const kitBefore = await loadSession(database, (await sessionsOf(database, KIT))[0]);
  await erase(database, ZOE);

  const { decisions, ...others } = await everythingIn(database);
  const left = JSON.stringify([others, decisions.filter(({ key }) => !key.startsWith('erased/'))]);
  for (const trace of [ZOE, 'Zoë', session.id]) expect(left).not.toContain(trace);
  expect(await loadSession(database, (await sessionsOf(database, KIT))[0])).toEqual(kitBefore);
});

test('removing the demos keeps every child’s session', async () => {
  const database = await classRecords();
  await erase(database, ...(await database.sessions.where({ childId: '' }).primaryKeys()));
  expect((await database.sessions.toArray()).map(({ childId }) => childId)).toEqual([ZOE, KIT]);
  expect(await database.pages.count()).toBe(4);
});

test('a child whose programme is deleted goes back to the school programme', async () => {
  const database = await classRecords();
  const before = await database.children.get(ZOE);
  await erase(database, before.programmeId);
  expect((await database.children.get(ZOE)).programmeId).toBeUndefined();
  expect(assignedId(before, await storedProgrammes(database))).toBe('school');
});

test('a clinician’s PIN is not stored as typed, and removing it touches nothing else', async () => {
  const database = await classRecords();
  await setPin(database, '73915284');
  const { settings, ...before } = await everythingIn(database);
  expect(JSON.stringify(settings)).not.toContain('73915284');
  expect([await pinOpens(database, '73915284'), await pinOpens(database, '')]).toEqual([true, false]);
  await removePin(database);
  expect(await pinOpens(database, '')).toBe(true);
  expect(await everythingIn(database)).toMatchObject(before);
  expect(['123', '1234', '12a4', '123456789'].filter(isPin)).toEqual(['1234']);
});

test('a second child of one nickname gets a number that fits', () => {
  expect(freeName('Sam', ['sam', 'Sam 2'], 24)).toBe('Sam 3');
  expect(freeName('Samuel', ['Samuel'], 6)).toBe('Samu 2');
});

test('a first-release session with no finished round is found as the records are opened', async () => {
  const unplayed = ({ events, ...page }) => ({ ...page, events: events.filter(({ type }) => type !== 'round-end') });
  const played = async (database) => (await database.sessions.toArray()).map(wasPlayed);
  expect(await played(await classRecords())).toEqual([true, true, true]);
  expect(await played(await classRecords(unplayed))).toEqual([false, false, false]);
});

test('a session that an erased child left behind in an earlier release is cleared away', async () => {
  const { tables } = secondRelease;
  const database = await recordsOf({
    ...secondRelease,
    tables: { ...tables, children: tables.children.filter(({ id }) => id !== 'ana') },
  });
  expect(await database.sessions.toCollection().primaryKeys()).toEqual(['ben-simulated', 'cy-1', 'cy-2']);
  expect(await database.pages.where({ sessionId: 'ana-1' }).count()).toBe(0);
  expect(JSON.stringify(await everythingIn(database))).not.toMatch(/Ana|Restless|Class scale/);
});

test('a forgotten PIN goes with its recovery code, however that is typed, and leaves a notice', async () => {
  const database = await classRecords();
  const code = await setPin(database, '2468');
  expect(JSON.stringify(await database.settings.toArray())).not.toContain(code.slice(0, 4));
  expect([await recover(database, '2468', new Date()), await pinOpens(database, '')]).toEqual([false, false]);
  expect(await recover(database, ` ${code.toLowerCase().replaceAll('-', ' ')}`, new Date(0))).toBe(true);
  expect(await pinOpens(database, '')).toBe(true);
  expect((await database.settings.get('pinLostAt')).value).toBe(new Date(0).toISOString());
});

test('the last resort takes a day, and starts again once it has been called off', async () => {
  const database = await classRecords();
  await setPin(database, '2468');
  const isGoneAt = (hour) => resetPin(database, new Date(hour * 3_600_000)).then(() => pinOpens(database, ''));
  expect([await isGoneAt(0), await isGoneAt(23)]).toEqual([false, false]);
  await cancelReset(database);
  expect([await isGoneAt(25), await isGoneAt(48), await isGoneAt(49)]).toEqual([false, false, true]);
});
