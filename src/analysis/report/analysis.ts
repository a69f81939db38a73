import { InputError } from '../../common/input-error';
import { sum } from '../../common/numbers';
import { isSimulated } from '../../session/record';
import { text } from '../../text';
import { type Comparison, compare } from '../effects/comparisons';
import { kindsIn } from '../effects/contrasts';
import { type Findings, findingsOf, measuresFound, showsLapses } from '../effects/findings';
import { known, pairsOf } from '../effects/pairs';
import { type Recovery, recoveryFrom, timeOnTask } from '../effects/recovery-and-fatigue';
import type { MeasuredSession } from '../measures/measured-session';
import type { Trust } from '../measures/trust';
import { withFairWatching } from '../signal-review/watching';
import { atRisk, type Estimate } from '../statistics/estimate';
import { isQuiet } from './digest';
import { type Timeline, timelineOf } from './timeline';
import { type GameWaves, wavesOf } from './waves';

/** What one session, or several of one child, say about attention. */
export interface Analysis {
  sessions: number;
  simulated: boolean;
  waves: GameWaves[];
  /** Only a single session has one. */
  timeline: Timeline | null;
  /** The scheduled distractions that were compared, the commonest first. */
  kinds: { kind: string; events: number }[];
  comparisons: Comparison[];
  recovery: Recovery;
  timeOnTask: Estimate | null;
  findings: Findings;
  /** The quiet rounds in which the EEG showed that the child watched, of those with a usable signal. None without a clear wave. */
  watched: { rounds: number; of: number };
  trust: Trust;
}

export function checkPoolable(sessions: Pick<MeasuredSession, 'header'>[]): void {
  const sources = sessions.flatMap(({ header }) => header.source ?? []);
  const simulated = sources.filter((source) => source.simulated).length;
  if (simulated > 0 && simulated < sessions.length) throw new InputError(text.reports.pool.mixed);
  if (new Set(sources.map(({ decoded }) => decoded[0].toLowerCase())).size > 1)
    throw new InputError(text.reports.pool.electrodes);
}

function totalTrust([first, ...rest]: MeasuredSession[]): Trust {
  const names = Object.keys(first.trust) as (keyof Trust)[];
  return Object.fromEntries(
    names.map((name) => [name, sum([first, ...rest].map(({ trust }) => trust[name]))]),
  ) as Trust;
}

/** Takes at least one session. The same sessions always give the same figures. */
export function analyse(sessions: MeasuredSession[]): Analysis {
  checkPoolable(sessions);
  const pairs = pairsOf(sessions);
  const kinds = kindsIn(pairs).map((events) => ({ kind: events[0].kind, events: events.length }));
  const names = kinds.map(({ kind }) => kind);
  const { comparisons, riskOfAttention } = compare(pairs, names);
  const costly = names.filter((kind) => showsLapses(measuresFound(comparisons, kind)));
  const recovery = recoveryFrom(pairs, costly.length > 0 ? costly : names, riskOfAttention);
  const decline = atRisk(timeOnTask(sessions), riskOfAttention);
  const fair = withFairWatching(sessions.map(({ rounds, signal, trust }) => ({ rounds, signal, answers: trust })));
  const quiet = known(fair.flatMap(({ rounds }) => rounds.filter(isQuiet).map(({ watched }) => watched)));
  return {
    sessions: sessions.length,
    simulated: sessions.some(({ header }) => isSimulated(header)),
    waves: wavesOf(sessions),
    timeline: sessions.length === 1 ? timelineOf(sessions[0]) : null,
    kinds,
    comparisons,
    recovery,
    timeOnTask: decline,
    findings: findingsOf(comparisons, recovery.dip, decline),
    watched: { rounds: quiet.filter(Boolean).length, of: quiet.length },
    trust: totalTrust(sessions),
  };
}
