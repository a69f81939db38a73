import { sum } from '../../common/numbers';
import type { HabitatName } from '../../world/habitats';
import type { Look } from '../../world/pets/pet';
import { kindOf } from '../kind';
import { eventsOf, type Log } from '../protocol';
import type { Header } from '../record';
import { tallyOf } from '../tally';
import type { Fill } from './schema';

/** What a session adds to the story. */
export interface StoryGains {
  habitat: HabitatName;
  /** All its acts were played, so it counts on the map. */
  finished: boolean;
  freed: Look[];
  stays: Look[];
  /** What the last ring was left holding. */
  ring?: Fill;
  /** The rounds that were answered rightly while the EEG could be read, and their sparks. */
  attended: { rounds: number; sparks: number };
}

/** The little of a log that a child's progress depends on. */
export interface Gains {
  stars: number;
  /** Its stars bring keepsakes. Otherwise finishing a habitat's sessions does. */
  byStars: boolean;
  points: number;
  bestStreak: number;
  /** By game. */
  levels: Record<string, number>;
  practised: string[];
  story?: StoryGains;
}

/** Whether it comes from a release that stored a child's progress, and gave keepsakes for the story's stars. */
export const isFromBeforeTheFold = ({ version }: Header): boolean => version < 3;

function storyGainsOf(log: Log): StoryGains | undefined {
  const [today] = eventsOf(log, 'habitat');
  const wakes = eventsOf(log, 'wake');
  // A false start is no step on the course, so the story is still told next time.
  if (!today || wakes.length + eventsOf(log, 'round-end').length === 0) return;
  const attended = wakes.filter(({ right, heard }) => right && heard);
  return {
    habitat: today.habitat,
    finished: eventsOf(log, 'acts-done').length > 0,
    freed: wakes.flatMap(({ freed, look }) => (freed ? look : [])),
    stays: eventsOf(log, 'stays').map(({ look }) => look),
    ring: wakes.at(-1)?.left,
    attended: { rounds: attended.length, sparks: sum(attended.map(({ sparks }) => sparks)) },
  };
}

export function gainsOf(header: Header, log: Log): Gains {
  const { stars, points, bestStreak } = tallyOf(log);
  return {
    stars,
    byStars: kindOf(header.programme).showsScore || isFromBeforeTheFold(header),
    points,
    bestStreak,
    levels: Object.fromEntries(
      eventsOf(log, 'round-end').flatMap(({ game, nextLevel }) => (nextLevel === null ? [] : [[game, nextLevel]])),
    ),
    practised: eventsOf(log, 'practised').map(({ game }) => game),
    story: storyGainsOf(log),
  };
}
