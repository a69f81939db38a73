import { expect, onTestFinished, test } from 'vitest';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { digestOf } from '../../src/analysis/report/digest';
import { readSession } from '../../src/formats/session-file';
import { open } from '../../src/runtime/opening';
import { readDigests, storeDigest } from '../../src/runtime/reports/digests';
import { emptyRecords, fixture } from '../support/records';

const record = readSession('v1.zip', fixture('session-cyton-v1.zip'));
const { header, events, signal } = record;
const stored = { id: 'old', childId: 'child', header, points: 30, answerPoints: 0, closed: true };

async function records() {
  const database = emptyRecords();
  onTestFinished(() => database.close());
  await database.sessions.add(stored);
  await database.pages.add({ sessionId: stored.id, events, signal });
  return database;
}

test('the upside-down digest that the first release cached is worked out again', async () => {
  const database = await records();
  const study = measureSession(record);
  await database.digests.add({
    id: 'old',
    childId: 'child',
    digest: { ...digestOf(study), version: 1, openPages: null },
  });
  expect(await readDigests(database, 'child')).toEqual({ ready: [], missing: ['old'], awaited: 0 });
  await storeDigest(database, stored, study);
  expect((await readDigests(database, 'child')).ready[0].digest.rounds[0].sizeUv).toBeGreaterThan(0);
});

test('a session that crashed before the upgrade is recorded on in its own polarity', async () => {
  const today = {
    info: { ...header.source, turnedOver: header.source.channels },
    start: (_, listener) => listener.samples(signal.map(() => Float32Array.of(5))),
  };
  const plan = { ...header, childId: 'child', eeg: { kind: 'amplifier', source: today }, continues: stored };
  const { source } = await open(await records(), plan);
  const heard = [];
  source.start(null, { samples: ([pz]) => heard.push(...pz) });
  expect([heard, source.info]).toEqual([[-5], header.source]);
});
