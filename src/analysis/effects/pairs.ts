import { groupsOf } from '../../bci/examples';
import { covers } from '../measures/distractions';
import type { MeasuredRound, MeasuredSession, Moment } from '../measures/measured-session';
import type { Row } from '../statistics/regression';

export const FLASH_MEASURES = ['attention', 'movement', 'away', 'rejected'] as const;
export type FlashMeasure = (typeof FLASH_MEASURES)[number];

/** Two rounds of one game and level, one of them quiet at random. A block's last round may have no partner. */
export type Pair = MeasuredRound[];

export const pairsOf = (sessions: Pick<MeasuredSession, 'rounds'>[]): Pair[] =>
  sessions
    .flatMap(({ rounds }) => groupsOf(rounds, ({ unit }) => unit))
    .filter((pair) => pair.some(({ scheduled }) => scheduled.length > 0));

/** An adult may set a distraction off because of what the child is doing, so the time that it covers is left out. */
export const valueAt = ({ byHand }: MeasuredRound, moment: Moment, measure: FlashMeasure): number | null =>
  byHand.some((one) => covers(one, moment.time)) ? null : moment[measure];

/**
 * A row for each flash at which the measure is known. A flash is compared only with others of its round, so that a loss
 * which lasts a whole round is blamed on no cause. Its causes are those given, and then its place in the round,
 * since distractions are rarer at a round's edges.
 */
export function flashRows(
  pairs: Pair[],
  measure: FlashMeasure,
  causesIn: (round: MeasuredRound, pair: Pair) => (moment: Moment) => number[],
): Row[] {
  const rows: Row[] = [];
  for (const [number, pair] of pairs.entries()) {
    for (const round of pair) {
      const [unit, stratum, causesAt] = [String(number), `${number}/${round.start.trial}`, causesIn(round, pair)];
      round.moments.forEach((moment, index, { length }) => {
        const outcome = valueAt(round, moment, measure);
        if (outcome === null) return;
        const [causes, place] = [causesAt(moment), index / length - 0.5];
        causes.push(place, place ** 2);
        rows.push({ stratum, unit, causes, outcome });
      });
    }
  }
  return rows;
}

export const known = <Value>(values: (Value | null)[]): Value[] => values.filter((value) => value !== null);
