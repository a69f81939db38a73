import { z } from 'zod';
import type { Player } from '../player';
import { gainsOf, gainsSchema } from '../progress/gains';
import { eventsOf, type SessionEvent } from '../protocol';
import type { Header } from '../record';
import { headerSchema } from '../record';
import { tallyOf } from '../tally';

/** What lists and a child's progress need of a log. It is only a cache: see `listingOf`. */
export const listingSchema = z.object({
  points: z.number(),
  /** The part of them that answers earned. */
  answerPoints: z.number(),
  /** False until it is finished in good order. */
  closed: z.boolean(),
  /** It was closed before its programme's end. */
  stoppedEarly: z.boolean(),
  /** How many rounds were finished. */
  rounds: z.int(),
  /** How often it went on, after a crash or an early finish. */
  resumed: z.int(),
  /** When it last started or went on, in ISO 8601. It counts for that day. */
  playedAt: headerSchema.shape.startedAt,
  /** How many events it was worked out from. Of two copies of a session, the one with more is the later. */
  events: z.int(),
  gains: gainsSchema,
});
type Listing = z.infer<typeof listingSchema>;

export interface StoredSession extends Listing {
  id: string;
  /** Empty for a demo or a replay. */
  childId: string;
  header: Header;
  /** A clinician took it out of the figures. */
  leftOut?: boolean;
  /** It was last played on another computer. Only that one can go on with it, or the two logs would part ways. */
  elsewhere?: boolean;
}

// biome-ignore format: a list of names
const LISTED: SessionEvent['type'][] = [
  'answer', 'verdict', 'spark', 'round-end', 'practised', 'habitat', 'wake', 'acts-done', 'stays', 'recording', 'went-on',
  'finish', 'closed',
];
export const changesListing = ({ type }: SessionEvent): boolean => LISTED.includes(type);

/** A session that goes on after it was closed is open again. */
export function listingOf(header: Header, log: SessionEvent[]): Listing {
  const events = log.filter(changesListing);
  const { points, attentionPoints, rounds } = tallyOf(events);
  const closed = events.findLast(({ type }) => type === 'closed' || type === 'recording')?.type === 'closed';
  return {
    points,
    answerPoints: points - attentionPoints,
    closed,
    stoppedEarly: closed && eventsOf(events, 'finish').at(-1)?.completed === false,
    rounds,
    // A replay's recordings have names.
    resumed: eventsOf(events, 'recording').filter(({ name }) => !name).length,
    playedAt: eventsOf(events, 'went-on').at(-1)?.at ?? header.startedAt,
    events: events.length,
    gains: gainsOf(header, events),
  };
}

/** A child's nickname is kept in their own record alone, so that changing it leaves no copy behind. */
const NAMELESS = { nickname: '?' };

export const storedSession = (
  { id, childId, header, leftOut }: Pick<StoredSession, 'id' | 'childId' | 'header' | 'leftOut'>,
  log: SessionEvent[],
): StoredSession => ({
  id,
  childId,
  header: childId ? { ...header, player: { ...header.player, ...NAMELESS } } : header,
  leftOut,
  ...listingOf(header, log),
});

/** The header under its child's present nickname and picture. */
export const namedAfter = (child: Pick<Player, 'nickname' | 'avatar'> | undefined, header: Header): Header =>
  child ? { ...header, player: { ...header.player, nickname: child.nickname, avatar: child.avatar } } : header;

/** A session with no finished round was not played. */
export const wasPlayed = ({ rounds }: StoredSession): boolean => rounds !== 0;

/** Whether a session belongs in a child's figures. One that is left out was still played. */
export const countsInFigures = (session: StoredSession): boolean => wasPlayed(session) && !session.leftOut;

export const dayPlayed = ({ playedAt }: StoredSession): Date => new Date(playedAt ?? 0);

/** More than time zones can explain. */
const DAY_MS = 86_400_000;
export const isInTheFuture = (session: StoredSession, now: Date): boolean => +dayPlayed(session) > +now + DAY_MS;

const orderOf = ({ header }: StoredSession): number => header.order ?? (Date.parse(header.startedAt ?? '') || 0);

/** Oldest first, and the same on every computer. */
export const inOrder = (sessions: StoredSession[]): StoredSession[] =>
  sessions.toSorted((one, other) => orderOf(one) - orderOf(other) || (one.id < other.id ? -1 : 1));

/** The `order` of a session that follows these, even where the clock has been set back: a hybrid logical clock. */
export const orderAfter = (sessions: StoredSession[], now: Date): number =>
  Math.max(+now, ...sessions.map((session) => orderOf(session) + 1));

export const taughtDecoder = (session: StoredSession): boolean =>
  wasPlayed(session) && session.header.source?.simulated === false;
