import type { Filter } from './signal/filters';

/** One stimulus, placed in the signal. */
export interface Flash {
  /** The index of the sample at its onset. */
  sample: number;
  /** Which row, column or picture was shown. */
  stimulus: number;
  trial: number;
  /** Null where the recording does not say. */
  target: boolean | null;
}

/** How a decoder, or the learner, wants its epochs made. */
export interface EpochRecipe {
  /** An epoch runs this long from the flash, and holds `points` values for each channel. */
  windowMs: number;
  points: number;
  createFilter(rate: number): Filter;
  /** The mean of this long before the flash is subtracted from the epoch. */
  baselineMs?: number;
  /** Whether it can do without some of its channels. Their rows then reach it as zeros. */
  mendsChannels?: boolean;
}

/** The cleaned signal after one flash, in the form that its decoder asked for. */
export interface Epoch {
  flash: Flash;
  /** One row for each decoded channel, in µV, evenly spaced over the decoder's window whatever the sampling rate. */
  channels: Float64Array[];
  /** Why the epoch cannot be used, whatever the model. A decoder that mends channels gets a faulty channel as zeros instead. */
  fault: 'gap' | 'railed' | null;
}
