import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createLearner, learnerStateSchema } from '../../src/bci/learner';
import { createCusum } from '../../src/bci/learner/cusum';
import { mean, range } from '../../src/common/numbers';
import { recordingReadings } from '../../src/formats/recording-epochs';
import { madeRecording } from '../support/made-signal';
import { playWithLearner, sparkRate } from '../support/rounds';

const RATE = 125;
/** Of flashing, in a made recording. */
const MINUTES = 1.6;
const read = (recording, start = null) =>
  recordingReadings(recording, { decoded: recording.channels.map(({ name }) => name), eog: null, start });
const sparks = ({ readings }) => readings.filter(({ spark }) => spark).length;
const timeless = (readings) => readings.map(({ at: _, ...reading }) => reading);
const inRounds = (readings, from, to = Infinity) =>
  readings.filter(({ flash }) => flash.trial >= from && flash.trial < to);
const meterOf = (readings) => mean(readings.map(({ meter }) => meter));
const changed = (recording, change) => ({
  ...recording,
  channels: recording.channels.map(({ name, samples }) => ({ name, samples: samples.map(change) })),
});
/** Electrodes that share most of their noise. Only the first has a P300. */
function cap(names, options = {}, first = {}) {
  const shared = madeRecording({ p300: 0, visual: 0, ...options });
  const channels = names.map((name, index) => {
    const own = index === 0 ? { p300: 3, ...options, ...first } : { p300: 0, seed: 100 + index, trials: 5 };
    const { samples } = madeRecording({ ...own, noise: 0, alpha: 0 }).channels[0];
    const hiss = madeRecording({ seed: 50 + index, trials: 5, p300: 0, visual: 0, noise: 2, alpha: 0 }).channels[0]
      .samples;
    return { name, samples: shared.channels[0].samples.map((value, i) => value + samples[i] + hiss[i]) };
  });
  return { ...shared, channels };
}

describe('the report finds what the child was shown', () => {
  test('however signal and flashes arrive', () => {
    const recording = madeRecording({ trials: 1 });
    const { samples } = recording.channels[0];
    samples.fill(NaN, 900, 1100);
    const eyes = madeRecording({ seed: 2, trials: 1, noise: 30 }).channels[0].samples;
    const montage = { decoded: ['Pz'], eog: 'EOG' };
    const expected = recordingReadings(
      { ...recording, channels: [...recording.channels, { name: 'EOG', samples: eyes }] },
      montage,
    );
    expect(sparks(expected)).toBeGreaterThan(0);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 500 }), fc.integer({ min: -3000, max: 3200 }), (chunk, delay) => {
        const learner = createLearner({ rate: RATE, channels: ['EOG', 'Pz'], ...montage });
        const unmarked = [...recording.flashes];
        const readings = [];
        for (let from = 0; from < samples.length; from += chunk) {
          while (unmarked[0]?.sample + delay <= from) readings.push(...learner.mark(unmarked.shift()));
          readings.push(...learner.push([eyes, samples].map((row) => row.subarray(from, from + chunk))));
          learner.state();
        }
        readings.push(...unmarked.flatMap(learner.mark));
        expect(timeless(readings)).toEqual(timeless(expected.readings));
        expect(learner.state()).toEqual(expected.state);
      }),
      { seed: 1, numRuns: 6 },
    );
  });

  test('as soon as the last sample of its epoch came', () => {
    const recording = madeRecording({ trials: 1, repetitions: 2 });
    const waits = read(recording).readings.map(({ at, flash }) => at - flash.sample);
    expect(new Set(waits)).toEqual(new Set([Math.ceil(0.9 * RATE)]));
  });
});

