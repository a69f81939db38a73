import type { Flash } from '../epoch';
import { createBlinkWatch } from './blinks';
import { createCusum } from './cusum';
import { createEpochs, type Epochs, type SignalLayout } from './epochs';
import { createMatchedFilter } from './matched-filter';
import { BATCH } from './model-averaging';
import { createPace } from './pace';
import { WINDOW_MS } from './recipe';
import { createRejection } from './rejection';
import { type LearnerState, responseSumOf, rounded, stateOf } from './state';
import { createTicWatch } from './tics';

export { WINDOW_MS as LEARNER_WINDOW_MS } from './recipe';
export { type LearnerState, learnerStateSchema } from './state';

/** Numbers the algorithm. Raise it whenever the same signal would give other readings. */
export const LEARNER_VERSION = 2;

export interface Reading {
  flash: Flash;
  /** How many samples had been received when it was known. */
  at: number;
  /** In SDs of the non-targets' scores, or null where the flash was rejected. */
  score: number | null;
  /** From 0 to 1. */
  meter: number;
  spark: boolean;
  /** The channels, or the EOG, whose signal has been too poor to judge for a while. */
  poor: string[];
  /** True while the signal is too poor to judge. The meter and the evidence then stand still. */
  waiting: boolean;
  /** True while a muscle or a knock is timed to the targets, which then earn nothing. */
  tic: boolean;
  /** True while the response may be blinks that are timed to the targets. They earn sparks all the same. */
  maybeBlinks: boolean;
}

/** Both `push` and `mark` give the readings that have just become known: one for each flash, in order. */
export interface Learner {
  /** The next samples in µV, one row for each channel, NaN in a gap. */
  push(chunk: Float32Array[]): Reading[];
  mark(flash: Flash): Reading[];
  state(): LearnerState;
}

export type LearnerOptions = SignalLayout & { start?: LearnerState | null };

/** Gives feedback from the first flash, and learns the child's response as they play. */
export function createLearner({ start = null, ...signal }: LearnerOptions): Learner {
  const { rate, decoded, eog } = signal;
  const stream = createEpochs(signal);
  const reject = createRejection(decoded.length);
  const headStart = responseSumOf(start, decoded);
  const matchedFilter = createMatchedFilter(headStart);
  const cusum = createCusum(Math.min(1, headStart.targets / BATCH));
  const timesOf = createPace(rate);
  const watchTics = createTicWatch();
  const watchBlinks = createBlinkWatch(decoded);
  let received = 0;
  let hadTic = false;

  function read(epochs: Epochs): Reading {
    const { flash } = epochs.brain;
    const screened = reject(epochs);
    const { rows, poor, eogIsPoor, waiting } = screened;
    const tic = watchTics(epochs, screened);
    if (tic && !hadTic) matchedFilter.unlearn();
    hadTic = tic;

    const times = timesOf(flash);
    const scored = rows && matchedFilter.take(rows, tic ? null : flash.target, times.pace);
    // A target that a tic followed counts as one that went unnoticed.
    const counted = scored && tic ? { ...scored, score: 0 } : scored;
    const spark = counted !== null && flash.target === true && cusum.add(counted, times);
    return {
      flash,
      at: Math.max(received, Math.round(flash.sample) + Math.ceil((WINDOW_MS * rate) / 1000)),
      score: scored && rounded(scored.score),
      meter: rounded(cusum.meter()),
      spark,
      poor: [...decoded.filter((_, channel) => poor[channel]), ...(eog !== null && eogIsPoor ? [eog] : [])],
      waiting,
      tic,
      maybeBlinks: watchBlinks(epochs, screened, scored?.white ?? null),
    };
  }

  return {
    push(chunk) {
      const readings = stream.push(chunk).map(read);
      received += chunk[0].length;
      return readings;
    },
    mark: (flash) => stream.mark(flash).map(read),
    state: () => stateOf(matchedFilter.known(), decoded),
  };
}
