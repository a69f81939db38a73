import { mean, range, sum } from '../../common/numbers';
import { covers } from '../measures/distractions';
import type { MeasuredSession } from '../measures/measured-session';
import { atRisk, bounded, type Estimate } from '../statistics/estimate';
import { regress } from '../statistics/regression';
import { flashRows, known, type Pair, valueAt } from './pairs';

const AFTER = { steps: 2, stepMs: 2000 };
export const LONGEST_RECOVERY_SECONDS = (AFTER.steps * AFTER.stepMs) / 1000;
const TEN_MINUTES_MS = 600_000;

export interface Recovery {
  /** The kinds of distraction that these figures come from. */
  kinds: string[];
  /** The change in attention while they play. */
  dip: Estimate | null;
  /** The attention lost after their end, in seconds of the full dip. Null also where there is no clear dip. */
  seconds: Estimate | null;
}

/** `risk` is the chance of a dip where there is none. */
export function recoveryFrom(pairs: Pair[], kinds: string[], risk: number): Recovery {
  const rows = flashRows(pairs, 'attention', ({ scheduled }) => ({ time }) => {
    const own = scheduled.filter(({ kind, start }) => kinds.includes(kind) && start <= time);
    const sinceMs = time - Math.max(...own.map(({ end }) => end));
    const others = scheduled.some((one) => !kinds.includes(one.kind) && covers(one, time));
    const after = range(AFTER.steps).map((step) => Math.floor(sinceMs / AFTER.stepMs) === step);
    return [sinceMs < 0, ...after, others].map(Number);
  });
  const regression = regress(rows);
  const dip = atRisk(regression.effect(0), risk);
  const lasting = (effects: Float64Array): number =>
    ((AFTER.stepMs / 1000) * sum(effects.slice(1, 1 + AFTER.steps))) / effects[0];
  const followed = range(AFTER.steps).every((step) => regression.effect(1 + step));
  const seconds = dip && dip.high < 0 && followed ? regression.effect(0, lasting) : null;
  return { kinds, dip, seconds: bounded(seconds, 0, LONGEST_RECOVERY_SECONDS) };
}

/** The change in attention over ten minutes, within a session and a game, allowing for level and distraction. */
export function timeOnTask(sessions: MeasuredSession[]): Estimate | null {
  const rows = sessions.flatMap(({ rounds }, session) =>
    rounds.flatMap((round) => {
      const { trial, time, game, display, role, played } = round.start;
      const values = known(round.moments.map((moment) => valueAt(round, moment, 'attention')));
      if (values.length === 0) return [];
      return {
        stratum: [session, game, display, role === 'calibration', played?.paceMs].join('/'),
        unit: `${session}/${trial}`,
        causes: [time / TEN_MINUTES_MS, played?.level ?? 0, Number(round.scheduled.length > 0)],
        outcome: mean(values),
      };
    }),
  );
  return regress(rows).effect(0);
}
