import { z } from 'zod';
import type { SignalFault } from './fault';
import type { StageMessage } from './protocol';

/** Milliseconds since the session began. */
export interface Clock {
  now(): number;
}

export const sourceInfoSchema = z.object({
  /** Such as `simulator`, `replay` or `cyton`. */
  kind: z.string(),
  simulated: z.boolean(),
  /** Nominal, in Hz. */
  rate: z.number().positive(),
  /** Every channel that is recorded, in the order of a chunk's rows. */
  channels: z.array(z.string()).min(1),
  /** The channels that the decoder reads. */
  decoded: z.array(z.string()).min(1),
  eog: z.string().nullable(),
  /** A photodiode or trigger input that stays connected. */
  trigger: z.string().nullable(),
  /** The measured lag of this station's display. Null where it is unmeasured. */
  display: z.object({ lagMs: z.number(), jitterMs: z.number() }).nullable(),
  /** The channels that the source negated, so that the P300 points up. Absent is as version 1 recorded: see `upsideDown`. */
  turnedOver: z.array(z.string()).optional(),
});
export type SourceInfo = z.infer<typeof sourceInfoSchema>;

export type { SignalFault };

/** Raw signal in µV, one row for each channel. Each chunk follows on from the last: a lost sample is NaN. */
export type Chunk = Float32Array[];

export interface SourceListener {
  samples(chunk: Chunk): void;
  /** Called with the cause when the signal stops being usable, and with null when it is good again. */
  fault(fault: SignalFault | null): void;
  /** Called in place of all later samples, after a gap that is too long to record. */
  lost?(): void;
}

export interface EegSource {
  info: SourceInfo;
  /** Delivers samples, numbered from zero, until the returned function is called. */
  start(clock: Clock, listener: SourceListener): () => void;
  /** The number of the sample that was, or will be, taken at a time on the session clock. */
  sampleAt(time: number): number;
  /** Hears what the stage shows: a simulated child reacts to it, and a marker stream publishes it. */
  observe?(message: StageMessage): void;
}

/** Whether the signal comes from electrodes on a head, now. */
export const isLive = ({ simulated, kind }: SourceInfo): boolean => !simulated && kind !== 'replay';
