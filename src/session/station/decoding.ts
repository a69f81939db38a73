import { type Averages, createAverager } from '../../bci/averages';
import { decoders } from '../../bci/decoders';
import type { Epoch } from '../../bci/epoch';
import type { LearnerState } from '../../bci/learner';
import { kindOf } from '../kind';
import { upsideDown } from '../polarity';
import type { Programme } from '../programme';
import { type Display, eventsOf, type SessionEvent, type StationMessage, type Untimed } from '../protocol';
import type { Header, Recorder, SessionRecord } from '../record';
import type { SourceInfo } from '../source';
import { createJudge } from './calibrated/judge';
import type { KeptModel } from './calibrated/kept-model';
import { type Calibration, createTrainer, type PlayedTrial, placeKey } from './calibrated/trainer';
import { feedRecord } from './feed-record';
import { feedbackRules } from './feedback';
import type { Kept } from './kept';
import { epochReader, type FlashReader, feedReaders } from './session-epochs';
import { createSessionLearner, isSameLearner } from './session-learner';
import type { Emit } from './station';

export interface DecodingSetup {
  programme: Programme;
  source: SourceInfo;
  /** The rule that decides what the child is shown, and the seed of any chance in it. By default they see what is measured. */
  shownBy?: Pick<Header, 'feedback' | 'seed'>;
  /** False where the models come from a stored log. */
  trains: boolean;
  /** The child's models from earlier sessions. */
  kept?: KeptModel[];
  /** What the learner starts from. Absent where the session has no sparks. */
  learner?: { start: LearnerState | null };
  /** The part of this session that was played before a crash. */
  past?: SessionRecord;
}

interface OpenTrial extends PlayedTrial {
  marked: number;
  /** How many of its flashes the learner has read. */
  read: number;
  located: number;
  /** Null until the trial ends. */
  completed: boolean | null;
  judge?: (epochs: Epoch[]) => void;
}

function earningKey(message: Untimed<SessionEvent>): string | null {
  if (message.type === 'spark') return `spark/${message.flash}`;
  return message.type === 'verdict' ? `${message.trial}/${message.block}` : null;
}

