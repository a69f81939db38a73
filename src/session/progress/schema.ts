import { z } from 'zod';
import { HATS } from '../../games/wardrobe';
import { habitatNames } from '../../world/habitats';

export const lookSchema = z.object({ name: z.string(), hat: z.enum(HATS).optional(), golden: z.boolean().optional() });
export const fillSchema = z.object({ sparks: z.int(), hearts: z.int() });
/** What a ring holds: sparks from the EEG, and hearts from right answers. */
export type Fill = z.infer<typeof fillSchema>;

/** A child's place in the course. It is a function of their sessions' logs: see `courseAfter`. */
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
