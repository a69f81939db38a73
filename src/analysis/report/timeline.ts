import { mean } from '../../common/numbers';
import { known } from '../effects/pairs';
import type { MeasuredSession } from '../measures/measured-session';
import { meanOf } from '../statistics/estimate';

/** Times are in minutes from the session's start. */
export interface Timeline {
  rounds: {
    from: number;
    to: number;
    game: string;
    level: number | null;
    distracted: boolean;
    answers: number | null;
    targets: number;
    attention: number | null;
    /** The 95% interval from the round's own targets. It describes the round, and is no basis for comparing two. */
    spread: { low: number; high: number } | null;
  }[];
  distractions: { kind: string; from: number; to: number; byHand: boolean }[];
  notes: { at: number; text: string }[];
}

const minutes = (ms: number): number => ms / 60_000;

export const timelineOf = ({ rounds, distractions, notes }: MeasuredSession): Timeline => ({
  rounds: rounds.map(({ start, moments, scheduled, byHand, answers }) => {
    const values = known(moments.map(({ attention }) => attention));
    return {
      from: minutes(moments[0].time),
      to: minutes(moments[moments.length - 1].time),
      game: start.game,
      level: start.played?.level ?? null,
      distracted: scheduled.length + byHand.length > 0,
      answers,
      targets: values.length,
      attention: values.length > 0 ? mean(values) : null,
      spread: meanOf(values),
    };
  }),
  distractions: distractions.map(({ kind, start, end, byHand }) => ({
    kind,
    from: minutes(start),
    to: minutes(end),
    byHand,
  })),
  notes: notes.map(({ time, text }) => ({ at: minutes(time), text })),
});
