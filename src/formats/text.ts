import { InputError } from '../common/input-error';
import { text } from '../text';

/** Enough of a file to tell what it is. */
export const HEAD_BYTES = 2 ** 16;

const UTF8 = new TextDecoder('utf-8', { fatal: true });
/** Bytes 0x80 to 0x9f of Windows-1252, which some releases of Node decode as control characters. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const PLAIN_NUMBER = /^ *[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)? *$/i;

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the empty half of its first Latin letters.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[1] && bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return UTF8.decode(bytes);
  } catch {
    // One stray or cut-off byte does not undo the many sound characters around it.
    const lenient = new TextDecoder().decode(bytes);
    const beyondAscii = lenient.slice(0, HEAD_BYTES).match(/\P{ASCII}/gu) ?? [];
    if (beyondAscii.filter((character) => character === '\ufffd').length < beyondAscii.length / 2) return lenient;
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/^ï»¿/, '')
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  }
}

/** Piece by piece, since one replacement of a hundred million line ends overflows the engine. */
function withNewlines(content: string): string {
  if (!content.includes('\r')) return content;
  const pieces: string[] = [];
  for (let from = 0, to = 0; from < content.length; from = to) {
    to = from + HEAD_BYTES + Number(content[from + HEAD_BYTES] === '\n');
    pieces.push(content.slice(from, to).split(/\r\n?/).join('\n'));
  }
  return pieces.join('');
}

/** Text as people save it (UTF-8, UTF-16 or Windows-1252), without a byte-order mark and with \n between lines. */
export const decodeText = (bytes: Uint8Array): string => withNewlines(decode(bytes));

export const decodeHead = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, HEAD_BYTES));

/** A crash may leave zeros where the rest of a file was to be written. */
export function withoutPadding(content: string): string {
  let end = content.length;
  while (content[end - 1] === '\0') end--;
  return content.slice(0, end);
}

/** What a message repeats of a file is cut to this many characters. */
export const shortened = (quote: string, most = 60): string =>
  quote.length > most ? `${quote.slice(0, most)}…` : quote;

export const isBlank = (field = ''): boolean => /^(|n\/?a|#n\/a|nan|null|none|-)$/i.test(field);

/** Takes out the marks between thousands, where they cannot be decimal marks: `1,234.5`, `1.234,5`, `1 234`. */
function ungrouped(number: string): string {
  const [, mark, decimals] = /^[+-]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3})*([.,]\d+)?$/.exec(number) ?? [];
  if (!mark || decimals?.startsWith(mark)) return number;
  const mayBeDecimal = /[.,]/.test(mark) && !decimals && number.split(mark).length === 2;
  return mayBeDecimal ? number : number.replaceAll(mark, '');
}

/** A number with a decimal point or a decimal comma. NaN for anything else, an empty field included. */
export function parseDecimal(field: string): number {
  const isPlain = PLAIN_NUMBER.test(field);
  const plain = isPlain ? field : ungrouped(field.normalize('NFKC').trim().replace('−', '-')).replace(',', '.');
  const value = isPlain || PLAIN_NUMBER.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Reads one column's numbers. `1,234` is refused in a column that also has decimal points, and `1.234` the other way round. */
export function createNumberReader(file: string): (field: string, line: number) => number {
  const seen = { '.': false, ',': false };
  const unclear: Partial<Record<'.' | ',', [line: number, field: string]>> = {};
  return (field, line) => {
    const value = parseDecimal(field);
    const mark = field.lastIndexOf(',') > field.lastIndexOf('.') ? ',' : '.';
    if (Number.isNaN(value) || !field.includes(mark)) return value;
    if (/^\s*[+-]?[1-9]\d{0,2}[.,]\d{3}\s*$/.test(field)) unclear[mark] ??= [line, field.trim()];
    else seen[mark] = true;
    const doubt = (seen['.'] && unclear[',']) || (seen[','] && unclear['.']);
    if (doubt) throw new InputError(text.files.unclearNumber(file, ...doubt));
    return value;
  };
}
