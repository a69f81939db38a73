import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { loadSession } from '../../../records/sessions';
import { database } from '../../../runtime/database';
import type { SessionRef } from '../../../runtime/reports/work';
import type { Header } from '../../../session/record';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { PrintButton } from '../frame/PrintButton';
import { downloadSession } from './download';
import { ExportMenu } from './ExportMenu';

interface ReportActionsProps {
  sessions: SessionRef[];
  header: Header;
  ready: boolean;
}

export function ReportActions({ sessions, header, ready }: ReportActionsProps): ReactNode {
  const { problem, attempt } = useAttempt();
  async function download([one] = sessions): Promise<void> {
    downloadSession(typeof one === 'string' ? await loadSession(database, { id: one }) : one);
  }
  return (
    <>
      <PrintButton disabled={!ready} />
      {sessions.length === 1 && (
        <Button variant="default" onClick={() => attempt(download)}>
          {text.results.download}
        </Button>
      )}
      <ExportMenu sessions={sessions} header={header} />
      <Problem message={problem} />
    </>
  );
}
