import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useMemo } from 'react';
import { useLocation, useParams } from 'wouter';
import { sessionsOf } from '../../../records/sessions';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import type { StoredSession } from '../../../session/child/stored-session';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { addressOf } from '../../screens';
import { Heading } from '../frame/Heading';
import { Trail } from '../frame/Trail';
import { SessionCasebook } from '../records/SessionCasebook';
import { ReportView } from '../reports/ReportView';
import { SessionTable } from '../reports/SessionTable';
import { useReport } from '../reports/use-report';
import { ChildFile } from './ChildFile';
import { ParentsPage } from './parents/ParentsPage';

/** Stands in an address for the empty id of the demos and replays. */
export const DEMOS = 'demos';
/** Stands in an address where a session's id would. */
const PARENTS = 'parents';

function StoredReport({ chosen }: { chosen: StoredSession[] }): ReactNode {
  const joined = chosen.map(({ id }) => id).join();
  const ids = useMemo(() => joined.split(','), [joined]);
  return <ReportView sessions={ids} headers={chosen.map(({ header }) => header)} {...useReport(ids)} />;
}

/** The pages of one child, or without `child` those of the demos and replays. */
export function ChildPages({ child, stored }: { child?: Child; stored: StoredProgramme[] }): ReactNode {
  const sessions = useLiveQuery(() => sessionsOf(database, child?.id ?? ''), [child?.id]);
  const [, navigate] = useLocation();
  const { sessionIds } = useParams<{ sessionIds?: string }>();
  if (!sessions) return null;

  const all = { name: text.clinic.tabs.children, address: addressOf.clinic('children') };
  const own = { name: child?.nickname ?? text.app.home.others, address: `${all.address}/${child?.id ?? DEMOS}` };
  const open = (part: string): void => navigate(`${own.address}/${part}`);
  if (child && sessionIds === PARENTS) {
    return (
      <>
        <Trail through={[all, own]} here={text.parents.page.title} />
        <ParentsPage child={child} sessions={sessions} />
      </>
    );
  }
  const chosen = sessions.filter(({ id }) => sessionIds?.split(',').includes(id)).toReversed();
  if (chosen.length > 0) {
    return (
      <>
        <Trail through={[all, own]} here={text.reports.sessions.open} />
        <StoredReport chosen={chosen} />
        {chosen.length === 1 && <SessionCasebook id={chosen[0].id} />}
      </>
    );
  }
  return (
    <>
      <Trail through={[all]} here={own.name} />
      {child ? (
        <ChildFile child={child} stored={stored} sessions={sessions} onOpen={open} onParents={() => open(PARENTS)} />
      ) : (
        <div className="flow">
          <Heading title={own.name} />
          <SessionTable sessions={sessions} onOpen={open} />
        </div>
      )}
    </>
  );
}
