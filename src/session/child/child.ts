import { z } from 'zod';
import { languageOf } from '../../text';
import { type Player, playerSchema } from '../player';
import { withGains } from '../progress/fold';
import { NO_PROGRESS, type Progress } from '../progress/schema';
import { isSimulated } from '../record';
import { inOrder, type StoredSession } from './stored-session';

/** What adults have decided about a child. What the child has won is no part of it. */
export const childSchema = playerSchema.omit({ progress: true }).extend({
  id: z.string().min(1),
  /** When an adult confirmed the photosensitivity notice, in ISO 8601. */
  noticeConfirmedAt: z.string().nullable(),
  /** A built-in programme's name or a stored programme's id. Absent means `school`. */
  programmeId: z.string().optional(),
  /** What the child reads and hears. Absent means the adult's language. */
  language: z.string().transform(languageOf).optional(),
  /** They play without EEG, unless an adult chooses it for one session. */
  answersOnly: z.boolean().optional(),
  /** Absent where they are on this computer alone. */
  groupId: z.string().optional(),
  /** The simulator made them up, so simulated sessions are their own. */
  madeUp: z.boolean().optional(),
});

export interface Child extends z.infer<typeof childSchema> {
  /** What an earlier release had stored for them that their logs do not explain. */
  baseline?: Progress;
  /** The other records that are this same child. */
  joined?: { id: string; nickname: string }[];
}

type Decided = Omit<z.infer<typeof childSchema>, 'id'>;
const DECIDED = Object.keys(childSchema.shape).filter((field) => field !== 'id') as (keyof Decided)[];

/** Every field that an adult decides, also those that are absent. */
export const decidedAbout = (child: Child): Decided =>
  Object.fromEntries(DECIDED.map((field) => [field, child[field]])) as Decided;

type Owner = Pick<Child, 'baseline' | 'madeUp'>;

/** Trying things out on simulated EEG counts for nothing with a real child. */
export const countsFor = ({ madeUp }: Owner, { header }: StoredSession): boolean => !!madeUp || !isSimulated(header);

/** All that a child has won and learnt, from their own sessions in any order. */
export const progressOf = (child: Owner, sessions: StoredSession[]): Progress =>
  inOrder(sessions.filter((session) => countsFor(child, session)))
    .map(({ gains }) => gains)
    .reduce(withGains, child.baseline ?? NO_PROGRESS);

/** The child as their next session needs them. */
export const playerOf = (child: Child, sessions: StoredSession[]): Player =>
  playerSchema.parse({ ...child, progress: progressOf(child, sessions) });

export const ownSessions = ({ id }: Pick<Child, 'id'>, sessions: StoredSession[]): StoredSession[] =>
  sessions.filter(({ childId }) => childId === id);
