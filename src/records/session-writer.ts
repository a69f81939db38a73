import { keyOf } from '../merging/decisions';
import type { StoredSession } from '../session/child/stored-session';
import { changesListing, storedSession } from '../session/child/stored-session';
import type { SessionEvent } from '../session/protocol';
import { joinChunks, type Recorder, type SessionRecord } from '../session/record';
import type { Chunk } from '../session/source';
import type { Database } from './database';
import { claimNotes } from './notes';
import { joinPages, pagesOf } from './sessions';
import { decide } from './take-in';

const SAVE_EVERY_MS = 750;

export interface SessionWriter extends Recorder {
  /** Saves what is waiting. What cannot be saved stays waiting, for the next try. */
  save(): Promise<void>;
  /** Stops saving, and gives the whole session even where the browser could not store it all. */
  close(): Promise<{ record: SessionRecord; saved: boolean }>;
}

interface WriterOptions {
  /** The events already stored, where a session goes on after a crash or an early finish. */
  past?: SessionEvent[];
  /** Called when saving starts to fail, and when it works again. */
  onTrouble?(failing: boolean): void;
}

/** Writes a session as it runs, so that a crash loses about a second. */
export function writeAsItRuns(
  database: Database,
  { id, childId, header }: Pick<StoredSession, 'id' | 'childId' | 'header'>,
  { past = [], onTrouble }: WriterOptions = {},
): SessionWriter {
  const earnings = past.filter(changesListing);
  const events: SessionEvent[] = [];
  const chunks: Chunk[] = [];
  let saving = Promise.resolve();
  let listed = false;
  let failing = false;

  async function savePage(): Promise<void> {
    const page = { sessionId: id, events: [...events], signal: joinChunks(chunks) };
    const chunkCount = chunks.length;
    if (page.events.length + chunkCount === 0) return;
    const earned = [...earnings];
    const tables = listed ? [database.sessions, database.pages, database.decisions] : database.tables;
    await database.transaction('rw', tables, async () => {
      // An erasure from another computer can arrive just as a child starts.
      if ((await database.decisions.bulkGet([id, childId].map((one) => keyOf('erased', one)))).some(Boolean)) return;
      await database.pages.add(page);
      if (listed && !page.events.some(changesListing)) return;
      const stored = await database.sessions.get(id);
      await database.sessions.put(storedSession({ id, childId, header, ...stored }, earned));
      if (listed) return;
      if (!stored) await decide(database, { [keyOf('session', id)]: { childId } });
      // The digest of a closed session is otherwise kept for good.
      await database.digests.delete(id);
      await claimNotes(database, childId, id, new Date());
    });
    listed = true;
    events.splice(0, page.events.length);
    chunks.splice(0, chunkCount);
  }

  function report(failed: boolean): void {
    if (failed !== failing) onTrouble?.(failed);
    failing = failed;
  }

  function save(): Promise<void> {
    saving = saving.then(savePage).then(
      () => report(false),
      () => report(true),
    );
    return saving;
  }
  const timer = setInterval(save, SAVE_EVERY_MS);

  return {
    save,
    event(event) {
      events.push(event);
      if (changesListing(event)) earnings.push(event);
    },
    samples: (chunk) => chunks.push(chunk),
    async close() {
      clearInterval(timer);
      onTrouble = undefined;
      await save();
      const stored = await pagesOf(database, id).catch(() => []);
      return { record: joinPages(header, [...stored, { events, signal: joinChunks(chunks) }]), saved: !failing };
    },
  };
}
