import { describe, expect, test } from 'vitest';
import { caveats, describeReport } from '../../src/analysis/describe/describe-report';
import { report, summarise } from '../../src/analysis/report/report';
import { LEARNER_VERSION } from '../../src/bci/learner';
import { median, range, sum } from '../../src/common/numbers';
import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { readSession, writeSession } from '../../src/formats/session-file';
import { pacing } from '../../src/session/adaptation';
import { trialMs } from '../../src/session/programme';
import { builtInProgramme } from '../../src/session/programmes';
import { eventsOf } from '../../src/session/protocol';
import { keptSchema } from '../../src/session/station/kept';
import { rounds, sit } from '../support/sitting';
import { programmeOf } from './play';

const QUICK = { refreshHz: 20, rate: 125 };
const WHILE_PLAYING = { version: 2, calibration: { when: 'while-playing' } };
const figures = ({ header, events }) => summarise(header, events);
const aMinute = (sessions) =>
  (60 * sum(sessions.map((one) => figures(one).sparks.length))) /
  sum(sessions.map((one) => figures(one).flashingSeconds));
const sparksOf = ({ events }) => eventsOf(events, 'spark').map(({ flash }) => flash);

describe('a new child in school', () => {
  const school = builtInProgramme('school');
  const watching = range(3).map((seed) => play(school, { seed, ...QUICK }));
  const [session] = watching;

  test('has a spark within 75 s, lesson included, and then as many as real people do', () => {
    expect(median(watching.map((one) => figures(one).sparks[0]))).toBeLessThan(75);
    expect(aMinute(watching)).toSatisfy((rate) => rate >= 4 && rate <= 12);
  });

  test('earns under one a minute by looking away, verdicts included', () => {
    const away = range(3).map((seed) => figures(play(school, { seed, attention: 0, ...QUICK })));
    const rewards = sum(away.map(({ sparks, blocks }) => sparks.length + blocks.rewarded));
    expect((60 * rewards) / sum(away.map(({ flashingSeconds }) => flashingSeconds))).toBeLessThan(1);
  });

  test('plays for about 15 minutes, with no round set aside', () => {
    expect(Math.abs(figures(session).minutes - 15)).toBeLessThan(2);
    expect(new Set(eventsOf(session.events, 'trial-start').map(({ role }) => role))).toEqual(
      new Set(['scored', 'trick']),
    );
  });

  test('gets one verdict on each round after the SVM has passed its held-out test in that game', () => {
    for (const { events } of watching) {
      const passed = eventsOf(events, 'calibration').filter(({ outcome }) => outcome === 'ready');
      const due = eventsOf(events, 'trial-start').filter(({ game, time }) =>
        passed.some((one) => one.game === game && one.time < time),
      );
      expect(due.length).toBeGreaterThan(3);
      expect(eventsOf(events, 'verdict').map(({ trial }) => trial)).toEqual(due.map(({ trial }) => trial));
      for (const { model } of passed) expect(model).toMatchObject({ decoder: 'pz-svm', usable: true });
    }
  });

  test.each([200, 250, 300, 350, 400, 450, 500, 550, 600])('flashes for at most 25 s a round at %i ms', (paceMs) => {
    for (const block of school.blocks)
      expect(trialMs(block, pacing(school, block, paceMs))).toSatisfy((ms) => ms > 18_000 && ms <= 25_000);
  });

  test('starts at a child’s pace, and not the fastest', () => expect(simulatedPlayer().paceMs).toBe(300));

  test('the report finds the same sparks in the saved raw EEG, and does not trust the logged ones', () => {
    const saved = readSession('s.zip', writeSession(session));
    const { sparks, points, attentionPoints } = figures(session);
    const forged = saved.events.map((event) => (event.type === 'spark' ? { ...event, points: 99 } : event));
    expect(report({ ...saved, events: forged })).toMatchObject({ sparks, points, attentionPoints });
    expect(report({ ...saved, signal: saved.signal.map((row) => row.map(() => NaN)) }).sparks).toEqual([]);
  });

  test('sparks from another version of the learner stand as they were logged', () => {
    const events = session.events.map((event) =>
      event.type === 'learner' ? { ...event, version: 0, start: 'its own' } : event,
    );
    const signal = session.signal.map((row) => row.map(() => NaN));
    expect(report({ ...session, events, signal }).sparks).toEqual(figures(session).sparks);
  });

  test('the report gives what the child was shown beside what is measured now', () => {
    const { sparks, points } = figures(session);
    const signal = session.signal.map((row) => row.map(() => NaN));
    const damaged = report({ ...session, signal });
    expect(damaged).toMatchObject({ shown: { sparks, points }, measured: { sparks: [], attentionPoints: 0 } });
    expect(describeReport(damaged, session.header)).toEqual(
      expect.arrayContaining([
        { label: 'Points', value: String(points) },
        { label: 'Measured again from the EEG', value: expect.stringMatching(/^0 points/) },
      ]),
    );
  });
});

describe('what the learner knows', () => {
  const child = { seed: 4, programme: WHILE_PLAYING };
  const monday = sit(rounds(4), child);

  test('is kept, starts the next day at another pace, and is logged so that a report can retrace it', () => {
    const kept = monday.stored.map((one) => keptSchema.parse(one));
    const tuesday = sit(rounds(2, { paceMs: 300 }), { ...child, day: 'Tuesday', kept });
    expect(eventsOf(monday.events, 'learner')).toMatchObject([{ version: LEARNER_VERSION, start: null }]);
    expect(eventsOf(tuesday.events, 'learner')[0].start).toEqual(kept.find((one) => one.learner).learner);
    expect(sparksOf(tuesday).length).toBeGreaterThan(0);
    expect(report(tuesday).sparks).toEqual(figures(tuesday).sparks);
  });

  test('survives a crash in the middle of a round, with no spark lost or doubled', () => {
    const lost = eventsOf(monday.events, 'spark').at(-1);
    const events = monday.events.slice(0, monday.events.indexOf(lost));
    const signal = monday.signal.map((row) => row.slice(0, Math.floor((lost.time * 125) / 1000)));
    const whole = sit(rounds(3), { ...child, day: 'after', past: { ...monday, events, signal } });
    expect(sparksOf(whole).slice(0, sparksOf(monday).length)).toEqual(sparksOf(monday));
    expect(sparksOf(whole).length).toBeGreaterThan(sparksOf(monday).length);
    expect(eventsOf(whole.events, 'learner')).toHaveLength(1);
    expect(report(whole).sparks).toEqual(figures(whole).sparks);
  });
});

test('a speller among games with sparks starts to choose letters once its decoder has passed', () => {
  const programme = programmeOf([{ game: 'speller', rounds: 6 }], WHILE_PLAYING);
  const { events } = play(programme, { seed: 1, attention: 1, shift: { latencyMs: 0, gain: 1 }, ...QUICK });
  expect(eventsOf(events, 'selection').length).toBeGreaterThan(0);
  expect(eventsOf(events, 'spark')).toEqual([]);
});

test('a child who blinks at each target keeps their sparks, and the report says which rounds may be blinks', () => {
  const school = builtInProgramme('school');
  const [blinking, still] = [{ kind: 'blink', timed: true }, undefined].map((trick) =>
    report(play(school, { seed: 1, ...QUICK, eog: false, trick })),
  );
  expect(blinking.sparks.length).toBeGreaterThan(20);
  expect(blinking.maybeBlinks.length).toBeGreaterThan(3);
  expect(caveats(blinking).join()).toContain('add an EOG electrode');
  expect(still.maybeBlinks).toEqual([]);
});
