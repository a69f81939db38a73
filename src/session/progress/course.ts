import { clamp, sum } from '../../common/numbers';
import type { Species } from '../../games/species';
import { type HabitatName, habitatNames, habitats } from '../../world/habitats';
import type { Course, Fill } from './schema';

/** How many of a habitat's animals the child can meet in each of its sessions. */
const MET_BY_SESSION = [3, 6, 8, 10, 12];
export const SESSIONS_IN_A_HABITAT = MET_BY_SESSION.length;

/** With a right answer's help, a ring of this many times a round's usual sparks is filled in about five rounds of six. */
const ROUNDS_OF_SPARKS = 1.6;
/** At one, a stray spark would free an animal for a child who looks away. */
const RING = { smallest: 2, largest: 12 };
/** Sparks in a rightly answered round. With fewer, the smallest ring would cost a child animals that no electrode would give them. */
const FEWEST_TO_COUNT_ON = 1;

export const finishedIn = (course: Course, habitat: string): number => course.finished[habitat] ?? 0;
export const sessionsFinished = (course: Course): number => sum(Object.values(course.finished));

/** Those not yet finished. After the last, all of them again. */
export function openHabitats(course: Course): HabitatName[] {
  const left = habitatNames.filter((name) => finishedIn(course, name) < SESSIONS_IN_A_HABITAT);
  return left.length > 0 ? left : habitatNames;
}

/** The animals that can be met in a habitat once this many of its sessions are finished. */
export const animalsOpen = (habitat: HabitatName, finished: number): Species[] =>
  habitats[habitat].animals.slice(0, MET_BY_SESSION[finished]);

/** The places in the next ring: an even number, so that a right answer can fill half. */
export const ringSize = ({ sparksInARound }: Course): number =>
  clamp(2 * Math.round((ROUNDS_OF_SPARKS * sparksInARound) / 2), RING.smallest, RING.largest);

/**
 * What a round adds to the ring. A right answer fills half of it, or all that is empty for a child whose signal gives
 * too few sparks to count on. Sparks that a full ring had no room for go on, up to half of the next.
 */
export function afterRound(course: Course, sparks: number, right: boolean): { fill: Fill; full: boolean; left: Fill } {
  const [held, size] = [course.ring, ringSize(course)];
  const help =
    course.sparksInARound < FEWEST_TO_COUNT_ON ? Math.max(0, size - held.sparks - held.hearts - sparks) : size / 2;
  const fill = { sparks: held.sparks + sparks, hearts: held.hearts + (right ? help : 0) };
  const spare = fill.sparks + fill.hearts - size;
  return {
    fill,
    full: spare >= 0,
    left: spare < 0 ? fill : { sparks: Math.min(spare, fill.sparks, size / 2), hearts: 0 },
  };
}
