import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { play } from '../../src/eeg/simulator/play';
import { merged } from '../../src/merging/records';
import { childFrom, recordsViewOf } from '../../src/merging/view';
import { addChildren } from '../../src/records/children';
import { deleteSession, moveSession } from '../../src/records/corrections';
import { newChild } from '../../src/records/new-child';
import { pinOpens } from '../../src/records/pin';
import { registerOf, sessionToGoOn } from '../../src/records/register';
import { addSession, loadSession, sessionsOf } from '../../src/records/sessions';
import { ownSessions, progressOf } from '../../src/session/child/child';
import { builtInProgramme } from '../../src/session/programmes';
import { keepsakesOf } from '../../src/session/progress/fold';
import { NO_PROGRESS } from '../../src/session/progress/schema';
import { keepsakesFor } from '../../src/world/keepsakes/earning';
import { playWithoutEeg } from '../session/play';
import {
  backupFileOf,
  emptyRecords,
  everythingIn,
  fixture,
  opened,
  progressIn,
  restored,
  secondRelease,
  secondReleaseRecords,
} from '../support/records';

const BACKUP = new Uint8Array(fixture('backup-v2-course.zip'));
const stored = Object.fromEntries(secondRelease.tables.children.map(({ id, progress }) => [id, progress]));
const names = (looks) => looks.map(({ name }) => name).sort();
const winnings = ({ stars, course }) => [
  stars,
  course?.finished,
  course && names(course.album),
  course && names(course.residents),
];

async function restoredFrom(...backups) {
  const database = emptyRecords();
  for (const backup of backups) await restored(database, backup);
  return database;
}

/** The backup with some of its sessions taken out, and Ana's stored progress replaced. */
function altered(without, progress = stored.ana) {
  const files = unzipSync(BACKUP);
  const edit = (path, changes) =>
    (files[path] = strToU8(JSON.stringify({ ...JSON.parse(strFromU8(files[path])), ...changes })));
  for (const path of Object.keys(files)) if (without.some((id) => path.includes(id))) delete files[path];
  edit('backup.json', { files: undefined });
  edit('children/ana/child.json', { progress });
  return zipSync(files);
}

// Ana had her second session deleted after her third, Ben has only tried simulated EEG, and Cy was given one of Ana's.
describe.each([
  ['browser records', secondReleaseRecords],
  ['a backup', () => restoredFrom(BACKUP)],
  ['a backup that is restored twice', () => restoredFrom(BACKUP, BACKUP)],
  [
    'records that are backed up again today',
    async () => restoredFrom(await backupFileOf(await secondReleaseRecords())),
  ],
])('from version 2, in %s', (_, open) => {
  test('nobody loses a star, an animal, a keepsake or their place', async () => {
    const database = await open();
    for (const [id, before] of Object.entries(stored)) {
      const after = await progressIn(database, id);
      expect(winnings(after)).toEqual(winnings(before));
      expect(keepsakesOf(after)).toEqual(keepsakesFor(before.stars));
    }
    expect(await progressIn(database, 'cy')).toMatchObject({ levels: stored.cy.levels, course: { habitat: 'sea' } });
    expect(await everythingIn(database)).toMatchObject({
      notes: secondRelease.tables.notes,
      ratings: secondRelease.tables.ratings,
      programmes: secondRelease.tables.programmes,
      models: [{ childId: 'ben' }],
      sessions: secondRelease.tables.sessions.map(({ id, childId, points, closed, leftOut }) => ({
        id,
        childId,
        points,
        closed,
        leftOut,
      })),
    });
  });

  test('only what the logs do not explain is a baseline', async () => {
    const database = await open();
    expect((await database.children.toArray()).map(({ baseline }) => baseline?.stars)).toEqual([12, 12, undefined]);
    // So Ben's first real session teaches him the games, at the first level.
    expect(await progressIn(database, 'ben')).toMatchObject({ practised: [], levels: {} });
    expect((await progressIn(database, 'ben')).levels).toEqual({});
  });

  test('a nickname that was changed is nowhere to be found', async () => {
    const database = await open();
    expect(JSON.stringify(await everythingIn(database))).not.toContain('Ana');
    expect((await loadSession(database, { id: 'ana-1' })).header.player.nickname).toBe('Wren');
    expect((await sessionsOf(database, 'ana')).map(({ header }) => header.player.nickname)).toEqual(['Wren', 'Wren']);
  });
});

