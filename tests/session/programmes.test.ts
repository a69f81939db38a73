import { describe, expect, test } from 'vitest';
import { report } from '../../src/analysis/report/report';
import { mean, range, sum } from '../../src/common/numbers';
import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { builtInProgramme } from '../../src/session/programmes';
import { progressAfter } from '../../src/session/progress/fold';
import { eventsOf } from '../../src/session/protocol';
import { tallyOf } from '../../src/session/tally';
import { programmeOf, CALIBRATED_SCHOOL as school } from './play';

const minutes = ({ events }) => events.at(-1).time / 60_000;
const returning = (changes) => ({
  ...simulatedPlayer(),
  paceMs: 200,
  ...changes,
  progress: { ...simulatedPlayer().progress, practised: ['anispell', 't-search'] },
});

const verdictSeconds = (events, { trial, time }) =>
  eventsOf(events, 'verdict')
    .filter((verdict) => verdict.trial === trial)
    .map((verdict) => Math.floor((verdict.time - time) / 1000));

test('feedback comes during the trial, after every five repetitions', () => {
  const programme = programmeOf([{ game: 'anispell', rounds: 1 }], { calibration: { when: 'beforehand' } });
  const { events } = play(programme, { seed: 0 });
  expect(verdictSeconds(events, eventsOf(events, 'trial-start')[0])).toEqual([8, 16, 24]);
});

describe('a version 1 programme, such as its school', () => {
  const attentive = range(3).map((seed) => play(school, { seed, attention: 1, player: returning() }));

  test('a child who looks away earns at most a fifth of the attention points of one who watches', () => {
    const earned = (sessions) => sum(sessions.map(({ events }) => tallyOf(events).attentionPoints));
    expect(earned(attentive)).toBeGreaterThan(450);
    expect(
      earned(range(3).map((seed) => play(school, { seed, attention: 0, player: returning() }))),
    ).toBeLessThanOrEqual(earned(attentive) / 5);
  });

  test('it takes about 15 minutes, at the slowest pace too', () => {
    const slow = play(school, { seed: 1, player: returning({ paceMs: 600 }) });
    expect(Math.round(eventsOf(slow.events, 'trial-start')[0].played.paceMs)).toBe(600);
    for (const session of [...attentive, slow]) expect(Math.abs(minutes(session) - 15)).toBeLessThan(2);
  });

  test('its first three to six rounds calibrate in a quiet room, and each game earns only after passing by itself', () => {
    for (const { events } of attentive) {
      const starts = eventsOf(events, 'trial-start');
      expect(starts.findIndex(({ role }) => role !== 'calibration')).toSatisfy((rounds) => rounds >= 3 && rounds <= 6);
      const roleOf = ({ trial }) => starts[trial - 1].role;
      expect(eventsOf(events, 'distraction-start').map(roleOf)).not.toContain('calibration');
      for (const verdict of eventsOf(events, 'verdict')) {
        const passed = eventsOf(events, 'calibration').find(
          ({ game, outcome }) => game === starts[verdict.trial - 1].game && outcome === 'ready',
        );
        expect(passed.model.usable).toBe(true);
        expect(passed.time).toBeLessThan(starts[verdict.trial - 1].time);
      }
    }
  });

  test('a reward can come before five repetitions are over, and the trial still runs on for its questions', () => {
    const { events } = attentive[0];
    const scored = eventsOf(events, 'trial-start').filter(({ role, game }) => role === 'scored' && game === 'anispell');
    expect(Math.min(...scored.flatMap((start) => verdictSeconds(events, start)))).toBeLessThan(8);
    for (const { trial } of scored)
      expect(eventsOf(events, 'stimulus').filter((flash) => flash.trial === trial)).toHaveLength(120);
  });

  test('the two rounds of a pair have one level, and one of them is quiet', () => {
    const played = eventsOf(attentive[0].events, 'trial-start')
      .map((start) => start.played)
      .filter(({ pair }) => pair !== null);
    const pairs = played.flatMap((first, index) =>
      played[index + 1]?.pair === first.pair && played[index + 1].block === first.block
        ? [[first, played[index + 1]]]
        : [],
    );
    expect(pairs.length).toBeGreaterThan(3);
    for (const [first, second] of pairs) expect([first.level, first.quiet]).toEqual([second.level, !second.quiet]);
  });

  test('the report arrives at the same points from the raw EEG, and does not trust the logged verdicts', () => {
    const [session] = attentive;
    const { points, attentionPoints } = tallyOf(session.events);
    const forged = session.events.map((event) => (event.type === 'verdict' ? { ...event, points: 999 } : event));
    expect(report({ ...session, events: forged })).toMatchObject({ points, attentionPoints });
  });

  test('its stars and points go into the progress', () => {
    const [{ events, header }] = attentive;
    const { points, stars } = tallyOf(events);
    expect(progressAfter(header, events)).toMatchObject({ stars, bestPoints: points });
  });
});

