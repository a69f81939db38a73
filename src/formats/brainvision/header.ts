import { InputError } from '../../common/input-error';
import { range } from '../../common/numbers';
import { text } from '../../text';
import { plainLabel } from '../events/labels';
import { isRate, refuseMore } from '../limits';
import type { NumberType } from '../signal/binary';
import { decodeHead, parseDecimal } from '../text';
import { fieldsOf, readSections, type Section } from './sections';

const BINARY_FORMATS = { INT_16: 'int16', UINT_16: 'uint16', INT_32: 'int32', IEEE_FLOAT_32: 'float32' } as const;

export type Encoding =
  | { kind: 'binary'; format: NumberType; bigEndian: boolean; offset: number; trailer: number }
  | { kind: 'ascii'; skipLines: number; skipColumns: number };

/** A V-Amp's own software writes a set with other names, and one more value with each sample, as MNE-Python reads it. */
export const KINDS = [
  { header: '.vhdr', markers: '.vmrk', title: /Data Exchange/i, extraValues: 0 },
  { header: '.ahdr', markers: '.amrk', title: /V-Amp/i, extraValues: 1 },
];

export interface VisionHeader {
  kind: (typeof KINDS)[number];
  rate: number;
  dataFile: string | undefined;
  markerFile: string | undefined;
  /** Whether the file holds one whole channel after another, rather than one instant after another. */
  vectorized: boolean;
  /** The number of samples, where the header states it. */
  points: number;
  encoding: Encoding;
  /** A stored number times `step` is in `unit`. */
  channels: { name: string; step: number; unit: string }[];
}

function settingsOf(file: string, section: Section) {
  const get = (key: string) => section.get(key.toLowerCase()) || undefined;
  const refuse = (key: string, allowed: string): never => {
    throw new InputError(text.files.badSetting(file, key, get(key), allowed));
  };
  return {
    get,
    refuse,
    choice: <Choice extends string>(key: string, choices: readonly Choice[], fallback?: Choice): Choice =>
      choices.find((choice) => plainLabel(choice) === plainLabel(get(key) ?? fallback ?? '')) ??
      refuse(key, text.files.oneOf(choices)),
    count(key: string): number {
      const value = parseDecimal(get(key) ?? '0');
      return Number.isInteger(value) && value >= 0 ? value : refuse(key, text.files.aWholeNumber);
    },
  };
}
type Settings = ReturnType<typeof settingsOf>;

function readChannel(settings: Settings, key: string): VisionHeader['channels'][number] {
  const entry = settings.get(key) ?? settings.refuse(key, text.files.aChannelEntry);
  const [name, , resolution, ...rest] = fieldsOf(entry);
  // A number in the unit's place is the tail of a resolution written with a decimal comma.
  const written = /^\d+(e[+-]?\d+)?$/i.test(rest[0] ?? '') ? `${resolution},${rest.shift()}` : resolution;
  const step = written ? parseDecimal(written) : 1;
  if (!step) settings.refuse(key, text.files.aChannelEntry);
  return { name: name || key, step, unit: rest[0] ?? '' };
}

function readEncoding(common: Settings, binary: Settings, ascii: Settings): Encoding {
  if (common.choice('DataFormat', ['BINARY', 'ASCII'], binary.get('BinaryFormat') ? 'BINARY' : 'ASCII') === 'ASCII') {
    return { kind: 'ascii', skipLines: ascii.count('SkipLines'), skipColumns: ascii.count('SkipColumns') };
  }
  return {
    kind: 'binary',
    format:
      BINARY_FORMATS[binary.choice('BinaryFormat', Object.keys(BINARY_FORMATS) as (keyof typeof BINARY_FORMATS)[])],
    bigEndian: binary.choice('UseBigEndianOrder', ['YES', 'NO'], 'NO') === 'YES',
    offset: binary.count('DataOffset'),
    trailer: binary.count('TrailerSize'),
  };
}

export function readHeader(file: string, bytes: Uint8Array): VisionHeader {
  const section = readSections(file, bytes);
  if (section('common infos').size === 0) throw new InputError(text.files.notARecording(file));
  const [common, binary, ascii, channels] = ['common', 'binary', 'ascii', 'channel'].map((name) =>
    settingsOf(file, section(`${name} infos`)),
  );
  common.choice('DataType', ['TIMEDOMAIN'], 'TIMEDOMAIN');
  // Twelve digits undo the rounding of an interval such as 1e6 / 300.
  const rate = Number((1e6 / parseDecimal(common.get('SamplingInterval') ?? '')).toPrecision(12));
  if (!isRate(rate)) common.refuse('SamplingInterval', text.files.anInterval);
  const count = common.count('NumberOfChannels');
  const listed = [...section('channel infos').keys()].filter((key) => /^ch\d+$/.test(key)).length;
  refuseMore(file, listed, 'channels');
  if (count === 0 || count !== listed) common.refuse('NumberOfChannels', text.files.theChannelsListed(listed));
  const [title] = decodeHead(bytes).trimStart().split('\n', 1);
  const kind =
    KINDS.find(({ header }) => file.toLowerCase().endsWith(header)) ?? KINDS.find((some) => some.title.test(title));
  return {
    kind: kind ?? KINDS[0],
    rate,
    dataFile: common.get('DataFile'),
    markerFile: common.get('MarkerFile'),
    vectorized: common.choice('DataOrientation', ['MULTIPLEXED', 'VECTORIZED'], 'MULTIPLEXED') === 'VECTORIZED',
    points: common.count('DataPoints'),
    encoding: readEncoding(common, binary, ascii),
    channels: range(count).map((index) => readChannel(channels, `Ch${index + 1}`)),
  };
}
