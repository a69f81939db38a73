import type { Averages } from '../../bci/averages';
import { groupsOf } from '../../bci/examples';
import type { Model } from '../../bci/model';
import { sum } from '../../common/numbers';
import { type EventOf, eventsOf, type SessionEvent } from '../../session/protocol';
import type { Header, SessionRecord } from '../../session/record';
import { isSimulated } from '../../session/record';
import { createDecoding } from '../../session/station/decoding';
import { feedRecord } from '../../session/station/feed-record';
import { loggedLearner } from '../../session/station/head-start';
import { isSameLearner } from '../../session/station/session-learner';
import { type Tally, tallyOf } from '../../session/tally';
import { type CheckUp, checkUpOf } from '../check-up/check-up';
import { stretchesOf } from '../measures/stretches';
import { trialsMaybeBlinked } from '../measures/trust';

/** Why a game did or did not earn points for attention. */
export type Standing = 'ready' | 'figures' | 'unfinished' | 'chance' | 'weak' | 'no-signal';

/** How a game's points from EEG were decided. Null where none were on offer. */
type Judging = 'blocks' | 'round' | 'sure' | 'selection' | 'sure-selection' | null;

export interface GameFigures {
  game: string;
  standing: Standing;
  judging: Judging;
  trials: number;
  model: Model | null;
  problem: string | null;
}

interface Earnings extends Pick<Tally, 'points' | 'attentionPoints' | 'blocks'> {
  /** Seconds since the session began. */
  sparks: number[];
}

/** Its own earnings are the measured ones where those can stand for the shown ones, and otherwise the shown ones. */
export interface Report extends Omit<Tally, 'streak' | 'sparks'>, Earnings {
  /** What the child was shown, as the log has it. */
  shown: Earnings;
  /** What this release measures in the raw EEG. Null with no EEG, or where it was not worked out. */
  measured: Earnings | null;
  /** The version of the learner that gave them. Null where the session had none. */
  learner: number | null;
  /** Without the mind trick, which earns none. */
  flashingSeconds: number;
  programme: string;
  source: string | null;
  simulated: boolean;
  completed: boolean;
  minutes: number;
  stimuli: { shown: number; late: number };
  /** The rounds, from 1, in which the response could not be told from blinks. */
  maybeBlinks: number[];
  brokenTrials: number;
  distractions: number;
  games: GameFigures[];
  averages: Averages | null;
  checkUp: CheckUp | null;
}

export function standingOf({ outcome, model }: EventOf<'calibration'>): Standing {
  if (outcome === 'more') return 'unfinished';
  if (!model) return 'no-signal';
  if (outcome !== 'failed') return outcome;
  return model.usable ? 'weak' : 'chance';
}

function judgingOf(game: string, events: SessionEvent[]): Judging {
  const scored = eventsOf(events, 'trial-start').findLast(
    (start) => start.game === game && start.role === 'scored' && start.selection?.points !== 0,
  );
  if (!scored) return null;
  if (scored.selection) return scored.stopsWhenSure ? 'sure-selection' : 'selection';
  if (scored.sparks) return 'round';
  return scored.stopsWhenSure ? 'sure' : 'blocks';
}

function gameFigures(game: string, events: SessionEvent[]): GameFigures {
  const latest = eventsOf(events, 'calibration').findLast((event) => event.game === game);
  const { trials = 0, model = null, problem = null } = latest ?? {};
  const judging = judgingOf(game, events);
  return { game, standing: latest ? standingOf(latest) : 'unfinished', judging, trials, model, problem };
}

/** From the first flash to the end of the last one's turn. */
const lengthMs = (flashes: EventOf<'stimulus'>[]): number =>
  Math.round(((flashes[flashes.length - 1].time - flashes[0].time) * flashes.length) / Math.max(1, flashes.length - 1));

function earningsIn(events: SessionEvent[]): Earnings {
  const { points, attentionPoints, blocks } = tallyOf(events);
  return {
    points,
    attentionPoints,
    blocks,
    sparks: eventsOf(events, 'spark').map(({ time }) => Math.round(time) / 1000),
  };
}

/** The figures of the log alone. */
export function summarise(header: Header, events: SessionEvent[]): Report {
  const { programme, source } = header;
  const { streak: _, ...tally } = tallyOf(events);
  const blinked = trialsMaybeBlinked(events);
  const shown = earningsIn(events);
  const stimuli = eventsOf(events, 'stimulus');
  const tricks = new Set(eventsOf(events, 'trial-start').flatMap(({ trial, role }) => (role === 'trick' ? trial : [])));
  const played = new Set(eventsOf(events, 'trial-start').flatMap(({ game, role }) => (role === 'trick' ? [] : game)));
  return {
    programme: programme.name,
    source: source?.kind ?? null,
    simulated: isSimulated(header),
    completed: eventsOf(events, 'finish').at(-1)?.completed ?? false,
    minutes: events.reduce((latest, { time }) => Math.max(latest, time), 0) / 60_000,
    ...tally,
    ...shown,
    shown,
    measured: null,
    learner: eventsOf(events, 'learner')[0]?.version ?? null,
    flashingSeconds:
      sum(
        groupsOf(
          stimuli.filter(({ trial }) => !tricks.has(trial)),
          ({ trial }) => trial,
        ).map(lengthMs),
      ) / 1000,
    stimuli: { shown: stimuli.length, late: stimuli.filter(({ late }) => late).length },
    maybeBlinks: eventsOf(events, 'round-end').flatMap(({ trial }, index) => (blinked.has(trial) ? index + 1 : [])),
    brokenTrials: eventsOf(events, 'trial-end').filter(({ completed }) => !completed).length,
    distractions: eventsOf(events, 'distraction-start').length,
    games: source ? [...played].map((game) => gameFigures(game, events)) : [],
    averages: null,
    checkUp: checkUpOf(programme, stretchesOf(events)),
  };
}

const isReward = ({ type }: Pick<SessionEvent, 'type'>): boolean => type === 'verdict' || type === 'spark';

/** The figures of a session, with every verdict and spark also measured again from the raw EEG and the session's own models. */
export function report(record: SessionRecord): Report {
  const { header, events } = record;
  const { programme, source, feedback = 'true' } = header;
  const logged = summarise(header, events);
  if (!source) return logged;

  const shownAt = new Map(eventsOf(events, 'spark').map(({ flash, time }) => [flash, time]));
  const rescored = events.filter((event) => !isReward(event));
  let now = 0;
  const decoding = createDecoding({ programme, source, trains: false, learner: loggedLearner(events) }, (message) => {
    if (isReward(message))
      rescored.push({ ...message, time: (message.type === 'spark' && shownAt.get(message.flash)) || now });
  });
  feedRecord(record, {
    samples: decoding.samples,
    event(event) {
      now = event.time;
      decoding.event(event);
    },
  });
  const measured = earningsIn(rescored);
  // Another rule or another release's learner rightly showed something else, and the session keeps its points.
  const isRetraced = feedback === 'true' && eventsOf(events, 'learner').every(isSameLearner);
  return { ...logged, ...(isRetraced && measured), measured, averages: decoding.averages };
}
