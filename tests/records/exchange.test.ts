import fc from 'fast-check';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newGroupKey, sealed, unlockedKey, unsealed } from '../../src/formats/backup/group-key';
import { readPart } from '../../src/formats/backup/part-file';
import { addChildren, changeChildren, joinTo, namesakesOf } from '../../src/records/children';
import { correctDate, deleteSession, leaveOut, moveSession } from '../../src/records/corrections';
import { bringBack, erasedIn, restore } from '../../src/records/exchange/backup';
import { exchangeGroup } from '../../src/records/exchange/exchange';
import { addGroup, setCompetition } from '../../src/records/groups';
import { keepModel } from '../../src/records/models';
import { newChild } from '../../src/records/new-child';
import { addNote, BLANK_NOTE } from '../../src/records/notes';
import { saveProgramme } from '../../src/records/programmes';
import { addRating } from '../../src/records/ratings';
import { addSession, loadSession, sessionsOf } from '../../src/records/sessions';
import { readSetting } from '../../src/records/settings';
import { erase } from '../../src/records/take-in';
import { builtInProgramme } from '../../src/session/programmes';
import { playWithoutEeg } from '../session/play';
import {
  backupFileOf,
  emptyRecords,
  everythingIn,
  fixture,
  opened,
  PASSPHRASE,
  progressIn,
  restored,
  secondRelease,
  shownIn,
} from '../support/records';

const school = builtInProgramme('school');
const programme = { ...school, name: 'Short', blocks: [{ ...school.blocks[2], rounds: 1 }] };
const { header, events } = playWithoutEeg({ programme });
const [{ kept: learner }] = secondRelease.tables.models;
const key = await newGroupKey('hill', 'Hill School', PASSPHRASE);
const otherKey = await newGroupKey('vale', 'Vale School', PASSPHRASE);

/** A shared folder in memory. After `failAfter` more changes it is pulled out, and leaves an empty file as a browser does. */
function sharedFolder() {
  const folder = { files: new Map(), failAfter: Infinity, writes: 0, shelfAt };
  async function shelfAt(...inner) {
    const pathOf = (name) => [...inner, name].join('/');
    const change = (make) => {
      if (folder.failAfter-- <= 0) throw new DOMException('gone', 'NotFoundError');
      make();
    };
    return {
      list: async () =>
        [...folder.files.keys()]
          .filter((path) => path === pathOf(path.split('/').at(-1)))
          .map((path) => path.split('/').at(-1)),
      read: async (name) => folder.files.get(pathOf(name)) ?? Promise.reject(new DOMException('gone', 'NotFoundError')),
      async write(name, bytes) {
        change(() => folder.files.set(pathOf(name), new Uint8Array()));
        change(() => folder.files.set(pathOf(name), bytes));
        folder.writes++;
      },
      remove: async (name) => change(() => folder.files.delete(pathOf(name))),
    };
  }
  return folder;
}

const exchange = async (database, folder, id = key.id, mayGoOn?) =>
  exchangeGroup(database, await database.groups.get(id), folder.shelfAt, mayGoOn);
async function settle(folder, ...computers) {
  for (const database of [...computers, ...computers]) await exchange(database, folder);
}
const addChild = (database, id, nickname = id, groupId = key.id) =>
  addChildren(database, [{ ...newChild(nickname, 'en', []), id, groupId }]);
/** Three stars, on a day of March. */
const playOn = (database, childId, id, day = 1) =>
  addSession(
    database,
    { id, childId },
    { header: { ...header, startedAt: new Date(2026, 2, day, 10).toISOString() }, events, signal: [] },
  );
const note = (database, childId, sessionId, text) =>
  addNote(database, { childId, sessionId, ...BLANK_NOTE, text }, new Date());
const starsOf = async (database, childId) => (await progressIn(database, childId)).stars;

async function computers(count) {
  const all = Array.from({ length: count }, emptyRecords);
  for (const database of all) await addGroup(database, key, []);
  return all;
}

