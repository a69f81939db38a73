import { fingerprint } from '../../common/fingerprint';
import type { Header } from '../../session/record';
import { isSimulated } from '../../session/record';
import { type CheckUp, checkUpOf } from '../check-up/check-up';
import { flashContrasts, kindsIn, roundContrast, wholeKind } from '../effects/contrasts';
import { type Group, groupOf } from '../effects/groups';
import { type Pair, pairsOf } from '../effects/pairs';
import type { AnswerCounts } from '../measures/answering';
import type { MeasuredRound, MeasuredSession } from '../measures/measured-session';
import type { SignalEvidence } from '../measures/signal-evidence';
import type { Contrast } from '../statistics/contrast';
import { sizeOf } from './waves';

/** Raise this whenever a digest's shape or any figure in it changes: stored ones are then worked out again. */
export const DIGEST_VERSION = 6;

/** Displays round a pace to whole frames, which makes no other task of it. */
const PACE_STEP_MS = 25;

export interface QuietRound {
  game: string;
  level: number | null;
  /** Names all but the level that shapes the task. */
  task: string;
  /** Per cent. */
  answers: number | null;
  sizeUv: number | null;
  /** Show it only after `withFairWatching`. */
  watched: boolean | null;
}

/** What one kind of distraction did in a session. */
export interface KindDigest {
  kind: string;
  group: Group;
  events: number;
  attention: Contrast | null;
  away: Contrast | null;
}

/** The little that progress pages need of a session. */
export interface Digest {
  version: typeof DIGEST_VERSION;
  startedAt: string | null;
  simulated: boolean;
  /** The amplifier and its electrode. */
  equipment: string;
  rounds: QuietRound[];
  checkUp: CheckUp | null;
  answers: AnswerCounts;
  signal: SignalEvidence | null;
  /** Distracted rounds against their quiet partners. */
  wholeRounds: { attention: Contrast | null; answers: Contrast | null };
  kinds: KindDigest[];
}

function taskOf({ start: { game, display, played } }: MeasuredRound, { programme, player }: Header): string {
  const settings = played && programme.blocks[played.block]?.settings;
  const pace = played && Math.round(played.paceMs / PACE_STEP_MS);
  return fingerprint(JSON.stringify([game, display, pace, settings, player.colourBlind]));
}

/** Distraction grows with the level, so only quiet rounds can be compared from day to day. */
export const isQuiet = ({ scheduled, byHand }: MeasuredRound): boolean => scheduled.length + byHand.length === 0;

function kindDigests(pairs: Pair[]): KindDigest[] {
  const kinds = kindsIn(pairs);
  const exposures = kinds.map(([{ kind }]) => wholeKind(kind));
  const [attention, away] = (['attention', 'away'] as const).map((measure) =>
    flashContrasts(pairs, measure, exposures),
  );
  return kinds.map((events, index) => ({
    kind: events[0].kind,
    group: groupOf(events),
    events: events.length,
    attention: attention[index],
    away: away[index],
  }));
}

export function digestOf({
  header,
  rounds,
  stretches,
  signal,
  trust: { right, asked, byChance },
}: MeasuredSession): Digest {
  const pairs = pairsOf([{ rounds }]);
  return {
    version: DIGEST_VERSION,
    startedAt: header.startedAt,
    simulated: isSimulated(header),
    equipment: header.source ? `${header.source.kind}/${header.source.decoded[0]}` : '',
    checkUp: checkUpOf(header.programme, stretches),
    rounds: rounds.filter(isQuiet).map((round) => ({
      game: round.start.game,
      level: round.start.played?.level ?? null,
      task: taskOf(round, header),
      answers: round.answers,
      sizeUv: round.waves && sizeOf(round.waves),
      watched: round.watched,
    })),
    answers: { right, asked, byChance },
    signal,
    wholeRounds: { attention: roundContrast(pairs, 'attention'), answers: roundContrast(pairs, 'answers') },
    kinds: kindDigests(pairs),
  };
}
