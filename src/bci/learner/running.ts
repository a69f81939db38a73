import { clamp } from '../../common/numbers';

/** A running mean starts from a guess that is worth `assumed` values, and later remembers about `remembered`. */
interface Memory {
  assumed: number;
  remembered: number;
}

/** How far a running mean moves towards its newest value, when it has `seen` that many. */
export const stepOf = (seen: number, { assumed, remembered }: Memory): number =>
  1 / Math.min(seen + assumed, remembered);

/**
 * What each epoch adds to a signal's trouble. It is poor from when that reaches `POOR` until it is back at 0. A pop or a
 * fidget is over before noise alone adds up to so much.
 */
const TROUBLE = { lost: 3, noisy: 1, sound: -3 };
const POOR = 18;

/** Takes how each epoch of a signal is, and gives whether the signal is poor. */
export function createPoorWatch(): (epoch: keyof typeof TROUBLE) => boolean {
  let [trouble, poor] = [0, false];
  return (epoch) => {
    trouble = clamp(trouble + TROUBLE[epoch], 0, POOR);
    poor = trouble === POOR || (poor && trouble > 0);
    return poor;
  };
}
