import type { Child } from '../session/child/child';
import { countsFor, ownSessions } from '../session/child/child';
import type { StoredSession } from '../session/child/stored-session';
import { dayPlayed, inOrder, isInTheFuture, wasPlayed } from '../session/child/stored-session';
import { kindOf } from '../session/kind';
import { checkUpDue, type Occasion } from './check-ups';
import { weekStart } from './leaderboard';

export const DAYS_IN_A_WEEK = 3;

/** In the order of the home page. `resting` has played on enough days this week. */
export const TURNS = ['playing', 'cutShort', 'due', 'played', 'resting'] as const;
type Turn = (typeof TURNS)[number];

const isToday = (session: StoredSession, now: Date): boolean =>
  dayPlayed(session).toDateString() === now.toDateString();
const trains = ({ header }: StoredSession): boolean => kindOf(header.programme).trains;

/** The session that a child can go on with: their latest, if it was cut short. A check-up or an early finish can go on only that day. */
export function sessionToGoOn(child: Child, sessions: StoredSession[], now: Date): StoredSession | undefined {
  const latest = inOrder(sessions.filter((session) => countsFor(child, session))).at(-1);
  if (!latest || latest.elsewhere || (latest.closed && !latest.stoppedEarly)) return;
  return isToday(latest, now) || (!latest.closed && trains(latest)) ? latest : undefined;
}

function turnOf(played: StoredSession[], now: Date): Turn {
  const thisWeek = played.filter((session) => trains(session) && dayPlayed(session) >= weekStart(now));
  if (thisWeek.some((session) => isToday(session, now))) return 'played';
  return new Set(thisWeek.map((session) => dayPlayed(session).toDateString())).size < DAYS_IN_A_WEEK
    ? 'due'
    : 'resting';
}

export type Register = { child: Child; turn: Turn; checkUp: Occasion | null }[];

/** Where each child stands today. `playingId` is the child whose session is running, in any tab. */
export const registerOf = (
  children: Child[],
  sessions: StoredSession[],
  playingId: string | null,
  now: Date,
): Register =>
  children.map((child) => {
    const own = ownSessions(child, sessions);
    // Only the latest session can go on, so a check-up would shut one that is running or was cut short.
    if (child.id === playingId) return { child, turn: 'playing', checkUp: null };
    if (sessionToGoOn(child, own, now)?.closed === false) return { child, turn: 'cutShort', checkUp: null };
    const played = own.filter(
      (session) => countsFor(child, session) && wasPlayed(session) && !isInTheFuture(session, now),
    );
    return { child, turn: turnOf(played, now), checkUp: checkUpDue(played, now) };
  });

/** The next in the register who has still to play. It goes round, so a child who is away holds nobody up. */
export function nextAfter(register: Register, childId: string): Child | undefined {
  const at = register.findIndex(({ child }) => child.id === childId);
  const others = [...register.slice(at + 1), ...register.slice(0, Math.max(at, 0))];
  return others.find(({ turn }) => turn === 'due' || turn === 'cutShort')?.child;
}
