import Papa from 'papaparse';
import { range } from '../../common/numbers';
import { headingsFor, headingsIn, isOpenBciTitle } from '../recorders/headings';
import { type RecorderApp, recorderOf } from '../recorders/recorders';
import { microvoltsIn } from '../signal/voltages';
import { isBlank, parseDecimal } from '../text';

/** The shape of a table of samples, as its first lines show it. */
export interface Layout {
  delimiter: string;
  /** The index of its first row of samples. */
  top: number;
  /** Empty where the table has no header. */
  names: string[];
  /** From a row of units under the header, if there is one. */
  units: string[];
  /** For each column, whether it holds numbers. */
  numeric: boolean[];
  /** The title and comments above the samples. */
  preamble: string;
  recorder?: RecorderApp;
  /** Whether the columns of EEG are a guess. */
  isGuessed?: boolean;
}

/** Stands for any run of spaces. */
const SPACES = ' ';
/** A comma comes late, since a table with other delimiters may have decimal commas. The last is for a lone column. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES, '\x1f'];
const LINES_LOOKED_AT = 200;
const CHARACTERS_LOOKED_AT = 2 ** 20;

/** A spreadsheet's errors, such as `#DIV/0!`, are no comments. */
export const isComment = (fields: string[]): boolean =>
  /^(#(?!n\/a|[a-z/0]{3,5}[!?]$)|%|\/\/)/i.test(fields[0]?.trimStart() ?? '');
const isNumber = (field = ''): boolean => !Number.isNaN(parseDecimal(field));
const bareUnit = (field: string): string => (isBlank(field) ? '' : field.replace(/[()[\]]/g, ''));
const isUnit = (field: string): boolean => {
  const unit = bareUnit(field);
  return isBlank(unit) || /^(m?s|sec|seconds|a\.?u\.?)$/i.test(unit) || microvoltsIn(unit) !== undefined;
};
const filled = (fields: string[]): number => fields.findLastIndex(Boolean) + 1;

/** Calls `take` with each row's fields, untrimmed, and with whether a quotation in it never closes. */
export function forEachRow(content: string, delimiter: string, take: (fields: string[], unclosed: boolean) => void) {
  const plain =
    delimiter === SPACES
      ? content.replace(/ +/g, ' ').replace(/^ | $/gm, '')
      : withoutSpaceAtQuotes(content, delimiter);
  Papa.parse<string[]>(plain, {
    delimiter,
    newline: '\n',
    // The fast mode first makes a list of every line.
    fastMode: false,
    step: ({ data, errors }) =>
      take(
        data,
        errors.some(({ code }) => code === 'MissingQuotes'),
      ),
  });
}

/** `a, "b"` is not CSV, but people write it. */
const withoutSpaceAtQuotes = (content: string, delimiter: string): string =>
  content.includes(' "') ? content.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"') : content;

const linesOf = (rows: string[][], delimiter: string): string => rows.map((row) => row.join(delimiter)).join('\n');

/** A known recorder's header needs no guessing, whatever uneven rows follow it. */
function recordersLayout(rows: string[][], delimiter: string): Omit<Layout, 'numeric'> | undefined {
  for (const [index, row] of rows.slice(0, -1).entries()) {
    const names = headingsIn(row.slice(0, filled(row)));
    const recorder = isComment(row) ? undefined : recorderOf(names);
    if (!recorder) continue;
    if (recorder.unheaded && !names.some((name) => recorder.events.test(name))) names.push(recorder.unheaded);
    const units = /\d/.test(rows[index + 1].join()) ? [] : rows[index + 1].map(bareUnit);
    const top = index + (units.length > 0 ? 2 : 1);
    return { delimiter, top, names, units, preamble: linesOf(rows.slice(0, index + 1), delimiter), recorder };
  }
}

function layoutBy(lines: string, delimiter: string): Layout | undefined {
  const rows: string[][] = [];
  forEachRow(lines, delimiter, (fields) => rows.push(fields.map((field) => field.replace(/\s+/g, ' ').trim())));
  const candidates = rows.filter((row) => !isComment(row) && row.some(isNumber));
  // A title or header may hold a number too, and the last row may be cut off.
  const later = candidates.slice(Math.floor((candidates.length - 1) / 2));
  if (later.length === 0) return;
  const width = later[0].length;
  if (width < 2 && delimiter !== DELIMITERS.at(-1)) return;
  const holdsNumbers = (column: number): boolean => {
    const given = later.map((row) => row[column]).filter((field) => !isBlank(field));
    return given.filter(isNumber).length >= given.length / 2;
  };
  const known = recordersLayout(rows.slice(0, rows.indexOf(candidates[candidates.length - 1]) + 1), delimiter);
  if (known) return { ...known, numeric: range(known.names.length).map(holdsNumbers) };

  const leading = later[0].findIndex(isNumber);
  let top = rows.findIndex((row) => !isComment(row) && isNumber(row[leading]) && filled(row) > filled(later[0]) / 2);
  // Under a header of words, a row with numbers is a sample, even if its first value is missing or wrong.
  const worded = rows.findLastIndex(
    (row, index) => index < top && filled(row) >= filled(later[0]) && !row.some(isNumber),
  );
  if (worded >= 0 && !isComment(rows[worded])) {
    top = rows.findIndex((row, index) => index > worded && !isComment(row) && row.some(isNumber));
  }

  const above = rows.slice(0, top).filter((row) => row.some(Boolean));
  const units = above.length > 1 && above[above.length - 1].every(isUnit) ? (above.pop() ?? []).map(bareUnit) : [];
  // NumPy writes its header as a comment.
  const header =
    above.findLast((row) => !isComment(row)) ?? above.findLast((row) => width > 1 && filled(row) === width);
  const names = header?.map((name, column) => (column === 0 ? name.replace(/^[#%]\s*/, '') : name)) ?? [];
  const preamble = linesOf(above, delimiter);
  const headed = header && filled(header) > width / 2 ? undefined : headingsFor(preamble, later);
  if (header && !headed && names.length < filled(later[0])) return;
  const numeric = range((headed?.names ?? names).length || width).map(holdsNumbers);
  return { delimiter, top, names, units, numeric, preamble, ...headed };
}

/** Undefined where the text is no table of numbers. */
export function findLayout(content: string): Layout | undefined {
  const lines = content.slice(0, CHARACTERS_LOOKED_AT).split('\n', LINES_LOOKED_AT).join('\n');
  // In some countries the OpenBCI GUI writes decimal commas, and only the space after a delimiter tells the two apart.
  const hasDecimalCommas = isOpenBciTitle(lines) && /^\d+(,\d+)?, -?\d+,\d+, /m.test(lines);
  for (const delimiter of hasDecimalCommas ? [', '] : DELIMITERS) {
    const layout = layoutBy(lines, delimiter);
    if (layout) return layout;
  }
}
