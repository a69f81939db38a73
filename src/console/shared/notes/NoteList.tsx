import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { TICKS } from '../../../records/notes';
import { erase } from '../../../records/take-in';
import { database } from '../../../runtime/database';
import type { Note } from '../../../session/child/casebook';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { Hint } from '../../../ui/Hint';
import { DeleteButton } from '../records/DeleteButton';

const ticked = (note: Note): string[] => TICKS.flatMap((tick) => (note[tick] ? text.records.notes.ticks[tick] : []));

interface NoteListProps {
  notes: Note[];
  /** By default, when it was written. */
  headingOf?(note: Note): string;
}

export function NoteList({ notes, headingOf = ({ writtenAt }) => dated(writtenAt) }: NoteListProps): ReactNode {
  const words = text.records.notes;
  return notes.map((note) => (
    <div key={note.id}>
      <Group gap="xs" wrap="nowrap" align="start">
        <Group gap="2px 8px" flex={1}>
          <Hint>{headingOf(note)}</Hint>
          {ticked(note).map((name) => (
            <Badge key={name} color="gray.7" tt="none">
              {name}
            </Badge>
          ))}
        </Group>
        <DeleteButton
          label={words.remove(dated(note.writtenAt))}
          question={words.removeTitle}
          quoted={note.text || ticked(note).join(', ')}
          onDelete={() => erase(database, note.id)}
        />
      </Group>
      <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{note.text}</Text>
    </div>
  ));
}
