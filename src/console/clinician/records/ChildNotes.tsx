import { Button, NativeSelect } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { isWaiting, notesOf } from '../../../records/notes';
import { database } from '../../../runtime/database';
import type { Note } from '../../../session/child/casebook';
import type { StoredSession } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { NoteForm } from '../../shared/notes/NoteForm';
import { NoteList } from '../../shared/notes/NoteList';
import { useSetting } from '../../shared/records/use-setting';
import { Card } from '../reports/Card';

const SHOWN_AT_FIRST = 4;

/** All of a child's notes, newest first. */
export function ChildNotes({ childId, sessions }: { childId: string; sessions: StoredSession[] }): ReactNode {
  const words = text.records.notes;
  const notes = useLiveQuery(() => notesOf(database, childId), [childId], []);
  const pin = useSetting('pin');
  const [chosen, choose] = useState('');
  const [shown, show] = useState(SHOWN_AT_FIRST);
  const choices = sessions.map(({ id, header }) => ({ value: id, label: words.session(dated(header.startedAt)) }));
  const sessionId = choices.find(({ value }) => value === chosen)?.value ?? null;
  const headingOf = (note: Note): string =>
    choices.find(({ value }) => value === note.sessionId)?.label ??
    (isWaiting(note, new Date()) ? words.next : words.day(dated(note.writtenAt)));

  return (
    <Card title={words.title} about={pin === null ? words.noPin : words.about} long>
      <NativeSelect
        className="no-print"
        label={words.for}
        data={[{ value: '', label: words.next }, ...choices]}
        value={sessionId ?? ''}
        onChange={({ target }) => choose(target.value)}
      />
      <NoteForm childId={childId} sessionId={sessionId} />
      <NoteList notes={notes.toReversed().slice(0, shown)} headingOf={headingOf} />
      {shown < notes.length && (
        <Button variant="subtle" onClick={() => show(Infinity)}>
          {text.records.all(notes.length)}
        </Button>
      )}
    </Card>
  );
}
