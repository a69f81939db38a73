import { InputError } from '../common/input-error';
import { text } from '../text';
import { readBci2000 } from './bci2000/read';
import { headerFor, readBrainVision } from './brainvision/read';
import { describeChannels } from './channels-table';
import { readCsv } from './delimited/csv';
import { detect, FOREIGN, type Format, isForeign } from './detect';
import { readEdf } from './edf/read';
import { absentLabel, type EventSet, type Labels, type MarkerRole, rejoined } from './events/labels';
import { readMarkers } from './events/markers';
import { readEventsTable } from './events/table';
import { refuseLarger, refuseMore } from './limits';
import { type Files, type ReadOptions, type Recording, type Signal, stemOf, tableStemsOf } from './recording';
import { doubtsAbout, withoutUnnamedExtras } from './signal/doubts';
import { lazyChannels } from './signal/voltages';
import { readXdf } from './xdf/read';

export type { Recording };

const READERS: Record<Format, (name: string, bytes: Uint8Array, files: Files, options: ReadOptions) => Signal> = {
  edf: readEdf,
  xdf: readXdf,
  bci2000: readBci2000,
  brainvision: readBrainVision,
  openbci: readCsv,
  csv: readCsv,
};

/** A recording before anyone has said which of its events are targets. */
export interface Source extends Omit<Recording, 'flashes'>, Pick<Signal, 'streams'> {
  /** Those of the table beside it come first. */
  events: EventSet[];
}

/** A table's name and bytes. */
export type Table = [string, Uint8Array];

function tableFor(name: string, files: Files, inherited: Table[], endings: string[]): Table | undefined {
  for (const table of tableStemsOf(name).flatMap((stem) => endings.map((ending) => stem + ending))) {
    const bytes = files(table);
    if (bytes) return [table, bytes];
  }
  return inherited.find(([table]) => endings.some((ending) => `_${table}`.toLowerCase().endsWith(ending)));
}

/**
 * Reads a recording of any format by its bare name. Any file of a BrainVision set stands for the set. The `inherited`
 * tables of a BIDS dataset serve where it has none of its own.
 */
export function readSource(name: string, files: Files, options: ReadOptions = {}, inherited: Table[] = []): Source {
  const bytes = files(name);
  if (!bytes) throw new InputError(text.files.notFound(name));
  refuseLarger(name, bytes.length, 'fileBytes');
  const format = detect(bytes);
  const header = !format || format === 'csv' ? headerFor(name, files) : undefined;
  if (header) return readSource(header, files, options, inherited);
  const set = `${stemOf(name)}.set`;
  if (!format && /\.fdt$/i.test(name) && files(set)) return readSource(set, files, options, inherited);
  if (isForeign(format)) {
    const [from, to] = [name, `${stemOf(name)}.edf`].map((file) => JSON.stringify(file));
    const line = `import mne; mne.io.${FOREIGN[format].reader}(${from}, preload=True).export(${to})`;
    throw new InputError(text.files.foreign(name, FOREIGN[format].name, line));
  }
  if (format === 'events') throw new InputError(text.files.onlyEvents(name));
  if (format === 'packed') throw new InputError(text.files.packed(name));
  if (!format) throw new InputError(bytes.length > 0 ? text.files.notARecording(name) : text.files.noSamples(name));

  const signal = READERS[format](name, bytes, files, options);
  const stored = withoutUnnamedExtras(name, signal);
  const { rate, length, markers, warnings, sampleAt = (seconds) => Math.round(seconds * rate) } = signal;
  refuseMore(name, markers.length, 'markers');
  const table = tableFor(name, files, inherited, ['_events.tsv', '_events.csv', '_events.txt']);
  const beside = table && readEventsTable(...table, sampleAt);
  const events = [...(beside?.sets ?? []), ...readMarkers(name, markers)];
  // A pause before the first sample interrupts nothing.
  const lost = [...(signal.lost ?? []), ...(beside?.lost ?? [])].filter(
    (span) => span.sample + span.length > 0 && span.sample >= 0 && span.sample < length,
  );
  const all = lazyChannels(name, length, stored, lost);
  if (lost.length > 0) warnings.push(text.files.markedGaps(name, new Set(lost.map(({ sample }) => sample)).size));
  const described = tableFor(name, files, inherited, ['_channels.tsv']);
  const channels = described ? describeChannels(...described, all, warnings) : all;
  const eeg = stored.filter((_, index) => channels.includes(all[index]) && all[index].kind !== 'other');
  warnings.push(...doubtsAbout(name, eeg, rate));
  return { name, rate, length, channels, warnings, events, streams: signal.streams };
}

/** The recording whose flashes are these events, given the role of each of their labels. */
export function withFlashes(source: Source, events: EventSet, roleOf: (label: string) => MarkerRole): Recording {
  const { name, rate, length, channels } = source;
  const warnings = [...source.warnings];
  const all = events.flashes(new Map([...events.counts.keys()].map((label) => [label, roleOf(label)])), warnings);
  const flashes = all
    .filter(({ sample }) => sample >= 0 && sample < length)
    .sort((first, second) => first.sample - second.sample);
  if (flashes.length < all.length) {
    warnings.push(text.files.eventsOutside(name, all.length - flashes.length, all.length, length / rate));
  }
  const repeated = flashes.filter((flash, index) => flash.sample === flashes[index - 1]?.sample).length;
  if (repeated > 0) warnings.push(text.files.eventsAtOneTime(name, repeated));
  const has = (target: boolean): boolean => flashes.some((flash) => flash.target === target);
  if (has(true) && !has(false)) warnings.push(text.files.onlyTargets(name));
  return { name, rate, length, channels, flashes, warnings };
}

/** The recording whose flashes come from the first of its accounts of events that has all the named labels. */
export function withLabels(source: Source, labels: Labels): Recording {
  const [first] = source.events;
  const events = source.events.find((set) => absentLabel(rejoined(labels, set), set) === undefined);
  if (!events) {
    const message = first.file === source.name ? text.files.noSuchMarker : text.files.noSuchType;
    throw new InputError(
      message(first.file, absentLabel(rejoined(labels, first), first) ?? '', [...first.counts.keys()].filter(Boolean)),
    );
  }
  const warnings = [...source.warnings];
  if (events.file !== first.file) warnings.push(text.files.tableNotUsed(first.file));
  const roleOf = events.roles(rejoined(labels, events), warnings);
  return withFlashes({ ...source, warnings }, events, roleOf);
}

export const readRecording = (name: string, files: Files, options: Labels & ReadOptions = {}): Recording =>
  withLabels(readSource(name, files, options), options);
