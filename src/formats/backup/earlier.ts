// The layout of versions 1 and 2: a folder for each child, with their stored progress.
import { z } from 'zod';
import type { InputError } from '../../common/input-error';
import { type EarlierRecords, fromEarlierRelease } from '../../merging/earlier-release';
import type { Records } from '../../merging/records';
import { noteSchema, ratingSchema } from '../../session/child/casebook';
import { childSchema } from '../../session/child/child';
import { type StoredSession, storedSession } from '../../session/child/stored-session';
import { progressSchema } from '../../session/progress/schema';
import { keptSchema } from '../../session/station/kept';
import { jsonText } from '../json';
import { readProgramme } from '../programme-file';
import { readSession } from '../session-file';

const PATHS = {
  ofChild: /^children\/([\w-]+)\/(child|models|casebook)\.json$/,
  programme: /^programmes\/([\w-]+)\.json$/,
  session: /^(?:demos|children\/([\w-]+))\/[\d-]*_([\w-]+)(?:\.\d+)?(?:\.unfinished)?\.zip$/,
};

const casebookSchema = z.object({
  notes: z.array(noteSchema),
  ratings: z.array(ratingSchema),
  sessions: z.array(z.object({ id: z.string(), leftOut: z.boolean().optional() })),
});

export const isEarlierMember = (path: string): boolean => Object.values(PATHS).some((pattern) => pattern.test(path));

/** Gathers an earlier release's backup, one file at a time. */
export class EarlierBackup {
  private readonly found: EarlierRecords = {
    children: [],
    sessions: [],
    notes: [],
    ratings: [],
    programmes: [],
    models: [],
    competition: null,
  };
  private readonly marks = new Map<string, { childId: string; leftOut?: boolean }>();
  private readonly longest = new Map<string, { listing: StoredSession; path: string; events: number }>();

  /** Throws where the file is damaged. */
  add(path: string, bytes: Uint8Array): void {
    const { found } = this;
    const [, programmeId] = PATHS.programme.exec(path) ?? [];
    const [, owner = '', id] = PATHS.session.exec(path) ?? [];
    const [, childId, part] = PATHS.ofChild.exec(path) ?? [];
    if (programmeId) found.programmes.push({ id: programmeId, programme: readProgramme(path, bytes) });
    if (id) {
      const { header, events } = readSession(path, bytes);
      if (events.length > (this.longest.get(id)?.events ?? -1))
        this.longest.set(id, {
          listing: storedSession({ id, childId: owner, header }, events),
          path,
          events: events.length,
        });
    }
    const written: unknown = part && JSON.parse(jsonText(path, bytes));
    if (part === 'child')
      found.children.push(
        childSchema.extend({ id: z.literal(childId), progress: progressSchema.prefault({}) }).parse(written),
      );
    if (part === 'models')
      found.models.push(
        ...keptSchema
          .array()
          .parse(written)
          .map((kept) => ({ childId, key: kept.key, kept })),
      );
    if (part === 'casebook') {
      const { notes, ratings, sessions } = casebookSchema.parse(written);
      found.notes.push(...notes.map((note) => ({ ...note, childId })));
      found.ratings.push(...ratings.map((rating) => ({ ...rating, childId })));
      for (const { id, leftOut } of sessions) this.marks.set(id, { childId, leftOut });
    }
  }

  /** `damaged` words the refusal for a missing file. */
  finish(
    competition: EarlierRecords['competition'],
    savedAt: number,
    damaged: (path: string) => InputError,
  ): { records: Records; paths: Map<string, string> } {
    const { children, notes, ratings, models } = this.found;
    const isKnown = ({ childId }: { childId: string }): boolean => children.some(({ id }) => id === childId);
    // A folder may still hold a moved session under its first child, whose casebook no longer lists it.
    const sessions = [...this.longest.values()].map(({ listing }) => ({ ...listing, ...this.marks.get(listing.id) }));
    const stray = sessions.find((session) => session.childId && !isKnown(session));
    if (stray) throw damaged(`children/${stray.childId}/child.json`);
    const own = { notes: notes.filter(isKnown), ratings: ratings.filter(isKnown), models: models.filter(isKnown) };
    return {
      records: fromEarlierRelease({ ...this.found, ...own, sessions, competition }, savedAt),
      paths: new Map([...this.longest].map(([id, { path }]) => [id, path])),
    };
  }
}