/** Signal and events in, verdicts and models out. The same code runs in the live worker, in a simulation and in a report. */
export function createDecoding(
  { programme, source, shownBy = { seed: 0 }, trains, kept = [], learner, past }: DecodingSetup,
  send: (message: Untimed<StationMessage>) => void,
  keep: (model: Kept) => void = () => {},
): Recorder & { averages: Averages } {
  const trainer = trains ? createTrainer({ programme, source, kept, keep }) : null;
  const { learning } = kindOf(programme);
  const feedback = feedbackRules[shownBy.feedback ?? 'true'](emit, { source, seed: shownBy.seed });
  const live = learner && createSessionLearner(source, learner.start, feedback, emit);
  const latest = new Map<string, Calibration>();
  const open = new Map<number, OpenTrial>();
  /** Gathers what the past gives, in place of learning from it and sending it. */
  let recalled: { trials: PlayedTrial[]; messages: Untimed<StationMessage>[] } | null = null;
  const owed: Untimed<StationMessage>[] = [];

  function emit(message: Untimed<StationMessage>): void {
    if (recalled) recalled.messages.push(message);
    else send(message);
  }

  const judged: Emit = (message) => (message.type === 'verdict' ? feedback.verdict(message) : emit(message));

  function announce(calibration: Calibration): void {
    latest.set(placeKey(calibration), calibration);
    emit(calibration);
  }

  function close({ start: { trial } }: OpenTrial): void {
    open.delete(trial);
    emit({ type: 'judged', trial, ...live?.endTrial(trial) });
  }

  function closeIfDone(trial: OpenTrial): void {
    if (trial.completed === null || trial.epochs.length < trial.marked || (live && trial.read < trial.marked)) return;
    if (live && !recalled) keep(live.kept());
    if (trial.completed && recalled) recalled.trials.push(trial);
    const calibration = trial.completed && !recalled && trainer?.add(trial);
    if (calibration) announce(calibration);
    close(trial);
  }

  /** A simulated child has no lag or size of display to notice, so the rehearsed models serve on any. */
  function lendRehearsed(display: Display): void {
    if (!trains || recalled || !source.simulated || learning.fits !== 'in-rehearsal') return;
    for (const rehearsed of [...latest.values()]) {
      if (!latest.has(placeKey({ ...rehearsed, display }))) announce({ ...rehearsed, display });
    }
  }

  function takeEpoch(epoch: Epoch): void {
    const trial = open.get(epoch.flash.trial);
    if (!trial) return;
    trial.epochs.push(epoch);
    trial.judge?.(trial.epochs);
    if (trial.start.role !== 'practice') averager.add(epoch);
    closeIfDone(trial);
  }

  function countReading(number: number): void {
    const trial = open.get(number);
    if (!trial) return;
    trial.read++;
    closeIfDone(trial);
  }

  function readFrom(sample: number): FlashReader {
    // The learner goes first: a spark must not wait for a decoder.
    const readers = [
      feedback.readFrom?.(sample),
      live?.readFrom(sample, countReading),
      epochReader(source, programme.decoder, takeEpoch),
    ].filter((reader) => reader !== undefined);
    return feedReaders(source, sample, readers, ({ flash, by, differenceMs }) => {
      const trial = open.get(flash.trial);
      if (trial) emit({ type: 'onset', trial: flash.trial, index: trial.located++, by, differenceMs });
    });
  }
  let reader = readFrom(0);
  const averager = createAverager(decoders[programme.decoder].windowMs, upsideDown(source).includes(source.decoded[0]));

  function event(event: SessionEvent): void {
    const trial = 'trial' in event ? open.get(event.trial ?? NaN) : undefined;
    if (event.type === 'trial-start') {
      const isJudged = event.role === 'scored' || event.role === 'answers';
      const standing = isJudged ? latest.get(placeKey(event)) : undefined;
      const model = (learning.sparks && standing?.outcome !== 'ready' ? null : standing?.model) ?? null;
      live?.beginTrial(event);
      open.set(event.trial, {
        start: event,
        model,
        epochs: [],
        marked: 0,
        read: 0,
        located: 0,
        completed: null,
        judge: model ? createJudge(event, model, judged) : undefined,
      });
    } else if (event.type === 'stimulus' && trial && event.sample !== null) {
      trial.marked++;
      reader.mark({ sample: event.sample, stimulus: event.stimulus, trial: event.trial, target: event.target });
    } else if (event.type === 'trial-end' && trial) {
      trial.completed = event.completed;
      closeIfDone(trial);
    } else if (event.type === 'recording') {
      open.forEach(close);
      reader = readFrom(event.sample);
      owed.splice(0).forEach(emit);
    } else if (event.type === 'calibration') {
      latest.set(placeKey(event), event);
    } else if (event.type === 'calibrate' && trainer && !recalled) {
      announce(trainer.fitNow(event));
    } else if (event.type === 'display') {
      lendRehearsed(event.display);
    } else if (event.type === 'finish') {
      trainer?.finish().forEach(emit);
      emit({ type: 'closed' });
    }
  }

  const decoding: Recorder = { event, samples: (chunk) => reader.push(chunk) };
  if (past) {
    recalled = { trials: [], messages: [] };
    feedRecord(past, decoding);
    trainer?.recall(recalled.trials, eventsOf(past.events, 'calibration'));
    // A crash can fall between the saving of some signal and that of what it earned.
    const logged = new Set(past.events.map(earningKey));
    const retraced = eventsOf(past.events, 'learner').every(isSameLearner);
    if (retraced) owed.push(...recalled.messages.filter((one) => earningKey(one) && !logged.has(earningKey(one))));
    recalled = null;
  }
  return { ...decoding, averages: averager.averages };
}
