import { Button, type ButtonProps, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ExportFormat, type SessionRef, work } from '../../../runtime/reports/work';
import type { Header } from '../../../session/record';
import { isSimulated } from '../../../session/record';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { downloadZip, sessionFileName } from './download';

interface ExportMenuProps extends ButtonProps {
  sessions: SessionRef[];
  /** The latest session's. */
  header: Header;
}

export function ExportMenu({ sessions, header, ...button }: ExportMenuProps): ReactNode {
  const words = text.reports.export;
  const { problem, busy, attempt } = useAttempt();
  // A dataset is made to be shared, so not even its file's name holds the nickname.
  const nameOf = (format: ExportFormat): string =>
    format === 'bids' ? `${isSimulated(header) ? 'simulated_' : ''}eeg-bids.zip` : sessionFileName({ header }, 'csv');
  const save = (format: ExportFormat) =>
    attempt(async () => downloadZip(await work('pack', [sessions, format]), nameOf(format)));
  return (
    <>
      <Menu position="bottom-end" withinPortal={false} withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" loading={busy} rightSection={<span aria-hidden>▾</span>} {...button}>
            {sessions.length > 1 ? words.several(sessions.length) : words.menu}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => save('csv')}>{words.csv}</Menu.Item>
          <Menu.Item onClick={() => save('bids')}>{words.bids}</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Problem message={problem} />
    </>
  );
}
