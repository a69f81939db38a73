import { z } from 'zod';
import { createLearner, LEARNER_VERSION, type LearnerState, learnerStateSchema, type Reading } from '../../bci/learner';
import { mostAreGone } from '../../bci/rejection';
import { cautiousSeparation, guessWatched } from '../../bci/secret-choice';
import type { EventOf } from '../protocol';
import type { SourceInfo } from '../source';
import type { Feedback } from './feedback/rule';
import type { FlashReader } from './session-epochs';
import type { Emit } from './station';

/** What a child's learner knows, kept among their models. */
export const keptLearnerSchema = z.object({ key: z.string(), learner: learnerStateSchema });
type KeptLearner = z.infer<typeof keptLearnerSchema>;

/** One for each amplifier and set of electrodes, whatever the game, pace or display. */
export const learnerKey = ({ kind, decoded }: SourceInfo): string => `learner/${kind}/${decoded.join('+')}`;

/** Whether this release's learner is the one that gave a session's sparks, and so can find them again. */
export const isSameLearner = ({ version }: Pick<EventOf<'learner'>, 'version'>): boolean => version === LEARNER_VERSION;

export interface SessionLearner {
  /** Starts on a stretch of signal that begins at this sample of the session, knowing all that it knew before. */
  readFrom(firstSample: number, onRead: (trial: number) => void): FlashReader;
  /** Every trial is learnt from, whether or not it earns sparks. */
  beginTrial(start: EventOf<'trial-start'>): void;
  /** Once all of a trial is read: says how good its signal was, and whether its response may be blinks. */
  endTrial(trial: number): Pick<EventOf<'judged'>, 'signal' | 'maybeBlinks'>;
  kept(): KeptLearner;
}

/** Measures each flash of a session with the learner. `feedback` decides what the child is shown of that. */
export function createSessionLearner(
  source: SourceInfo,
  start: LearnerState | null,
  feedback: Feedback,
  emit: Emit,
): SessionLearner {
  const trials = new Map<number, EventOf<'trial-start'> & { read: { stimulus: number; score: number | null }[] }>();
  const targetScores: number[] = [];
  const doubted = new Set<number>();
  let known = (): LearnerState | null => start;

  function tell(reading: Reading, firstSample: number): void {
    const { flash, score } = reading;
    const { trial, stimulus, target } = flash;
    const open = trials.get(trial);
    if (!open) return;
    const { flashes } = open;
    if (reading.maybeBlinks) doubted.add(trial);
    else doubted.delete(trial);
    if (open.read.push({ stimulus, score }) === flashes && open.role === 'trick') {
      const guess = guessWatched(open.read);
      emit({ type: 'selection', trial, option: guess && guess - 1, probability: 0, flashes, byRepetition: [] });
    }
    if (!open.sparks) return;
    if (target && score !== null) targetScores.push(score);
    feedback.flash({ ...reading, flash: { ...flash, sample: firstSample + flash.sample } }, open);
  }

  return {
    readFrom(firstSample, onRead) {
      const learner = createLearner({ ...source, start: known() });
      // A learner that read nothing must hand on its head start untouched, or a report could not retrace it.
      function read(reading: Reading): void {
        known = learner.state;
        tell(reading, firstSample);
        onRead(reading.flash.trial);
      }
      return { push: (chunk) => learner.push(chunk).forEach(read), mark: (flash) => learner.mark(flash).forEach(read) };
    },
    beginTrial: (start) => trials.set(start.trial, { ...start, read: [] }),
    endTrial(trial) {
      const read = trials.get(trial)?.read ?? [];
      trials.delete(trial);
      const readable = !mostAreGone(read.filter(({ score }) => score !== null).length, read.length);
      const signal = { readable, separation: Math.round(100 * cautiousSeparation(targetScores)) / 100 };
      // The doubt rests on all the flashes so far, so the trial's last reading knows best.
      return doubted.delete(trial) ? { signal, maybeBlinks: true } : { signal };
    },
    kept: () => ({ key: learnerKey(source), learner: known() ?? createLearner(source).state() }),
  };
}
