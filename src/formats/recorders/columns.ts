import { isTriggerName } from '../events/triggers';
import { BOOKS, type Book, type RecorderApp } from './recorders';

/** A count that an amplifier keeps. Row numbers are a spreadsheet's. */
export const COUNTER = /^((sample|packet|package)s?[ _]?(index|num(ber)?|no|id|count(er)?)|counter|cnt)$/i;
/** The usual names of a device's sensors and of an experiment's books. */
export const NOT_EEG =
  /^(acc(el\w*)?|gyr(o\w*)?|bat(tery)?|valid(ation)?|response|button|key|space ?bar|touch\w*|trial|epoch|condition|subject|session|run)(\b|_|[xyz\d]$)/i;

export interface Columns<Column> {
  /** Those that may be EEG, under their electrodes' names. */
  measures: Column[];
  events: Column[];
  spareEvents: Column[];
  books: Partial<Record<Book, Column>>;
}

/** Sorts a file's columns or channels by what its recorder keeps in them. */
export function sortColumns<Column extends { name: string }>(all: Column[], recorder?: RecorderApp): Columns<Column> {
  const like = (pattern?: RegExp): Column[] => all.filter(({ name }) => pattern?.test(name));
  const events = all.filter(({ name }) => recorder?.events.test(name) || (!recorder?.eeg && isTriggerName(name)));
  const spareEvents = like(recorder?.spareEvents);
  const books = Object.fromEntries(BOOKS.map((book) => [book, like(recorder?.books[book]).at(0)]));
  const taken = new Set([...events, ...spareEvents, ...Object.values(books), ...like(recorder?.notEeg)]);
  const measures = (recorder?.eeg ? like(recorder.eeg) : all)
    .filter((column) => !taken.has(column))
    .map((column) => ({ ...column, name: recorder?.eeg?.exec(column.name)?.[1] ?? column.name }));
  return { measures, events, spareEvents, books };
}
