import Papa from 'papaparse';
import { freeName, isTaken, LONGEST } from '../common/free-name';
import { InputError } from '../common/input-error';
import type { Child } from '../session/child/child';
import { type Language, languageOf, languages, text } from '../text';
import { newChild } from './new-child';

const MOST_ROWS = 200;
const HEADING = /^((first|nick|full) ?)?names?$|^(child|children|pupil|student|nombre|apodo|alumn[oa])s?$/i;
const KNOWN = Object.keys(languages) as Language[];

/** By its tag, or its name in any language of the app. */
function languageIn(cell: string): Language | undefined {
  const namesOf = (tag: Language): string[] =>
    KNOWN.flatMap((reader) => new Intl.DisplayNames(reader, { type: 'language' }).of(tag) ?? []);
  const isSame = (name: string): boolean => name.localeCompare(cell, 'en', { sensitivity: 'base' }) === 0;
  return languageOf(cell) ?? KNOWN.find((tag) => namesOf(tag).some(isSame));
}

/** A spreadsheet quotes a cell that holds a line break. Quotes that make no sense as that are part of the names. */
function cellsOf(pasted: string): string[][] {
  const lines = pasted.replace(/\r\n?/g, '\n');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t' });
  return errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
}

/**
 * The children in rows copied from a spreadsheet. A row's first cell with a letter in it is the nickname, and a later
 * one may name a language. `known` are those who are here already.
 */
export function readClassList(pasted: string, here: Child[], usual: Language): { added: Child[]; known: string[] } {
  const words = text.app.list;
  const rows = cellsOf(pasted)
    .map((row) => row.map((cell) => cell.trim()).filter((cell) => /\p{L}/u.test(cell)))
    .filter((row) => row.length > 0)
    .filter((row, index) => index > 0 || !row.some((cell) => HEADING.test(cell)));
  if (rows.length > MOST_ROWS) throw new InputError(words.tooMany(rows.length, MOST_ROWS));

  const added: Child[] = [];
  const known: string[] = [];
  const nicknamesOf = (children: Child[]): string[] => children.map(({ nickname }) => nickname);
  for (const [cell, ...rest] of rows) {
    const name = cell.replace(/\s+/g, ' ');
    if (name.length > LONGEST.nickname)
      throw new InputError(words.tooLong(name.slice(0, LONGEST.nickname), LONGEST.nickname));
    // A second Sam in the list is Sam 2, also when the same list is pasted again.
    const nickname = freeName(name, [...nicknamesOf(added), ...known], LONGEST.nickname);
    if (isTaken(nickname, nicknamesOf(here))) known.push(nickname);
    else added.push(newChild(nickname, rest.map(languageIn).find(Boolean) ?? usual, [...here, ...added]));
  }
  return { added, known };
}
