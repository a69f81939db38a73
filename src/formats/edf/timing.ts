import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { type Books, piecedStamps } from '../recorders/books';
import { countedLosses } from '../signal/counter';
import { runsOfStamps, SHORTEST_GAP_ON_ARRIVAL } from '../signal/stamps';
import { checkRate, evenRuns, placeOf, sampleAtTime, timelineOf, type UnplacedRun } from '../signal/timeline';
import type { EdfHeader } from './header';

function runsOfRecords(file: string, header: EdfHeader, starts: Float64Array, perRecord: number): UnplacedRun[] {
  const { records, duration, discontinuous } = header;
  const period = duration / perRecord;
  // Some writers call a file continuous though its records' times show a pause. Others fill those times in carelessly.
  const areSound = starts.every((start, record) => record === 0 || start - starts[record - 1] > 0.99 * duration);
  if (!discontinuous && !(areSound && starts[0] >= 0)) {
    return [{ first: 0, count: records * perRecord, start: starts[0] || 0, period }];
  }
  const runs: UnplacedRun[] = [];
  for (const [record, start] of starts.entries()) {
    if (Number.isNaN(start)) throw new InputError(text.files.recordWithoutTime(file, record + 1));
    const last = runs.at(-1);
    const late = discontinuous
      ? start - (last ? last.start + last.count * period : 0)
      : start - starts[record - 1] - duration;
    if (last && Math.abs(late) < (discontinuous ? 0.75 * period : SHORTEST_GAP_ON_ARRIVAL)) last.count += perRecord;
    else runs.push({ first: record * perRecord, count: perRecord, start, period });
  }
  return runs;
}

/** Where the samples lie, by the records' times or else by the recorder's books, and the sample of an annotation's onset. */
export function edfTiming(
  file: string,
  header: EdfHeader,
  { starts, books, perRecord }: { starts: Float64Array; books: Books; perRecord: number },
  warnings: string[],
) {
  const recorded = runsOfRecords(file, header, starts, perRecord);
  const [{ start, period, count }] = recorded;
  if (recorded.length > 1) {
    const timeline = timelineOf(file, recorded, warnings);
    return { timeline, sampleAtOnset: (time: number): number => sampleAtTime(timeline, time) };
  }
  const [stamps, losses] = [piecedStamps(books, 1 / period), countedLosses(books.counter)];
  const runs = stamps
    ? runsOfStamps(stamps, period, SHORTEST_GAP_ON_ARRIVAL, losses)
    : evenRuns(count, 1 / period, losses);
  const timeline = timelineOf(file, runs, warnings);
  checkRate(file, Number((1 / period).toPrecision(12)), runs, warnings);
  // The format knows nothing of these gaps, so onsets count only the samples that it holds.
  const sampleAt = (seconds: number): number => placeOf(timeline, Math.round(seconds / period));
  return { timeline, sampleAt, sampleAtOnset: (time: number): number => sampleAt(time - start) };
}
