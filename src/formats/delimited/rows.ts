import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { refuseMore } from '../limits';
import { countLines } from '../lines';
import type { Books } from '../recorders/books';
import type { Columns } from '../recorders/columns';
import { createNumberReader, isBlank, parseDecimal } from '../text';
import { forEachRow, isComment, type Layout } from './layout';

export interface Rows {
  count: number;
  /** In the order of the columns that were asked for. */
  signals: Float32Array[];
  /** NaN where a row has no value. */
  books: Books;
  /** The line of the file that each row is on. */
  lines: Uint32Array;
  /** For each column of events, and then each of spare events. */
  events: RowEvent[][];
  isCutOff: boolean;
}

export interface RowEvent {
  row: number;
  label: string;
  /** On the clock of the rows, where the event has a time of its own. */
  time?: number;
}

const DATE_AND_TIME = /^(?:(\d{4})-(\d\d)-(\d\d)[T ])?(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?)(?:Z|[+-]\d\d:?\d\d)?$/;

/** `12:00:53.329`, with or without an ISO date, in seconds. */
function secondsOf(field: string): number | undefined {
  const [all, year = '1970', month = '1', day = '1', hour, minute, second] = DATE_AND_TIME.exec(field) ?? [];
  return all ? Date.UTC(+year, +month - 1, +day, +hour, +minute) / 1000 + parseDecimal(second) : undefined;
}

/** Reads the samples under a header. An empty cell is a gap, and a last row that is not whole was cut off. */
export function readRows(file: string, content: string, layout: Layout, columns: Columns<{ index: number }>): Rows {
  const { delimiter, top, names, numeric, recorder } = layout;
  const signals = columns.measures.map(({ index }) => index);
  const markers = [...columns.events, ...columns.spareEvents].map(({ index }) => index);
  const { eventTime, eventIndex, time } = columns.books;
  const most = countLines(file, content);
  refuseMore(file, most * signals.length, 'values');
  const books = Object.entries(columns.books).flatMap(([book, column]) =>
    column && column !== eventTime && column !== eventIndex
      ? { book, index: column.index, values: new Float64Array(most) }
      : [],
  );
  const rows: Rows = {
    count: 0,
    signals: signals.map(() => new Float32Array(most)),
    books: {},
    lines: new Uint32Array(most),
    events: markers.map(() => []),
    isCutOff: false,
  };
  // A spreadsheet may have kept one column as text, with its own decimal mark.
  const readers = numeric.map(() => createNumberReader(file));
  const needed = Math.max(...signals, (recorder ? 0 : time?.index) ?? 0) + 1;
  let line = 0;
  let lastWidth = 0;

  function numberIn(fields: string[], column: number): number {
    const field = fields[column];
    const value = readers[column](field, line);
    if (Number.isNaN(value) && !isBlank(field.trim()))
      throw new InputError(text.files.notANumber(file, line, field.trim()));
    return value;
  }
  /** Only the time of a plain table has to be there: nothing else could tell its rate. */
  function entryIn(fields: string[], column: number): number {
    const field = fields[column] ?? '';
    const seconds = field.includes(':') ? secondsOf(field.trim()) : undefined;
    return seconds ?? (!recorder && column === time?.index ? numberIn(fields, column) : readers[column](field, line));
  }
  function takeEvents(fields: string[], field: string, into: RowEvent[], ownTime?: number): void {
    if (field === '0' || isBlank(field) || (eventIndex && parseDecimal(fields[eventIndex.index] ?? '') < 0)) return;
    // OpenViBE lists a row's events, and their times, with colons between.
    const times = eventTime && (fields[eventTime.index] ?? '').split(':').map(parseDecimal);
    for (const [index, label] of (times ? field.split(':') : [field]).entries()) {
      const code = parseDecimal(label);
      const event = {
        row: rows.count,
        label: Number.isNaN(code) ? label : String(code),
        time: times?.[index] ?? ownTime,
      };
      if (code !== 0) into.push(event);
    }
  }
  function take(fields: string[], unclosed: boolean): void {
    if (unclosed) throw new InputError(text.files.unclosedQuote(file, line));
    if (recorder?.hasEventRows && time && signals.every((column) => !fields[column]?.trim())) {
      // Some versions leave out the empty fields before it.
      const label = (fields[markers[0]] || fields[fields.length - 1]).trim();
      if (/^[/\p{L}]/u.test(label) && !isBlank(label)) {
        if (rows.events[0]) takeEvents(fields, label, rows.events[0], entryIn(fields, time.index));
        return;
      }
    }
    const isShort = fields.length < (line === most ? Math.max(needed, lastWidth) : needed);
    if (isShort || (fields.length > numeric.length && fields.slice(numeric.length).join('').trim())) {
      throw new InputError(text.files.wrongFieldCount(file, line, fields.length, numeric.length));
    }
    const row = rows.count;
    for (let i = 0; i < signals.length; i++) rows.signals[i][row] = numberIn(fields, signals[i]);
    for (const { index, values } of books) values[row] = entryIn(fields, index);
    for (let i = 0; i < markers.length; i++) takeEvents(fields, fields[markers[i]]?.trim() ?? '', rows.events[i]);
    rows.lines[rows.count++] = line;
    lastWidth = fields.length;
  }

  const [first] = signals;
  forEachRow(content, delimiter, (fields, unclosed) => {
    if (line++ < top || isComment(fields) || !fields.some((field) => field.trim())) return;
    // Recorders that append to a file repeat its header.
    if (names[first] && fields[first]?.trim() === names[first] && !/^\d+$/.test(names[first])) return;
    try {
      take(fields, unclosed);
    } catch (error) {
      if (line < most) throw error;
      rows.isCutOff = true;
    }
  });
  if (rows.count === 0) throw new InputError(text.files.noSamples(file));
  return {
    ...rows,
    books: Object.fromEntries(books.map(({ book, values }) => [book, values.subarray(0, rows.count)])),
  };
}
