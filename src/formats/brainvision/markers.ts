import { groupsOf } from '../../bci/examples';
import { text } from '../../text';
import { isBreak, lostAt } from '../events/breaks';
import { plainLabel } from '../events/labels';
import { joinSources } from '../events/sources';
import { isResponse } from '../events/stimuli';
import { markersOfNotes } from '../events/triggers';
import type { Marker, Span } from '../recording';
import type { Losses } from '../signal/counter';
import { parseDecimal } from '../text';
import { fieldsOf, readSections } from './sections';

/** In seconds. A longer pause is marked, but not laid out in full. */
const LONGEST_PAUSE = 600;

/** `YYYYMMDDhhmmssuuuuuu` in seconds. Writers that know no date put zeros. */
function secondsOf(date: string): number {
  const parts = /^([12]\d{3})(\d\d)(\d\d)(\d\d)(\d\d)(\d{8})$/.exec(date)?.slice(1).map(Number);
  if (!parts) return NaN;
  const [year, month, day, hour, minute, microseconds] = parts;
  return Date.UTC(year, month - 1, day, hour, minute) / 1000 + microseconds / 1e6;
}

interface Entry {
  type: string;
  description: string;
  sample: number;
  size: number;
  time: number;
}

/** Each New Segment after the first ends a pause or a loss. Their dates, or a LiveAmp's count, tell for how long. */
function pausesOf(entries: Entry[], { rate, length }: { rate: number; length: number }) {
  const segments = entries
    .filter(({ type, sample }) => plainLabel(type) === 'newsegment' && sample >= 0 && sample < length)
    .sort((one, other) => one.sample - other.sample);
  const losses: Losses = new Map();
  const lost: Span[] = [];
  for (const [index, { sample, time, description }] of segments.entries()) {
    const before = segments[index - 1];
    const counted = /lost ?samples\D{0,3}(\d+)/i.exec(description)?.[1];
    const missing = counted ? Number(counted) : Math.round((time - before?.time) * rate) - (sample - before?.sample);
    if (sample === 0 || (!counted && Math.abs(missing) <= 1)) continue;
    if (missing > 0 && missing <= LONGEST_PAUSE * rate) losses.set(sample, missing);
    else lost.push({ sample, length: 0 });
  }
  return { losses, lost };
}

/** The types in which Recorder and Analyzer keep their own books. Any other is named by the user, as PyCorder's `Event` is. */
const BOOKKEEPING =
  /^(response|comment|new ?segment|sync ?status|time ?0|bad ?interval|dc ?correction|scanner|peak|threshold|voltage|user ?defined)$/i;

/** Markers of type Stimulus are the stimuli. In a file without any, those of the user's own types are. */
function markersOf(file: string, entries: Entry[], warnings: string[]): Marker[] {
  const sources = groupsOf(entries, ({ type }) => type.toLowerCase()).map((group) => {
    const [{ type: name }] = group;
    const notes = group.map(({ sample, description }) => ({ sample, label: description || name }));
    const isTyped = name.toLowerCase() === 'stimulus';
    const markers = markersOfNotes(notes).map(({ isStimulus, ...note }) => ({
      ...note,
      // EEGLAB exports all its events as stimuli.
      isStimulus:
        !isBreak(note.label) &&
        (isTyped ? !isResponse(note.label) : isStimulus && !BOOKKEEPING.test(name) && !isResponse(name)),
    }));
    return { name, markers, isTyped };
  });
  const hasStimuli = ({ markers }: { markers: Marker[] }): boolean => markers.some(({ isStimulus }) => isStimulus);
  const typed = sources.filter((source) => source.isTyped && hasStimuli(source));
  const main = typed.length > 0 ? typed : sources.filter(hasStimuli);
  const joined = joinSources(file, main, warnings);
  const stimuli = new Set(joined.filter(({ isStimulus }) => isStimulus).map(({ label }) => plainLabel(label)));
  const others = sources
    .filter((source) => !main.includes(source))
    .flatMap(({ name, markers }) =>
      markers.map((marker) => ({
        ...marker,
        label: stimuli.has(plainLabel(marker.label)) ? `${name}/${marker.label}` : marker.label,
        sideSource: name,
      })),
    );
  return [...joined, ...others].sort((one, other) => one.sample - other.sample);
}

/** A set's markers and pauses, by the samples that its data file holds. */
export function readMarkerFile(
  file: string,
  bytes: Uint8Array,
  signal: { rate: number; length: number },
  warnings: string[],
) {
  const all = [...readSections(file, bytes)('marker infos').values()].map((entry): Entry => {
    const [type, description = '', position = '', size = '', , date = ''] = fieldsOf(entry);
    // BrainVision counts samples from 1.
    const sample = Math.round(parseDecimal(position)) - 1;
    return { type, description, sample, size: Math.round(parseDecimal(size)) || 0, time: secondsOf(date) };
  });
  const entries = all.filter(({ sample }) => !Number.isNaN(sample));
  if (entries.length < all.length) warnings.push(text.files.markersWithoutPlace(file, all.length - entries.length));

  const markers = markersOf(file, entries, warnings);
  const { losses, lost } = pausesOf(entries, signal);
  const breaks = entries
    .filter(({ type, description }) => isBreak(description || type))
    .map(({ description, sample, size }) => lostAt(description, sample, size));
  return { markers, losses, lost: [...lost, ...breaks] };
}
