import 'fake-indexeddb/auto';
import { expose, wrap } from 'comlink';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { addChildren, changeChildren } from '../../src/records/children';
import { newChild } from '../../src/records/new-child';
import { openDatabase } from '../../src/records/open';
import { registerOf, sessionToGoOn } from '../../src/records/register';
import { loadSession, sessionsOf } from '../../src/records/sessions';
import { DecodingWorker } from '../../src/runtime/decoder';
import { runSession } from '../../src/runtime/live-session';
import { demoPlan } from '../../src/runtime/plan';
import { programmeSchema } from '../../src/session/programme';
import { eventsOf } from '../../src/session/protocol';
import { tallyOf } from '../../src/session/tally';
import { progressIn } from '../support/records';

afterEach(() => vi.useRealTimers());

const workerWith = (decoder) => () => {
  const { port1, port2 } = new MessageChannel();
  expose(decoder, port1);
  return { api: wrap(port2), broken: new Promise(() => {}), stop: () => port1.close() };
};

/** Draws frames on a made-up clock until the session ends. */
async function playOut(plan, database, decoder = new DecodingWorker(), onFrame = (_) => {}, now = new Date()) {
  vi.useRealTimers();
  vi.useFakeTimers({ now, toFake: ['Date', 'performance', 'setInterval', 'clearInterval'] });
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
  const { record, stored } = await playOneRound('whole', new DecodingWorker());
  expect(eventsOf(stored.events, 'stimulus')).toHaveLength(16);
  expect(eventsOf(stored.events, 'judged')).toHaveLength(1);
  expect(stored.events.at(-1).type).toBe('closed');
  expect(stored.signal[0].length).toBeGreaterThan(stored.events.findLast(({ sample }) => sample).sample);
  expect(record).toEqual(stored);
});

test('where the decoder breaks, the adult is told and what was recorded is kept', async () => {
  const decoder = new DecodingWorker();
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
    const first = await playOut(plan, database, new DecodingWorker(), stopInRoundTwo);
    expect(first.listed).toMatchObject({ closed: true, stoppedEarly: true, rounds: 1, resumed: 0 });
    await database.digests.put({ id: first.listed.id, childId: '', digest: 'of one round' });

    const { stored, listed } = await playOut({ ...plan, continues: first.listed }, database);
    expect(stored.events.slice(0, first.stored.events.length)).toEqual(first.stored.events);
    expect(listed).toMatchObject({ id: first.listed.id, closed: true, stoppedEarly: false, rounds: 2, resumed: 1 });
    const { points } = tallyOf(stored.events);
    expect(report(stored)).toMatchObject({ completed: true, rounds: 2, brokenTrials: 1, points });
    expect(listed.points).toBe(points);
    expect(await database.digests.count()).toBe(0);
    expect(listed.events).toBeGreaterThan(first.listed.events);
  },
);

describe('a child’s session that goes on', () => {
  const FRIDAY = new Date(2026, 2, 6, 10);
  const daysLater = (days) => new Date(+FRIDAY + days * 86_400_000);
  const plan = { ...planOf(3, 2), childId: 'sam', eeg: null };
  const rightAnswers =
    (rounds) =>
    ({ stage: { runner }, controls }) => {
      if (runner.state.prompt) runner.choose(runner.state.prompt.right);
      if (runner.state.tally.rounds === rounds) controls.stop();
    };
  const playOn = (date, database, more, rounds) =>
    playOut({ ...plan, ...more }, database, undefined, rightAnswers(rounds), date);

  async function afterOneRound(name) {
    const database = openDatabase(name);
    await addChildren(database, [{ ...newChild('Sam', 'en', []), id: 'sam' }]);
    return { database, first: (await playOn(FRIDAY, database, {}, 1)).listed };
  }

  test('after the weekend has their settings of today, counts for today, and can go on again', async () => {
    const { database, first } = await afterOneRound('weekend');
    await changeChildren(database, ['sam'], { nickname: 'Wren', volume: 0 });
    const { record, stored, listed } = await playOn(daysLater(3), database, { continues: first }, 2);
    expect(record.header.player).toMatchObject({ nickname: 'Wren', volume: 0, progress: { stars: 0 } });
    expect(eventsOf(stored.events, 'went-on')).toMatchObject([{ settings: { volume: 0 } }]);
    const sam = await database.children.get('sam');
    expect(registerOf([sam], [listed], null, daysLater(3))[0].turn).toBe('played');
    expect(sessionToGoOn(sam, [listed], daysLater(3))).toBe(listed);
  });

  test('after the clock was set back for another loses no star, and keeps its place in the order', async () => {
    const { database, first } = await afterOneRound('clock');
    const second = await playOn(daysLater(-1), database, {}, 2);
    expect(second.record.header.player.progress.stars).toBe(3);
    expect((await sessionsOf(database, 'sam')).map(({ id }) => id)).toEqual([second.listed.id, first.id]);
    await playOn(daysLater(-1), database, { continues: first }, 2);
    expect((await progressIn(database, 'sam')).stars).toBe(12);
  });
});
