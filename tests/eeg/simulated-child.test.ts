import { describe, expect, test } from 'vitest';
import { swing } from '../../src/bci/rejection';
import { bandPass } from '../../src/bci/signal/filters';
import { mean, median, quantile, range, sum } from '../../src/common/numbers';
import { simulatedChild } from '../../src/eeg/simulator/child';
import { play } from '../../src/eeg/simulator/play';
import { simulatorSource } from '../../src/eeg/simulator/source';
import { traitsOf } from '../../src/eeg/simulator/traits';
import { eventsOf } from '../../src/session/protocol';
import { programmeOf } from '../session/play';
import { playWithLearner, sparkRate } from '../support/rounds';
import { describeSourceContract } from '../support/source-contract';

describeSourceContract('the simulated child', () => simulatorSource(simulatedChild({ seed: 1 })));

describe.each(['anispell', 't-search'])('in %s', (game) => {
  test.each(range(6))('child %i is as hard to read at Pz as the real recordings', (seed) => {
    const { events } = play(programmeOf([{ game, rounds: 20 }], { calibration: { when: 'afterwards' } }), {
      seed,
      refreshHz: 30,
    });
    const { auc } = eventsOf(events, 'calibration')[0].model.heldOut;
    expect(auc).toBeGreaterThan(0.63);
    expect(auc).toBeLessThan(0.79);
  });
});

test('points from EEG stop when the child is made to look away', () => {
  const programme = programmeOf([{ game: 'anispell', rounds: 20 }], { calibration: { when: 'beforehand' } });
  const { events } = play(programme, {
    seed: 2,
    refreshHz: 30,
    onFrame: ({ state }, child) => Object.assign(child, { lookingAway: state.tally.rounds >= 10 }),
  });
  const earned = (away) =>
    sum(
      eventsOf(events, 'verdict')
        .filter(({ trial }) => trial > 10 === away)
        .map(({ points }) => points),
    );
  expect(earned(false)).toBeGreaterThan(150);
  expect(earned(true)).toBeLessThanOrEqual(earned(false) / 5);
});

test('the children’s P300s peak at about 510 ms, and a quarter later than 600', () => {
  const peaks = range(100).map((seed) => traitsOf({ seed, day: '' }).latencyMs);
  expect(quantile(peaks, 0.5)).toBeCloseTo(510, -1);
  expect(quantile(peaks, 0.75)).toBeCloseTo(600, -1.3);
});

describe('the population', () => {
  const RATE = 125;
  const onDay = (day) => range(400).map((seed) => traitsOf({ seed, day, population: true }));
  const pzOf = (options, seconds) =>
    simulatedChild({ rate: RATE, population: true, ...options }).signalUntil(1000 * seconds)[0];

  function measured(options) {
    const pz = Float64Array.from(pzOf(options, 120), bandPass(RATE, 0.5, 16, 2));
    const epochs = range(150).map((index) => pz.subarray(100 * index, 100 * (index + 1)));
    return {
      backgroundUv: median([...pz.map(Math.abs)]) / 0.6745,
      spoilt: mean(epochs.map((epoch) => Number(swing(epoch) > 150))),
    };
  }

  test('has the background and the artefacts of real pupils', () => {
    const children = range(60).map((seed) => measured({ seed }));
    const [background, spoilt] = ['backgroundUv', 'spoilt'].map((name) => children.map((child) => child[name]));
    expect(Math.abs(median(background) - 15)).toBeLessThan(3);
    expect(quantile(background, 0.95) / quantile(background, 0.05)).toBeGreaterThan(3);
    expect(Math.abs(Math.log2(median(spoilt) / 0.05))).toBeLessThan(1);
    expect(Math.max(...spoilt)).toBeGreaterThan(0.3);
  });

  test('has an average wave of 9 µV, and none in one child of eight', () => {
    const sizes = onDay('1').map(({ p300Uv }) => p300Uv);
    expect(Math.abs(mean(sizes) - 9)).toBeLessThan(1);
    expect(sizes.filter((size) => size === 0)).toHaveLength(50);
  });

  test('changes less from day to day than from child to child', () => {
    const [first, second] = [onDay('1'), onDay('2')];
    for (const name of ['p300Uv', 'latencyMs', 'noiseUv']) {
      const apart = (step) => mean(first.map((one, seed) => Math.abs(one[name] - second[(seed + step) % 400][name])));
      expect(apart(0)).toBeGreaterThan(0);
      expect(apart(0)).toBeLessThan(0.7 * apart(1));
    }
  });

  test('`gain` scales the whole signal, `wave` the P300 alone, and poor contact spoils much of it', () => {
    const [own, larger] = [1, 3].map((gain) => pzOf({ seed: 1, gain }, 2));
    expect(Math.max(...own.map((value, index) => Math.abs(3 * value - larger[index])))).toBeLessThan(1e-3);
    const sitting = { seed: 1, day: '1', population: true };
    expect(traitsOf({ ...sitting, wave: 0 })).toEqual({ ...traitsOf(sitting), p300Uv: 0 });
    expect(measured({ seed: 1, poorContact: true }).spoilt).toBeGreaterThan(0.3);
  });
});

test.each(['anispell', 't-search'])('in %s, a child earns as few sparks as a real one', (game) => {
  const rates = range(5).map((seed) => sparkRate(playWithLearner({ seed, game, rounds: 10 }).readings));
  expect(quantile(rates, 0.5)).toBeGreaterThan(4);
  expect(Math.max(...rates)).toBeLessThan(12);
});

test('a child who looks at the ring answers a spark with a wave, and one who looks away does not', () => {
  const added = (lookingAway) => {
    const [seen, unseen] = [true, false].map((shown) => {
      const child = Object.assign(simulatedChild({ seed: 1 }), { lookingAway });
      if (shown) child.observe({ type: 'spark-shown', time: 100 });
      return child.signalUntil(1000)[0];
    });
    return Math.max(...seen.map((value, index) => value - unseen[index]));
  };
  expect(added(false)).toBeGreaterThan(5);
  expect(added(true)).toBe(0);
});
