import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { withOpenVibeMeanings } from '../events/openvibe';
import { joinSources } from '../events/sources';
import { markersOfNotes, withSpareEvents } from '../events/triggers';
import { refuseLarger, refuseMore } from '../limits';
import { markedAsLost } from '../recorders/books';
import type { Files, ReadOptions, Signal } from '../recording';
import { layOut, placeOf, sampleAtTime, timelineOf } from '../signal/timeline';
import { decodeText, withoutPadding } from '../text';
import { inTimeOrder } from './clock';
import { columnsOf } from './columns';
import { findLayout } from './layout';
import { type RowEvent, readRows } from './rows';
import { timingOf } from './timing';

export { RateNeeded } from './timing';

/** Reads a table with a row for each sample and a column for each channel, as any recorder or person writes it. */
export function readCsv(file: string, bytes: Uint8Array, _: Files, options: ReadOptions): Signal {
  refuseLarger(file, bytes.length, 'textBytes');
  const content = withoutPadding(decodeText(bytes));
  const layout = findLayout(content);
  if (!layout) throw new InputError(text.files.noSamples(file));
  refuseMore(file, layout.numeric.length, 'channels');
  const { recorder } = layout;
  const warnings = layout.isGuessed ? [text.files.unknownBoard(file)] : [];
  const columns = columnsOf(file, layout, warnings);
  const rows = inTimeOrder(readRows(file, content, layout, columns));

  const { rate, runs, clock } = timingOf(file, { layout, rows, time: columns.books.time }, options.rate, warnings);
  const timeline = timelineOf(file, runs, warnings);
  if (rows.isCutOff) warnings.push(text.files.cutOff(file, timeline.length / rate));
  const stored = columns.measures.map(({ name, unit }, column) => {
    const values = rows.signals[column];
    return {
      name,
      unit,
      ...(/(\b|_|^ch)aux(\b|_)/i.test(name) && { kind: 'other' as const }),
      count: rows.count,
      valueAt: (index: number) => values[index],
      decode: (scale: number) => layOut(timeline, (index) => scale * values[index]),
    };
  });

  function notesOf(events: RowEvent[], mayBeHeld: boolean) {
    const isHeld = ({ row, label }: RowEvent, before?: RowEvent) => before?.row === row - 1 && before.label === label;
    return events
      .filter((event, index) => !(mayBeHeld && isHeld(event, events[index - 1])))
      .map(({ row, label, time = NaN }) => ({
        label,
        sample: clock && Number.isFinite(time) ? sampleAtTime(timeline, clock.secondsOf(time)) : placeOf(timeline, row),
      }));
  }
  const sources = columns.events.map(({ name }, column) => ({
    name,
    markers: markersOfNotes(notesOf(rows.events[column], !recorder || recorder.holdsCodes === true)),
  }));
  const noted = joinSources(file, sources, warnings);
  const markers = columns.spareEvents.reduce(
    (others, { name }, spare) =>
      withSpareEvents(others, name, notesOf(rows.events[columns.events.length + spare], true)),
    recorder?.hasOpenVibeCodes ? withOpenVibeMeanings(noted) : noted,
  );
  const lost = markedAsLost(rows.books, (index) => placeOf(timeline, index));
  const sampleAt = (seconds: number): number => sampleAtTime(timeline, runs[0].start + seconds);
  return { rate, length: timeline.length, stored, markers, lost, warnings, sampleAt };
}
