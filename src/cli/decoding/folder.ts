import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../common/input-error';
import { detect } from '../../formats/detect';
import { candidatesAmong, findRecordings, isPassedOver } from '../../formats/find-recordings';
import { refuseMore } from '../../formats/limits';
import { HEAD_BYTES } from '../../formats/text';
import { text } from '../../text';
import { listFolder, readStart } from '../files';

/** Links to files are followed, as datasets kept with git-annex need. Links to folders, which can loop, are not. */
export function filesUnder(root: string): string[] {
  const paths: string[] = [];
  function visit(within: string[]): void {
    refuseMore(root, within.length, 'folderDepth');
    for (const entry of listFolder(join(root, ...within)).filter(({ name }) => !isPassedOver(name))) {
      const path = [...within, entry.name];
      if (entry.isDirectory()) visit(path);
      else if (existsSync(join(root, ...path)) && statSync(join(root, ...path)).isFile()) {
        refuseMore(root, paths.push(path.join('/')), 'files');
      }
    }
  }
  visit([]);
  return paths;
}

/** The file itself, or the one or more recordings in a folder. */
export function recordingsAt(path: string): string[] {
  if (!existsSync(path)) throw new InputError(text.files.notFound(path));
  if (!statSync(path).isDirectory()) return [path];
  const candidates = candidatesAmong(filesUnder(path));
  const found = findRecordings(
    new Map(candidates.map((file) => [file, detect(readStart(join(path, file), HEAD_BYTES))])),
  );
  if (found.length === 0) throw new InputError(text.files.noRecordings(path));
  const people = [...new Set(found.flatMap((file) => file.match(/(?<=^|\/)sub-[^_/]+/)?.[0] ?? []))];
  if (people.length > 1) throw new InputError(text.files.severalPeople(path, people));
  return found.map((file) => join(path, file));
}
