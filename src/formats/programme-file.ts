import { z } from 'zod';
import { InputError } from '../common/input-error';
import { estimatedMs } from '../session/length';
import { PROGRAMME_VERSION, type Programme, programmeSchema } from '../session/programme';
import { text } from '../text';
import { jsonText, LONGEST_FAULT, parseJson, refuseNewer } from './json';
import { programmeFaults } from './programme-faults';
import { parseTyped, tidyProgramme } from './programme-tidy';
import { withDefaultsOfVersion1 } from './programme-version-1';
import { shortened } from './text';

const HOUR_MS = 3_600_000;
/** The longest of the papers' own protocols are shorter. */
const LONGEST_USUAL_HOURS = 2;

export function readProgramme(name: string, bytes: Uint8Array): Programme {
  const written = withDefaultsOfVersion1(tidyProgramme(parseJson(name, jsonText(name, bytes), parseTyped)));
  refuseNewer(name, written, PROGRAMME_VERSION);
  const { data } = programmeSchema.safeParse(written);
  if (data) return data;
  const [{ path, place, message }] = programmeFaults(written);
  const field = text.editor.faults.field(place, shortened(z.core.toDotPath(path), LONGEST_FAULT));
  throw new InputError(text.sessions.badProgramme(name, field, message));
}

/** What is allowed in a programme, but is probably a slip. */
export function programmeWarnings(programme: Programme): string[] {
  const hours = estimatedMs(programme) / HOUR_MS;
  return hours > LONGEST_USUAL_HOURS ? [text.files.longProgramme(programme.name, Math.round(hours))] : [];
}

export const writeProgramme = (programme: Programme): Uint8Array =>
  new TextEncoder().encode(`${JSON.stringify(programme, null, 2)}\n`);
