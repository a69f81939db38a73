import { sum } from '../../common/numbers';
import type { Separations, SignalEvidence } from '../measures/signal-evidence';
import { studentCritical } from '../statistics/student';

/** The chance of finding a wave where there is none, shared by all the ways of scoring. */
const RISK = 0.01;
/** The chance of ruling out a wave that is there. */
const MISSING_RISK = 0.05;
/** In SDs of the child's own noise. Below `clear`, most single rounds cannot show watching. */
const SEPARATION = { clear: 0.5, ruledOut: 0.25 };
/** Any two folds help to score each other, which doubles the variance of held-out scores. */
const HELD_OUT_VARIANCE = 2;
/** With fewer, the spread between rounds is itself too unsure. */
const FEWEST_ROUNDS = 3;

export interface WaveFinding {
  /** `none` rules out all but the faintest wave, and `unknown` does not. */
  strength: 'clear' | 'faint' | 'none' | 'unknown';
  /** By the best way of scoring, in SDs of the noise. Null unless it stands above chance. */
  separation: number | null;
  /** Whether it is clear to the held-out scores too, which are what judge single rounds. */
  showsInRounds: boolean;
  rounds: number;
}

/** Rounds are the units, since the epochs within one overlap. */
function pooled(parts: Separations[], varianceTimes: number) {
  const [rounds, total, squares] = (['rounds', 'total', 'squares'] as const).map((name) =>
    sum(parts.map((part) => part[name])),
  );
  const variance = Math.max(0, squares - total ** 2 / rounds) / (rounds - 1);
  return { rounds, value: total / rounds, error: Math.sqrt((varianceTimes * variance) / rounds) };
}

/** Whether these sessions together show a response to targets, by Student's t with Bonferroni's correction. */
export function waveIn(sessions: SignalEvidence[]): WaveFinding {
  const heldOut = sessions.map((session) => session.heldOut);
  const byTemplate = (sessions[0]?.templates ?? []).map((_, index) =>
    sessions.map(({ templates }) => templates[index]),
  );
  const ways = [pooled(heldOut, HELD_OUT_VARIANCE), ...byTemplate.map((parts) => pooled(parts, 1))];
  const rounds = Math.max(...ways.map((way) => way.rounds));
  const tested = ways.filter((way) => way.rounds >= FEWEST_ROUNDS);
  const reach = (way: (typeof ways)[number], risk: number): number => studentCritical(way.rounds - 1, risk) * way.error;

  const found = tested.filter((way) => way.value > reach(way, RISK / ways.length));
  if (found.length > 0) {
    const separation = Math.max(...found.map(({ value }) => value));
    const showsInRounds = separation >= SEPARATION.clear && ways[0].value >= SEPARATION.clear;
    return { strength: separation >= SEPARATION.clear ? 'clear' : 'faint', separation, showsInRounds, rounds };
  }
  const isRuledOut =
    tested.length > 0 && tested.every((way) => way.value + reach(way, MISSING_RISK) < SEPARATION.ruledOut);
  return { strength: isRuledOut ? 'none' : 'unknown', separation: null, showsInRounds: false, rounds };
}
