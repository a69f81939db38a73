import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { text } from '../../../text';
import { messageOf, Problem } from '../../../ui/Problem';
import { Warning } from '../../shared/records/Warnings';
import { SessionReport } from '../reports/SessionReport';
import { AddToChild } from './AddToChild';
import { type Downloaded, readDownloaded } from './downloaded';

/** The report of a downloaded session. It may hold notes, so it belongs behind the PIN. */
export function OpenedSession({ file, onClose }: { file: File; onClose?(): void }): ReactNode {
  const [{ record, problem }, setRead] = useState<{ record?: Downloaded; problem?: string }>({});
  useEffect(() => {
    readDownloaded(file).then(
      (read) => setRead({ record: read }),
      (error) => setRead({ problem: messageOf(error) }),
    );
  }, [file]);
  return (
    <div className="flow report">
      <Paper p="lg" withBorder className="no-print">
        <Stack gap="xs">
          <Group justify="space-between" wrap="nowrap">
            <Text fw={700} style={{ overflowWrap: 'anywhere' }}>
              {file.name}
            </Text>
            {onClose && (
              <Button autoFocus variant="default" flex="none" onClick={onClose}>
                {text.app.close}
              </Button>
            )}
          </Group>
          <Problem message={problem} />
          {record && <AddToChild record={record} />}
        </Stack>
      </Paper>
      {record?.warnings.map((warning) => (
        <Warning key={warning} message={warning} />
      ))}
      {record && <SessionReport record={record} />}
    </div>
  );
}
