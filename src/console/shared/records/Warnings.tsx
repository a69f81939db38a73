import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { overdueSessions } from '../../../records/safety';
import { mendFolder } from '../../../runtime/backup-folder';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { useAttempt } from '../../../ui/use-attempt';
import { useSessions } from './use-sessions';
import { useSetting } from './use-setting';
import { useShortOfRoom } from './use-short-of-room';

export const Warning = ({ message, children }: { message: string; children?: ReactNode }): ReactNode => (
  <Alert color="yellow" role="note">
    <Group justify="space-between">
      <Text flex={1} miw={200}>
        {message}
      </Text>
      {children}
    </Group>
  </Alert>
);

/** Whatever puts the records at risk. */
export function Warnings(): ReactNode {
  const full = useShortOfRoom();
  const trouble = useSetting('folderTrouble');
  const backedUpAt = useSetting('backedUpAt');
  const sessions = useSessions();
  const overdue = sessions && backedUpAt !== undefined && overdueSessions(sessions, backedUpAt, new Date());
  const { problem, attempt } = useAttempt();
  return (
    <>
      {full && <Warning message={text.clinic.warnings.full} />}
      {trouble && (
        <Warning message={problem ?? text.clinic.folder.trouble[trouble]}>
          <Button onClick={() => attempt(mendFolder)}>{text.clinic.folder.mend[trouble]}</Button>
        </Warning>
      )}
      {overdue ? <Warning message={text.clinic.warnings.overdue(overdue, dated(backedUpAt ?? null))} /> : null}
    </>
  );
}
