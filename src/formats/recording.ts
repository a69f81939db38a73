import type { Flash } from '../bci/epoch';

export interface Channel {
  name: string;
  /** In µV, NaN in a gap. A reader may decode them only when they are first asked for. */
  readonly samples: Float32Array;
  /** What the file says it is, where that is not sound EEG. `--channels all` passes it over. */
  kind?: 'eog' | 'other';
}

export interface Recording {
  name: string;
  /** In Hz. */
  rate: number;
  /** The number of samples in each channel. */
  length: number;
  channels: Channel[];
  /** In time order. */
  flashes: Flash[];
  warnings: string[];
}

/** Gives the bytes of a file that lies beside the recording, by its bare name. */
export type Files = (name: string) => Uint8Array | undefined;

/** A marker in the recording's own files. */
export interface Marker {
  sample: number;
  label: string;
  /** Whether it seems a stimulus, rather than a response or a comment. */
  isStimulus: boolean;
  /** The name of its stream or type, where that is not the file's main one. It then counts only if a target is named there. */
  sideSource?: string;
  /** Where the file gives them apart from the label. */
  stimulus?: number;
  trial?: number;
}

/** A channel as its file holds it. */
export interface StoredChannel extends Pick<Channel, 'name' | 'kind'> {
  /** Empty where the file states none, which is taken as µV. */
  unit: string;
  /** How many samples the file holds of it, and any one of them in that unit. */
  count: number;
  valueAt(index: number): number;
  /** Gives the samples in their places and in that unit, times `scale`. */
  decode(scale: number): Float32Array;
}

/** Samples of the recording that hold no signal. A `length` of 0 is a pause that lasted for a time unknown. */
export interface Span {
  sample: number;
  length: number;
}

/** What the reader of any format gives. */
export interface Signal extends Pick<Recording, 'rate' | 'length' | 'warnings'> {
  stored: StoredChannel[];
  markers: Marker[];
  /** What the file marks as lost, though it holds samples there. */
  lost?: Span[];
  /** The sample at a time from the first one, where the file's own clock says better than the rate. */
  sampleAt?(seconds: number): number;
  /** The signal streams of an XDF file, with the one that was read first. */
  streams?: string[];
}

/** What the user adds where a file leaves it open. */
export interface ReadOptions {
  /** In Hz, for a table that does not give its own. */
  rate?: number;
  /** The name of an XDF stream. */
  stream?: string;
}

export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

/** The stems that a recording's tables may have: BIDS pairs x_eeg.edf with x_events.tsv. */
export const tableStemsOf = (name: string): string[] => [
  ...new Set([stemOf(name), stemOf(name).replace(/_eeg$/i, '')]),
];
