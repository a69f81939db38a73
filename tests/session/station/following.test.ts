import { describe, expect, test } from 'vitest';
import { report } from '../../../src/analysis/report/report';
import { mean, range } from '../../../src/common/numbers';
import { play } from '../../../src/eeg/simulator/play';
import { eventsOf } from '../../../src/session/protocol';
import { keptModelSchema } from '../../../src/session/station/calibrated/kept-model';
import { tallyOf } from '../../../src/session/tally';
import fixture from '../../fixtures/kept-model-v1.json';
import { rounds, sit } from '../../support/sitting';
import { programmeOf } from '../play';

const seed = 2;
const calibrations = ({ events }) => eventsOf(events, 'calibration');
const origins = (session) => calibrations(session).map(({ origin }) => origin);
const roles = ({ events }) => eventsOf(events, 'trial-start').map(({ role }) => role);
const points = ({ events }) => tallyOf(events).attentionPoints;
const firstDay = sit(rounds(6), { seed });
const kept = firstDay.stored;
const again = (played, options = {}) => sit(played, { seed, day: 'next', kept, ...options });

describe('a returning child', () => {
  test('earns from their last model after one round', () => {
    const session = again(rounds(2));
    expect(roles(session)).toEqual(['calibration', 'scored']);
    expect(calibrations(session)[0]).toMatchObject({ origin: 'kept', outcome: 'ready', model: kept[0].model });
    expect(points(session)).toBeGreaterThan(0);
  });

  test('starts from a model that the first release stored', () => {
    expect(origins(again(rounds(2), { kept: [keptModelSchema.parse(fixture)] }))[0]).toBe('kept');
  });

  test('loses nothing in a backup, and a damaged model is refused', () => {
    expect(keptModelSchema.parse(kept[0])).toEqual(kept[0]);
    const trials = [[{ ...kept[0].trials[0][0], channels: [[1, 2]] }]];
    expect(keptModelSchema.safeParse({ ...kept[0], trials }).success).toBe(false);
  });

  test('earns nothing by looking away, and keeps their model', () => {
    const session = again(rounds(7, { away: true }));
    expect([points(session), roles(session).at(-1)]).toEqual([0, 'answers']);
    expect(session.stored).toEqual(kept);
  });

  test('calibrates afresh when their P300 has moved', () => {
    const session = again(rounds(6), { shift: { latencyMs: 170, gain: 0.3 } });
    expect(origins(session)).not.toContain('kept');
    expect(points(session)).toBeGreaterThan(0);
    expect(session.stored).toMatchObject([{ key: kept[0].key, model: calibrations(session).at(-1).model }]);
  });

  test('keeps a good model through poor days, until it has failed three times running', () => {
    const [good] = sit(rounds(4), { seed, shift: { latencyMs: -170, gain: 2 } }).stored;
    let stored = [good];
    const days = range(3).map((day) => {
      ({ stored } = again(rounds(5), { kept: stored, day: `day ${day}` }));
      return [stored[0].passedOver, stored[0].model.heldOut.auc === good.model.heldOut.auc];
    });
    expect(days).toEqual([
      [1, true],
      [2, true],
      [0, false],
    ]);
  });

  test('is not recalibrated because another refresh rate rounds the pace', () => {
    const session = again(rounds(2, { paceMs: 14 * (1000 / 72) }));
    expect(origins(session)[0]).toBe('kept');
    expect(session.stored.map(({ key }) => key)).toEqual([kept[0].key]);
  });

  test.each([
    ['pace', { paceMs: 250 }, {}],
    ['display', { display: 'headset' }, {}],
    ['amplifier', {}, { info: { kind: 'cyton' } }],
    ['electrode', {}, { info: { channels: ['Cz', 'EOG'], decoded: ['Cz'] } }],
    ['trigger', {}, { info: { trigger: 'Light' } }],
    ['decoder', {}, { programme: { decoder: 'lda' } }],
  ])('gets a second model for another %s', (_, each, options) => {
    const session = again(rounds(4, each), options);
    expect(origins(session)[0]).toBe('fresh');
    expect(session.stored).toEqual([kept[0], expect.anything()]);
  });
});