/** All that someone with the key could read there. */
async function contentOf(folder, groupKey = key) {
  const parts = [...folder.files].filter(([path]) => path.startsWith('records/'));
  return JSON.stringify([
    [...folder.files.keys()],
    ...(await Promise.all(parts.map(([path, bytes]) => readPart(path, bytes, groupKey)))),
  ]);
}

async function schoolOfTwo() {
  const [folder, [one, two]] = [sharedFolder(), await computers(2)];
  await addChild(one, 'ana', 'Wren');
  await addChild(one, 'ben', 'Robin');
  await playOn(one, 'ana', 'a1');
  await playOn(one, 'ben', 'b1');
  await settle(folder, one, two);
  return { folder, one, two };
}

test('everything travels, and a child who played on two computers has what they won on both', async () => {
  const { folder, one, two } = await schoolOfTwo();
  await Promise.all([playOn(one, 'ana', 'a2', 2), playOn(two, 'ana', 'a3', 3)]);
  await changeChildren(one, ['ana'], { nickname: 'Lark' });
  await saveProgramme(two, { id: 'short', programme });
  await changeChildren(two, ['ana'], { volume: 0.2, programmeId: 'short' });
  await note(one, 'ben', 'b1', 'Restless');
  await moveSession(two, 'b1', 'ana');
  await leaveOut(one, 'a1', true);
  await correctDate(two, 'a1', new Date(2026, 1, 1));
  await addRating(two, 'ben', { scale: 'Scale', score: '3', date: '2026-03-01', rater: 'Teacher' });
  await keepModel(two, 'ana', learner);
  await setCompetition(one, { kind: 'goal', goal: 900 });
  await settle(folder, one, two);

  expect(await shownIn(one)).toEqual(await shownIn(two));
  expect(await shownIn(one)).toMatchObject({
    children: [{ nickname: 'Lark', volume: 0.2, programmeId: 'short' }, { nickname: 'Robin' }],
    sessions: [
      { leftOut: true, playedAt: new Date(2026, 1, 1).toISOString() },
      { id: 'a2' },
      { id: 'a3' },
      { id: 'b1', childId: 'ana' },
    ],
    notes: [{ childId: 'ana', text: 'Restless' }],
    ratings: [{ childId: 'ben' }],
    programmes: [{ id: 'short' }],
    models: [{ kept: learner }],
    competition: { goal: 900 },
  });
  expect(await starsOf(two, 'ana')).toBe(12);
  expect((await loadSession(one, { id: 'a3' })).events).toEqual(JSON.parse(JSON.stringify(events)));
  expect(await readSetting(one, 'lastMerge')).toMatchObject({
    source: 'Hill School',
    sessions: 1,
    programmes: 1,
    notes: 1,
  });

  const { writes } = folder;
  await settle(folder, one, two);
  expect([folder.writes, folder.files.size]).toEqual([writes, 1 + 3 + 4]);
});

test('the folder shows no nickname, and opens only with the passphrase', async () => {
  const { folder } = await schoolOfTwo();
  for (const [path, bytes] of folder.files) {
    expect(path + strFromU8(bytes, true)).not.toMatch(/Wren|Robin|Hill/);
    expect(strFromU8(bytes.subarray(0, 21))).toBe('age-encryption.org/v1');
  }
  const [[, locked], [, part]] = folder.files;
  expect(await unlockedKey(locked, ` ${PASSPHRASE}\n`)).toEqual(key);
  expect(await unlockedKey(locked, 'another four small words')).toBeNull();
  await expect(unsealed(part, otherKey)).rejects.toThrow();
});

