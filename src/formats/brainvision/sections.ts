import { refuseLarger } from '../limits';
import { linesOf } from '../lines';
import { decodeText } from '../text';

/** The entries of one section, by their keys in lower case. */
export type Section = Map<string, string>;

/** Reads a header or marker file, and gives its sections by their names in lower case. A missing one is empty. */
export function readSections(file: string, bytes: Uint8Array): (name: string) => Section {
  refuseLarger(file, bytes.length, 'documentBytes');
  const sections = new Map<string, Section>();
  let current: Section = new Map();
  for (const raw of linesOf(decodeText(bytes))) {
    const line = raw.trim();
    const heading = line
      .match(/^\[(.+)\]$/)?.[1]
      .trim()
      .toLowerCase();
    // The comment is free text to the end of the file.
    if (heading === 'comment') break;
    const equals = line.indexOf('=');
    if (heading) {
      current = sections.get(heading) ?? new Map();
      sections.set(heading, current);
    } else if (equals > 0 && !line.startsWith(';')) {
      current.set(
        line.slice(0, equals).trim().toLowerCase(),
        line
          .slice(equals + 1)
          .trim()
          .replace(/^"([^"]*)"$/, '$1'),
      );
    }
  }
  return (name) => sections.get(name) ?? new Map();
}

/** An entry's fields. A comma within one is written \1. */
export const fieldsOf = (entry: string): string[] =>
  entry.split(',').map((field) => field.trim().replaceAll('\\1', ','));
