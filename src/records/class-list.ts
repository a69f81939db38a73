import { freeName, isTaken, LONGEST } from '../common/free-name';
import { InputError } from '../common/input-error';
import type { Child } from '../session/child/child';
import { type Language, languageOf, languages, text } from '../text';
import { type ClassTable, hasLetter, readClassTable } from './class-table';
import { newChild } from './new-child';

const MOST_ROWS = 200;
const KNOWN = Object.keys(languages) as Language[];

let namesOfLanguages: [Language, string][] | undefined;

/** By its tag, or its name in any language of the app. */
function languageIn(cell: string): Language | undefined {
  namesOfLanguages ??= KNOWN.flatMap((tag) =>
    KNOWN.map((reader): [Language, string] => [
      tag,
      new Intl.DisplayNames(reader, { type: 'language' }).of(tag) ?? tag,
    ]),
  );
  const isSame = (name: string): boolean => name.localeCompare(cell, 'en', { sensitivity: 'base' }) === 0;
  return languageOf(cell) ?? namesOfLanguages.find(([, name]) => isSame(name))?.[0];
}

interface ClassList {
  table: ClassTable;
  column: number;
  added: Child[];
  /** Those who are here already. */
  known: string[];
  /** Names that the list gives more than once. */
  twice: string[];
  /** How many rows have no name in the column. */
  unnamed: number;
  /** Why this column will not do. */
  problem?: string;
}

/** The children in rows copied from a spreadsheet. Any other cell of a row may name the child's language. */
export function readClassList(pasted: string, here: Child[], usual: Language, chosenColumn?: number): ClassList {
  const words = text.app.list;
  const table = readClassTable(pasted, (cell) => languageIn(cell) !== undefined);
  if (table.rows.length > MOST_ROWS) throw new InputError(words.tooMany(table.rows.length, MOST_ROWS));
  const column = chosenColumn ?? table.guess;
  const rows = table.rows.filter((row) => hasLetter(row[column] ?? ''));
  const list: ClassList = { table, column, added: [], known: [], twice: [], unnamed: table.rows.length - rows.length };
  const long = rows.find((row) => row[column].length > LONGEST.nickname)?.[column];
  if (long) return { ...list, problem: words.tooLong(long.slice(0, LONGEST.nickname), LONGEST.nickname) };

  const { added, known, twice } = list;
  const nicknamesOf = (children: Child[]): string[] => children.map(({ nickname }) => nickname);
  for (const row of rows) {
    const name = row[column];
    // A second Sam in the list is Sam 2, also when the same list is pasted again.
    const nickname = freeName(name, [...nicknamesOf(added), ...known], LONGEST.nickname);
    if (nickname !== name && !isTaken(name, twice)) twice.push(name);
    const language = row.toSpliced(column, 1).map(languageIn).find(Boolean) ?? usual;
    if (isTaken(nickname, nicknamesOf(here))) known.push(nickname);
    else added.push(newChild(nickname, language, [...here, ...added]));
  }
  return list;
}
