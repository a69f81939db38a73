import { bounded, type Estimate } from './estimate';

const Z = 1.96;

/** A count as a percentage, with Wilson's 95% interval, which stays wide even when a small sample all agrees. */
export function percentOf(part: number, whole: number): Estimate | null {
  if (whole === 0) return null;
  const centre = (part + Z ** 2 / 2) / (whole + Z ** 2);
  const error = Math.sqrt((part * (whole - part)) / whole + Z ** 2 / 4) / (whole + Z ** 2);
  const [low, high] = [Math.max(0, centre - Z * error), Math.min(1, centre + Z * error)];
  return { value: (100 * part) / whole, low: 100 * low, high: 100 * high, error: 100 * error, units: whole };
}

/** Keeps a change within ±100. Null where its interval spans that whole range, and so says nothing. */
export const inPerCent = (change: Estimate | null): Estimate | null =>
  change && (change.low > -100 || change.high < 100) ? bounded(change, -100, 100) : null;
