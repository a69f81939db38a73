import { meanVector } from '../maths/vectors';
import type { Epochs } from './epochs';
import { createLockedAverage } from './locked-average';
import type { Screened } from './rejection';

/** Muscle is timed to the targets when its log size after them is up by this much, and by this many standard errors. */
const MUSCLE = { rise: 0.2, errors: 4 };
/** It stays so until the rise is down to this share of those limits. */
const RELAXED = 0.7;

/**
 * A muscle or a knock that is timed to the targets would be learnt as a very clear P300. This says whether there is one,
 * by the crackle that comes with it, which no brain wave has.
 */
export function createTicWatch(): (epochs: Epochs, screened: Screened) => boolean {
  const muscle = createLockedAverage({ span: 6, remembered: 30 });
  let tic = false;
  return ({ muscles }, { rows }) => {
    const { target } = muscles.flash;
    if (target === null || !rows) return tic;
    const crackle = muscles.channels.filter((_, channel) => rows[channel]).map((row) => row.map(Math.log));
    if (crackle.every((row) => row.every(Number.isFinite))) muscle.take(meanVector(crackle), target);
    const { average, error } = muscle.read();
    tic = Math.max(...average) > (tic ? RELAXED : 1) * Math.max(MUSCLE.rise, MUSCLE.errors * error);
    return tic;
  };
}
