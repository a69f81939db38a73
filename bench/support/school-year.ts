import type { Page } from '@playwright/test';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { digestOf } from '../../src/analysis/report/digest';
import { range } from '../../src/common/numbers';
import type { Child } from '../../src/session/child/child';
import { type StoredSession, storedSession } from '../../src/session/child/stored-session';
import type { SessionRecord } from '../../src/session/record';

const PAGE_MS = 750;
const FIRST_DAY = Date.parse('2026-01-12T10:00:00Z');
const TWICE_A_WEEK_MS = 3.5 * 24 * 3_600_000;

/** Adds rows to one of the app's tables. The app must have been opened once. */
export const store = (page: Page, table: string, rows: object[]): Promise<unknown> =>
  page.evaluate(`new Promise((resolve, reject) => {
    indexedDB.open('p300-classroom').onsuccess = ({ target: { result: database } }) => {
      const writing = database.transaction('${table}', 'readwrite');
      for (const row of JSON.parse(${JSON.stringify(JSON.stringify(rows))})) {
        if (row.signal) row.signal = row.signal.map((samples) => Float32Array.from(samples));
        writing.objectStore('${table}').add(row);
      }
      writing.oncomplete = () => resolve(database.close());
      writing.onabort = () => reject(writing.error);
    };
  })`);

/** A session in the small pages that it is written in as it runs. */
export function pagesOf(sessionId: string, { header, events, signal }: SessionRecord): object[] {
  const samples = Math.round(((header.source?.rate ?? 0) * PAGE_MS) / 1000);
  const count = Math.ceil(
    Math.max(events[events.length - 1].time / PAGE_MS, (signal[0]?.length ?? 0) / (samples || 1)),
  );
  const logged = Math.ceil(events.length / count);
  return range(count).map((page) => ({
    sessionId,
    events: events.slice(page * logged, (page + 1) * logged),
    signal: signal.map((row) => [...row.subarray(page * samples, (page + 1) * samples)]),
  }));
}

/** What the app keeps of a finished session besides its pages, for any child and day. */
export function rowsFrom(
  record: SessionRecord,
): (child: Child, day: number) => { session: StoredSession; digest: object } {
  const digest = digestOf(measureSession(record));
  return ({ id: childId }, day) => {
    const id = `${childId}-${day}`;
    const startedAt = new Date(FIRST_DAY + day * TWICE_A_WEEK_MS).toISOString();
    const header = { ...record.header, startedAt };
    return {
      session: storedSession({ id, childId, header }, record.events),
      digest: { id, childId, digest: { ...digest, startedAt, openPages: null } },
    };
  };
}
