// Versions 1 and 2 stored a child's progress, which could hold more than their logs do: the stars of simulated
// sessions, or the animals of a deleted one. That surplus becomes the baseline that the fold starts from.
import type { z } from 'zod';
import { isSameLook } from '../../world/pets/pet';
import { finishedIn } from '../progress/course';
import { withAnimal } from '../progress/fold';
import { isFromBeforeTheFold } from '../progress/gains';
import { type Course, NEW_COURSE, NO_PROGRESS, type Progress, progressSchema } from '../progress/schema';
import { type Child, childSchema, progressOf } from './child';
import type { StoredSession } from './stored-session';

const earlier = (sessions: StoredSession[]): StoredSession[] =>
  sessions.filter(({ header }) => isFromBeforeTheFold(header));

function courseCovering(base: Course | undefined, claimed: Course, known: Course): Course | undefined {
  const had = base ?? NEW_COURSE;
  const finished = Object.entries(claimed.finished).flatMap(([habitat, count]) => {
    const missing = count - finishedIn(known, habitat);
    return missing > 0 ? [[habitat, finishedIn(had, habitat) + missing]] : [];
  });
  const animals = claimed.album.filter(
    (look) => !known.album.some(({ name, golden }) => name === look.name && (golden || !look.golden)),
  );
  const residents = claimed.residents.filter(
    (look) => ![...had.residents, ...known.residents].some((other) => isSameLook(look, other)),
  );
  if (finished.length + animals.length + residents.length === 0) return base;
  return {
    ...had,
    finished: { ...had.finished, ...Object.fromEntries(finished) },
    album: animals.reduce(withAnimal, had.album),
    residents: [...had.residents, ...residents],
  };
}

/** The child with their baseline raised just enough that, with these sessions, they lack nothing that is claimed. */
export function covering(child: Child, claimed: Progress, sessions: StoredSession[]): Child {
  const base = child.baseline ?? NO_PROGRESS;
  const known = progressOf(child, earlier(sessions));
  // Levels and lessons that came from simulated sessions were never the child's own.
  const logged = progressOf({ ...child, madeUp: true }, earlier(sessions));
  const best = (name: 'bestPoints' | 'bestStreak'): number => (claimed[name] > known[name] ? claimed : base)[name];
  const baseline: Progress = {
    stars: base.stars + Math.max(0, claimed.stars - known.stars),
    bestPoints: best('bestPoints'),
    bestStreak: best('bestStreak'),
    levels: {
      ...base.levels,
      ...Object.fromEntries(Object.entries(claimed.levels).filter(([game]) => !(game in logged.levels))),
    },
    practised: [...base.practised, ...claimed.practised.filter((name) => !logged.practised.includes(name))],
    course:
      claimed.course && known.course
        ? courseCovering(base.course, claimed.course, known.course)
        : (base.course ?? claimed.course),
  };
  return JSON.stringify(baseline) === JSON.stringify(NO_PROGRESS) ? child : { ...child, baseline };
}

/** What an earlier release would have stored for a child with these sessions. */
export const claimOf = (child: Child, sessions: StoredSession[]): Progress => progressOf(child, earlier(sessions));

/** A child's record as any release stored it. */
export const storedChildSchema = childSchema.extend({ progress: progressSchema.optional() });

export const upgradedChild = (
  { progress = NO_PROGRESS, ...child }: z.infer<typeof storedChildSchema>,
  sessions: StoredSession[],
): Child => covering(child, progress, sessions);
