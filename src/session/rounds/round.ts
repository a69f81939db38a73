import { seededRandom } from '../../common/random';
import { games } from '../../games';
import type { Adjustment, Cast } from '../../games/game';
import type { Outcome, Round, Trial } from '../../games/round';
import type { Distraction } from '../../world/room-state';
import type { Block } from '../programme';
import { type EventOf, eventsOf, type Log } from '../protocol';
import type { Header } from '../record';
import type { Script, StageControl } from '../stage/stage-control';
import { decoderFor, roleIn, showsRing } from './roles';

export interface RoundPlan {
  block: Block;
  practice: boolean;
  adjustment: Adjustment;
  past: Outcome[];
  logged: Pick<NonNullable<EventOf<'trial-start'>['played']>, 'block' | 'level' | 'pair' | 'quiet'>;
  distractions(durationMs: number): Distraction[];
  cast?: Cast;
  /** The sparks that the ring holds and has room for, where the story decides that. */
  ring?(): { held: number; places: number };
  /** Shows whatever is new to the child in a round that counts. */
  teach?(trial: Trial): Script;
}

export interface RoundResult {
  /** Null for a round without flashes. */
  trial: number | null;
  right: number;
  asked: number;
  outcome: Outcome;
  stars: number;
  attentionStar: boolean;
  wore?: Trial['wore'];
  /** Shows the child how it went. It runs after the round is logged, so that a crash in it costs nothing. */
  feedback(): Script;
}

/** Plays one kind of round. It gives null where a pause broke the round, which is then played `again`. */
export type RoundPlayer<Kind extends Round> = (
  stage: StageControl,
  round: Kind,
  context: { header: Header; plan: RoundPlan; again: boolean },
) => Script<RoundResult | null>;

export const UNSCORED: RoundResult = {
  trial: null,
  right: 0,
  asked: 0,
  stars: 0,
  attentionStar: false,
  outcome: { right: null, picked: null, unsure: false, rightAfter: [] },
  *feedback() {},
};

export const nextTrial = (history: Log): number => 1 + eventsOf(history, 'trial-start').length;

/** The block's next round after this history, or null once its game is over. */
export function upcomingRound(
  stage: StageControl,
  header: Header,
  { block, logged, adjustment, past, practice, cast }: RoundPlan,
  history: Log = stage.history,
): Round | null {
  const { seed, player } = header;
  // In the story the child chooses the order of the games, which must not change any round's targets.
  const tries = cast
    ? eventsOf(history, 'trial-start').filter(({ played }) => played?.block === logged.block).length
    : nextTrial(history);
  return games[block.game].trial(block.settings, adjustment, {
    cast,
    random: seededRandom(seed, 'trial', tries, logged.block, past.length),
    seed: seed + logged.block,
    colourBlind: player.colourBlind,
    past,
    decoder: practice && header.source ? 'learning' : decoderFor(block.game, stage, header),
    ringed: showsRing(header, {}, roleIn(block.game, stage, header)),
    unitsPerDegree: stage.unitsPerDegree(),
  });
}
