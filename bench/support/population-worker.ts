// Plays a share of the `population` benchmark's runs, in a process of its own.
import { measureSession } from '../../src/analysis/measures/measured-session';
import { summarise } from '../../src/analysis/report/report';
import { reviewSignal, type SignalVerdict } from '../../src/analysis/signal-review/review';
import { sum } from '../../src/common/numbers';
import type { ChildOptions } from '../../src/eeg/simulator/child';
import { eventsOf } from '../../src/session/protocol';
import { playCourse } from '../../tests/support/course';

export interface Run {
  group: string;
  child: ChildOptions;
  sessions: number;
  withEeg: boolean;
}

export interface Outcome extends Run {
  rounds: number;
  freed: number;
  /** In each session. */
  sparks: number[];
  flashingMinutes: number;
  /** After each session. */
  verdicts: SignalVerdict[];
}

function outcomeOf(run: Run): Outcome {
  const sessions = playCourse(run.child.seed, run.sessions, () => ({
    ...run.child,
    population: true,
    eeg: run.withEeg,
  }));
  const wakes = sessions.flatMap(({ events }) => eventsOf(events, 'wake'));
  const reports = sessions.map(({ header, events }) => summarise(header, events));
  const evidence = sessions
    .map((session) => measureSession(session))
    .map(({ signal, trust }) => ({ signal, answers: trust }));
  return {
    ...run,
    rounds: wakes.length,
    freed: wakes.filter(({ freed }) => freed).length,
    sparks: reports.map(({ sparks }) => sparks.length),
    flashingMinutes: sum(reports.map(({ flashingSeconds }) => flashingSeconds)) / 60,
    verdicts: evidence.map((_, day) => reviewSignal(evidence.slice(0, day + 1)).verdict),
  };
}

process.on('message', (run: Run) => process.send?.(outcomeOf(run)));
