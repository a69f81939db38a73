import { useMemo } from 'react';
import { type Overview, overviewOf } from '../../../analysis/history/overview';
import type { Digest } from '../../../analysis/report/digest';
import type { StoredSession } from '../../../session/child/stored-session';
import { countsInFigures } from '../../../session/child/stored-session';
import { useDigests } from '../reports/use-digests';

export interface ChildFindings {
  digests: Digest[];
  overview: Overview;
}

/** What a child's sessions say. It is withheld while any is still being read, since a part could say otherwise. */
export function useOverview(childId: string, sessions: StoredSession[]): { findings?: ChildFindings; status?: string } {
  const counted = sessions.filter(countsInFigures).map(({ id, closed }) => [id, closed]);
  const { ready, filling, status } = useDigests(childId, counted.join());
  const findings = useMemo(() => {
    const digests = ready?.map(({ digest }) => digest);
    return digests && !filling ? { digests, overview: overviewOf(digests) } : undefined;
  }, [ready, filling]);
  return { findings, status };
}
