import { gunzipSync, gzipSync, strToU8 } from 'fflate';
import { z } from 'zod';
import { partsOf, SUBJECTS, type Subject, valuesOf } from '../../merging/decisions';
import type { Records } from '../../merging/records';
import { CLAIM } from '../../merging/view';
import { claimSchema } from '../../session/child/baseline';
import { noteSchema, ratingSchema } from '../../session/child/casebook';
import { childSchema } from '../../session/child/child';
import { competitionSchema } from '../../session/child/competition';
import { listingSchema } from '../../session/child/stored-session';
import { type Programme, programmeSchema, storedProgrammeSchema } from '../../session/programme';
import { headerSchema } from '../../session/record';
import { keptSchema } from '../../session/station/kept';
import { jsonText, refuseNewer } from '../json';
import { type GroupKey, sealed, unsealed } from './group-key';
import { BACKUP_VERSION } from './layout';

const id = z.string().regex(/^[\w-]+$/);
const owner = z.union([id, z.literal('')]);

/** A row always travels whole, so whatever is merged from sound rows is sound. */
const ROWS: Record<Subject, z.ZodType> = {
  child: childSchema.omit({ id: true }).required({ paceMs: true, volume: true }).extend({
    noticeConfirmedAt: z.string().optional(),
    groupId: id.optional(),
    joinedTo: id.optional(),
    forgotAt: z.number().optional(),
  }),
  session: z.object({ childId: owner, leftOut: z.boolean().optional(), date: z.iso.datetime().optional() }),
  note: noteSchema.omit({ id: true }).extend({ childId: owner, sessionId: id.optional() }),
  rating: ratingSchema.omit({ id: true }).extend({ childId: id }),
  programme: z.object({ programme: programmeSchema }),
  class: z.object({ competition: competitionSchema }),
  erased: z.record(id, z.literal(true)),
};

const decisionsSchema = z
  .record(
    z.string().regex(new RegExp(`^(${SUBJECTS.join('|')})/[\\w-]+$`)),
    z.record(z.string().regex(/^[a-z\d][\w:-]*$/i), z.tuple([z.unknown(), z.string().regex(/^[\w-]{16}$/)])),
  )
  .refine((rows) =>
    Object.entries(rows).every(
      ([key, cells]) =>
        ROWS[partsOf(key)[0]].safeParse(valuesOf(cells)).success &&
        Object.entries(cells).every(
          ([field, [value]]) => !field.startsWith(CLAIM) || claimSchema.safeParse(value).success,
        ),
    ),
  );

/** Checking a programme plays a sample round of each block, and most sessions have the same one. */
let lastChecked: { written: string; programme: Programme } | undefined;
function checkedProgramme(given: unknown): Programme {
  const written = JSON.stringify(given);
  if (lastChecked?.written !== written) lastChecked = { written, programme: storedProgrammeSchema.parse(given) };
  return lastChecked.programme;
}

const partSchema = z.object({
  version: z.literal(BACKUP_VERSION),
  decisions: decisionsSchema,
  listings: z.array(
    listingSchema.extend({
      id,
      childId: owner,
      header: headerSchema.extend({ programme: z.unknown().transform(checkedProgramme) }),
    }),
  ),
  models: z.array(z.object({ childId: id, key: z.string(), kept: keptSchema, at: z.number() })),
});

/** Plain JSON, or with a key, that gzipped and encrypted. */
export async function writePart({ decisions, listings, models }: Records, key?: GroupKey): Promise<Uint8Array> {
  const facts = listings.map(({ leftOut: _, elsewhere: __, ...listing }) => listing);
  const bytes = strToU8(`${JSON.stringify({ version: BACKUP_VERSION, decisions, listings: facts, models })}\n`);
  return key ? sealed(gzipSync(bytes, { level: 3, mtime: 0 }), key) : bytes;
}

/** Throws an InputError for a later release's file, and another error for a damaged one. */
export async function readPart(name: string, bytes: Uint8Array, key?: GroupKey): Promise<Records> {
  const written = JSON.parse(jsonText(name, key ? gunzipSync(await unsealed(bytes, key)) : bytes));
  refuseNewer(name, written, BACKUP_VERSION);
  const { version: _, ...part } = partSchema.parse(written);
  return part;
}
