import type { MarkerSource } from '../events/sources';
import { isResponse } from '../events/stimuli';
import { markersOfCodes, markersOfNotes } from '../events/triggers';
import type { Marker } from '../recording';
import { usualPeriod } from '../signal/stamps';
import { sampleAtTime, type Timeline } from '../signal/timeline';
import { synchronised } from './clock';
import { type Stream, valuesOf } from './streams';

/** In Hz. No stimuli come this fast. */
const SLOWEST_LINE = 25;
/** In seconds. Streams that were recorded together never lie this far apart on one clock. */
const FARTHEST = 600;

/** Many senders state a rate and send one sample for each event. Only the stamps tell those from a sampled trigger line. */
const isSampledLine = ({ format, rate, stamps }: Stream): boolean =>
  format !== 'string' && rate > 0 && stamps.length > 2 && usualPeriod(stamps) < 1 / SLOWEST_LINE;

/** A sender that mimics a port follows each code with a 0. Otherwise 0 is a code like any other. */
const areResets = (labels: string[]): boolean =>
  labels.length > 2 && labels.every((label, index) => index === 0 || (label === '0') !== (labels[index - 1] === '0'));

/** A stream's markers on the signal's samples. Those of a keyboard or the like are no stimuli, and have its name. */
function markersOfStream(file: string, view: DataView, stream: Stream, timeline: Timeline): Marker[] {
  const times = synchronised(stream.stamps, stream.offsets);
  const sampleOf = (index: number): number => sampleAtTime(timeline, times[index]);
  const codeAt = valuesOf(view, stream, 0);
  function notes(): Marker[] {
    const labels = stream.stamps.map((_, index) => stream.strings[index]?.join(' ').trim() ?? String(codeAt(index)));
    const blank = areResets(labels) ? ['', '0'] : [''];
    return markersOfNotes(
      labels.flatMap((label, index) => (blank.includes(label) ? [] : { sample: sampleOf(index), label })),
    );
  }
  const markers = isSampledLine(stream) ? markersOfCodes(file, times.length, codeAt, sampleOf) : notes();
  // A stream named for both, such as "StimAndResponse", has to be judged by its labels.
  if (!isResponse(stream.name) || /stim/i.test(stream.name)) return markers;
  return markers.map(({ sample, label }) => ({ sample, label: `${stream.name}/${label}`, isStimulus: false }));
}

/** A sender that is started again makes a new stream of the same name, which carries on from the last. */
export function sourcesOfStreams(file: string, view: DataView, streams: Stream[], timeline: Timeline): MarkerSource[] {
  const sources: MarkerSource[] = [];
  for (const stream of streams) {
    const markers = markersOfStream(file, view, stream, timeline);
    const earlier = sources.find(
      (source) => source.name === stream.name && (source.markers.at(-1)?.sample ?? Infinity) < markers[0]?.sample,
    );
    if (earlier) earlier.markers = earlier.markers.concat(markers);
    else sources.push({ name: stream.name, markers });
  }
  return sources;
}

/** Whether all of these lie far outside a signal of `length` samples, as when only one of the two has Unix time. */
export const isOnOtherClock = (markers: Marker[], length: number, rate: number): boolean =>
  markers.length > 0 && markers.every(({ sample }) => Math.max(-sample, sample - length) > FARTHEST * rate);
