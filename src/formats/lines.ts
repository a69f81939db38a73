import { refuseMore } from './limits';

const FILLED = /[\p{L}\d]/u;

/** One at a time, since a list of a file's lines can take far more memory than the file. */
export function* linesOf(content: string): Generator<string> {
  for (let from = 0; from <= content.length; ) {
    const found = content.indexOf('\n', from);
    const end = found < 0 ? content.length : found;
    yield content.slice(from, end);
    from = end + 1;
  }
}

/** Counts the lines of a table or a log. It refuses one that is little but blank lines, or has a line without end. */
export function countLines(file: string, content: string): number {
  let [filled, blank] = [0, 0];
  for (const line of linesOf(content)) {
    refuseMore(file, line.length, 'lineLength');
    if (FILLED.test(line)) filled++;
    else refuseMore(file, ++blank - filled, 'blankLines');
  }
  return filled + blank;
}
