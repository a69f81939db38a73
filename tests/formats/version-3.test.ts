import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { unlockedKey } from '../../src/formats/backup/group-key';
import { readBackup } from '../../src/formats/backup/read';
import { filesInZip } from '../../src/formats/backup/zip';
import { readSession } from '../../src/formats/session-file';
import { restore } from '../../src/records/exchange/backup';
import { loadSession } from '../../src/records/sessions';
import { emptyRecords, everythingIn, fixture, PASSPHRASE, progressIn, recordsOf, restored } from '../support/records';

test('a session of version 3 opens with its sparks, points and animals', () => {
  expect(report(readSession('v3.zip', fixture('session-v3.zip')))).toMatchObject({
    points: 30,
    attentionPoints: 20,
    sparks: { length: 4 },
    animals: 1,
  });
});

async function restoredFrom(name) {
  const database = emptyRecords();
  const members = await filesInZip(name, new Blob([fixture(name)]));
  await restore(
    database,
    name,
    await readBackup(name, members, { unlock: (locked) => unlockedKey(locked, PASSPHRASE) }),
  );
  return database;
}

test.each([
  ['browser records', () => recordsOf(JSON.parse(gunzipSync(fixture('records-v3.json.gz')).toString()))],
  ['a plain backup', () => restoredFrom('backup-v3.zip')],
  ['a group’s file', () => restoredFrom('backup-v3-group.zip')],
])('version 3 keeps its children, baselines, sessions and erasures, in %s', async (kind, open) => {
  const database = await open();
  expect(await progressIn(database, 'ana')).toMatchObject({
    stars: 36,
    course: { habitat: 'sea', album: { length: 8 } },
  });
  expect(await everythingIn(database)).toMatchObject({
    children: [{ nickname: 'Wren' }, { nickname: 'Ben' }],
    sessions: [40, 40, 105, 30].map((points) => ({ points })),
    models: [{ childId: 'ben' }],
  });
  expect(report(await loadSession(database, { id: 'new' })).points).toBe(30);
  // Cy was in no group, so a group's file knows nothing of them.
  await restored(database, fixture('backup-v2-course.zip'));
  expect(await database.children.count()).toBe(kind === 'a group’s file' ? 3 : 2);
});
