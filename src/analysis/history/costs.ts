import { groupsOf } from '../../bci/examples';
import { sum } from '../../common/numbers';
import { kinds as everyKind } from '../../world/distractions';
import type { RoundMeasure } from '../effects/contrasts';
import { type Conclusion, conclusionOf, type Effect, effectOf } from '../effects/effect';
import { GROUPS, type Group } from '../effects/groups';
import { known } from '../effects/pairs';
import type { Digest, KindDigest } from '../report/digest';
import { type Contrast, joined } from '../statistics/contrast';
import { type Estimate, scaled } from '../statistics/estimate';
import { inPerCent } from '../statistics/proportion';
import { alwaysValidCritical } from '../statistics/student';

/** The chance of ever finding a cost that is not there, for each sort of row. Every row has two measures. */
const RISK = { wholeRounds: 0.005 / 2, group: 0.0075 / (2 * GROUPS.length), kind: 0.0325 / (2 * everyKind.length) };

interface Priced {
  verdict: Conclusion;
  attention: Effect | null;
  /** The same, as the percentage of the child's usual response to targets that was lost. Null with too little data. */
  loss: Estimate | null;
}

/** While a distraction plays, against the rest of its round. */
export interface Cost extends Priced {
  /** A kind has a row of its own once it shows an effect. Null for a group's other kinds together. */
  kind: string | null;
  group: Group;
  /** The kinds in this row. */
  kinds: string[];
  events: number;
  /** The percentage of the time with the head turned away. Null without tracking. */
  away: Effect | null;
}

/** Distracted rounds against their quiet partners. */
export interface RoundCost extends Priced {
  pairs: number;
  answers: Effect | null;
}

function effectOver(contrasts: (Contrast | null)[], measure: RoundMeasure, risk: number): Effect | null {
  const some = known(contrasts);
  return some.length > 0 ? effectOf(joined(some), measure, (freedom) => alwaysValidCritical(freedom, risk)) : null;
}

/** A response below zero is noise, so no more than all of it can be lost. */
export const lossOf = (attention: Effect | null): Estimate | null =>
  attention?.difference && attention.without > 0
    ? inPerCent(scaled(attention.difference, -100 / attention.without))
    : null;

function costOf(played: KindDigest[], kind: string | null): Cost {
  const [attention, away] = (['attention', 'away'] as const).map((measure) =>
    effectOver(
      played.map((one) => one[measure]),
      measure,
      kind ? RISK.kind : RISK.group,
    ),
  );
  return {
    kind,
    group: played[played.length - 1].group,
    kinds: [...new Set(played.map((one) => one.kind))],
    events: sum(played.map(({ events }) => events)),
    verdict: conclusionOf([attention, away]),
    attention,
    loss: lossOf(attention),
    away,
  };
}

const RANKS: Record<Conclusion, number> = { effect: 0, 'no-larger': 1, 'too-little': 2 };
const sizeOf = ({ loss, away }: Cost): number => loss?.value ?? away?.difference?.value ?? -100;

/** Effects first, and then the costliest. */
export function costsOf(digests: Digest[]): Cost[] {
  const played = digests.flatMap(({ kinds }) => kinds);
  const apart = groupsOf(played, ({ kind }) => kind)
    .map((own) => costOf(own, own[0].kind))
    .filter(({ verdict }) => verdict === 'effect');
  const rest = played.filter(({ kind }) => !apart.some((cost) => cost.kind === kind));
  return [...apart, ...groupsOf(rest, ({ group }) => group).map((own) => costOf(own, null))].sort(
    (one, other) => RANKS[one.verdict] - RANKS[other.verdict] || sizeOf(other) - sizeOf(one),
  );
}

export function roundCostOf(digests: Digest[]): RoundCost | null {
  const measures = ['attention', 'answers'] as const;
  const contrasts = measures.map((measure) => known(digests.map(({ wholeRounds }) => wholeRounds[measure])));
  const [attention, answers] = measures.map((measure, index) =>
    effectOver(contrasts[index], measure, RISK.wholeRounds),
  );
  if (!attention && !answers) return null;
  const pairs = Math.max(...contrasts.map((some) => joined(some).units));
  return { pairs, verdict: conclusionOf([attention, answers]), attention, loss: lossOf(attention), answers };
}
