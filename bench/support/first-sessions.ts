import { range } from '../../src/common/numbers';
import { type ChildOptions, simulatedChild } from '../../src/eeg/simulator/child';
import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { answerFor } from '../../src/eeg/simulator/source';
import { playSession } from '../../src/session/play-session';
import { builtInProgramme } from '../../src/session/programmes';
import { progressAfter } from '../../src/session/progress/fold';
import type { SessionEvent } from '../../src/session/protocol';
import { type Header, SESSION_VERSION, type SessionRecord } from '../../src/session/record';
import { createRunner } from '../../src/session/stage/runner';
import { startStation } from '../../src/session/station/station';

/** Coarse, and with no decoder to fit, which changes only who is golden. */
const QUICKLY = { rate: 100, refreshHz: 10, trains: false };

function playWithoutEeg(header: Header, options: ChildOptions): SessionRecord {
  const child = simulatedChild(options);
  const events: SessionEvent[] = [];
  const frame = { time: 0, frameMs: 1000 / QUICKLY.refreshHz, quality: 'none', settled: true, speaking: false };
  const clock = { now: () => frame.time };
  const runner = createRunner(
    (stage) => playSession(stage, header),
    (message) => {
      child.observe(message);
      station.receive(message);
    },
    clock.now,
  );
  const recorder = { event: (event: SessionEvent) => events.push(event), samples: () => {} };
  const station = startStation({ clock, recorder, toStage: runner.receive });
  const answer = answerFor(child, runner);
  while (!runner.state.finished) {
    frame.time += frame.frameMs;
    runner.frame(frame);
    answer();
  }
  return { header, events, signal: [] };
}

/** The first sessions of `school` for a child of the population, with their progress and learner carried over. */
export function firstSessions(child: ChildOptions, count: number, withEeg = true): SessionRecord[] {
  const programme = builtInProgramme('school');
  const store = new Map();
  let player = simulatedPlayer();
  return range(count).map((day) => {
    const [sitting, seed] = [{ ...child, population: true, day: `day ${day}` }, 100 * child.seed + day];
    const session = withEeg
      ? play(programme, { ...QUICKLY, ...sitting, sessionSeed: seed, player, store })
      : playWithoutEeg({ version: SESSION_VERSION, startedAt: null, seed, programme, player, source: null }, sitting);
    player = { ...player, progress: progressAfter(session.header, session.events) };
    return session;
  });
}
