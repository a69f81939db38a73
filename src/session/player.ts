import { z } from 'zod';
import { progressSchema } from './progress/schema';

export const AVATARS = [
  'fox',
  'frog',
  'owl',
  'dolphin',
  'unicorn',
  'panda',
  'penguin',
  'lion',
  'koala',
  'tiger-face',
  'octopus',
  'sauropod',
] as const;
/** A child's wave comes at about 500 ms. At `usual`, fewer later flashes fall within it than at an adult's 200 ms. */
export const PACE_MS = { fastest: 200, usual: 300, slowest: 600, step: 50 } as const;

/** What an adult sets to suit a child. */
export const comfortSchema = z.object({
  paceMs: z.number().min(PACE_MS.fastest).max(PACE_MS.slowest).default(PACE_MS.usual),
  colourBlind: z.boolean().default(false),
  reducedMotion: z.boolean().default(false),
  volume: z.number().min(0).max(1).default(0.6),
});

/** The child, as a session needs to know them. */
export const playerSchema = z.object({
  nickname: z.string().trim().min(1).max(24),
  avatar: z.enum(AVATARS),
  ...comfortSchema.shape,
  progress: progressSchema.prefault({}),
});
export type Player = z.infer<typeof playerSchema>;
