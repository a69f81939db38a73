import { z } from 'zod';

export const CLASS_GOAL = { least: 100, most: 1_000_000 } as const;

export const competitionSchema = z.object({
  kind: z.enum(['off', 'scoreboard', 'goal']),
  /** The answer points that the class gathers together in a week. */
  goal: z.int().min(CLASS_GOAL.least).max(CLASS_GOAL.most),
});
export type Competition = z.infer<typeof competitionSchema>;
export const NO_COMPETITION: Competition = { kind: 'off', goal: 5000 };
