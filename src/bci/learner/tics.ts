import { clamp, median, range } from '../../common/numbers';
import { meanVector } from '../maths/vectors';
import type { Epochs } from './epochs';
import { createLockedAverage } from './locked-average';
import type { Screened } from './rejection';

/** Muscle is timed to the targets when its log size after them is up by this much, and by this many standard errors. */
const MUSCLE = { rise: 0.2, errors: 4 };
/** It stays so until the rise is down to this share of those limits. */
const RELAXED = 0.7;
/**
 * In µV: an average response up to this size is taken for a P300 alone. One electrode cannot tell a larger one from a
 * blink. A cap has electrodes nearer the eyes, where a blink is larger still, and a still EOG rules blinks out.
 */
const BELIEVED_UV = { alone: 4, cap: 8, eyesStill: 12 };
const CAP_CHANNELS = 4;
const STILL_EYES_UV = 40;
/** Seconds of flashing between sparks, for each µV more than is believed, and at most. */
const REST = { perUv: 5, longest: 14 };

export interface Tics {
  /** A muscle or a knock follows the targets, so nothing in them can be believed. */
  tic: boolean;
  /** The response may be a movement's, so sparks must be this many seconds of flashing apart. */
  restSeconds: number;
}

/** A movement that is timed to the targets would be learnt as a very clear P300. This looks for one. */
export function createTicWatch(channels: number): (epochs: Epochs, screened: Screened) => Tics {
  const responses = range(channels).map(createLockedAverage);
  const [muscle, eye] = [createLockedAverage(), createLockedAverage()];
  let tic = false;

  function take({ brain, muscles, eyes }: Epochs, { rows }: Screened, target: boolean): void {
    if (eyes && !eyes.fault) eye.take(eyes.channels[0], target);
    if (!rows) return;
    const sound = range(channels).filter((channel) => rows[channel]);
    for (const channel of sound) responses[channel].take(brain.channels[channel], target);
    const crackle = sound.map((channel) => muscles.channels[channel].map(Math.log));
    if (crackle.every((row) => row.every(Number.isFinite))) muscle.take(meanVector(crackle), target);
  }

  return (epochs, screened) => {
    const { target } = epochs.brain.flash;
    if (target !== null) take(epochs, screened, target);

    const rise = muscle.read();
    tic = rise.highest > (tic ? RELAXED : 1) * Math.max(MUSCLE.rise, MUSCLE.errors * rise.error);

    const lids = eye.read();
    const eyesStill = epochs.eyes !== null && !screened.eogIsPoor && lids.furthest + lids.error < STILL_EYES_UV;
    const sizes = responses
      .filter((_, channel) => !screened.poor[channel])
      .map((response) => response.read())
      .map(({ furthest, error }) => furthest - error);
    const believed = BELIEVED_UV[eyesStill ? 'eyesStill' : sizes.length >= CAP_CHANNELS ? 'cap' : 'alone'];
    const surplus = sizes.length > 0 ? median(sizes) - believed : 0;
    return { tic, restSeconds: clamp(REST.perUv * surplus, 0, REST.longest) };
  };
}