describe('feedback is true', () => {
  test('a flash is scored before its label is learnt from', () => {
    const recording = madeRecording({ trials: 1 });
    const flashes = recording.flashes.map((flash, index) => (index < 60 ? flash : { ...flash, target: !flash.target }));
    const [honest, relabelled] = [recording, { ...recording, flashes }].map((one) =>
      read(one).readings.map(({ score }) => score),
    );
    expect(relabelled.slice(0, 61)).toEqual(honest.slice(0, 61));
    expect(relabelled[61]).not.toBe(honest[61]);
  });

  test('flashes with no label earn nothing and teach nothing', () => {
    const recording = madeRecording({ trials: 1 });
    const result = read({ ...recording, flashes: recording.flashes.map((flash) => ({ ...flash, target: null })) });
    expect([sparks(result), result.state.targets]).toEqual([0, 0]);
  });

  test('a huge response earns one spark, and leaves nothing over for the next', () => {
    const add = (evidence, score) =>
      evidence.add({ score, separation: 1, precision: 1 }, { pace: 0.2, sinceTarget: 1 });
    const targetsToSpark = (evidence) => range(50).findIndex(() => add(evidence, 0.65));
    const [first, later] = [createCusum(0), createCusum(0)];
    expect(add(later, 100)).toBe(true);
    const needed = targetsToSpark(first);
    expect(needed).toBeGreaterThan(3);
    expect(targetsToSpark(later)).toBe(needed);
  });

  test('the meter falls within seconds of looking away, and the sparks stop', () => {
    const readings = range(12).flatMap(
      (seed) =>
        playWithLearner({
          seed,
          rounds: 6,
          before: (round, child) => Object.assign(child, { lookingAway: round >= 3 }),
        }).readings,
    );
    const settled = inRounds(readings, 3, 4).filter((_, index) => index % 72 >= 25);
    expect(meterOf(inRounds(readings, 1, 3))).toBeGreaterThan(0.6);
    expect(meterOf(settled)).toBeLessThan(0.4);
    expect(sparkRate(inRounds(readings, 4))).toBeLessThan(1);
  });
});

describe('a new learner with a cap', () => {
  test('does not take the response to every flash for a response to targets', () => {
    const scores = range(6).flatMap((seed) => {
      const { readings } = read(cap(['Oz', 'Pz', 'Cz', 'Fz'], { seed, trials: 1, p300: 0 }, { visual: 12 }));
      return readings.filter(({ flash }) => flash.target).map(({ score }) => score);
    });
    expect(mean(scores)).toBeLessThan(0.15);
  });
});

test('artefacts that all point one way are not learnt as a response', () => {
  const trick = { kind: 'tap', timed: false };
  const states = range(6).map((seed) => playWithLearner({ seed, rate: 100, eog: false, attention: 0, trick }).state);
  expect(mean(states.map(({ targets }) => targets))).toBeLessThan(25);
});

describe('a child is judged against their own EEG', () => {
  const recording = madeRecording({ p300: 8 });
  const usual = read(recording);
  const sine = (hz, sample) => Math.sin((2 * Math.PI * hz * sample) / RATE);

  test.each([1 / 3, 3, 20])('at %f times its size they earn the same', (gain) => {
    expect(sparks(read(changed(recording, (value) => gain * value)))).toBe(sparks(usual));
  });

  test('a larger wave earns more', () => {
    const [small, middling, large] = [4, 9, 25].map((p300) => sparks(read(madeRecording({ p300 }))));
    expect(middling).toBeGreaterThan(small);
    expect(large).toBeGreaterThan(middling);
  });

  test.each([
    ['sweat', 0.85, (sample) => 200 * sine(0.2, sample)],
    ['a swinging leg', 0.5, (sample) => 40 * sine(1.5, sample)],
    ['a pop every 12 s', 0.75, (sample) => 500 * Math.exp((-4 * ((sample + 5 * RATE) % (12 * RATE))) / RATE)],
  ])('%s leaves over %f of the sparks, and is not poor signal', (_, share, artefact) => {
    const result = read(changed(recording, (value, sample) => value + artefact(sample)));
    expect(sparks(result)).toBeGreaterThan(share * sparks(usual));
    expect(result.readings.some(({ waiting }) => waiting)).toBe(false);
  });
});

describe('a new child earns sparks', () => {
  const usual = sparks(read(madeRecording()));

  test.each([0.3, 0.5, 0.7])('with a peak at %f s', (latency) => {
    const rates = range(4).map((seed) => sparks(read(madeRecording({ seed, latency }))) / MINUTES);
    expect(mean(rates)).toBeGreaterThan(5);
  });

  test('on a signal that is upside down', () => {
    expect(sparks(read(changed(madeRecording(), (value) => -value)))).toBeGreaterThan(0.8 * usual);
  });

  test('more often with a cap, even with one electrode broken, which is named', () => {
    const recording = cap(['Pz', 'Cz', 'Fz', 'Oz']);
    recording.channels[3].samples.fill(0);
    const result = read(recording);
    expect(sparks(result)).toBeGreaterThan(
      2 * sparks(read({ ...recording, channels: recording.channels.slice(0, 1) })),
    );
    expect(result.readings.at(-1)).toMatchObject({ poor: ['Oz'], waiting: false });
  });
});

