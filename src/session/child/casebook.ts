import { z } from 'zod';

export const LONGEST_NOTE = 2000;
export const LONGEST_NAME = 60;

/** What an adult wrote before or after a session. Those typed while it runs are events in its log. */
export const noteSchema = z.object({
  id: z.string().min(1),
  childId: z.string(),
  /** Null until a session starts on the day it was written. If none does, it stays a note on that day. */
  sessionId: z.string().nullable(),
  writtenAt: z.iso.datetime(),
  text: z.string().max(LONGEST_NOTE),
  medication: z.boolean(),
  poorSleep: z.boolean(),
});
export type Note = z.infer<typeof noteSchema>;

const nameSchema = z.string().trim().min(1).max(LONGEST_NAME);

/** A score on a rating scale that was filled in elsewhere. Its range and direction are the scale's own. */
export const ratingSchema = z.object({
  id: z.string().min(1),
  childId: z.string(),
  scale: nameSchema,
  score: z.number(),
  /** A day of the local calendar, as 2026-03-09. */
  date: z.iso.date(),
  rater: nameSchema,
});
export type Rating = z.infer<typeof ratingSchema>;