test('an erasure travels and clears the folder, also of what another computer added meanwhile', async () => {
  const { folder, one, two } = await schoolOfTwo();
  await erase(one, 'ana');
  await playOn(two, 'ana', 'a2');
  await note(two, 'ana', null, 'Restless');
  await keepModel(two, 'ana', learner);
  await settle(folder, two, one);
  for (const database of [one, two]) {
    expect(JSON.stringify(await everythingIn(database))).not.toMatch(/Wren|Restless|learner\//);
    expect(await everythingIn(database)).toMatchObject({ sessions: [{ id: 'b1' }], pages: [{ sessionId: 'b1' }] });
  }
  expect(await contentOf(folder)).not.toMatch(/Wren|Restless|records\/ana|sessions\/a\d/);
});

test('a child who was erased before there was a group is erased from it too', async () => {
  const [folder, [one, two]] = [sharedFolder(), await computers(2)];
  for (const database of [one, two]) await addChild(database, 'ana', 'Wren', null);
  await erase(one, 'ana');
  await addGroup(two, key, await two.children.toArray());
  await settle(folder, two, one);
  expect(await two.children.count()).toBe(0);
});

test('an old backup brings an erased child back only when the clinician asks for that child', async () => {
  const database = emptyRecords();
  const backup = await opened(fixture('backup-v2-course.zip'));
  await restore(database, 'old.zip', backup);
  const before = await progressIn(database, 'ana');
  await erase(database, 'ana', 'cy');
  expect(await restore(database, 'old.zip', backup)).toMatchObject({ children: 0, sessions: 0 });
  expect((await erasedIn(database, backup)).map(({ nickname }) => nickname).sort()).toEqual(['Cy', 'Wren']);

  expect(await bringBack(database, 'old.zip', backup, 'ana')).toMatchObject({ children: 1, sessions: 2, notes: 2 });
  const wren = (await database.children.toArray()).find(({ nickname }) => nickname === 'Wren');
  expect(await progressIn(database, wren.id)).toEqual(before);
  expect(await everythingIn(database)).toMatchObject({
    children: { length: 2 },
    awaited: [],
    notes: [{ childId: wren.id, sessionId: 'ana-3-again' }],
  });
});

test('a class that was pasted on two computers is offered for joining, and can be parted again', async () => {
  const [folder, [one, two]] = [sharedFolder(), await computers(2)];
  await addChild(one, 'sam-one', 'Sam');
  await addChild(two, 'sam-two', 'Sam');
  await Promise.all([
    playOn(one, 'sam-one', 's1'),
    playOn(two, 'sam-two', 's2', 2),
    note(two, 'sam-two', null, 'Tired'),
  ]);
  await settle(folder, one, two);
  const children = await one.children.toArray();
  expect(children.map(({ nickname }) => nickname).sort()).toEqual(['Sam', 'Sam 2']);
  expect(namesakesOf(children[0], children)).toEqual([children[1]]);

  await joinTo(one, 'sam-two', children[0]);
  await playOn(two, 'sam-two', 's3', 3);
  await settle(folder, one, two);
  expect(await shownIn(two)).toMatchObject({
    children: [{ nickname: 'Sam', joined: [{ id: 'sam-two' }] }],
    notes: [{ childId: 'sam-one' }],
  });
  expect(await starsOf(two, 'sam-one')).toBe(9);

  await joinTo(two, 'sam-two', null);
  await settle(folder, two, one);
  expect([await starsOf(one, 'sam-one'), await starsOf(one, 'sam-two')]).toEqual([3, 6]);
});

test('joined records add up what their logs do not explain, and are erased together', async () => {
  const database = emptyRecords();
  await restored(database, fixture('backup-v2-course.zip'));
  await joinTo(database, 'ben', await database.children.get('ana'));
  expect(await starsOf(database, 'ana')).toBe(36 + 12);
  await erase(database, 'ana');
  expect(JSON.stringify(await everythingIn(database))).not.toMatch(/Wren|Ben/);
});

test('one group’s folder and file hold nothing of another’s', async () => {
  const { folder, one: clinician } = await schoolOfTwo();
  const vale = sharedFolder();
  await addGroup(clinician, otherKey, []);
  for (const [id, groupId] of [
    ['vic', 'vale'],
    ['val', 'vale'],
    ['own', null],
  ])
    await addChild(clinician, id, `${id}-name`, groupId);
  await Promise.all([
    playOn(clinician, 'vic', 'v1'),
    playOn(clinician, 'own', 'o1'),
    note(clinician, 'vic', null, 'Private'),
  ]);
  for (const id of ['both', 'for-vale']) await saveProgramme(clinician, { id, programme: { ...programme, name: id } });
  await changeChildren(clinician, ['ana', 'val'], { programmeId: 'both' });
  await changeChildren(clinician, ['vic'], { programmeId: 'for-vale' });
  await exchange(clinician, vale, 'vale');
  await erase(clinician, 'val');
  await Promise.all([exchange(clinician, vale, 'vale'), exchange(clinician, folder)]);

  const news = await opened(await backupFileOf(clinician, await clinician.groups.get('hill')), key);
  for (const content of [await contentOf(folder), JSON.stringify([news.records, [...news.sessions.keys()]])]) {
    expect(content).toMatch(/Wren.*programme\/both|programme\/both.*Wren/);
    expect(content).not.toMatch(/vale|\/va?l\b|\bvic\b|\bown\b|Private|\b[vo]1\b/);
  }
  expect(await contentOf(vale, otherKey)).not.toMatch(/hill|Wren|Robin|\b[ab]1\b/);
});

test('a group’s news since a day brings every room, and the EEG of the later sessions', async () => {
  const { one } = await schoolOfTwo();
  await playOn(one, 'ana', 'a2', 9);
  const file = await backupFileOf(one, await one.groups.get('hill'), new Date(2026, 2, 5));
  const fresh = emptyRecords();
  await restored(fresh, file, key);
  expect(await starsOf(fresh, 'ana')).toBe(6);
  expect(await fresh.awaited.toCollection().primaryKeys()).toEqual(['a1', 'b1']);
  await expect(loadSession(fresh, { id: 'a1' })).rejects.toThrow('not reached this computer yet');
  expect(strFromU8(new Uint8Array(await file.arrayBuffer()), true)).not.toMatch(/Wren|Hill/);
});

test('a new computer has every room before any EEG, and takes the EEG up where it had to stop', async () => {
  const { folder, one } = await schoolOfTwo();
  const [fresh] = await computers(1);
  await exchange(fresh, folder, 'hill', async () => false);
  expect([await progressIn(fresh, 'ana'), await fresh.pages.count()]).toEqual([await progressIn(one, 'ana'), 0]);
  await exchange(fresh, folder);
  expect([await fresh.awaited.count(), await fresh.pages.count()]).toEqual([0, 2]);
});

test('half-copied files wait, and conflicted twins and strangers do no harm', async () => {
  const { folder, one, two } = await schoolOfTwo();
  const before = new Map(folder.files);
  await playOn(one, 'ana', 'a2');
  await exchange(one, folder);
  const whole = new Map(folder.files);
  for (const [path, bytes] of whole)
    if (!before.has(path)) folder.files.set(path, bytes.subarray(0, bytes.length >> 1));
  folder.files.set('records/desktop.ini', strToU8('[.ShellClassInfo]'));
  await exchange(two, folder);
  expect([await starsOf(two, 'ana'), (await two.groups.get('hill')).trouble]).toEqual([3, undefined]);

  // The copy ends under a twin's name, and the half stays behind.
  for (const [path, bytes] of whole)
    if (!before.has(path)) folder.files.set(path.replace('.age', ' (conflicted copy).age'), bytes);
  await settle(folder, two, one);
  expect([await starsOf(two, 'ana'), await two.awaited.count()]).toEqual([6, 0]);
  expect(folder.files.has('records/desktop.ini')).toBe(true);
});

test('a later release’s file is left alone, and the adult is told to update', async () => {
  const { folder, one } = await schoolOfTwo();
  folder.files.set('records/ana.1234.other.age', await sealed(gzipSync(strToU8('{"version":99}')), key));
  await exchange(one, folder);
  expect([(await one.groups.get('hill')).trouble, folder.files.has('records/ana.1234.other.age')]).toEqual([
    'newer',
    true,
  ]);
});

test('three computers that write at once to a stick that is pulled out at random end the same, with every session', async () => {
  const step = fc.record({
    who: fc.nat(2),
    act: fc.nat(4),
    withOther: fc.boolean(),
    failAfter: fc.option(fc.nat(6), { nil: Infinity, freq: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), async (steps) => {
      const { folder, one, two } = await schoolOfTwo();
      const all = [one, two, ...(await computers(1))];
      await exchange(all[2], folder);
      const wanted = new Set(['a1', 'b1']);
      for (const [index, { who, act, withOther, failAfter }] of steps.entries()) {
        const database = all[who];
        if (act < 2) await playOn(database, act ? 'ana' : 'ben', `s${index}`).then(() => wanted.add(`s${index}`));
        if (act === 2) await changeChildren(database, ['ana'], { nickname: `Name ${index}` });
        if (act === 3) await moveSession(database, 'a1', index % 2 ? 'ana' : 'ben');
        if (act === 4) await deleteSession(database, 'b1').then(() => wanted.delete('b1'));
        folder.failAfter = failAfter;
        await Promise.all([exchange(database, folder), withOther && exchange(all[(who + 1) % 3], folder)]);
      }
      folder.failAfter = Infinity;
      const [fresh] = await computers(1);
      await settle(folder, ...all);
      await exchange(fresh, folder);
      for (const database of all) expect(await shownIn(database)).toEqual(await shownIn(fresh));
      expect(new Set((await fresh.pages.toArray()).map(({ sessionId }) => sessionId))).toEqual(wanted);
    }),
    { numRuns: 12 },
  );
});

test('a restore that is stopped has every child, room and note, shows what it lacks, and can be run again', async () => {
  const database = emptyRecords();
  const backup = await opened(fixture('backup-v2-course.zip'));
  const stopping = {
    ...backup,
    sessions: new Map([...backup.sessions, ['cy-1', () => Promise.reject(new Error('reloaded'))]]),
  };
  await expect(restore(database, 'old.zip', stopping)).rejects.toThrow('reloaded');
  expect([await starsOf(database, 'cy'), await database.notes.count(), await database.awaited.count()]).toEqual([
    15, 1, 2,
  ]);
  await restore(database, 'old.zip', backup);
  expect(await database.awaited.count()).toBe(0);
});

test('of two backups from an earlier release the newer one’s rename, mark and move hold, in either order', async () => {
  const older = unzipSync(new Uint8Array(fixture('backup-v2-course.zip')));
  const newer = Object.fromEntries(
    Object.entries(older).map(([path, bytes]) => [
      path.replace('ana/2026-09-03', 'cy/2026-09-03'),
      path.endsWith('.json')
        ? strToU8(
            strFromU8(bytes)
              .replace('"Wren"', '"Lark"')
              .replace('"leftOut":true', '"leftOut":false')
              .replace(',{"id":"ana-3"}', '')
              .replace('ana/2026-09-03', 'cy/2026-09-03')
              .replace('"Short story"', '"Shorter story"'),
          )
        : bytes,
    ]),
  );
  const files = [zipSync(older, { mtime: '2026-10-01' }), zipSync(newer, { mtime: '2026-10-02' })];
  for (const order of [files, files.toReversed()]) {
    const database = emptyRecords();
    for (const file of order) await restored(database, file);
    expect((await sessionsOf(database, 'ana')).map(({ header, leftOut }) => [header.player.nickname, leftOut])).toEqual(
      [['Lark', false]],
    );
    expect(await shownIn(database)).toMatchObject({
      notes: [{ childId: 'cy' }],
      programmes: [{ programme: { name: 'Shorter story' } }],
    });
    expect((await readSetting(database, 'lastMerge')).overruled).toHaveLength(4);
  }
});
