import { expect, test } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { readProgramme } from '../../src/formats/programme-file';
import { readSession } from '../../src/formats/session-file';
import { progressAfter } from '../../src/session/progress/fold';
import { emptyRecords, everythingIn, fixture, progressIn, restored } from '../support/records';

const COURSE = {
  habitat: 'garden',
  finished: { garden: 1 },
  album: [{ name: 'butterfly', hat: 'top-hat' }, { name: 'rabbit' }],
  residents: [{ name: 'rabbit' }],
};

test('a session of version 2 opens with its sparks, points and animals', () => {
  const stored = readSession('v2.zip', fixture('session-v2.zip'));
  expect(report(stored)).toMatchObject({ points: 80, attentionPoints: 70, sparks: { length: 14 }, animals: 2 });
  expect(progressAfter(stored.header, stored.events).course).toMatchObject(COURSE);
});

test('a programme of version 2 opens with every value', () => {
  const written = fixture('programme-v2.json');
  expect(readProgramme('v2.json', written)).toEqual(JSON.parse(written.toString()));
});

test('a backup of version 2 brings back a child’s course, learner and programme', async () => {
  const database = emptyRecords();
  await restored(database, fixture('backup-v2.zip'));
  const [{ id }] = await database.children.toArray();
  expect(await progressIn(database, id)).toMatchObject({ stars: 4, course: COURSE });
  expect(await everythingIn(database)).toMatchObject({
    models: [{ kept: { learner: expect.any(Object) } }],
    programmes: [{ programme: { story: true } }],
  });
});
