import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { forStage } from '../../src/session/link/for-stage';
import { playSession } from '../../src/session/play-session';
import { programmeSchema } from '../../src/session/programme';
import { SESSION_VERSION } from '../../src/session/record';
import { createRunner } from '../../src/session/stage/runner';

export const programmeOf = (blocks, more = {}) =>
  programmeSchema.parse({ version: 1, name: 'Test', practice: false, blocks, ...more });

/** Rounds of one game, with no decoder to fit. */
export const playRounds = (block, options = {}, more = {}) =>
  play(programmeOf([block], { calibration: { when: 'first-rounds', least: 99, most: 99 }, ...more }), {
    seed: 1,
    ...options,
  });

/** An `onFrame` that acts once, a number of frames into the first trial's stimuli. */
export function midTrial(frames, act) {
  let flashed = 0;
  return (runner) => runner.state.flashing && ++flashed === frames && act(runner);
}

/** `school` as version 1 had it, and as the programmes that clinicians saved from it still do. */
export const CALIBRATED_SCHOOL = programmeOf(
  [
    { game: 'anispell', rounds: 7, distractions: 'lively', breakAfterSeconds: 30 },
    { game: 't-search', rounds: 6, distractions: 'lively', breakAfterSeconds: 30 },
    { game: 'anispell', rounds: 4, distractions: 'busy' },
  ],
  { decoder: 'best', stopWhenSure: true, adaptation: {}, childPace: true, practice: true },
);

/** Plays with no EEG and no station. `pick` is given the prompt. */
export function playWithoutEeg({
  programme,
  seed = 5,
  past = [],
  player = simulatedPlayer(),
  pick = ({ right }) => right,
  until = (_) => false,
}) {
  const header = { version: SESSION_VERSION, startedAt: null, seed, programme, player, source: null };
  const events = [...past];
  const lines = new Set();
  const frame = { time: 0, frameMs: 50, quality: '', settled: true, speaking: false };
  const runner = createRunner(
    (stage) => playSession(stage, header),
    (event) => events.push(event.type === 'stimulus' ? { ...event, sample: null } : event),
    () => frame.time,
    past.flatMap(forStage),
  );
  let rings = 0;
  while (!runner.state.finished && !until(events)) {
    frame.time += 50;
    runner.frame(frame);
    lines.add(runner.state.line);
    rings += Number(runner.state.ring !== null);
    if (runner.state.prompt && frame.time % 1000 === 0) runner.choose(pick(runner.state.prompt));
  }
  return { header, events, lines: [...lines], rings, pets: runner.state.pets };
}
