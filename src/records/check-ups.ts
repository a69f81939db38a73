import { BASELINES_WITHIN_MS } from '../analysis/check-up/change';
import type { StoredSession } from '../session/child/stored-session';
import { dayPlayed } from '../session/child/stored-session';
import { kindOf } from '../session/kind';
import { SESSIONS_IN_A_HABITAT } from '../session/progress/course';
import { habitatNames } from '../world/habitats';

const COURSE_SESSIONS = habitatNames.length * SESSIONS_IN_A_HABITAT;
/** An offer that is passed over lapses after this many more sessions. */
const OPEN_FOR_SESSIONS = 5;

export type Occasion = 'first' | 'second' | 'middle' | 'end';

const isDone = ({ closed, stoppedEarly, leftOut }: StoredSession): boolean => closed && !stoppedEarly && !leftOut;

/** A first baseline that has waited too long for its second is taken again. */
function baselineDue(done: Date[], now: Date): Occasion | null {
  const follows = (date: Date): boolean => done.some((other) => other < date && +date - +other <= BASELINES_WITHIN_MS);
  if (done.some(follows)) return null;
  return follows(now) ? 'second' : 'first';
}

/** The check-up that the course offers a child today, given the sessions that count, in any order. */
export function checkUpDue(sessions: StoredSession[], now: Date): Occasion | null {
  const played = sessions.filter(({ header }) => kindOf(header.programme).trains).map(dayPlayed);
  const done = sessions.filter((session) => !kindOf(session.header.programme).trains && isDone(session)).map(dayPlayed);
  // Two baselines on one day would not show how the child varies from day to day.
  if (done.some((date) => date.toDateString() === now.toDateString())) return null;
  if (played.length < OPEN_FOR_SESSIONS) return baselineDue(done, now);
  const isOpenAfter = (count: number): boolean =>
    played.length >= count &&
    played.length < count + OPEN_FOR_SESSIONS &&
    done.every((date) => played.filter((start) => start < date).length < count);
  return isOpenAfter(COURSE_SESSIONS / 2) ? 'middle' : isOpenAfter(COURSE_SESSIONS) ? 'end' : null;
}
