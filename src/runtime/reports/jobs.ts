import { zipSync } from 'fflate';
import { bidsRoot, bidsSession, type DatasetFiles } from '../../analysis/export/bids';
import { sessionTables, writeCsv } from '../../analysis/export/csv';
import { measureSession } from '../../analysis/measures/measured-session';
import { analyse, checkPoolable } from '../../analysis/report/analysis';
import { paperSections } from '../../analysis/report/papers';
import { report } from '../../analysis/report/report';
import { fingerprint } from '../../common/fingerprint';
import { InputError } from '../../common/input-error';
import { storedCopyOf } from '../../records/corrections';
import { loadSession, logOf, sessionsOf } from '../../records/sessions';
import type { StoredSession } from '../../session/child/stored-session';
import type { SessionRecord } from '../../session/record';
import { isSimulated } from '../../session/record';
import { text } from '../../text';
import { database } from '../database';
import { storeDigest } from './digests';
import type { Jobs, SessionRef } from './work';

interface Opened {
  record: SessionRecord;
  stored: StoredSession | undefined;
}

async function open(session: SessionRef): Promise<Opened> {
  if (typeof session !== 'string') {
    // A session that the browser could not store still has its report.
    const copy = await storedCopyOf(database, session.header).catch(() => undefined);
    // A download may be shorter or longer than what is stored, and must not stand in for it.
    const isSame = copy && (await logOf(database, copy.id)).length === session.events.length;
    return { record: session, stored: isSame ? copy : undefined };
  }
  const stored = await database.sessions.get(session);
  if (!stored) throw new InputError(text.reports.sessions.gone);
  return { record: await loadSession(database, stored), stored };
}

/** One at a time, so that only one raw signal is in memory. */
async function each<Result>(sessions: SessionRef[], use: (opened: Opened) => Result): Promise<Awaited<Result>[]> {
  const results: Awaited<Result>[] = [];
  for (const session of sessions) results.push(await use(await open(session)));
  return results;
}

/** A child keeps one code, and a session its place among the child's, so that separate exports fit together. */
async function bidsOf({ record, stored }: Opened): Promise<DatasetFiles> {
  const all = stored ? await sessionsOf(database, stored.childId) : [];
  const number =
    1 +
    Math.max(
      0,
      all.toReversed().findIndex(({ id }) => id === stored?.id),
    );
  const subject = fingerprint(stored?.childId || String(record.header.seed));
  return { ...bidsRoot(isSimulated(record.header)), ...bidsSession(record, subject, number) };
}

export const jobs: Jobs = {
  async analysis(sessions) {
    const parts = await each(sessions, async ({ record, stored }) => {
      const measured = measureSession(record);
      // The digest is only a cache, so a full disk must not cost the report.
      if (stored) await storeDigest(database, stored, measured).catch(() => {});
      return { measured, papers: sessions.length === 1 ? paperSections(record) : [] };
    });
    return { analysis: analyse(parts.map(({ measured }) => measured)), papers: parts[0].papers };
  },
  figures: async (session) => report(typeof session === 'string' ? (await open(session)).record : session),
  async pack(sessions, format) {
    if (format === 'bids') {
      const parts = await each(sessions, async (opened) => ({
        header: opened.record.header,
        files: await bidsOf(opened),
      }));
      checkPoolable(parts);
      return zipSync(Object.assign({}, ...parts.map(({ files }) => files)), { level: 1 });
    }
    const parts = await each(sessions, ({ record }) => {
      const measured = measureSession(record);
      return { measured, tables: sessionTables(record, measured) };
    });
    return zipSync(
      writeCsv(
        parts.map(({ tables }) => tables),
        analyse(parts.map(({ measured }) => measured)),
      ),
    );
  },
  async digest(ids) {
    const unreadable: string[] = [];
    for (const id of ids) {
      await each([id], ({ record, stored }) => stored && storeDigest(database, stored, measureSession(record))).catch(
        () => unreadable.push(id),
      );
    }
    return unreadable;
  },
};
