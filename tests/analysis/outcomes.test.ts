import { expect, test } from 'vitest';
import { paperOutcomes } from '../../src/analysis/outcomes';
import { bitsPerMinute } from '../../src/analysis/outcomes/bit-rate';
import { powerMeter } from '../../src/analysis/outcomes/power';
import { report } from '../../src/analysis/report/report';
import { play } from '../../src/eeg/simulator/play';
import { builtInProgramme } from '../../src/session/programmes';
import { eventsOf } from '../../src/session/protocol';
import { tallyOf } from '../../src/session/tally';
import { CALIBRATED_SCHOOL, programmeOf } from '../session/play';

const figuresOf = (session) =>
  Object.fromEntries(paperOutcomes(session).flatMap(({ rows }) => rows.map(({ label, value }) => [label, value])));
const percent = (value) => Number(value.match(/(\d+)%/)[1]);

/** A child whose P300 is about as plain as an adult's over the papers' many electrodes. */
function played(name) {
  const session = play(builtInProgramme(name), {
    seed: 1,
    attention: 1,
    shift: { latencyMs: 0, gain: 1 },
    refreshHz: 30,
  });
  const { points, attentionPoints } = tallyOf(session.events);
  expect(report(session)).toMatchObject({ completed: true, points, attentionPoints });
  expect(JSON.stringify(paperOutcomes(session))).not.toMatch(/NaN|too little/);
  return { ...session, figures: figuresOf(session) };
}

test.each([
  [2, 1, 60, 1],
  [32, 1, 6, 50],
  [4, 0.5, 60, 0.2075],
  [42, 0.9, 6.5, 40.5],
  [42, 1 / 42, 3.25, 0],
])('%i options at accuracy %f every %f s give %f bits a minute', (options, accuracy, seconds, bits) => {
  expect(bitsPerMinute(options, accuracy, seconds)).toBeCloseTo(bits, 2);
});

test('power is that of the band asked for, and leaves out gaps', () => {
  const signal = Float32Array.from(
    { length: 5000 },
    (_, at) => 9000 + 10 * Math.sin((2 * Math.PI * 9.2 * at) / 250),
  ).fill(NaN, 3000, 3010);
  const power = powerMeter({ header: { source: { rate: 250, channels: ['Pz'], decoded: ['Pz'] } }, signal: [signal] });
  expect(power([1500, 2990], 'all', [0, 1000])).toBeCloseTo(50, -0.5);
  expect(power([1500], 'beta', [0, 1000])).toBeLessThan(5);
  expect(power([2990], 'all', [0, 1000])).toBeNaN();
});

test('arvaneh-2015 gives accuracy at each count, and a signal-to-noise figure', () => {
  const { figures } = played('arvaneh-2015');
  expect(percent(figures['Training run 1, 10 repetitions'])).toBeGreaterThan(66);
  expect(figures).toHaveProperty(['Training run 4, 4 repetitions']);
  expect(Number(figures['Signal to noise, training'])).toBeGreaterThan(1.2);
});

test('arvaneh-2019 gives the ratings and the dot task before and after', () => {
  const { figures, events } = played('arvaneh-2019');
  expect(eventsOf(events, 'motion-end')).toHaveLength(18 + 40 + 40);
  expect(figures['Tired (1–10)']).toMatch(/^\d+ → \d+$/);
  expect(percent(figures['Test 2: right'])).toBeGreaterThan(60);
  expect(Number(figures['Test 1: reaction time, ms'])).toSatisfy((ms) => ms > 900 && ms < 1500);
  // Nothing about the simulated child changes through the session.
  for (const label of ['Alpha before a drift, last test over first', 'Target power, training over calibration'])
    expect(Math.abs(Math.log(figures[label]))).toBeLessThan(0.5);
});

test('ganin-2013 plays ten puzzles, and counts only first tries in its corrected accuracy', () => {
  const { figures, events } = played('ganin-2013');
  expect(eventsOf(events, 'trial-start').filter(({ role }) => role === 'calibration')).toHaveLength(15);
  expect(figures['Puzzles completed']).toBe('10 of 10');
  expect(figures['Corrected accuracy, 3 sequences']).toMatch(/ of 90 /);
  expect(figures['Overall accuracy, 3 sequences']).toMatch(/^90 of /);
  expect(figures).toHaveProperty(['Interest (0–100)']);
});

test('wu-2020 gives accuracy and bit rate against sequences, with and without the dot', () => {
  const { figures } = played('wu-2020');
  expect(Object.keys(figures)).toHaveLength(16);
  for (const look of ['With', 'Without'])
    expect(percent(figures[`${look} the dot, 8 sequences`])).toBeGreaterThan(
      percent(figures[`${look} the dot, 1 sequence`]),
    );
});

test.each(['speller', 'red-dot', 'billiards'])(
  'as a block of a programme that calibrates, %s stops when sure, and a child who looks away gains next to nothing',
  (game) => {
    const { decoder, calibration, stopWhenSure, adaptation } = CALIBRATED_SCHOOL;
    const programme = programmeOf(
      [{ game, rounds: 26, settings: game === 'billiards' ? { puzzles: 10 } : {}, distractions: 'lively' }],
      { decoder, calibration, stopWhenSure, adaptation },
    );
    const [watching, away] = [1, 0].map(
      (attention) => play(programme, { seed: 1, attention, shift: { latencyMs: 0, gain: 0.5 }, refreshHz: 30 }).events,
    );
    const [{ flashes }] = eventsOf(watching, 'trial-start');
    const selections = eventsOf(watching, 'selection');
    expect(selections.filter((selection) => selection.flashes < flashes).length).toBeGreaterThan(selections.length / 2);
    expect(eventsOf(watching, 'stimulus').length).toBeLessThan(0.85 * 26 * flashes);
    expect(eventsOf(watching, 'distraction-start').length).toBeGreaterThan(0);
    expect(eventsOf(away, 'selection').filter(({ option }) => option === null).length).toBeGreaterThan(16);
    expect(tallyOf(away).attentionPoints).toBeLessThanOrEqual(tallyOf(watching).attentionPoints / 10);
  },
);
