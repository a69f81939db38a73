import type { Averages } from '../../bci/averages';
import { kindOf } from '../../session/kind';
import { type View, viewOf } from '../../session/link/view';
import type { Player } from '../../session/player';
import { type EventOf, eventsOf, type SoundTrouble } from '../../session/protocol';
import type { SourceInfo } from '../../session/source';
import { type Tally, tallyOf } from '../../session/tally';
import { text } from '../../text';
import type { Monitor } from '../monitor';
import type { LiveSession } from '../running-session';

const SHOWN = { verdicts: 6, notes: 3 };

export interface EegSnapshot {
  source: SourceInfo;
  trace: Float32Array;
  averages: Averages | null;
  meter: EventOf<'meter'> | null;
  /** Whether the round in play earns sparks. */
  sparks: boolean;
  /** Newest first. */
  verdicts: EventOf<'verdict'>[];
  /** The latest word on the game and display in play. */
  calibration: Pick<EventOf<'calibration'>, 'outcome' | 'trials'> | null;
  role: EventOf<'trial-start'>['role'] | null;
}

/** All that the live view shows at one moment, as data that can cross to another window. */
export interface Snapshot {
  /** Tells one session from the next. */
  seed: number;
  player: Player;
  programme: string;
  /** False for a check-up, which earns nothing and has fixed distractions. */
  trains: boolean;
  tally: Tally;
  view: View | null;
  /** Undefined where no head is tracked, and null while it is lost. */
  head: EventOf<'pose'>['head'] | undefined;
  /** Newest first. */
  notes: EventOf<'note'>[];
  soundTrouble: SoundTrouble | null;
  link: 'up' | 'down' | null;
  eeg: EegSnapshot | null;
}

type Log = Parameters<typeof eventsOf>[0];

function eegOf({ source, trace, averages, trial, meter }: Monitor, log: Log): EegSnapshot {
  const latest = eventsOf(log, 'calibration').findLast(
    ({ game, display }) => !trial || (game === trial.game && display === trial.display),
  );
  return {
    source,
    trace,
    averages,
    meter,
    sparks: !!trial?.sparks,
    verdicts: eventsOf(log, 'verdict').slice(-SHOWN.verdicts).reverse(),
    calibration: latest ? { outcome: latest.outcome, trials: latest.trials } : null,
    role: trial?.role ?? null,
  };
}

export function snapshotOf({ header, events, stage, remote, monitor }: LiveSession): Snapshot {
  const log = events as Log;
  return {
    seed: header.seed,
    player: header.player,
    programme: text.programmes.named(header.programme.name),
    trains: kindOf(header.programme).trains,
    tally: tallyOf(log),
    view: stage ? viewOf(stage.runner.state) : (remote?.view() ?? null),
    head: log.findLast((event) => event.type === 'pose')?.head,
    notes: eventsOf(log, 'note').slice(-SHOWN.notes).reverse(),
    soundTrouble: eventsOf(log, 'sound').at(-1)?.trouble ?? null,
    link: remote && (remote.answering() ? 'up' : 'down'),
    eeg: monitor && eegOf(monitor, log),
  };
}
