import { z } from 'zod';
import { HATS } from '../../games/wardrobe';
import { habitatNames } from '../../world/habitats';

export const lookSchema = z.object({ name: z.string(), hat: z.enum(HATS).optional(), golden: z.boolean().optional() });
export const fillSchema = z.object({ sparks: z.int(), hearts: z.int() });
/** What a ring holds: sparks from the EEG, and hearts from right answers. */
export type Fill = z.infer<typeof fillSchema>;

/** A child's place in the story. */
export const courseSchema = z.object({
  /** Null where the child is to choose one. */
  habitat: z.enum(habitatNames).nullable().default(null),
  /** Finished sessions, by habitat. */
  finished: z.record(z.string(), z.int()).default({}),
  /** Each species that was freed, as it last looked, and golden if it ever was. */
  album: z.array(lookSchema).default([]),
  residents: z.array(lookSchema).default([]),
  ring: fillSchema.default({ sparks: 0, hearts: 0 }),
  sparksInARound: z.number().default(2),
});
export type Course = z.infer<typeof courseSchema>;

/** What lasts from one session to the next. It is worked out from a child's sessions: see `progressOf`. */
export const progressSchema = z.object({
  stars: z.int().default(0),
  /** How many have been won. Absent means as many as the stars bring. */
  keepsakes: z.int().optional(),
  bestPoints: z.number().default(0),
  bestStreak: z.int().default(0),
  /** By game. */
  levels: z.record(z.string(), z.number()).default({}),
  practised: z.array(z.string()).default([]),
  /** Absent until they have played the story. */
  course: courseSchema.optional(),
});
export type Progress = z.infer<typeof progressSchema>;

export const NEW_COURSE = courseSchema.parse({});
export const NO_PROGRESS = progressSchema.parse({});
