import { Button, Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { deleteSession, leaveOut } from '../../../records/corrections';
import { database } from '../../../runtime/database';
import type { StoredSession } from '../../../session/child/stored-session';
import { isInTheFuture, taughtDecoder, wasPlayed } from '../../../session/child/stored-session';
import { isSimulated } from '../../../session/record';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { dated } from '../../../ui/dates';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { addressOf } from '../../screens';
import { Card } from '../reports/Card';
import { CorrectDate } from './CorrectDate';
import { correct } from './correct';
import { MoveSession } from './MoveSession';
import { useErasureReach } from './use-erasure-reach';

interface CorrectionsProps {
  session: StoredSession;
  /** Absent for a demo or a replay, which can only be deleted. */
  nickname?: string;
  noteCount: number;
}

function standingOf(session: StoredSession): 'notPlayed' | 'leftOut' | 'simulated' | 'counts' {
  if (!wasPlayed(session)) return 'notPlayed';
  if (session.leftOut) return 'leftOut';
  return isSimulated(session.header) ? 'simulated' : 'counts';
}

/** Leaves a session out, moves it or deletes it. */
export function Corrections({ session, nickname, noteCount }: CorrectionsProps): ReactNode {
  const words = text.records.session;
  const { id, childId, header, leftOut = false } = session;
  const [dialog, show] = useState<'move' | 'date' | 'delete'>();
  const { problem, attempt } = useAttempt();
  const reach = useErasureReach(childId);
  const played = wasPlayed(session);
  const losses =
    nickname && played
      ? [words.losesWinnings(nickname), ...(taughtDecoder(session) ? [words.forgets(nickname)] : [])]
      : [];
  const goTo = (...parts: string[]): void => navigate(addressOf.clinic('children', ...parts), { replace: true });

  return (
    <Card title={words.title}>
      {nickname && <Text role="status">{words[standingOf(session)]}</Text>}
      {nickname && played && (
        <Checkbox
          radius="sm"
          label={words.leaveOut}
          checked={leftOut}
          onChange={() => attempt(() => leaveOut(database, id, !leftOut))}
        />
      )}
      <Group gap="xs">
        {nickname && (
          <Button variant="default" onClick={() => show('move')}>
            {words.move}
          </Button>
        )}
        {nickname && (
          <Button variant={isInTheFuture(session, new Date()) ? 'filled' : 'default'} onClick={() => show('date')}>
            {text.exchange.warnings.correct}
          </Button>
        )}
        <Button variant="outline" color="red.9" onClick={() => show('delete')}>
          {words.delete}
        </Button>
      </Group>
      <Problem message={problem} />
      {dialog === 'move' && (
        <MoveSession
          session={session}
          paragraphs={[words.moveAbout(noteCount), ...losses]}
          onMoved={goTo}
          onClose={() => show(undefined)}
        />
      )}
      {dialog === 'date' && <CorrectDate session={session} onClose={() => show(undefined)} />}
      {dialog === 'delete' && (
        <Confirm
          title={words.deleteTitle(dated(header.startedAt))}
          paragraphs={[
            words.deleteAbout(noteCount),
            ...losses,
            ...(nickname ? [reach] : []),
            text.exchange.erasure.elsewhere,
          ]}
          action={text.records.delete}
          onConfirm={() => correct([childId], () => deleteSession(database, id)).then(() => goTo(childId))}
          onClose={() => show(undefined)}
        />
      )}
    </Card>
  );
}
