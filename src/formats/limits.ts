import { InputError } from '../common/input-error';
import { text } from '../text';

const MEGABYTE = 2 ** 20;

/** Far above real use, and low enough that no file can exhaust the computer. docs/researcher/recordings.md states them. */
export const LIMITS = {
  fileBytes: 2000 * MEGABYTE,
  /** JavaScript's longest string is 512 MB. */
  textBytes: 500 * MEGABYTE,
  /** A header, an events table, a programme or a model. */
  documentBytes: 64 * MEGABYTE,
  /** A session's log. An hour of play writes a few megabytes. */
  logBytes: 128 * MEGABYTE,
  /** A session's EEG, or any one file of a backup. */
  unzippedBytes: 1024 * MEGABYTE,
  backupBytes: 100_000 * MEGABYTE,
  channels: 1024,
  /** In one channel, gaps included. */
  samples: 250_000_000,
  /** In all channels together. */
  values: 1_000_000_000,
  /** In an XDF stream, or in all channels of ASCII BrainVision. These grow as plain arrays, which hold little more. */
  listed: 100_000_000,
  markers: 1_000_000,
  /** Beyond one for each line that is filled. A spreadsheet may save all of its million rows. */
  blankLines: 2_000_000,
  /** In characters, in a table or a log. */
  lineLength: 4 * MEGABYTE,
  streams: 1024,
  /** In a folder or a zip. */
  files: 100_000,
  /** Of JSON and XML. */
  nesting: 64,
  folderDepth: 12,
};

/** In Hz: from one sample a second to far above any EEG amplifier. */
const RATES = { lowest: 1, highest: 200_000 };
export const isRate = (rate: number): boolean => rate >= RATES.lowest && rate <= RATES.highest;

/** In ms. A session's clock runs on while its computer sleeps, but never for over a year. */
export const LATEST_EVENT_MS = 366 * 86_400_000;

/** A crash leaves a part of a recording. A file with under a hundredth of what it claims has a false header. */
const MOST_CLAIMED = 100;
/** As a multiple of the recorded samples. More than this is a false time, not a pause. */
const MOST_MISSING = 1000;

export type ByteLimit = Extract<keyof typeof LIMITS, `${string}Bytes`>;

export function refuseLarger(file: string, bytes: number, limit: ByteLimit): void {
  if (bytes > LIMITS[limit]) throw new InputError(text.files.tooLarge(file, LIMITS[limit] / MEGABYTE));
}

export function refuseMore(file: string, count: number, limit: keyof typeof text.files.tooMany): void {
  if (count > LIMITS[limit]) throw new InputError(text.files.tooMany[limit](file, LIMITS[limit]));
}

export function refuseFalseClaim(file: string, claimed: number, held: number): void {
  if (claimed > MOST_CLAIMED * held) throw new InputError(text.files.falseClaim(file, claimed, held));
}

export function refuseFalseGaps(file: string, length: number, recorded: number): void {
  if (!(length <= MOST_MISSING * recorded)) throw new InputError(text.files.falseGaps(file));
}
