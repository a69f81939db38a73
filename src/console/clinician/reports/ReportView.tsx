import { Alert, Group, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { caveats } from '../../../analysis/describe/describe-report';
import type { SessionRef } from '../../../runtime/reports/work';
import type { Header } from '../../../session/record';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { Problem } from '../../../ui/Problem';
import { Heading } from '../frame/Heading';
import { Simulated } from '../frame/Simulated';
import { ReportActions } from './ReportActions';
import { ReportBody } from './ReportBody';
import type { ReportState } from './use-report';

interface ReportViewProps extends ReportState {
  sessions: SessionRef[];
  /** One for each session, the oldest first. */
  headers: Header[];
}

/** A whole report. While one is on the page, it is all that prints. */
export function ReportView({ sessions, headers, report, problem }: ReportViewProps): ReactNode {
  const latest = headers[headers.length - 1];
  const simulated = headers.some(({ source }) => source?.simulated);
  const notes = report?.figures ? caveats(report.figures).filter((note) => note !== text.results.simulated) : [];
  const dates = headers.map(({ startedAt }) => dated(startedAt)).filter(Boolean);
  return (
    <div className="report flow">
      <Heading title={text.reports.title(latest.player.nickname, headers.length)} about={dates.join(' · ')}>
        <ReportActions sessions={sessions} header={latest} ready={!!report} />
      </Heading>
      {simulated && <Simulated />}
      {notes.map((note) => (
        <Alert key={note} color="blue" role="note" py={6}>
          {note}
        </Alert>
      ))}
      <Problem message={problem} />
      {report && <ReportBody {...report} header={latest} />}
      {!report && !problem && (
        <Group role="status" justify="center" py="xl">
          <Loader size="sm" />
          {text.reports.working}
        </Group>
      )}
    </div>
  );
}