describe('what was learnt', () => {
  const ODD = { latency: 0.2, p300: -7 };
  const { state } = read(madeRecording(ODD));
  const early = (start, change = (value) => value, options = {}) =>
    mean(
      range(4).map((seed) =>
        sparks(read(changed(madeRecording({ ...ODD, seed: seed + 2, trials: 1, ...options }), change), start)),
      ),
    );

  test('is small, plain JSON', () => {
    expect(learnerStateSchema.parse(JSON.parse(JSON.stringify(state)))).toEqual(state);
    expect(JSON.stringify(state).length).toBeLessThan(500);
  });

  test('is a head start, at any sampling rate and gain', () => {
    expect(early(state, (value) => value / 3, { rate: 200 })).toBeGreaterThan(1.3 * early(null));
  });

  test.each([
    ['the electrodes are swapped', (value) => -value, {}],
    ['the wave is another', (value) => value, { latency: 0.55, p300: 7 }],
  ])('is overruled within a round when %s', (_, change, options) => {
    const days = range(4).map((seed) =>
      changed(madeRecording({ ...ODD, seed: seed + 2, trials: 3, ...options }), change),
    );
    const later = (start) => mean(days.map((day) => sparks({ readings: inRounds(read(day, start).readings, 1) })));
    expect(later(state)).toBeGreaterThan(0.7 * later(null));
  });

  test('is still a head start when the wave comes 75 ms later', () => {
    expect(early(state, undefined, { latency: ODD.latency + 0.075 })).toBeGreaterThan(0.75 * early(state));
  });

  test('at other electrodes is ignored, and is used where it fits', () => {
    const recording = cap(['Cz', 'Fz'], { trials: 1 });
    expect(read(recording, state)).toEqual(read(recording));
    expect(read(cap(['Pz', 'Fz'], { ...ODD, trials: 1 }), state).state.targets).toBeGreaterThan(60);
  });

  test('survives an hour of looking away', () => {
    const away = read(madeRecording({ seed: 9, p300: 0, trials: 150, rate: 100 }), state);
    expect(sparks(away)).toBeLessThan(30);
    expect(early(away.state)).toBeGreaterThan(0.8 * early(state));
  });

  test('in a state of version 1 opens and is a head start, whatever the algorithm’s version', () => {
    const stored = learnerStateSchema.parse(JSON.parse(readFileSync('tests/fixtures/learner-state-v1.json', 'utf8')));
    expect(early(stored)).toBeGreaterThan(1.3 * early(null));
  });
});

describe('poor signal never counts against the child', () => {
  const spoilt = (row, fault, round = 3) =>
    playWithLearner({
      rounds: 7,
      eog: row === 1,
      spoil: (chunk, now) => now === round && chunk[row].set(chunk[row].map(fault)),
    }).readings;

  test.each([
    ['lost', () => NaN],
    ['railed', () => 187_500],
    ['loose', (value) => 8 * value],
    ['nearly flat', (value) => value / 100],
  ])('while it is %s the ring waits, and then goes on', (_, fault) => {
    const readings = spoilt(0, fault);
    const waited = inRounds(readings, 3, 4).slice(24);
    expect(waited.every(({ waiting, spark, poor }) => waiting && !spark && poor.join() === 'Pz')).toBe(true);
    expect(new Set(waited.map(({ meter }) => meter)).size).toBe(1);
    expect(inRounds(readings, 5).some(({ waiting }) => waiting)).toBe(false);
    expect(sparkRate(inRounds(readings, 4))).toBeGreaterThan(4);
  });

  test('a start with a dead electrode does not last', () => {
    expect(
      sparkRate(
        inRounds(
          spoilt(0, (value) => value / 100, 0),
          3,
        ),
      ),
    ).toBeGreaterThan(4);
  });

  test('nor does a start with a loose one', () => {
    const readings = spoilt(0, (value) => 30 * value, 0);
    expect(sparkRate(inRounds(readings, 2))).toBeGreaterThan(4);
  });

  test('a lost EOG is named, and play goes on', () => {
    const readings = inRounds(
      spoilt(1, () => NaN),
      3,
      4,
    );
    expect(readings.at(-1)).toMatchObject({ poor: ['EOG'], waiting: false, score: expect.any(Number) });
  });
});
