import { Button, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { moveSession } from '../../../records/corrections';
import { database } from '../../../runtime/database';
import type { StoredSession } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { ChildSelect } from './ChildSelect';
import { correct } from './correct';

interface MoveSessionProps {
  session: StoredSession;
  /** What follows from it. */
  paragraphs: string[];
  onMoved(childId: string): void;
  onClose(): void;
}

export function MoveSession({ session, paragraphs, onMoved, onClose }: MoveSessionProps): ReactNode {
  const words = text.records.session;
  const [childId, choose] = useState('');
  const { problem, busy, attempt } = useAttempt();
  async function move(): Promise<void> {
    await correct([session.childId, childId], () => moveSession(database, session.id, childId));
    onClose();
    onMoved(childId);
  }
  return (
    <Dialog title={words.moveTitle} onClose={onClose}>
      <Stack>
        <ChildSelect label={words.child} except={session.childId} value={childId} onChoose={choose} />
        {paragraphs.map((paragraph) => (
          <Text key={paragraph}>{paragraph}</Text>
        ))}
        <Problem message={problem} />
        <Group justify="end">
          <Button variant="default" onClick={onClose}>
            {text.app.cancel}
          </Button>
          <Button disabled={!childId} loading={busy} onClick={() => attempt(move)}>
            {words.moveAction}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
