import { groupsOf } from '../../bci/examples';
import { mean } from '../../common/numbers';
import { covers, lingers, type Occurrence } from '../measures/distractions';
import type { MeasuredRound, Moment } from '../measures/measured-session';
import { type Contrast, contrastOf } from '../statistics/contrast';
import { sharesOf } from '../statistics/regression';
import { type FlashMeasure, flashRows, known, type Pair, valueAt } from './pairs';

export type RoundMeasure = FlashMeasure | 'answers';

/** The scheduled distractions of each kind, the commonest kind first. */
export const kindsIn = (pairs: Pair[]): Occurrence[][] =>
  groupsOf(
    pairs.flat().flatMap(({ scheduled }) => scheduled),
    ({ kind }) => kind,
  ).sort((one, other) => other.length - one.length);

function roundMean(round: MeasuredRound, measure: RoundMeasure): number | null {
  if (measure === 'answers') return round.byHand.length > 0 ? null : round.answers;
  const values = known(round.moments.map((moment) => valueAt(round, moment, measure)));
  return values.length > 0 ? mean(values) : null;
}

/** Distracted rounds against their quiet partners. Null where no pair has the measure in both. */
export function roundContrast(pairs: Pair[], measure: RoundMeasure): Contrast | null {
  const matched = pairs
    .map((pair) => [false, true].map((quiet) => pair.findLast(({ start }) => start.played?.quiet === quiet)))
    .map((pair) => known(pair.map((round) => (round ? roundMean(round, measure) : null))))
    .filter(({ length }) => length === 2);
  if (matched.length === 0) return null;
  const shares = matched.map(([distracted, quiet]) => ({ difference: distracted - quiet, weight: 1 }));
  return contrastOf(shares, mean(matched.map(([, quiet]) => quiet)), matched.length);
}

/** Some of the flashes that one kind covered. */
export interface Exposure {
  kind: string;
  includes(moment: Moment): boolean;
}

export const wholeKind = (kind: string): Exposure => ({ kind, includes: () => true });

/** When a kind with fixed times would have played in this round. It keeps an effect of that time from being blamed on it. */
const sameTimes = (round: MeasuredRound, pair: Pair, kind: string): Occurrence[] =>
  pair.flatMap(({ scheduled, moments }) => {
    const shift = round.moments[0].time - moments[0].time;
    return scheduled
      .filter((one) => one.exact && one.kind === kind)
      .map((one) => ({ ...one, start: one.start + shift, end: one.end + shift }));
  });

/**
 * For each exposure, its flashes against the rest of their rounds. All are fitted together, with the seconds after each
 * kind, so that no kind is blamed for another. Null where one was never measured, or cannot be told from the others.
 */
export function flashContrasts(pairs: Pair[], measure: FlashMeasure, exposures: Exposure[]): (Contrast | null)[] {
  const kinds = [...new Set(exposures.map(({ kind }) => kind))];
  const timed = kinds.filter((kind) =>
    pairs.flat().some(({ scheduled }) => scheduled.some((one) => one.exact && one.kind === kind)),
  );
  const rows = flashRows(pairs, measure, (round, pair) => {
    const ofKind = (kind: string): Occurrence[] => round.scheduled.filter((one) => one.kind === kind);
    const terms = [
      ...exposures.map(({ kind, includes }) => ({ events: ofKind(kind), holds: covers, includes })),
      ...kinds.map((kind) => ({ events: ofKind(kind), holds: lingers, includes: null })),
      ...timed.map((kind) => ({ events: sameTimes(round, pair, kind), holds: covers, includes: null })),
    ];
    return (moment) =>
      terms.map(({ events, holds, includes }) =>
        events.some((one) => holds(one, moment.time)) && (includes?.(moment) ?? true) ? 1 : 0,
      );
  });
  return sharesOf(rows, exposures.length).map((shares, cause) => {
    if (shares.length === 0) return null;
    const during = rows.filter(({ causes }) => causes[cause]);
    const exposed = new Set(during.map(({ stratum }) => stratum));
    const rest = rows.filter(({ causes, stratum }) => !causes[cause] && exposed.has(stratum));
    return contrastOf(shares, mean(rest.map(({ outcome }) => outcome)), during.length);
  });
}
