// Finds the rows of children, and the column of their nicknames, in whatever was copied from a school's register.
import Papa from 'papaparse';
import { range, sum } from '../common/numbers';

export interface ClassTable {
  /** One for each column, and empty where it has none. */
  headings: string[];
  rows: string[][];
  /** The likeliest column of nicknames. */
  guess: number;
}

/** The first that matches a heading says what its column holds. A higher rank makes a better nickname. */
const HEADINGS = [
  { rank: 1, words: /\b(last|sur|family|second) ?names?\b|\bapellidos?\b/, unless: /\b(first|fore|nombre)/ },
  {
    rank: 0,
    words:
      /\b(id|upn|no|n|number|numero|class|group|year|form|grade|teacher|parent|school|language|idioma|clase|curso|grupo|tutor)\b/,
  },
  { rank: 5, words: /\b(nick ?names?|preferred|known as|apodos?)\b/ },
  { rank: 4, words: /\b(first|fore|given|christian) ?names?\b/ },
  { rank: 3, words: /\b(names?|nombres?)\b/ },
  { rank: 2, words: /^(child|children|pupils?|students?|learners?|estudiantes?|alumn[oa]s?( a)?)$/ },
];
const TITLE = /\b(class|year|grade|list|register|school|term|clase|curso|grupo|lista|colegio)\b/;
const ROWS_ABOVE = 5;
/** First names repeat more than surnames do, so an earlier column wins with this share of the best one's variety. */
const NEARLY = 0.7;

export const hasLetter = (cell: string): boolean => /\p{L}/u.test(cell);

const plain = (cell: string): string =>
  cell
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const rankOf = (cell: string): number =>
  HEADINGS.find(({ words, unless }) => words.test(plain(cell)) && !unless?.test(plain(cell)))?.rank ?? -1;

/** A spreadsheet quotes a cell that holds a line break. Quotes that make no sense as that are part of the names. */
function cellsOf(pasted: string): string[][] {
  const lines = pasted
    .normalize('NFC')
    .replace(/^\uFEFF?(sep=.\r?\n)?/, '')
    .replace(/\r\n?/g, '\n');
  const delimiter = ['\t', ';', ','].find((mark) => lines.includes(mark)) ?? '\t';
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter });
  return (errors.length > 0 ? lines.split('\n').map((line) => line.split(delimiter)) : data)
    .map((row) => row.map((cell) => cell.replace(/\s+/g, ' ').trim()))
    .filter((row) => row.some(hasLetter));
}

/** "Student" may be what a register calls each child, so it is a heading only in a row that starts with one. */
function isHeading(row: string[], below: string[][]): boolean {
  const ranks = row.map((cell, column) => (below.some((other) => other[column] === cell) ? -1 : rankOf(cell)));
  return ranks.some((rank) => rank > 2 || rank === 1 || (rank === 2 && ranks[row.findIndex(hasLetter)] >= 0));
}

const namesAClass = (row: string[]): boolean => TITLE.test(plain(row.join(' ')));
/** A comma splits a title into cells. A first row is still one, unless the others name their class too. */
const isTitle = (row: string[], index: number, rows: string[][]): boolean =>
  namesAClass(row) &&
  (row.filter(Boolean).length === 1 || (index === 0 && rows.length > 1 && !rows.slice(1).some(namesAClass)));

export function readClassTable(pasted: string, isLanguage: (cell: string) => boolean): ClassTable {
  const all = cellsOf(pasted);
  const headingAt = all.slice(0, ROWS_ABOVE).findLastIndex((row, index) => isHeading(row, all.slice(index + 1)));
  const rows = all.slice(headingAt + 1).filter((row, index, below) => !isTitle(row, index, below));
  const columns = range(rows.reduce((most, { length }) => Math.max(most, length), 0));
  const headings = columns.map((column) => all[headingAt]?.[column] ?? '');

  const variety = columns.map((column) =>
    sum(
      [...new Set(rows.map((row) => row[column] ?? ''))]
        .filter((cell) => hasLetter(cell) && !isLanguage(cell))
        .map((cell) => (/[\d@]/.test(cell) ? 0.25 : 1)),
    ),
  );
  // A column of nicknames that is mostly blank would lose most of the class.
  const isFilled = (column: number): boolean =>
    2 * rows.filter((row) => hasLetter(row[column] ?? '')).length > rows.length;
  const ranks = headings.map((heading, column) => (isFilled(column) ? rankOf(heading) : -1));
  const [bestRank, mostVaried] = [ranks, variety].map((values) =>
    values.reduce((one, other) => Math.max(one, other), 0),
  );
  const guess = bestRank > 0 ? ranks.indexOf(bestRank) : variety.findIndex((value) => value >= NEARLY * mostVaried);
  return { headings, rows, guess };
}
