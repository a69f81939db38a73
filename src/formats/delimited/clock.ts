import { InputError } from '../../common/input-error';
import { range } from '../../common/numbers';
import { text } from '../../text';
import { paceOf, usualPeriod } from '../signal/stamps';
import type { Rows } from './rows';

export const SECONDS_IN = new Map([
  ...['s', 'sec', 'secs', 'second', 'seconds'].map((unit) => [unit, 1] as const),
  ...['ms', 'msec', 'millis', 'milliseconds'].map((unit) => [unit, 1e-3] as const),
  ...['us', 'µs', 'μs', 'microseconds'].map((unit) => [unit, 1e-6] as const),
  ['ns', 1e-9],
]);
/** In seconds. Stamps made on arrival may step back a little, but never this far. */
const MOST_BACKWARD = 1;

const UNITS = [1, 1e-3, 1e-6, 1e-9];

/** The seconds in one unit of a time column, where its size or the file's stated rate shows them. */
const evidentUnit = (first: number, step: number, rate = NaN): number | undefined =>
  UNITS.find((unit) => first * unit > 1e9 && first * unit < 4e9) ??
  UNITS.find((unit) => Math.abs(step * unit * rate - 1) < 0.1) ??
  (step < 0.1 ? 1 : undefined);

/** Rows that were sorted some other way are put back, if that gives an even clock. Jitter is left as it is. */
function timeOrder(clock: Float64Array): number[] | undefined {
  if (clock.every((time, row) => row === 0 || time >= clock[row - 1])) return;
  const order = range(clock.length).sort((one, other) => clock[one] - clock[other]);
  const sorted = order.map((row) => clock[row]);
  const period = usualPeriod(sorted);
  return sorted.every((time, row) => row === 0 || time - sorted[row - 1] > period / 2) ? order : undefined;
}

function inOrder(rows: Rows, order: number[]): Rows {
  const places = new Map(order.map((row, place) => [row, place]));
  return {
    ...rows,
    signals: rows.signals.map((values) => Float32Array.from(order, (row) => values[row])),
    books: Object.fromEntries(
      Object.entries(rows.books).map(([book, values]) => [book, Float64Array.from(order, (row) => values[row])]),
    ),
    lines: Uint32Array.from(order, (row) => rows.lines[row]),
    events: rows.events.map((events) =>
      events.map((event) => ({ ...event, row: places.get(event.row) ?? 0 })).sort((one, other) => one.row - other.row),
    ),
  };
}

export function inTimeOrder(rows: Rows): Rows {
  const { time, milliseconds } = rows.books;
  const order = time && !milliseconds && !time.some(Number.isNaN) ? timeOrder(time) : undefined;
  return order ? inOrder(rows, order) : rows;
}

export interface TimeColumn {
  /** Of the rows, in seconds from the first. */
  times: Float64Array;
  /** Puts another stamp on that scale. */
  secondsOf(stamp: number): number;
}

/** Undefined if the rows' times tell no rate. Faults in them are refused, unless the rate is known without them. */
export function readClock(
  file: string,
  { books: { time: stamps }, lines }: Rows,
  { unit, rate, isNeeded }: { unit: string; rate: number | undefined; isNeeded: boolean },
  warnings: string[],
): TimeColumn | undefined {
  if (!stamps) return;
  const untimed = stamps.findIndex(Number.isNaN);
  if (untimed >= 0 && isNeeded) throw new InputError(text.files.rowWithoutTime(file, lines[untimed]));
  if (untimed >= 0) {
    warnings.push(text.files.timesNotUsed(file, lines[untimed]));
    return;
  }
  const step = usualPeriod(stamps);
  const known = SECONDS_IN.get(unit.toLowerCase()) ?? evidentUnit(stamps[0], step, rate);
  // Steps of 1 may as well be a count of samples.
  const seconds = known ?? (step !== 1 && step <= 20 ? 1e-3 : undefined);
  if (seconds === undefined) return;
  const secondsOf = (stamp: number): number => (stamp - stamps[0]) * seconds;
  const times = stamps.map(secondsOf);
  const back = times.findIndex((time, row) => time < times[row - 1] - MOST_BACKWARD);
  if (back >= 0 && isNeeded) throw new InputError(text.files.timeGoesBack(file, lines[back]));
  if (!(paceOf(times).period > 0)) return;
  if (!known) warnings.push(text.files.timeInMilliseconds(file));
  return { times, secondsOf };
}
