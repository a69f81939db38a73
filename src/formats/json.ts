import type { z } from 'zod';
import { InputError } from '../common/input-error';
import { text } from '../text';
import { refuseLarger, refuseMore } from './limits';
import { decodeText, shortened } from './text';

/** In characters. A schema's complaint may repeat the keys that it does not know. */
export const LONGEST_FAULT = 300;

/** `blocks[0].settings.grid` */
const fieldName = (path: PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${shortened(String(key))}`))
    .join('')
    .replace(/^\./, '');

/** Counts the brackets outside strings, before any parser or schema has to follow them down. */
function refuseDeep(name: string, content: string): void {
  for (let at = 0, depth = 0, inString = false; at < content.length; at++) {
    const character = content[at];
    if (inString && character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') refuseMore(name, ++depth, 'nesting');
    else if (character === ']' || character === '}') depth--;
  }
}

/** The text of a JSON file that is within the limits on size and nesting. */
export function jsonText(name: string, bytes: Uint8Array): string {
  refuseLarger(name, bytes.length, 'documentBytes');
  const content = decodeText(bytes);
  refuseDeep(name, content);
  return content;
}

export function parseJson(name: string, content: string, parse: (content: string) => unknown = JSON.parse): unknown {
  refuseDeep(name, content);
  try {
    return parse(content);
  } catch (error) {
    throw new InputError(text.sessions.notJson(name, (error as Error).message));
  }
}

/** Checks a value against its schema, and names the first field that is wrong. */
export function checked<Output>(
  name: string,
  schema: z.ZodType<Output>,
  value: unknown,
  message: (name: string, field: string, fault: string) => string,
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new InputError(message(name, fieldName(issue.path), shortened(issue.message, LONGEST_FAULT)));
}

export function refuseNewer(name: string, value: unknown, known: number): void {
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > known) throw new InputError(text.sessions.newer(name, version, known));
}