describe('adaptation', () => {
  const rounds = (adaptation) =>
    programmeOf([{ game: 't-search', rounds: 30 }], {
      adaptation,
      calibration: { when: 'first-rounds', least: 99, most: 99 },
    });

  test.each([1, 0.85])('a child who attends %f of the time is kept near three right in four', (attention) => {
    const shares = range(4).map((seed) => {
      const { answers } = tallyOf(play(rounds({}), { seed, attention, refreshHz: 30, rate: 125 }).events);
      return answers.right / answers.asked;
    });
    expect(Math.abs(mean(shares) - 0.75)).toBeLessThan(0.06);
  });

  test('it stays within the clinician’s limits', () => {
    const { events } = play(rounds({ lowestLevel: 2, highestLevel: 3 }), { seed: 1, refreshHz: 30, rate: 125 });
    for (const { played } of eventsOf(events, 'trial-start'))
      expect(played.level).toSatisfy((level) => level >= 2 && level <= 3);
  });
});

test('where the decoder cannot beat chance, the child plays on for answers and the adult is told why', () => {
  const session = play(programmeOf([{ game: 'anispell', rounds: 7 }]), { seed: 1, shift: { latencyMs: 0, gain: -1 } });
  expect(eventsOf(session.events, 'trial-start').map(({ role }) => role)).toEqual([
    ...Array(6).fill('calibration'),
    'answers',
  ]);
  expect(report(session)).toMatchObject({ attentionPoints: 0, completed: true, games: [{ standing: 'chance' }] });
  expect(report(session).points).toBeGreaterThan(0);
});

test('a batch whose signal is lost is unclear, and never counts as inattention', () => {
  const session = play(programmeOf([{ game: 'anispell', rounds: 2 }], { calibration: { when: 'beforehand' } }), {
    seed: 1,
  });
  const { blocks } = report({ ...session, signal: session.signal.map((row) => row.map(() => NaN)) });
  expect(blocks).toEqual({ rewarded: 0, missed: 0, unclear: eventsOf(session.events, 'verdict').length });
});

test.each([125, 1000])('demo earns from its first round, in about two minutes, at %i Hz', (rate) => {
  const session = play(builtInProgramme('demo'), { seed: 2, attention: 1, rate });
  expect(new Set(eventsOf(session.events, 'trial-start').map(({ role }) => role))).toEqual(
    new Set(['scored', 'trick']),
  );
  expect(tallyOf(session.events).attentionPoints).toBeGreaterThan(0);
  expect(Math.abs(minutes(session) - 2)).toBeLessThan(0.4);
});

test('rohani-2015 plays 12 and 5 quiet trials for answers, and gives the EEG figures afterwards', () => {
  const session = play(builtInProgramme('rohani-2015'), { seed: 1 });
  expect(eventsOf(session.events, 'trial-start').map(({ game }) => game)).toEqual([
    ...Array(12).fill('anispell'),
    ...Array(5).fill('t-search'),
  ]);
  const figures = report(session);
  expect(figures).toMatchObject({ attentionPoints: 0, distractions: 0 });
  expect(figures.games).toMatchObject(
    [12, 5].map((trials) => ({ standing: 'figures', trials, model: { decoder: 'rohani', usable: true } })),
  );
});
