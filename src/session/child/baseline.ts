// Versions 1 and 2 stored a child's progress, which could hold more than their logs do: the stars of simulated
// sessions, or the animals of a deleted one. That surplus becomes the baseline that the fold starts from.
import { z } from 'zod';
import { isSameLook } from '../../world/pets/pet';
import { finishedIn } from '../progress/course';
import { withAnimal } from '../progress/fold';
import { type Course, NEW_COURSE, NO_PROGRESS, type Progress, progressSchema } from '../progress/schema';
import { progressOf } from './child';
import type { StoredSession } from './stored-session';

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

/** The baseline, raised just enough that with these sessions nothing that is claimed is lacking. */
function covering(base: Progress, claimed: Progress, sessions: StoredSession[]): Progress {
  const known = progressOf({ baseline: base }, sessions);
  // Levels and lessons that came from simulated sessions were never the child's own.
  const logged = progressOf({ baseline: base, madeUp: true }, sessions);
  const best = (name: 'bestPoints' | 'bestStreak'): number => (claimed[name] > known[name] ? claimed : base)[name];
  return {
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
}

const unlessEmpty = (baseline: Progress): Progress | undefined =>
  JSON.stringify(baseline) === JSON.stringify(NO_PROGRESS) ? undefined : baseline;

/** What one stored copy of a child said: the sessions that it had, and what it held beyond them. */
export const claimSchema = z.object({ sessions: z.array(z.string()), surplus: progressSchema.optional() });
export type Claim = z.infer<typeof claimSchema>;

export const claimOf = (progress: Progress, sessions: StoredSession[]): Claim => ({
  sessions: sessions.map(({ id }) => id).sort(),
  surplus: unlessEmpty(covering(NO_PROGRESS, progress, sessions)),
});

/** Copies of one record overlap, and one's sessions may explain another's surplus. */
function baselineOfRecord(claims: Claim[], listings: StoredSession[]): Progress {
  const named = (some: Claim[]): StoredSession[] =>
    listings.filter(({ id }) => some.some(({ sessions }) => sessions.includes(id)));
  return claims.reduce(
    (base, claim) =>
      claim.surplus ? covering(base, progressOf({ baseline: claim.surplus }, named([claim])), named(claims)) : base,
    NO_PROGRESS,
  );
}

/** Two records that were joined as one child do not overlap, so their stars and sessions add up. */
function together(one: Progress, other: Progress): Progress {
  const course = other.course && {
    ...other.course,
    finished: Object.fromEntries(
      Object.entries(other.course.finished).map(([habitat, count]) => [
        habitat,
        count + finishedIn(one.course ?? NEW_COURSE, habitat),
      ]),
    ),
  };
  return covering(one, { ...other, stars: one.stars + other.stars, course }, []);
}

/** A child's baseline, from the claims of each of their records. Undefined where the logs explain everything. */
export const baselineOf = (records: Claim[][], listings: StoredSession[]): Progress | undefined =>
  unlessEmpty(records.map((claims) => baselineOfRecord(claims, listings)).reduce(together, NO_PROGRESS));
