import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { isRate } from '../limits';
import { piecedStamps } from '../recorders/books';
import { countedLosses } from '../signal/counter';
import { paceOf, runsOfStamps, SHORTEST_GAP_ON_ARRIVAL, settledRate } from '../signal/stamps';
import { checkRate, evenRuns, type UnplacedRun } from '../signal/timeline';
import { parseDecimal } from '../text';
import { readClock, type TimeColumn } from './clock';
import type { Column } from './columns';
import type { Layout } from './layout';
import type { Rows } from './rows';

/** As in `%Sample Rate = 250 Hz` above the table. */
const STATED_RATE = /\b(?:sampl(?:e|ing)[ _]?(?:rate|frequency)|srate|sfreq|fs)\b[^\d\n]{1,12}(\d+(?:[.,]\d+)?) ?(k?)/i;
const USUAL_RATES = [125, 128, 200, 250, 256, 500, 512, 1000, 1024, 2000, 2048];

/** The table would be read if the user gave its rate. */
export class RateNeeded extends InputError {}

function statedRate({ preamble, recorder }: Layout): number | undefined {
  const [, number, kilo] = (recorder?.statesRate ?? STATED_RATE).exec(preamble) ?? [];
  return number ? parseDecimal(number) * (kilo ? 1000 : 1) : undefined;
}

const nearest = (measured: number, rates: number[], share: number): number | undefined =>
  rates
    .filter((rate) => Math.abs(measured / rate - 1) < share)
    .sort((one, other) => Math.abs(one - measured) - Math.abs(other - measured))[0];

/** A clock's rate is seldom exactly the amplifier's, which is a whole number. Bursts show it less well. */
const roundedRate = (measured: number, isBursty: boolean): number =>
  nearest(measured, USUAL_RATES, isBursty ? 0.01 : 1e-3) ??
  nearest(measured, [Math.round(measured)], 1e-3) ??
  Number(measured.toPrecision(6));

/** A recorder's word on its rate stands against its stamps. In a plain table the stamps stand against a title's word. */
function timingOfStamps(file: string, layout: Layout, rows: Rows, times: Float64Array, warnings: string[]) {
  const { recorder } = layout;
  const stated = statedRate(layout);
  const { period, bursts } = paceOf(times);
  const rateOf = (measured: number): number =>
    (recorder
      ? (stated ?? nearest(measured, recorder.rates, 0.05))
      : nearest(measured, stated ? [stated] : [], 0.01)) ?? roundedRate(measured, bursts !== undefined);
  // Losses slow the stamps down, so the rate that they first suggest is too low by that much.
  const losses = countedLosses(rows.books.counter);
  const expected = stated ?? nearest(1 / period, recorder?.rates ?? [], 0.25) ?? rateOf(1 / period);
  const runs = runsOfStamps(times, 1 / expected, recorder ? SHORTEST_GAP_ON_ARRIVAL : 0, losses);
  const measured = settledRate(times, runs, expected);
  const rate = rateOf(measured);

  if (stated && stated !== rate) warnings.push(text.files.statedRateNotUsed(file, stated, rate));
  else checkRate(file, rate, runs, warnings, measured);
  return { rate, runs };
}

/** A table's rate and runs, from its stamps and its counter. `given` is the user's rate, for a table that shows none. */
export function timingOf(
  file: string,
  { layout, rows, time }: { layout: Layout; rows: Rows; time: Column | undefined },
  given: number | undefined,
  warnings: string[],
): { rate: number; runs: UnplacedRun[]; clock?: TimeColumn } {
  const { recorder } = layout;
  const stated = statedRate(layout);
  if (stated !== undefined && recorder && !isRate(stated)) throw new InputError(text.files.badRate(file, stated));
  const own = stated ?? (recorder?.rates.length === 1 ? recorder.rates[0] : undefined);
  const unit = time?.unit || time?.name || '';
  const isPieced = rows.books.milliseconds !== undefined;
  const clock = isPieced
    ? undefined
    : readClock(file, rows, { unit, rate: own, isNeeded: !recorder || !own }, warnings);
  const times = clock?.times ?? (own ? piecedStamps(rows.books, own) : undefined);

  const timed = times && timingOfStamps(file, layout, rows, times, warnings);
  const rate = timed?.rate ?? stated ?? given ?? own;
  if (rate === undefined)
    throw new RateNeeded(time ? text.files.unclearTime(file, time.name) : text.files.noRate(file));
  if (recorder?.thinsOut && rate < Math.min(...recorder.rates) / 2) {
    if (!isRate(rate)) throw new InputError(text.files.thinnedOut(file));
    warnings.push(text.files.thinnedOut(file));
  } else if (recorder?.rates.length && !stated && !recorder.rates.includes(rate)) {
    warnings.push(text.files.unusualRate(file, rate, recorder.name, recorder.rates));
  }
  if (!isRate(rate)) throw new InputError(text.files.badRate(file, rate));
  if (given && Math.abs(given / rate - 1) > 1e-3) warnings.push(text.files.ownRate(file, rate));
  return { rate, runs: timed?.runs ?? evenRuns(rows.count, rate, countedLosses(rows.books.counter)), clock };
}