describe('within a session', () => {
  test('a child who puts a headset on calibrates for it, and has their own model back on the monitor', () => {
    const session = sit([...rounds(3), ...rounds(4, { display: 'headset' }), {}], { seed });
    expect(roles(session).map((role) => role[0])).toEqual([...'ccccccss']);
    expect(report(session).attentionPoints).toBe(points(session));
  });

  test('a model from beforehand earns in a headset too', () => {
    const onFrame = (runner) => runner.setDisplay('headset');
    const session = play(programmeOf([{ game: 'anispell', rounds: 2 }], { calibration: { when: 'beforehand' } }), {
      seed,
      rate: 125,
      refreshHz: 30,
      onFrame,
    });
    expect(new Set(roles(session))).toEqual(new Set(['scored']));
    expect(origins(session)).not.toContain('updated');
    expect(points(session)).toBeGreaterThan(0);
    expect(report(session).attentionPoints).toBe(points(session));
  });

  test('a trial is scored before it is learnt from, so the report finds the same points', () => {
    const types = firstDay.events
      .filter(({ type, origin }) => ['verdict', 'judged'].includes(type) || origin === 'updated')
      .map(({ type }) => type);
    expect(types.slice(-5)).toEqual(['verdict', 'verdict', 'verdict', 'calibration', 'judged']);
    expect(report(firstDay).attentionPoints).toBe(points(firstDay));
  });

  test('a spell of looking away earns little and changes no model', () => {
    const session = sit([...rounds(6), ...rounds(20, { away: true })], { seed });
    const away = eventsOf(session.events, 'verdict').filter(({ trial }) => trial > 6);
    expect(mean(away.map(({ rewarded }) => Number(rewarded)))).toBeLessThan(0.1);
    expect(calibrations(session)).toEqual(calibrations(firstDay));
    expect(session.stored).toEqual(kept);
  });

  test('a child whose P300 drifts is followed, on no more than eight trials', () => {
    const session = sit(rounds(24), { seed, drift: { latencyMs: 180, gain: 0 } });
    const frozen = { ...session, events: session.events.filter(({ origin }) => origin !== 'updated') };
    expect(points(session)).toBeGreaterThan(1.2 * report(frozen).attentionPoints);
    expect(session.stored[0].trials).toHaveLength(8);
  });

  test('a child whose model improves is not given shorter, harder blocks until their next session', () => {
    const [{ model }] = kept;
    const session = again(rounds(2), {
      kept: [{ ...kept[0], model: { ...model, reward: { ...model.reward, repetitions: 15 } } }],
    });
    expect(calibrations(session).at(-1)).toMatchObject({ origin: 'updated', model: { reward: { repetitions: 15 } } });
    expect(session.stored[0].model.reward.repetitions).toBe(5);
  });

  test('a researcher’s replay is scored by one model throughout', () => {
    const session = sit(rounds(5), { seed, info: { kind: 'replay' } });
    expect([origins(session), session.stored]).toEqual([['fresh'], []]);
  });
});

describe('after a crash', () => {
  const startOf = (trial) => eventsOf(firstDay.events, 'trial-start')[trial - 1].time;
  /** The signal stops a little before the log does, as an amplifier's lags. */
  function crash(time, lost = () => false) {
    const events = firstDay.events.filter((event) => event.time <= time && !lost(event));
    return { ...firstDay, events, signal: firstDay.signal.map((row) => row.slice(0, ((time - 600) * 125) / 1000)) };
  }
  const goOn = (past, count, options = {}) => sit(rounds(count), { seed, day: 'after', past, ...options });

  test('a child need not repeat their calibration rounds', () => {
    const session = goOn(crash(startOf(3) + 5000), 2);
    expect(calibrations(session)[0]).toMatchObject({ origin: 'fresh', outcome: 'ready', trials: 3 });
    expect(roles(session).at(-1)).toBe('scored');
  });

  test('a child goes on earning and being followed, and the report finds the same points', () => {
    const past = crash(startOf(5) + 12_000);
    const session = goOn(past, 3, { kept: sit(rounds(4), { seed }).stored });
    const since = session.events.slice(past.events.length);
    expect(new Set(eventsOf(since, 'verdict').map(({ trial }) => trial))).toEqual(new Set([6, 7, 8]));
    expect(eventsOf(since, 'calibration').map(({ origin, trials }) => [origin, trials])).toEqual(
      [5, 6, 7].map((trials) => ['updated', trials]),
    );
    expect(report(session).attentionPoints).toBe(points(session));
  });

  test('a returning child’s rounds are not counted twice, though the store has them too', () => {
    const yesterday = [keptModelSchema.parse(fixture)];
    const past = again(rounds(2), { kept: yesterday });
    expect(past.stored[0].trials).toHaveLength(4);
    expect(calibrations(goOn(past, 1, { kept: past.stored })).at(-1).trials).toBe(5);
  });

  test('a child is given the points whose signal was saved but whose verdict was not', () => {
    const whole = crash(startOf(5) + 12_000);
    const past = crash(startOf(5) + 12_000, ({ type, trial }) => type === 'verdict' && trial === 5);
    expect(points(past)).toBeLessThan(points(whole));
    expect(points(goOn(past, 0))).toBe(points(whole));
  });
});
