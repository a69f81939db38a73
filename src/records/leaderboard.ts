import { sum } from '../common/numbers';
import type { Child } from '../session/child/child';
import type { StoredSession } from '../session/child/stored-session';
import { dayPlayed, isInTheFuture, wasPlayed } from '../session/child/stored-session';
import { kindOf } from '../session/kind';
import { isSimulated } from '../session/record';

const MOST_LEADERS = 3;

export interface Leaderboard {
  /** All the answer points of the week. */
  total: number;
  /** Everyone who played, in the order given. */
  players: Child[];
  /** The upper half at most, each by their best session, so that playing more often buys no place. */
  leaders: { child: Child; best: number; place: number }[];
}

/** Monday at midnight, local time. */
export const weekStart = (now: Date): Date =>
  new Date(now.getFullYear(), now.getMonth(), now.getDate() - ((now.getDay() + 6) % 7));

/** This week's competition. It counts answers alone, so that no child is ranked by the quality of an electrode. */
export function leaderboardOf(children: Child[], sessions: StoredSession[], now: Date): Leaderboard {
  const since = weekStart(now);
  const counted = sessions
    .filter((session) => wasPlayed(session) && kindOf(session.header.programme).trains)
    .filter((session) => !isSimulated(session.header) && dayPlayed(session) >= since && !isInTheFuture(session, now));
  const played = children.flatMap((child) => {
    const points = counted.filter(({ childId }) => childId === child.id).map(({ answerPoints }) => answerPoints);
    return points.length > 0 ? [{ child, best: Math.max(...points), total: sum(points) }] : [];
  });
  const shown = Math.min(MOST_LEADERS, Math.max(1, Math.floor(played.length / 2)));
  return {
    total: sum(played.map(({ total }) => total)),
    players: played.map(({ child }) => child),
    leaders: played
      .map(({ child, best }) => ({ child, best, place: 1 + played.filter((other) => other.best > best).length }))
      .filter(
        ({ best, place }) => best > 0 && place <= shown && (place === 1 || played.some((other) => other.best < best)),
      )
      .sort((one, other) => one.place - other.place),
  };
}
