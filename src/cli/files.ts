import {
  closeSync,
  type Dirent,
  existsSync,
  openAsBlob,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError } from '../common/input-error';
import { refuseLarger } from '../formats/limits';
import { text } from '../text';

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const code = codeOf(error);
    throw new InputError(code === 'ENOENT' ? text.files.notFound(path) : text.commands.cannotRead(path, code));
  }
}

export const readInput = (path: string): Uint8Array =>
  reading(path, () => {
    refuseLarger(path, statSync(path).size, 'fileBytes');
    return readFileSync(path);
  });

export const readStart = (path: string, most: number): Uint8Array =>
  reading(path, () => {
    const bytes = new Uint8Array(most);
    const file = openSync(path, 'r');
    try {
      return bytes.subarray(0, readSync(file, bytes));
    } finally {
      closeSync(file);
    }
  });

/** A file that is read in parts, since a backup may not fit in memory. */
export function openInput(path: string): Promise<Blob> {
  // Opening a blob does not say why it fails.
  readStart(path, 1);
  return openAsBlob(path);
}

export const listFolder = (path: string): Dirent[] => reading(path, () => readdirSync(path, { withFileTypes: true }));

/** Writes beside the file and then renames, so that a failure never leaves half a file in place of a good one. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    // A pipe or a device is written to, never replaced.
    if (existsSync(path) && !statSync(path).isFile()) writeFileSync(path, bytes);
    else {
      writeFileSync(draft, bytes);
      renameSync(draft, path);
    }
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(text.commands.cannotWrite(path, codeOf(error)));
  }
}

export const writeBlob = async (path: string, content: Blob): Promise<void> =>
  writeOutput(path, new Uint8Array(await content.arrayBuffer()));
