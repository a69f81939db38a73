// Versions 1 and 2 stored each thing's present state, and not when it was decided.
import { fingerprint } from '../common/fingerprint';
import { sum } from '../common/numbers';
import { claimOf } from '../session/child/baseline';
import type { Note, Rating } from '../session/child/casebook';
import { type Child, decidedAbout, ownSessions } from '../session/child/child';
import type { Competition } from '../session/child/competition';
import type { StoredSession } from '../session/child/stored-session';
import type { StoredProgramme } from '../session/programme';
import type { Progress } from '../session/progress/schema';
import { type Edits, erasure, HERE, keyOf, stampedAt } from './decisions';
import type { Records, StoredModel } from './records';
import { CLAIM } from './view';

export interface EarlierRecords {
  children: (Child & { progress: Progress })[];
  sessions: StoredSession[];
  notes: Note[];
  ratings: Rating[];
  programmes: StoredProgramme[];
  models: Omit<StoredModel, 'at'>[];
  competition: Competition | null;
}

/**
 * Today's form of them, as they stood at a time in ms. That time is counted in seconds, so that the later of two such
 * copies wins, and any decision of this release wins over both.
 */
export function fromEarlierRelease(earlier: EarlierRecords, savedAt: number): Records {
  const { children, sessions, notes, ratings, programmes, models, competition } = earlier;
  const edits: Edits = competition ? { [keyOf('class', HERE)]: { competition } } : {};
  for (const child of children) {
    const claim = claimOf(child.progress, ownSessions(child, sessions));
    const { groupId: _, answersOnly: __, madeUp: ___, ...fields } = decidedAbout(child);
    edits[keyOf('child', child.id)] = { ...fields, [CLAIM + fingerprint(JSON.stringify(claim))]: claim };
  }
  for (const { id, childId, leftOut } of sessions)
    edits[keyOf('session', id)] = { childId, ...(leftOut !== undefined && { leftOut }) };
  for (const { id, ...note } of notes) edits[keyOf('note', id)] = note;
  for (const { id, ...rating } of ratings) edits[keyOf('rating', id)] = rating;
  for (const { id, programme } of programmes) edits[keyOf('programme', id)] = { programme };

  const seconds = Math.floor(savedAt / 1000);
  // A child who was erased in one tab while they played in another left sessions behind.
  const leftovers = [...sessions, ...notes, ...ratings, ...models].filter(
    ({ childId }) => childId && !children.some(({ id }) => id === childId),
  );
  return {
    decisions: Object.assign(
      stampedAt(edits, seconds, sum(sessions.map(({ events }) => events))),
      ...leftovers.map(({ childId }) => erasure(childId)),
    ),
    listings: sessions,
    models: models.map(({ childId, key, kept }) => ({ childId, key, kept, at: seconds })),
  };
}
