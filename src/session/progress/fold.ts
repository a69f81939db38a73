import { KEEPSAKES, type Keepsake, keepsakesFor } from '../../world/keepsakes/earning';
import type { Look } from '../../world/pets/pet';
import { RESIDENTS_SPOTS } from '../../world/pets/spots';
import type { Log } from '../protocol';
import type { Header } from '../record';
import { finishedIn, SESSIONS_IN_A_HABITAT } from './course';
import { type Gains, gainsOf, type StoryGains } from './gains';
import { type Course, NEW_COURSE, type Progress } from './schema';

/** Finishing these sessions of a habitat brings a keepsake, so six habitats bring all twelve. */
const KEEPSAKE_SESSIONS = [2, SESSIONS_IN_A_HABITAT];
/** In judging a child's usual sparks, earlier days count for no more than this many of today's rounds. */
const WEIGHT_OF_THE_PAST = 1.5;

export const keepsakesOf = ({ keepsakes, stars }: Progress): Keepsake[] =>
  keepsakes === undefined ? keepsakesFor(stars) : KEEPSAKES.slice(0, keepsakes);

/** The album holds each species as it last looked, and golden if it ever was. */
export function withAnimal(album: Look[], look: Look): Look[] {
  const known = album.find(({ name }) => name === look.name);
  return [...album.filter((one) => one !== known), { ...look, golden: look.golden || known?.golden }];
}

/** Finishing sessions moves the map, and attending fills the album. */
function courseWith(before: Course, { habitat, finished, freed, stays, ring, attended }: StoryGains): Course {
  const done = finishedIn(before, habitat) + Number(finished);
  return {
    habitat: finished && done >= SESSIONS_IN_A_HABITAT ? null : habitat,
    finished: finished ? { ...before.finished, [habitat]: done } : before.finished,
    album: freed.reduce(withAnimal, before.album),
    residents: [...before.residents, ...stays].slice(-RESIDENTS_SPOTS.length),
    ring: ring ?? before.ring,
    sparksInARound:
      (WEIGHT_OF_THE_PAST * before.sparksInARound + attended.sparks) / (WEIGHT_OF_THE_PAST + attended.rounds),
  };
}

/** One step of the fold. */
export function withGains(before: Progress, gains: Gains): Progress {
  const { story } = gains;
  const stars = before.stars + gains.stars;
  const course = story ? courseWith(before.course ?? NEW_COURSE, story) : before.course;
  const had = keepsakesOf(before).length;
  const reached = course && story?.finished && KEEPSAKE_SESSIONS.includes(finishedIn(course, story.habitat));
  return {
    stars,
    keepsakes: gains.byStars ? Math.max(had, keepsakesFor(stars).length) : had + Number(!!reached),
    bestPoints: Math.max(before.bestPoints, gains.points),
    bestStreak: Math.max(before.bestStreak, gains.bestStreak),
    levels: { ...before.levels, ...gains.levels },
    practised: [...new Set([...before.practised, ...gains.practised])],
    course,
  };
}

/** The player's progress as one session has it, after its log so far. */
export const progressAfter = (header: Header, log: Log): Progress =>
  withGains(header.player.progress, gainsOf(header, log));

export const courseAfter = (header: Header, log: Log): Course => progressAfter(header, log).course ?? NEW_COURSE;
