import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { openDatabase } from '../../src/records/open';
import { writeAsItRuns } from '../../src/records/session-writer';
import { loadSession, sessionsOf } from '../../src/records/sessions';
import { tallyOf } from '../../src/session/tally';
import { playRounds } from '../session/play';

const session = playRounds({ game: 'anispell', rounds: 2, settings: { repetitions: 2 } });
const half = session.events.findIndex(({ type }) => type === 'round-end') + 1;

async function halfWritten(name, options) {
  const database = openDatabase(name);
  await database.children.add({ ...session.header.player, id: 'sam' });
  const writer = writeAsItRuns(
    database,
    { id: 'one', childId: 'sam', header: { ...session.header, startedAt: '2026-01-01' } },
    options,
  );
  session.events.slice(0, half).forEach(writer.event);
  writer.samples(session.signal.map((row) => row.slice(0, 1000)));
  await writer.save();
  session.events.slice(half).forEach(writer.event);
  writer.samples(session.signal.map((row) => row.slice(1000)));
  return { database, writer };
}

test('a session and the child’s stars are in the database while it is still running', async () => {
  const { database, writer } = await halfWritten('running');
  const [stored] = await sessionsOf(database, 'sam');
  const { points, stars } = tallyOf(session.events.slice(0, half));
  expect(stored).toMatchObject({ closed: false, points });
  expect((await loadSession(database, stored)).events).toEqual(session.events.slice(0, half));
  expect(stored.gains.stars).toBe(stars);

  await writer.close();
  expect(await loadSession(database, stored)).toMatchObject({ events: session.events, signal: session.signal });
  expect((await database.sessions.get('one')).closed).toBe(true);
});

test('on a full disk nothing is lost or doubled: it waits, and is saved once there is room', async () => {
  const onTrouble = vi.fn();
  const { database, writer } = await halfWritten('full', { onTrouble });
  vi.spyOn(database.sessions, 'put').mockRejectedValueOnce(new DOMException('full', 'QuotaExceededError'));
  await writer.save();
  await writer.save();
  expect(onTrouble.mock.calls).toEqual([[true], [false]]);
  expect(await writer.close()).toMatchObject({
    saved: true,
    record: { events: session.events, signal: session.signal },
  });
});

test('a session that could never be saved whole can still be downloaded whole', async () => {
  const { database, writer } = await halfWritten('never');
  vi.spyOn(database.pages, 'add').mockRejectedValue(new DOMException('full', 'QuotaExceededError'));
  expect(await writer.close()).toMatchObject({
    saved: false,
    record: { events: session.events, signal: session.signal },
  });
});
