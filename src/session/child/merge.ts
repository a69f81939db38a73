import { freeName, LONGEST } from '../../common/free-name';
import { claimOf, covering } from './baseline';
import { type Child, ownSessions } from './child';
import type { StoredSession } from './stored-session';

/** The children and sessions of one computer or backup. */
export interface Roll {
  children: Child[];
  sessions: StoredSession[];
}

/** Each session once, as its longest copy has it, with the child and the marks of its first. */
export function latestCopies<Session extends StoredSession>(copies: Session[]): Session[] {
  const kept = new Map<string, Session>();
  for (const copy of copies) {
    const first = kept.get(copy.id) ?? copy;
    const longest = copy.events >= first.events ? copy : first;
    kept.set(copy.id, { ...longest, childId: first.childId, leftOut: first.leftOut });
  }
  return [...kept.values()];
}

/** What is here, with what it lacks from there. No child ends with less than they had on either side. */
export function merged(here: Roll, there: Roll): Roll {
  const sessions = latestCopies([...here.sessions, ...there.sessions]);
  const children = [...here.children];
  for (const theirs of there.children) {
    const at = children.findIndex(({ id }) => id === theirs.id);
    const taken = children.map(({ nickname }) => nickname);
    const { baseline, ...child } = children[at] ?? {
      ...theirs,
      nickname: freeName(theirs.nickname, taken, LONGEST.nickname),
      baseline: undefined,
    };
    const [before, after, brought] = [here.sessions, sessions, there.sessions].map((some) => ownSessions(child, some));
    // The baseline is found afresh, since sessions that arrive may explain what was in it.
    const kept = covering(child, claimOf({ ...child, baseline }, before), after);
    // A session that was moved to another child here still explains its part of their claim.
    children[at < 0 ? children.length : at] = covering(
      kept,
      claimOf(theirs, brought),
      latestCopies([...after, ...brought]),
    );
  }
  return { children, sessions };
}
