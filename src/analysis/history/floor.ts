import { isFloor } from '../../games/game';
import { countsInFigures, inOrder, type StoredSession } from '../../session/child/stored-session';

const LATEST = 3;
const FEWEST = 2;

/** Whether a child ended most games of their latest sessions on the easiest level, which the levels cannot ease further. */
export function staysOnFloor(sessions: StoredSession[]): boolean {
  const latest = inOrder(sessions.filter(countsInFigures))
    .map(({ gains }) => Object.values(gains.levels))
    .filter((levels) => levels.length > 0)
    .slice(-LATEST);
  const levels = latest.flat();
  return latest.length >= FEWEST && levels.filter(isFloor).length > levels.length / 2;
}
