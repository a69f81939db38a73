import { text } from '../../text';
import type { Effect } from '../effects/effect';
import type { Estimate } from '../statistics/estimate';

export interface Scale {
  digits: number;
  unit: string;
}

export const SCALES = {
  noise: { digits: 2, unit: '' },
  percent: { digits: 1, unit: '%' },
  wholePercent: { digits: 0, unit: '%' },
  points: { digits: 0, unit: '' },
  speed: { digits: 1, unit: '°/s' },
  microvolts: { digits: 2, unit: ' µV' },
  milliseconds: { digits: 0, unit: ' ms' },
  seconds: { digits: 1, unit: ' s' },
} satisfies Record<string, Scale>;

function written(value: number, digits: number, signed: boolean): string {
  const size = Math.abs(value).toFixed(digits);
  if (Number(size) === 0) return text.app.number(size);
  return text.app.number(value < 0 ? `−${size}` : `${signed ? '+' : ''}${size}`);
}

export const describeValue = (value: number, { digits, unit }: Scale): string => written(value, digits, false) + unit;

/** A value with its interval. A change is `signed`. */
export function describeEstimate(estimate: Estimate | null, { digits, unit }: Scale, signed = false): string {
  if (!estimate) return text.reports.tooLittle;
  const [value, low, high] = [estimate.value, estimate.low, estimate.high].map((one) => written(one, digits, signed));
  return text.reports.interval(value + unit, low, high);
}

/** Without, with and their difference, rounded so that the written figures add up too. */
export function sideBySide(effect: Effect, scale: Scale, ofDifference = scale): [string, string, string] {
  const [without, withIt] = [effect.without, effect.with].map((one) => Number(one.toFixed(scale.digits)));
  const { difference } = effect;
  const value = withIt - without;
  const shown = difference && {
    ...difference,
    value,
    low: Math.min(difference.low, value),
    high: Math.max(difference.high, value),
  };
  return [describeValue(without, scale), describeValue(withIt, scale), describeEstimate(shown, ofDifference, true)];
}

/** A limit is rounded up, so that it stays true. */
export const describeLimit = (percent: number): string =>
  describeValue(Math.max(1, Math.ceil(percent)), SCALES.wholePercent);
