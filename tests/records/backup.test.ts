import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../src/common/input-error';
import { zipBackup } from '../../src/formats/backup/zip';
import { addChildren, changeChildren } from '../../src/records/children';
import { backupOf } from '../../src/records/exchange/backup';
import { setCompetition } from '../../src/records/groups';
import { keepModel } from '../../src/records/models';
import { addSession, loadSession, logOf, sessionsOf } from '../../src/records/sessions';
import { readSetting } from '../../src/records/settings';
import {
  backupFileOf,
  classRecords,
  emptyRecords,
  everythingIn,
  firstRelease,
  fixture,
  KIT,
  opened,
  progressIn,
  restored,
  shownIn,
  ZOE,
} from '../support/records';

const BACKUP = new Uint8Array(fixture('backup-v1.zip'));
const NOTHING = { children: 0, sessions: 0, programmes: 0, notes: 0, decisions: 0, erased: 0, overruled: [] };
const ALL = { ...NOTHING, children: 2, sessions: 3, programmes: 1, notes: 0 };

const recordsIn = async (database) =>
  Promise.all((await database.sessions.toArray()).map((session) => loadSession(database, session)));

function altered(change) {
  const files = unzipSync(BACKUP);
  change(files, (ending) => Object.keys(files).find((path) => path.endsWith(ending)));
  return zipSync(files);
}

test.each([
  ['made today', async () => backupFileOf(await classRecords())],
  ['made by the first release', () => BACKUP],
  [
    'unpacked and zipped again as a folder',
    () => zipSync({ 'my backup': unzipSync(BACKUP), '.DS_Store': strToU8('x') }),
  ],
])('a backup %s brings a whole class to a new computer', async (_, backup) => {
  const database = emptyRecords();
  expect(await restored(database, await backup())).toEqual(ALL);
  const { models, ...rest } = await shownIn(await classRecords());
  expect(await shownIn(database)).toMatchObject({ ...rest, models: firstRelease.tables.models });
  expect(rest.programmes).toEqual(firstRelease.tables.programmes);
  expect(await recordsIn(database)).toMatchObject(await recordsIn(await classRecords()));
  expect([await readSetting(database, 'competition'), await readSetting(database, 'pin')]).toEqual([
    { kind: 'goal', goal: 3000 },
    null,
  ]);
});

test('restoring twice adds nothing', async () => {
  const database = emptyRecords();
  await restored(database, BACKUP);
  const once = await shownIn(database);
  expect(await restored(database, BACKUP)).toEqual(NOTHING);
  expect(await shownIn(database)).toEqual(once);
});

test('an old backup overrules nothing that was decided or learnt since, and says so', async () => {
  const database = await classRecords();
  await changeChildren(database, [ZOE], { nickname: 'Zo' });
  await keepModel(database, ZOE, { ...firstRelease.tables.models[0].kept, passedOver: 1 });
  await setCompetition(database, { kind: 'off', goal: 500 });
  const before = await shownIn(database);
  expect(await restored(database, BACKUP)).toMatchObject({
    ...NOTHING,
    overruled: [{ field: 'competition' }, { field: 'nickname', kept: 'Zo', lost: 'Zoë', wasHere: false }],
  });
  expect(await shownIn(database)).toEqual(before);
});

test('a child who played on at another computer brings back their stars and the rest of their session', async () => {
  const [here, there] = [await classRecords(), await classRecords()];
  const [{ id }] = await sessionsOf(there, KIT);
  const roundEnd = (await logOf(there, id)).find(({ type }) => type === 'round-end');
  const record = await loadSession(there, { id });
  await addSession(
    there,
    { id, childId: KIT },
    {
      ...record,
      events: [...record.events, { ...roundEnd, stars: 9, attentionStar: false }, { type: 'closed', time: 90_000 }],
    },
  );
  const before = await progressIn(here, KIT);
  expect(await restored(here, await backupFileOf(there))).toEqual({ ...NOTHING, sessions: 1 });
  expect(await sessionsOf(here, KIT)).toMatchObject([{ closed: true, points: 30 }]);
  expect((await progressIn(here, KIT)).stars).toBe(before.stars + 9);
  expect(await recordsIn(here)).toMatchObject(await recordsIn(there));
});

