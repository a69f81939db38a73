import { median } from '../../common/numbers';
import type { Flash } from '../epoch';

/** The pace is the median of this many waits, which passes over the pauses between rounds. */
const WAITS = 7;
/** In seconds: the pace of a flash that has none before it, and the slowest that counts. */
const SLOWEST = 2;

/** In seconds, at one flash. */
export interface Times {
  /** Between flashes, of late. */
  pace: number;
  sinceTarget: number;
}

export function createPace(rate: number): (flash: Flash) => Times {
  const waits: number[] = [];
  let [last, lastTarget] = [-Infinity, -Infinity];
  return ({ sample, target }) => {
    const time = sample / rate;
    if (waits.push(Math.min(SLOWEST, time - last)) > WAITS) waits.shift();
    const sinceTarget = Math.max(0, time - lastTarget);
    last = time;
    if (target) lastTarget = time;
    return { pace: median(waits), sinceTarget };
  };
}
