import { expect, test } from 'vitest';
import { range } from '../../src/common/numbers';
import { play } from '../../src/eeg/simulator/play';
import { builtInProgramme } from '../../src/session/programmes';
import { eventsOf } from '../../src/session/protocol';
import { RingPlayer, SPARKS_IN_A_RING, WHOLE_BOARD } from '../../src/session/stage/ring';
import { programmeOf } from './play';

const demo = builtInProgramme('demo');
const plain = programmeOf(
  [
    { game: 'anispell', rounds: 2 },
    { game: 't-search', rounds: 1 },
  ],
  { version: 2, forVisitors: true, calibration: demo.calibration },
);

function watch(programme, { onFrame = undefined, ...options }) {
  const frames = [];
  const session = play(programme, {
    rate: 125,
    ...options,
    onFrame(runner, child) {
      const { time, ring, flashing, line, cues } = runner.state;
      frames.push({ time, flashing, line, cues: cues.splice(0), ring: ring && { ...ring } });
      onFrame?.(runner, child);
    },
  });
  return { ...session, frames, flashing: frames.filter((frame) => frame.flashing) };
}

const seen = watch(plain, { seed: 1 });

test('the ring goes round the animal, and round the whole board where the target must be searched for', () => {
  expect([...new Set(seen.flashing.map(({ ring }) => ring.box.width))]).toEqual([220, WHOLE_BOARD.width]);
});

test('while stimuli run, the ring changes over 300 ms or more, in silence and with no caption', () => {
  seen.frames.forEach(({ flashing, ring, time, cues, line }, index) => {
    if (!flashing) return;
    const before = seen.frames[index - 1];
    const change = Math.max(Math.abs(ring.glow - before.ring.glow), Math.abs(ring.sparks - before.ring.sparks));
    expect(change).toBeLessThanOrEqual((time - before.time) / 300);
    expect(ring.sparks).toBeGreaterThanOrEqual(before.ring.sparks);
    expect({ cues, line }).toEqual({ cues: [], line: '' });
  });
});

test('each spark is drawn up to 400 ms after it is earned, at no fixed delay, and chimes once the flashes are over', () => {
  const [earned, shown] = ['spark', 'spark-shown'].map((type) => eventsOf(seen.events, type));
  const delays = earned.map(({ time }, index) => shown[index].time - time);
  expect(Math.min(...delays)).toSatisfy((ms) => ms >= 0 && ms < 120);
  expect(Math.max(...delays)).toSatisfy((ms) => ms > 280 && ms <= 400 + 17);
  expect(seen.frames.filter(({ ring, cues }) => ring && cues.includes('star'))).toHaveLength(earned.length);
});

test('a ring that is not full keeps its sparks for the next round', () => {
  for (const { time } of eventsOf(seen.events, 'trial-start')) {
    const earned = eventsOf(seen.events, 'spark').filter((spark) => spark.time < time).length;
    expect(seen.flashing.find((frame) => frame.time >= time).ring.sparks).toBe(earned % SPARKS_IN_A_RING);
  }
});

test('the ring waits while the signal is poor', () => {
  const state = { time: 0, ring: null };
  const ring = new RingPlayer(state, () => {});
  ring.open({ box: WHOLE_BOARD }, 1);
  for (const meter of [
    { value: 0.8, waiting: false },
    { value: 0, waiting: true },
  ]) {
    ring.note({ type: 'meter', ...meter });
    state.time += 5000;
    ring.update();
    expect(state.ring.glow).toBe(0.8);
  }
});

test('with the ring turned off, the child sees none of it and still earns', () => {
  const { frames, events } = watch({ ...demo, hideRing: true }, { seed: 1, refreshHz: 20 });
  expect(frames.filter(({ ring }) => ring)).toEqual([]);
  expect(eventsOf(events, 'spark-shown')).toEqual([]);
  expect(eventsOf(events, 'spark').length).toBeGreaterThan(5);
});

test('a calibrated decoder’s rewards land in the same ring', () => {
  const programme = programmeOf([{ game: 'anispell', rounds: 1 }], { calibration: { when: 'beforehand' } });
  const { events } = play(programme, { seed: 0, attention: 1 });
  const rewards = eventsOf(events, 'verdict').filter(({ rewarded }) => rewarded);
  expect(rewards.length).toBeGreaterThan(0);
  expect(eventsOf(events, 'spark-shown')).toHaveLength(rewards.length);
});

test.each(range(6))('a visitor sees a spark in time, and the ring fades when child %i looks away', (seed) => {
  const AWAY_FROM = 19_000;
  const { frames, events } = watch(demo, {
    seed,
    refreshHz: 20,
    onFrame(runner, child) {
      child.lookingAway = runner.state.time > AWAY_FROM;
      if (runner.state.time > AWAY_FROM + 10_000) runner.stop();
    },
  });
  // The page takes up to 3 s of the visitor's 20 to open the classroom.
  expect(eventsOf(events, 'spark-shown')[0].time).toBeLessThan(17_000);
  const glows = (from, to) =>
    frames.filter(({ time, ring }) => time >= from && time < to && ring).map(({ ring }) => ring.glow);
  expect(Math.max(...glows(AWAY_FROM - 3000, AWAY_FROM))).toBeGreaterThan(0.7);
  expect(Math.min(...glows(AWAY_FROM, Infinity))).toBeLessThan(0.3);
});
