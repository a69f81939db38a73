import { Alert, Button, Group, Progress, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import type { Group as StoredGroup } from '../../../records/database';
import { overdueSessions } from '../../../records/safety';
import { database } from '../../../runtime/database';
import { mendFolder } from '../../../runtime/exchange/schedule';
import { isInTheFuture } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { Hint } from '../../../ui/Hint';
import { useAttempt } from '../../../ui/use-attempt';
import { addressOf } from '../../screens';
import { useGroups } from './use-groups';
import { useSessions } from './use-sessions';
import { useSetting } from './use-setting';
import { useShortOfRoom } from './use-short-of-room';
import { useTransfer } from './use-transfer';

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

function FolderTrouble({ group }: { group: StoredGroup }): ReactNode {
  const { trouble, mend } = text.exchange.folder;
  const { problem, attempt } = useAttempt();
  return (
    group.trouble && (
      <Warning message={problem ?? trouble[group.trouble](group.name)}>
        <Button onClick={() => attempt(() => mendFolder(group))}>
          {group.trouble === 'permission' ? mend.allow : mend.again}
        </Button>
      </Warning>
    )
  );
}

/** Whatever puts the records at risk, and a restore that is under way. */
export function Warnings(): ReactNode {
  const words = text.exchange.warnings;
  const full = useShortOfRoom();
  const [held, backedUpAt, oldFolder, keepRefused] = [
    useSetting('backedUp'),
    useSetting('backedUpAt'),
    useSetting('backupFolder'),
    useSetting('keepRefused'),
  ];
  const [sessions, groups] = [useSessions() ?? [], useGroups()];
  const awaited = useLiveQuery(() => database.awaited.count(), [], 0);
  const { busy, progress } = useTransfer();
  if (!groups || held === undefined || backedUpAt === undefined) return null;
  const now = new Date();
  const hasFolder = groups.some(({ folder }) => folder);
  const overdue = overdueSessions(sessions, held ?? {}, backedUpAt, now);
  const early = sessions.find((session) => session.childId && isInTheFuture(session, now));
  return (
    <>
      {full && <Warning message={text.clinic.warnings.full} />}
      {groups.map((group) => (
        <FolderTrouble key={group.id} group={group} />
      ))}
      {oldFolder && <Warning message={words.oldFolder(oldFolder.name)} />}
      {overdue > 0 && <Warning message={words.overdue(overdue, dated(backedUpAt))} />}
      {early && (
        <Warning message={words.future(dated(early.playedAt))}>
          <Button onClick={() => navigate(addressOf.clinic('children', early.childId, early.id))}>
            {words.correct}
          </Button>
        </Warning>
      )}
      {awaited > 0 && !busy && <Warning message={words[hasFolder ? 'arriving' : 'incomplete'](awaited)} />}
      {progress && (
        <div>
          <Text size="sm">{text.exchange.file.steps[progress.step]}</Text>
          <Progress aria-label={text.exchange.file.steps[progress.step]} value={100 * progress.share} />
        </div>
      )}
      {keepRefused && !hasFolder && <Hint>{words.notKept}</Hint>}
    </>
  );
}
