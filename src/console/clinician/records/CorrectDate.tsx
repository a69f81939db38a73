import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { correctDate } from '../../../records/corrections';
import { calendarDay, isPastDay } from '../../../records/ratings';
import { database } from '../../../runtime/database';
import { dayPlayed, type StoredSession } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';

/** For a session that was played while the computer's clock was wrong. It keeps its time of day. */
export function CorrectDate({ session, onClose }: { session: StoredSession; onClose(): void }): ReactNode {
  const words = text.exchange.date;
  const [played, now] = [dayPlayed(session), new Date()];
  const [day, setDay] = useState(calendarDay(new Date(Math.min(+played, +now))));
  return (
    <Confirm
      title={text.exchange.warnings.correct}
      paragraphs={[words.about]}
      action={text.app.child.save}
      button={{ color: undefined, disabled: !isPastDay(day, now) }}
      onConfirm={() => correctDate(database, session.id, new Date(`${day}T${played.toTimeString().slice(0, 8)}`))}
      onClose={onClose}
    >
      <TextInput
        type="date"
        label={words.label}
        value={day}
        error={!isPastDay(day, now) && text.records.ratings.faults.date}
        onChange={({ target }) => setDay(target.value)}
      />
    </Confirm>
  );
}
