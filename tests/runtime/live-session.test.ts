import 'fake-indexeddb/auto';
import { expose, wrap } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { sessionPath } from '../../src/formats/backup/layout';
import { openDatabase } from '../../src/records/database';
import { loadSession } from '../../src/records/sessions';
import { Decoder } from '../../src/runtime/decoder';
import { runSession } from '../../src/runtime/live-session';
import { demoPlan } from '../../src/runtime/plan';
import { programmeSchema } from '../../src/session/programme';
import { eventsOf } from '../../src/session/protocol';
import { tallyOf } from '../../src/session/tally';

afterEach(() => vi.useRealTimers());

const workerWith = (decoder) => () => {
  const { port1, port2 } = new MessageChannel();
  expose(decoder, port1);
  return { api: wrap(port2), broken: new Promise(() => {}), stop: () => port1.close() };
};

/** Draws frames on a made-up clock until the session ends. */
async function playOut(plan, database, decoder = new Decoder(), onFrame = (_) => {}) {
  vi.useFakeTimers({ toFake: ['performance', 'setInterval', 'clearInterval'] });
  const session = await runSession(plan, database, workerWith(decoder));
  const { runner, origin, afterFrame } = session.stage;
  const outcome = session.ended.catch((error) => ({ error }));
  while (!runner.state.finished) {
    vi.advanceTimersByTime(20);
    runner.frame({ time: performance.now() - origin, frameMs: 20, quality: '', settled: true, speaking: false });
    afterFrame();
    onFrame(session);
    await new Promise(setImmediate);
  }
  const { record, error } = await outcome;
  const listed = await database.sessions.get(session.id);
  return { record, error, listed, stored: await loadSession(database, listed) };
}

function planOf(rounds, repetitions, more = {}) {
  const blocks = [{ game: 'anispell', rounds, settings: { repetitions } }];
  return {
    ...demoPlan(),
    programme: programmeSchema.parse({ version: 2, name: 'Test', blocks, practice: false, ...more }),
  };
}

const playOneRound = (name, decoder) => playOut(planOf(1, 2), openDatabase(name), decoder);

test('a whole session runs from source to records with no browser', async () => {
  const { record, stored } = await playOneRound('whole', new Decoder());
  expect(eventsOf(stored.events, 'stimulus')).toHaveLength(16);
  expect(eventsOf(stored.events, 'judged')).toHaveLength(1);
  expect(stored.events.at(-1).type).toBe('closed');
  expect(stored.signal[0].length).toBeGreaterThan(stored.events.findLast(({ sample }) => sample).sample);
  expect(record).toEqual(stored);
});

test('where the decoder breaks, the adult is told and what was recorded is kept', async () => {
  const decoder = new Decoder();
  decoder.event = ({ type }) => {
    if (type === 'stimulus') throw new Error('out of memory');
  };
  const { error, stored } = await playOneRound('broken', decoder);
  expect(error.message).toContain('out of memory');
  expect(eventsOf(stored.events, 'stimulus').length).toBeGreaterThan(0);
  expect(stored.signal[0].length).toBeGreaterThan(0);
});

test.each(['while-playing', 'afterwards'])(
  'a session finished by mistake goes on, and reports as one (learning %s)',
  async (when) => {
    const database = openDatabase(when);
    const plan = planOf(2, 6, { calibration: { when }, forVisitors: true });
    const stopInRoundTwo = ({ stage: { runner }, controls }) =>
      runner.state.tally.rounds === 1 && runner.state.flashing && controls.stop();
    const first = await playOut(plan, database, new Decoder(), stopInRoundTwo);
    expect(first.listed).toMatchObject({ closed: true, stoppedEarly: true, rounds: 1, resumed: 0 });
    await database.digests.put({ id: first.listed.id, childId: '', digest: 'of one round' });

    const { stored, listed } = await playOut({ ...plan, continues: first.listed }, database);
    expect(stored.events.slice(0, first.stored.events.length)).toEqual(first.stored.events);
    expect(listed).toMatchObject({ id: first.listed.id, closed: true, stoppedEarly: false, rounds: 2, resumed: 1 });
    const { points } = tallyOf(stored.events);
    expect(report(stored)).toMatchObject({ completed: true, rounds: 2, brokenTrials: 1, points });
    expect(listed.points).toBe(points);
    expect(await database.digests.count()).toBe(0);
    expect(sessionPath(listed)).not.toBe(sessionPath(first.listed));
  },
);
