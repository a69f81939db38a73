import {
  type EventOf,
  eventsOf,
  type SessionEvent,
  type StageMessage,
  type StationMessage,
  type Untimed,
} from '../protocol';
import type { Recorder, SessionRecord } from '../record';
import { type Clock, type EegSource, isLive } from '../source';

export type Emit = (message: Untimed<StationMessage>) => void;

export interface StationParts {
  clock: Clock;
  recorder: Recorder;
  toStage(message: StationMessage): void;
  /** Absent where the games are played without EEG. */
  eeg?: {
    source: EegSource;
    /** Starts the decoding, in this thread or another. */
    decode(emit: Emit): Recorder;
    /** Ends the session as cut short, when the source's gap is too long to record. */
    onLost?(): void;
    /** What was learnt before the session. */
    known?: Untimed<EventOf<'calibration' | 'learner'>>[];
  };
  /** What was recorded of this session before a crash. */
  past?: SessionRecord;
}

export interface Station {
  receive(message: StageMessage): void;
  /** Logs a message and sends it to the stage. */
  tell: Emit;
}

/** The half of a session that owns the EEG and the records. */
export function startStation({ clock, recorder, toStage, eeg, past }: StationParts): Station {
  // A source counts time and samples from its own start, which is not the session's once that has gone on after a crash.
  const began = { time: past ? clock.now() : 0, sample: past?.signal[0]?.length ?? 0 };
  let recorded = began.sample;
  let finished = false;

  const tell: Emit = (untimed) => {
    const message = { ...untimed, time: clock.now() };
    recorder.event(message);
    toStage(message);
  };

  function placed(message: StageMessage): SessionEvent {
    if (message.type === 'recording') return { ...message, sample: recorded };
    if (message.type !== 'stimulus' && message.type !== 'motion') return message;
    return {
      ...message,
      sample: eeg ? began.sample + eeg.source.sampleAt(message.time - began.time) : null,
    };
  }

  function log(message: StageMessage): void {
    const event = placed(message);
    recorder.event(event);
    decoding?.event(event);
  }

  const decoding = eeg?.decode(tell);
  for (const known of eeg?.known ?? []) {
    decoding?.event({ ...known, time: clock.now() });
    tell(known);
  }
  if (past) {
    const last = eventsOf(past.events, 'trial-start').at(-1);
    const cutShort = last && !eventsOf(past.events, 'trial-end').some(({ trial }) => trial === last.trial);
    if (cutShort) log({ type: 'trial-end', trial: last.trial, completed: false, time: began.time });
    log({ type: 'recording', name: '', time: began.time });
  }
  const stopSource = eeg?.source.start(
    { now: () => clock.now() - began.time },
    {
      samples(chunk) {
        recorded += chunk[0].length;
        recorder.samples(chunk);
        decoding?.samples(chunk);
      },
      fault: (fault) => tell({ type: 'fault', fault }),
      lost: eeg.onLost,
    },
  );

  return {
    tell,
    receive(message) {
      if (finished) return;
      finished = message.type === 'finish';
      eeg?.source.observe?.({ ...message, time: message.time - began.time });
      if (finished) stopSource?.();
      log(message);
      if (finished && !decoding) tell({ type: 'closed' });
      // Putting a headset on or taking it off can shift the electrodes.
      if (message.type === 'display' && eeg && isLive(eeg.source.info))
        tell({ type: 'hold', reason: 'check', on: true });
    },
  };
}
