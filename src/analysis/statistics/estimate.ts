import { standardDeviation } from '../../bci/maths/statistics';
import { clamp, mean } from '../../common/numbers';
import { type Critical, studentCritical } from './student';

/** A value with its interval, of 95% unless it says otherwise. Wherever one is null, there was too little data. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
  error: number;
  /** The independent units behind it: trials, pairs of trials, sessions or children. */
  units: number;
}

export const FEWEST_UNITS = 4;

/** An interval of `critical` standard errors each way. */
export function withMargin(
  { value, error, units }: Pick<Estimate, 'value' | 'error' | 'units'>,
  critical: number,
): Estimate | null {
  if (!Number.isFinite(critical)) return null;
  return { value, low: value - critical * error, high: value + critical * error, error, units };
}

/** The same estimate, with `risk` as the chance that the truth lies beyond either given end. */
export const atRisk = (
  estimate: Estimate | null,
  risk: number,
  critical: Critical = studentCritical,
): Estimate | null => estimate && withMargin(estimate, critical(estimate.units - 1, risk));

export const scaled = ({ value, low, high, error, units }: Estimate, times: number): Estimate => ({
  value: times * value,
  low: Math.min(times * low, times * high),
  high: Math.max(times * low, times * high),
  error: Math.abs(times) * error,
  units,
});

/** The jackknife interval. `leftOut` holds the same figure, worked out without each unit in turn. */
export function jackknife(value: number, leftOut: number[]): Estimate | null {
  const units = leftOut.length;
  if (units < FEWEST_UNITS || ![value, ...leftOut].every(Number.isFinite)) return null;
  const error = Math.sqrt(units - 1) * standardDeviation(leftOut);
  return withMargin({ value, error, units }, studentCritical(units - 1));
}

export function estimateOf<Unit>(units: Unit[], figure: (some: Unit[]) => number): Estimate | null {
  if (units.length < FEWEST_UNITS) return null;
  const leftOut = units.map((_, index) => figure(units.toSpliced(index, 1)));
  return jackknife(figure(units), leftOut);
}

export const meanOf = (values: number[]): Estimate | null => estimateOf(values, mean);

/** Keeps an estimate to the values that its figure can take. */
export const bounded = (estimate: Estimate | null, least: number, most: number): Estimate | null =>
  estimate && {
    ...estimate,
    value: clamp(estimate.value, least, most),
    low: clamp(estimate.low, least, most),
    high: clamp(estimate.high, least, most),
  };
