import { expect, test } from 'vitest';
import { checkUpOf } from '../../src/analysis/check-up/check-up';
import { stretchesOf } from '../../src/analysis/measures/stretches';
import { mean } from '../../src/common/numbers';
import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { readSession, writeSession } from '../../src/formats/session-file';
import { playSession } from '../../src/session/play-session';
import { builtInProgramme } from '../../src/session/programmes';
import { progressAfter } from '../../src/session/progress/fold';
import { eventsOf } from '../../src/session/protocol';
import { createRunner } from '../../src/session/stage/runner';
import { tallyOf } from '../../src/session/tally';

const programme = builtInProgramme('check-up');
const player = simulatedPlayer();
const FRAME_MS = 50;

/** With no EEG. The child presses `pressMs` after each frame that draws one of `pressesFor`, between two frames. */
function sit({ seed = 1, pressMs = 420, pressesFor = ['fish'], onFrame, past = [] } = {}) {
  const events = [...past];
  let now = past.at(-1)?.time ?? 0;
  const header = { seed, programme, player, source: null };
  const runner = createRunner(
    (stage) => playSession(stage, header),
    (message) => events.push(message),
    () => now,
    past,
  );
  let [shown, pressAt] = [false, Infinity];
  for (let time = now + FRAME_MS; !runner.state.finished; time += FRAME_MS) {
    if (pressAt < time) {
      [now, pressAt] = [pressAt, Infinity];
      runner.choose('press');
    }
    now = time;
    runner.frame({ time, frameMs: FRAME_MS, settled: true });
    const { slide, prompt } = runner.state;
    const showing = slide.items.some(({ name }) => pressesFor.includes(name));
    if (showing && !shown) pressAt = time + pressMs;
    shown = showing;
    if (prompt && !prompt.choices[0].timed) runner.choose(prompt.right);
    onFrame?.(runner, events);
  }
  return { header, events, ...checkUpOf(programme, stretchesOf(events)) };
}

const perfect = sit();

test('it is six minutes of pictures 1.5 s apart, with one no-go in five and no gap between stretches', () => {
  const pictures = eventsOf(perfect.events, 'picture');
  const gaps = pictures.slice(1).map(({ time }, index) => time - pictures[index].time);
  expect([pictures.length, pictures.filter(({ go }) => !go).length]).toEqual([240, 48]);
  expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([1300, 1700]);
  expect(eventsOf(perfect.events, 'round-end').at(-1).time - pictures[0].time).toBe(360_000);
});

test('a reaction is timed from the frame that drew the picture to the press, and not to the next frame', () => {
  expect(perfect.flaw).toBeNull();
  expect(perfect.whole).toMatchObject({ omissions: 0, falsePresses: 0, reactionMs: 420, variabilityMs: 0 });
});

test('pressing for everything, too soon or never shows no sensitivity', () => {
  const always = sit({ pressesFor: ['fish', 'shark'] });
  expect(always).toMatchObject({ whole: { omissions: 0, falsePresses: 48, dPrime: 0 }, flaw: 'offRule' });
  expect(sit({ pressMs: 60 })).toMatchObject({ early: 192, flaw: 'offRule' });
  expect(sit({ pressesFor: [] })).toMatchObject({ whole: { omissions: 192, reactionMs: null }, flaw: 'offRule' });
});

test('every sitting has other pictures, but the same distractions in a balanced half of its stretches', () => {
  const other = sit({ seed: 2 });
  const order = ({ events }) => eventsOf(events, 'picture').map(({ go }) => go);
  const kinds = ({ events }) => eventsOf(events, 'distraction-start');
  expect(order(other)).not.toEqual(order(perfect));
  expect(kinds(other)).toEqual(kinds(perfect));
  expect(kinds(perfect)).toHaveLength(36);
  const stretches = eventsOf(perfect.events, 'stretch');
  const places = (wanted) => stretches.flatMap(({ distracted }, place) => (distracted === wanted ? place : []));
  expect([places(true).length, mean(places(true))]).toEqual([4, mean(places(false))]);
  for (const { time } of kinds(perfect)) expect(stretches.findLast((one) => one.time <= time).distracted).toBe(true);
});

test('a stretch that a pause or a crash broke is played again, and counts once', () => {
  let paused = false;
  const again = sit({
    onFrame(runner, events) {
      runner.resume('asked');
      if (paused || eventsOf(events, 'picture').length < 45) return;
      runner.pause('asked');
      paused = true;
    },
  });
  const crashed = sit({ past: perfect.events.filter(({ time }) => time < 150_000) });
  for (const { events, whole, flaw } of [again, crashed]) {
    expect(eventsOf(events, 'stretch')).toHaveLength(9);
    expect({ flaw, ...whole }).toMatchObject({ flaw: null, gos: 192, noGos: 48, omissions: 0 });
  }
});

test('one that was stopped early is not compared', () => {
  const { flaw } = sit({ onFrame: (runner) => runner.state.time > 200_000 && runner.stop() });
  expect(flaw).toBe('unfinished');
});

test('the test among other games is no check-up', () => {
  const mixed = { ...programme, blocks: [...programme.blocks, ...builtInProgramme('school').blocks] };
  expect(checkUpOf(mixed, stretchesOf(perfect.events))).toBeNull();
});

test('it earns nothing, and leaves the child’s progress as it was', () => {
  expect(tallyOf(perfect.events)).toMatchObject({ points: 0, stars: 0 });
  expect(progressAfter(perfect.header, perfect.events)).toEqual({ ...player.progress, keepsakes: 0 });
});

test('a simulated child who lapses does worse, and the figures come back from the session’s file', () => {
  const [watching, lapsing] = [1, 0.5].map((attention) => {
    const played = play(programme, { seed: 1, attention, tracked: true, rate: 125, refreshHz: 20 });
    const { header, events } = readSession('check-up.zip', writeSession(played));
    return checkUpOf(header.programme, stretchesOf(events)).whole;
  });
  expect(watching.dPrime - lapsing.dPrime).toBeGreaterThan(1);
  expect(watching.movement).toBeGreaterThan(0);
});
