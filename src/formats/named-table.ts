import { InputError } from '../common/input-error';
import { text } from '../text';
import { forEachRow, isComment } from './delimited/layout';
import { plainLabel } from './events/labels';
import { refuseLarger, refuseMore } from './limits';
import { countLines } from './lines';
import { decodeText } from './text';

const DELIMITERS = ['\t', ';', ',', '|', ' '];

/** A row's fields by column. A column that the table lacks is undefined. */
export type NamedRow<Column extends string> = Partial<Record<Column, string>> & { line: number };

/** `Onset (s)` is `onset`. */
const columnOf = (heading: string): string => plainLabel(heading.replace(/[([](s|sec|seconds)[)\]]$|_s$|^#/i, ''));

/**
 * The rows of a table as people save it. Its header is the first line that has the first of `columns`, so a title may
 * stand above it. Undefined where there is no such line.
 */
export function readNamedTable<Column extends string>(
  file: string,
  bytes: Uint8Array,
  columns: readonly Column[],
): NamedRow<Column>[] | undefined {
  refuseLarger(file, bytes.length, 'documentBytes');
  const content = decodeText(bytes);
  refuseMore(file, countLines(file, content), 'markers');
  for (const delimiter of DELIMITERS) {
    const data: string[][] = [];
    let unclosed = 0;
    forEachRow(content, delimiter, (fields, isOpen) => {
      data.push(fields.map((field) => field.trim()));
      if (isOpen) unclosed ||= data.length;
    });
    const top = data.findIndex((fields) => fields.some((field) => columnOf(field) === columns[0]));
    if (top < 0) continue;
    if (unclosed) throw new InputError(text.files.unclosedQuote(file, unclosed));
    const names = data[top].map(columnOf);
    const places = columns.flatMap((column) => {
      const place = names.indexOf(plainLabel(column));
      if (place !== names.lastIndexOf(plainLabel(column))) throw new InputError(text.files.columnTwice(file, column));
      return place < 0 ? [] : { column, place };
    });
    const key = places[0].place;
    return data.flatMap((fields, index) => {
      if (index <= top || !fields.some(Boolean) || isComment(fields) || fields[key] === data[top][key]) return [];
      const line = index + 1;
      if (fields.slice(names.length).some(Boolean)) {
        throw new InputError(text.files.wrongFieldCount(file, line, fields.length, names.length));
      }
      const row = Object.fromEntries(places.map(({ column, place }) => [column, fields[place] ?? '']));
      return { ...row, line } as NamedRow<Column>;
    });
  }
}
