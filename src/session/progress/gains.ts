import { z } from 'zod';
import { sum } from '../../common/numbers';
import { habitatNames } from '../../world/habitats';
import { kindOf } from '../kind';
import { eventsOf, type Log } from '../protocol';
import type { Header } from '../record';
import { tallyOf } from '../tally';
import { fillSchema, lookSchema } from './schema';

/** What a session adds to the story. */
const storyGainsSchema = z.object({
  habitat: z.enum(habitatNames),
  /** All its acts were played, so it counts on the map. */
  finished: z.boolean(),
  freed: z.array(lookSchema),
  stays: z.array(lookSchema),
  /** What the last ring was left holding. */
  ring: fillSchema.optional(),
  /** The rounds that were answered rightly while the EEG could be read, and their sparks. */
  attended: z.object({ rounds: z.int(), sparks: z.int() }),
});
export type StoryGains = z.infer<typeof storyGainsSchema>;

/** The little of a log that a child's progress depends on. */
export const gainsSchema = z.object({
  stars: z.int(),
  /** Its stars bring keepsakes, as the story's did before version 3. Otherwise finishing a habitat's sessions does. */
  byStars: z.boolean(),
  points: z.number(),
  bestStreak: z.int(),
  /** By game. */
  levels: z.record(z.string(), z.number()),
  practised: z.array(z.string()),
  story: storyGainsSchema.optional(),
});
export type Gains = z.infer<typeof gainsSchema>;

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
    byStars: kindOf(header.programme).showsScore || header.version < 3,
    points,
    bestStreak,
    levels: Object.fromEntries(
      eventsOf(log, 'round-end').flatMap(({ game, nextLevel }) => (nextLevel === null ? [] : [[game, nextLevel]])),
    ),
    practised: eventsOf(log, 'practised').map(({ game }) => game),
    story: storyGainsOf(log),
  };
}
