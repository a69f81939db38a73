import { sum } from '../../common/numbers';
import type { SessionEvent } from '../../session/protocol';
import { eventsOf } from '../../session/protocol';
import type { SessionRecord } from '../../session/record';
import { tallyOf } from '../../session/tally';

/** Counts, so that those of several sessions add up. */
export type Trust = ReturnType<typeof trustOf>;

/** For a log that does not say. */
const USUAL_CHOICES = 4;

interface Counted {
  moments: { rejected: number | null; away: number | null; attention: number | null }[];
}

function gapsIn(samples: Float32Array = new Float32Array()): { gaps: number; lost: number } {
  let [gaps, lost] = [0, 0];
  for (let i = 0; i < samples.length; i++) {
    if (!Number.isNaN(samples[i])) continue;
    lost++;
    if (!Number.isNaN(samples[i - 1])) gaps++;
  }
  return { gaps, lost };
}

export function trustOf({ header: { source }, events, signal }: SessionRecord, rounds: Counted[]) {
  const moments = rounds.flatMap((round) => round.moments);
  // A replay draws nothing that could be late.
  const stimuli = source?.kind === 'replay' ? [] : eventsOf(events, 'stimulus');
  const { gaps, lost } = gapsIn(source ? signal[source.channels.indexOf(source.decoded[0])] : undefined);
  return {
    rounds: rounds.length,
    roundsWithoutFlashes: eventsOf(events, 'round-end').filter(({ trial }) => trial === null).length,
    /** As the child's tally counts them: a round that was left at its question is not one. A replay has only trials. */
    finishedRounds: source?.kind === 'replay' ? rounds.length : tallyOf(events).rounds,
    ...tallyOf(events).answers,
    /** How many of the answers guessing would get right. */
    byChance: sum(
      eventsOf(events, 'answer').map(({ worth, choices = USUAL_CHOICES }) => (worth > 0 ? 1 / choices : 0)),
    ),
    scoredRounds: rounds.filter((round) => round.moments.some(({ attention }) => attention !== null)).length,
    brokenTrials: eventsOf(events, 'trial-end').filter(({ completed }) => !completed).length,
    flashes: moments.length,
    epochs: moments.filter(({ rejected }) => rejected !== null).length,
    rejected: moments.filter(({ rejected }) => rejected).length,
    tracked: moments.filter(({ away }) => away !== null).length,
    shown: stimuli.length,
    late: stimuli.filter(({ late }) => late).length,
    gaps,
    lostSeconds: source ? lost / source.rate : 0,
    pauses: eventsOf(events, 'pause').length,
    byHand: eventsOf(events, 'distraction-start').filter(({ byHand }) => byHand).length,
  };
}

/** The trials whose sparks may have come from blinks that were timed to the targets. */
export const trialsMaybeBlinked = (events: SessionEvent[]): Set<number | null> =>
  new Set(eventsOf(events, 'judged').flatMap(({ trial, maybeBlinks }) => (maybeBlinks ? trial : [])));
