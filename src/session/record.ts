import { z } from 'zod';
import { playerSchema } from './player';
import { storedProgrammeSchema } from './programme';
import type { SessionEvent } from './protocol';
import { type Chunk, sourceInfoSchema } from './source';

/**
 * Version 2 adds the learner's messages and the source's polarity. Version 3 adds `order`, `feedback`, and the
 * `rested` and `went-on` messages. An earlier session is read as it stands.
 */
export const SESSION_VERSION = 3;

/** Each is written in `station/feedback`. */
const FEEDBACK_RULES = ['true'] as const;
export type FeedbackName = (typeof FEEDBACK_RULES)[number];

/** All that is known when a session starts. */
export const headerSchema = z.object({
  version: z.literal([1, 2, SESSION_VERSION]),
  /** ISO 8601. Null for a session that was simulated outside real time. */
  startedAt: z
    .string()
    .regex(/^\d{4}-\d\d-\d\d/)
    .refine((date) => !Number.isNaN(Date.parse(date)))
    .nullable(),
  /** Its place among the child's sessions: the time in ms, or one more than their last session's if that is later. */
  order: z.number().optional(),
  /** The rule that turned the measured EEG into what the child was shown. Absent means `true`. */
  feedback: z.enum(FEEDBACK_RULES).optional(),
  /** A simulated child played it, without EEG. With EEG the source says so. */
  simulated: z.literal(true).optional(),
  seed: z.int(),
  programme: storedProgrammeSchema,
  /** As they were at the start. Their progress here is a copy, for the stage. */
  player: playerSchema,
  /** Null where the games were played without EEG. */
  source: sourceInfoSchema.nullable(),
});
export type Header = z.infer<typeof headerSchema>;

export const isSimulated = ({ simulated, source }: Pick<Header, 'simulated' | 'source'>): boolean =>
  simulated ?? source?.simulated ?? false;

/** A whole session. Every score and report is a function of this. */
export interface SessionRecord {
  header: Header;
  events: SessionEvent[];
  /** One row for each of the source's channels. */
  signal: Float32Array[];
}

/** Where a running session is written. */
export interface Recorder {
  event(event: SessionEvent): void;
  samples(chunk: Chunk): void;
}

export function joinChunks(chunks: Chunk[]): Float32Array[] {
  const length = chunks.reduce((total, [row]) => total + row.length, 0);
  return (chunks[0] ?? []).map((_, channel) => {
    const joined = new Float32Array(length);
    let filled = 0;
    for (const chunk of chunks) {
      joined.set(chunk[channel], filled);
      filled += chunk[channel].length;
    }
    return joined;
  });
}