test('two children of one nickname stay two children', async () => {
  const database = emptyRecords();
  await addChildren(database, [{ ...firstRelease.tables.children[1], id: 'another-kit' }]);
  await restored(database, BACKUP);
  expect((await database.children.bulkGet([KIT, 'another-kit'])).map(({ nickname }) => nickname)).toEqual([
    'Kit',
    'Kit 2',
  ]);
  expect(await sessionsOf(database, 'another-kit')).toEqual([]);
});

test.each([
  ['is empty', new Uint8Array(), /cut short, or is not a backup/],
  ['is cut short', BACKUP.slice(0, -300), /cut short/],
  ['is some other zip', zipSync({ 'notes.txt': strToU8('hello') }), /not a backup/],
  ['lacks a session', altered((files, path) => delete files[path('6.zip')]), /demos\/.*6.zip is missing/],
  ['has a spoilt child', altered((files, path) => (files[path('child.json')] = strToU8('{}'))), /child.json/],
  ['has a spoilt model', altered((files, path) => (files[path('models.json')] = strToU8('[{}]'))), /models.json/],
  ['has a spoilt session', altered((files, path) => files[path('4.zip')].fill(0, 100)), /4.zip is missing or/],
  ['is from a later release', altered((files) => (files['backup.json'] = strToU8('{"version":99}'))), /Update/],
])('a backup that %s is refused in one plain message', async (_, bytes, message) => {
  const refusal = await opened(bytes).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});

test('a backup with any one bit flipped is refused, or restores exactly the same', async () => {
  const whole = emptyRecords();
  await restored(whole, BACKUP);
  const held = async (database) => ({
    ...(await shownIn(database)),
    models: (await database.models.toArray()).map(({ kept }) => kept),
    pages: await database.pages.toArray(),
  });
  const wanted = await held(whole);
  // The zip's table of contents is small and at the end, so half the flips are aimed at it.
  const places = fc.oneof(fc.nat(BACKUP.length - 1), fc.integer({ min: BACKUP.length - 1300, max: BACKUP.length - 1 }));
  await fc.assert(
    fc.asyncProperty(fc.noBias(places), fc.nat(7), async (place, bit) => {
      const database = emptyRecords();
      const refusal = await restored(database, BACKUP.with(place, BACKUP[place] ^ (1 << bit))).catch((error) => error);
      const found = await everythingIn(database);
      if (refusal instanceof InputError) expect(Object.values(found).flat()).toEqual([]);
      else expect(await held(database)).toEqual(wanted);
    }),
    { numRuns: 40 },
  );
});

test('one unreadable session is named, and does not spoil the backup of the rest', async () => {
  const database = await classRecords();
  const [{ id }] = await sessionsOf(database, KIT);
  await database.pages.add({ sessionId: id, events: [{ type: 'resume', time: NaN }], signal: [] });
  const { file, unreadable } = await zipBackup(await backupOf(database));
  expect(unreadable).toEqual([expect.stringContaining(id)]);
  const fresh = emptyRecords();
  expect(await restored(fresh, file)).toEqual(ALL);
  expect(await fresh.awaited.toArray()).toEqual([{ id }]);
});

test('a child’s language comes back, and the whole of a session that went on after it was finished', async () => {
  const files = unzipSync(new Uint8Array(fixture('backup-v2-gone-on.zip')));
  const sessions = Object.keys(files).filter((path) => path.endsWith('.zip'));
  expect(sessions).toHaveLength(2);
  // As in a backup folder, which keeps the copy from before it went on and lists its files in any order.
  for (const order of [sessions, sessions.toReversed()]) {
    const [database, again] = [emptyRecords(), emptyRecords()];
    const others = Object.keys(files).filter((path) => !sessions.includes(path));
    await restored(database, zipSync(Object.fromEntries([...others, ...order].map((path) => [path, files[path]]))));
    await restored(again, await backupFileOf(database));
    expect(await everythingIn(again)).toMatchObject({
      children: [{ nickname: 'Ana', language: 'es' }],
      sessions: [{ closed: true, stoppedEarly: false, rounds: 2, resumed: 1 }],
    });
  }
});
