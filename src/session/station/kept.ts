import { z } from 'zod';
import { keptModelSchema } from './calibrated/kept-model';
import { keptLearnerSchema } from './session-learner';

/** Anything that is carried from one of a child's sessions to the next. */
export const keptSchema = z.union([keptModelSchema, keptLearnerSchema]);
export type Kept = z.infer<typeof keptSchema>;
