import { Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { describeAttention, describeChange } from '../../../analysis/describe/describe-overview';
import type { Overview } from '../../../analysis/history/overview';
import { notesOf } from '../../../records/notes';
import { ratingsOf } from '../../../records/ratings';
import { database } from '../../../runtime/database';
import type { StoredSession } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { Answer, Panel } from './Answer';
import { AttentionChart } from './AttentionChart';
import { besideOf } from './beside';

interface AttentionAnswerProps {
  childId: string;
  sessions: StoredSession[];
  overview: Overview;
}

export function AttentionAnswer({ childId, sessions, overview }: AttentionAnswerProps): ReactNode {
  const words = text.childPage.attention;
  const notes = useLiveQuery(() => notesOf(database, childId), [childId], []);
  const ratings = useLiveQuery(() => ratingsOf(database, childId), [childId], []);
  const { axis, about, ...attending } = describeAttention(overview);
  const { days } = overview.attention;
  return (
    <Panel name="attention">
      <div className="answer-pair">
        <Answer question={words.question} {...attending} />
        <Answer question={words.changing} {...describeChange(overview)} />
      </div>
      <AttentionChart label={axis} days={days} beside={besideOf(notes, ratings, sessions)} />
      {days.length > 0 && (
        <Text size="sm" c="dimmed">
          {about} {days.some(({ series }) => series > 0) && words.breaks}
        </Text>
      )}
    </Panel>
  );
}