test('the PIN of version 2 still opens', async () => {
  const database = await secondReleaseRecords();
  expect([await pinOpens(database, '2468'), await pinOpens(database, '1')]).toEqual([true, false]);
});

test('an old session that is moved or deleted takes just its own stars along, and an old backup does not give them back', async () => {
  const database = await secondReleaseRecords();
  const stars = () => Promise.all(['ana', 'cy'].map(async (id) => (await progressIn(database, id)).stars));
  await moveSession(database, 'ana-1', 'cy');
  expect(await stars()).toEqual([24, 27]);
  await restored(database, BACKUP);
  expect(await stars()).toEqual([24, 27]);
  await deleteSession(database, 'ana-1');
  expect(await stars()).toEqual([24, 15]);
});

test('a backup whose child.json lags behind its sessions gives the sessions’ progress', async () => {
  const { stars, course } = await progressIn(await restoredFrom(altered([], NO_PROGRESS)), 'ana');
  expect([stars, course.finished]).toEqual([24, { sea: 2 }]);
  expect(names(course.album)).toContain('spouting-whale');
});

test('sessions that arrive later are not counted twice, in whatever order the backups come', async () => {
  const rolls = await Promise.all(
    [altered(['ana-1']), altered(['ana-3']), altered(['ana-1', 'ana-3']), altered([], NO_PROGRESS)].map(
      async (one) => (await opened(one)).records,
    ),
  );
  fc.assert(
    fc.property(fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }), fc.nat(4), (picks, lagging) => {
      const order = picks.toSpliced(lagging, 0, 3).map((index) => rolls[index]);
      const { decisions, listings: sessions } = order.reduce(merged);
      const ana = childFrom(
        recordsViewOf(decisions).children.find(({ id }) => id === 'ana'),
        sessions,
      );
      expect(winnings(progressOf(ana, ownSessions(ana, sessions)))).toEqual(winnings(stored.ana));
    }),
    { numRuns: 40 },
  );
});

describe('today’s sessions', () => {
  const school = builtInProgramme('school');
  const programme = { ...school, blocks: [{ ...school.blocks[0], rounds: 2 }] };
  const NOW = new Date();
  const dated = (record) => ({ signal: [], ...record, header: { ...record.header, startedAt: NOW.toISOString() } });

  async function withSam(more = {}) {
    const database = emptyRecords();
    const sam = { ...newChild('Sam', 'en', []), id: 'sam', ...more };
    await addChildren(database, [sam]);
    return { database, sam };
  }

  test('a simulated one counts for nothing with a real child, and for all with a made-up one', async () => {
    const { events, ...rest } = play(programme, { seed: 1, rate: 100, refreshHz: 10, trains: false });
    const cutShort = dated({ ...rest, events: events.filter(({ type }) => type !== 'closed') });
    const [real, madeUp] = [await withSam(), await withSam({ madeUp: true })];
    for (const { database } of [real, madeUp]) await addSession(database, { id: 'one', childId: 'sam' }, cutShort);
    const sessions = await sessionsOf(real.database, 'sam');

    expect(await progressIn(real.database, 'sam')).toEqual(NO_PROGRESS);
    expect(sessionToGoOn(real.sam, sessions, NOW)).toBeUndefined();
    expect(registerOf([real.sam], sessions, null, NOW)[0].turn).toBe('due');
    expect(await progressIn(madeUp.database, 'sam')).toMatchObject({
      practised: expect.arrayContaining(['story/anispell']),
    });
    expect(sessionToGoOn(madeUp.sam, sessions, NOW).id).toBe('one');
  });

  test('a child who plays on two computers keeps what they won on both', async () => {
    const [here, there] = [await withSam(), await withSam()];
    const pickLast = ({ choices, right, simulated }) =>
      simulated && choices[0].value !== 'go' ? choices.at(-1).value : right;
    await addSession(here.database, { id: 'one', childId: 'sam' }, dated(playWithoutEeg({ programme, seed: 1 })));
    await addSession(
      there.database,
      { id: 'two', childId: 'sam' },
      dated(playWithoutEeg({ programme, seed: 2, pick: pickLast })),
    );
    const apart = [await progressIn(here.database, 'sam'), await progressIn(there.database, 'sam')];
    await restored(here.database, await backupFileOf(there.database));
    const { stars, course } = await progressIn(here.database, 'sam');
    expect(stars).toBe(12);
    expect(names(course.album)).toEqual(names(apart.flatMap((one) => one.course.album)));
  });
});
