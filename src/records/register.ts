import { isCheckUp } from '../session/programme';
import { checkUpDue, type Occasion } from './check-ups';
import type { Child, StoredSession } from './database';
import { weekStart } from './leaderboard';
import { wasPlayed } from './sessions';

export const DAYS_IN_A_WEEK = 3;

/** In the order of the home page. `resting` has played on enough days this week. */
export const TURNS = ['playing', 'cutShort', 'due', 'played', 'resting'] as const;
type Turn = (typeof TURNS)[number];

const startOf = ({ header }: StoredSession): Date => new Date(header.startedAt ?? 0);
const dayOf = (session: StoredSession): string => startOf(session).toDateString();

/** Trying things out on simulated EEG is nobody's turn, and nor is a session with no finished round. */
const counts = (session: StoredSession): boolean => !session.header.source?.simulated && wasPlayed(session);

/** Whether a child's latest session can be played on. A check-up, or one that was finished early, can only on its own day. */
export function canGoOn(latest: StoredSession, now: Date): boolean {
  const { sealed, closed, stoppedEarly, header } = latest;
  if (sealed || (closed && !stoppedEarly)) return false;
  return dayOf(latest) === now.toDateString() || !(closed || isCheckUp(header.programme));
}

function turnOf(sessions: StoredSession[], now: Date): Turn {
  const latest = sessions.toSorted((one, other) => +startOf(one) - +startOf(other)).at(-1);
  if (latest && !latest.closed && canGoOn(latest, now)) return 'cutShort';
  const since = weekStart(now);
  const played = sessions.filter(({ header }) => !isCheckUp(header.programme));
  const days = new Set(played.filter((session) => counts(session) && startOf(session) >= since).map(dayOf));
  if (days.has(now.toDateString())) return 'played';
  return days.size < DAYS_IN_A_WEEK ? 'due' : 'resting';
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
    const own = sessions.filter(({ childId }) => childId === child.id);
    const turn = child.id === playingId ? 'playing' : turnOf(own, now);
    // Only the latest session can be played on, so a check-up would shut one that was cut short.
    const busy = turn === 'playing' || turn === 'cutShort';
    return { child, turn, checkUp: busy ? null : checkUpDue(own.filter(counts), now) };
  });

/** The next in the register who has still to play. It goes round, so a child who is away holds nobody up. */
export function nextAfter(register: Register, childId: string): Child | undefined {
  const at = register.findIndex(({ child }) => child.id === childId);
  const others = [...register.slice(at + 1), ...register.slice(0, Math.max(at, 0))];
  return others.find(({ turn }) => turn === 'due' || turn === 'cutShort')?.child;
}
