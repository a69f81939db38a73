import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { joinSources } from '../events/sources';
import { isStatusWord, readStatus } from '../events/status';
import { markersOfCodes, withSpareEvents } from '../events/triggers';
import { isRate } from '../limits';
import { markedAsLost } from '../recorders/books';
import type { Files, Marker, ReadOptions, Signal, StoredChannel } from '../recording';
import { viewOf } from '../signal/binary';
import { countedLosses } from '../signal/counter';
import { runsOfStamps, SHORTEST_GAP_ON_ARRIVAL, settledRate } from '../signal/stamps';
import { checkRate, layOut, placeOf, sampleAtTime, timelineOf } from '../signal/timeline';
import { voltagesAmong } from '../signal/voltages';
import { channelsOf, type StreamChannel } from './channels';
import { synchronised } from './clock';
import { isOnOtherClock, sourcesOfStreams } from './markers';
import { readStreams, type Stream } from './streams';

const isMarkerStream = ({ format, rate, type, channels }: Stream): boolean =>
  format === 'string' || /marker|event|trigger|stim/i.test(type) || (rate === 0 && channels.length === 1);

const isSignalStream = (stream: Stream): boolean =>
  !isMarkerStream(stream) && stream.rate > 0 && stream.stamps.length > 0;

/** The named stream, or else the largest of type EEG, or else the largest of any type. */
function chooseStream(file: string, streams: Stream[], wanted: string | undefined, warnings: string[]): Stream {
  const signals = streams
    .filter(isSignalStream)
    .sort((one, other) => other.stamps.length * other.channels.length - one.stamps.length * one.channels.length);
  const namesOf = (some: Stream[]): string[] => some.map(({ name }) => name);
  if (signals.length === 0) throw new InputError(text.files.noSignalStream(file, namesOf(streams)));
  if (wanted !== undefined) {
    const named = signals.find(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase());
    if (!named) throw new InputError(text.files.noSuchStream(file, wanted, namesOf(signals)));
    return named;
  }
  const eeg = signals.filter(({ type }) => /^e[ex]g$/i.test(type));
  const likely = eeg.length > 0 ? eeg : signals;
  if (likely.length > 1) warnings.push(text.files.severalStreams(file, namesOf(likely)));
  return likely[0];
}

function kindOf(type: string): StoredChannel['kind'] {
  if (/eog/i.test(type)) return 'eog';
  return /^(aux|misc|ecg|emg|acc|gyr|ppg|gsr|eda|resp|temp|imp|bat|count)/i.test(type) ? 'other' : undefined;
}

/** Reads one signal stream of an XDF file, with the markers of all its streams on that stream's samples. */
export function readXdf(file: string, bytes: Uint8Array, _: Files, options: ReadOptions): Signal {
  const warnings: string[] = [];
  const view = viewOf(bytes);
  const streams = readStreams(file, bytes, warnings);
  const signal = chooseStream(file, streams, options.stream, warnings);
  const { rate } = signal;
  if (!isRate(rate)) throw new InputError(text.files.badRate(file, rate));
  const count = signal.stamps.length;
  const { measures, events, spareEvents, books } = channelsOf(file, view, signal, warnings);
  const [counter, madeUp, valid] = [books.counter, books.madeUp, books.valid].map(
    (row) => row && new Float64Array(count).map((_, index) => row.valueAt(index)),
  );

  const times = synchronised(signal.stamps, signal.offsets);
  const runs = runsOfStamps(times, 1 / rate, SHORTEST_GAP_ON_ARRIVAL, countedLosses(counter));
  const timeline = timelineOf(file, runs, warnings);
  checkRate(file, rate, runs, warnings, settledRate(times, runs, rate));
  const place = (index: number): number => placeOf(timeline, index);
  const stored = voltagesAmong(file, measures, warnings).map(({ type, ...channel }) => ({
    ...channel,
    kind: kindOf(type),
    decode: (scale: number) => layOut(timeline, (index) => scale * channel.valueAt(index)),
  }));

  function codesIn({ valueAt }: StreamChannel): Marker[] {
    if (!isStatusWord(valueAt(0))) return markersOfCodes(file, count, valueAt, place);
    const { markers } = readStatus(
      file,
      new Float32Array(count).map((_, index) => valueAt(index)),
    );
    return markers.map((marker) => ({ ...marker, sample: place(marker.sample) }));
  }
  const sources = [
    // A trigger line is timed better than a stream that repeats it, so it wins a tie.
    ...events.map((channel) => ({ name: channel.name, markers: codesIn(channel) })),
    ...sourcesOfStreams(file, view, streams.filter(isMarkerStream), timeline),
  ];
  const apart = sources.filter((source) => isOnOtherClock(source.markers, timeline.length, rate));
  if (apart.length > 0)
    warnings.push(
      text.files.twoClocks(
        file,
        signal.name,
        apart.map(({ name }) => name),
      ),
    );
  const markers = spareEvents.reduce(
    (others, row) => withSpareEvents(others, row.name, codesIn(row)),
    joinSources(file, sources, warnings),
  );
  const lost = markedAsLost({ madeUp, valid }, place);
  const sampleAt = (seconds: number): number => sampleAtTime(timeline, runs[0].start + seconds);
  const names = [...new Set([signal, ...streams.filter(isSignalStream)].map(({ name }) => name))];
  return { rate, length: timeline.length, stored, markers, lost, warnings, sampleAt, streams: names };
}
