import { useEffect, useState } from 'react';
import { database } from '../../../runtime/database';
import { type Digests, readDigests } from '../../../runtime/reports/digests';
import { work } from '../../../runtime/reports/work';
import { text } from '../../../text';
import { messageOf } from '../../../ui/Problem';

const SESSIONS_AT_A_TIME = 10;

/**
 * The digests so far, read again whenever `revision` changes. Those that are missing are worked out in the background,
 * and `status` says how that stands.
 */
export function useDigests(
  childId?: string,
  revision = '',
): { ready?: Digests['ready']; filling?: boolean; status?: string } {
  const [state, setState] = useState<ReturnType<typeof useDigests>>({});
  useEffect(() => {
    const leaving = new AbortController();
    async function fill(): Promise<void> {
      const { filling, unreadable, notHere } = text.reports.progress;
      const tried = new Set<string>();
      let failures = 0;
      for (;;) {
        const { ready, missing, awaited } = await readDigests(database, childId);
        if (leaving.signal.aborted) return;
        const left = missing.filter((id) => !tried.has(id));
        const lacking = [failures > 0 && unreadable(failures), awaited > 0 && notHere(awaited)].filter(Boolean);
        if (left.length === 0) return setState({ ready, status: lacking.join(' ') || undefined });
        setState({ ready, filling: true, status: filling(left.length) });
        const next = left.slice(0, SESSIONS_AT_A_TIME);
        for (const id of next) tried.add(id);
        failures += (await work('digest', [next], leaving.signal)).length;
      }
    }
    fill().catch((error) => setState({ ready: [], status: messageOf(error) }));
    return () => leaving.abort();
  }, [childId, revision]);
  return state;
}
