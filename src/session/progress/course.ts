import { clamp, sum } from '../../common/numbers';
import type { Species } from '../../games/species';
import { type HabitatName, habitatNames, habitats } from '../../world/habitats';
import { RESIDENTS_SPOTS } from '../../world/pets/spots';
import type { EventOf, SessionEvent, StageMessage } from '../protocol';
import type { Course, Fill } from './schema';

/** How many of a habitat's animals the child can meet in each of its sessions. */
const MET_BY_SESSION = [3, 6, 8, 10, 12];
export const SESSIONS_IN_A_HABITAT = MET_BY_SESSION.length;

/** With a right answer's help, a ring of this many times a round's usual sparks is filled in about five rounds of six. */
const ROUNDS_OF_SPARKS = 1.6;
/** At one, a stray spark would free an animal for a child who looks away. */
const RING = { smallest: 2, largest: 12 };
/** Earlier days count for no more than this many of today's rounds. */
const WEIGHT_OF_THE_PAST = 1.5;

type Log = (SessionEvent | StageMessage)[];

export const wakesIn = (log: Log): EventOf<'wake'>[] => log.filter((event) => event.type === 'wake');
export const finishedIn = (course: Course, habitat: HabitatName): number => course.finished[habitat] ?? 0;
export const sessionsFinished = (course: Course): number => sum(Object.values(course.finished));

/** Those not yet finished. After the last, all of them again. */
export function openHabitats(course: Course): HabitatName[] {
  const left = habitatNames.filter((name) => finishedIn(course, name) < SESSIONS_IN_A_HABITAT);
  return left.length > 0 ? left : habitatNames;
}

/** The animals that can be met in a habitat once this many of its sessions are finished. */
export const animalsOpen = (habitat: HabitatName, finished: number): Species[] =>
  habitats[habitat].animals.slice(0, MET_BY_SESSION[finished]);

/** Judged on rounds that were answered rightly, so that looking away cannot pass for a faint signal. */
function sparksInARound({ sparksInARound: before }: Course, log: Log): number {
  const attended = wakesIn(log).filter(({ right, heard }) => right && heard);
  return (
    (WEIGHT_OF_THE_PAST * before + sum(attended.map(({ sparks }) => sparks))) / (WEIGHT_OF_THE_PAST + attended.length)
  );
}

/** The places in the next ring: an even number, so that a right answer always fills half. `before` is the course as the session began. */
export const ringSize = (before: Course, log: Log): number =>
  clamp(2 * Math.round((ROUNDS_OF_SPARKS * sparksInARound(before, log)) / 2), RING.smallest, RING.largest);

/** What a round adds to a ring of this size. Sparks that a full ring had no room for go on, up to half of the next. */
export function afterRound(
  held: Fill,
  size: number,
  sparks: number,
  right: boolean,
): { fill: Fill; full: boolean; left: Fill } {
  const fill = { sparks: held.sparks + sparks, hearts: held.hearts + (right ? Math.floor(size / 2) : 0) };
  const spare = fill.sparks + fill.hearts - size;
  return {
    fill,
    full: spare >= 0,
    left: spare < 0 ? fill : { sparks: Math.min(spare, fill.sparks, Math.floor(size / 2)), hearts: 0 },
  };
}

/** The course after one session's events, or some of them. Finishing sessions moves the map; attending fills the album. */
export function courseAfter(before: Course, log: Log): Course {
  const course = { ...before, finished: { ...before.finished }, sparksInARound: sparksInARound(before, log) };
  for (const event of log) {
    if (event.type === 'habitat') course.habitat = event.habitat;
    else if (event.type === 'stays')
      course.residents = [...course.residents, event.look].slice(-RESIDENTS_SPOTS.length);
    else if (event.type === 'wake') {
      course.ring = event.left;
      const known = course.album.find(({ name }) => name === event.look.name);
      if (event.freed)
        course.album = [
          ...course.album.filter((one) => one !== known),
          { ...event.look, golden: event.look.golden || known?.golden },
        ];
    } else if (event.type === 'acts-done' && course.habitat) {
      course.finished[course.habitat] = finishedIn(course, course.habitat) + 1;
      if (finishedIn(course, course.habitat) >= SESSIONS_IN_A_HABITAT) course.habitat = null;
    }
  }
  return course;
}
