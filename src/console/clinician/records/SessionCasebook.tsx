import { SimpleGrid } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { notesOf } from '../../../records/notes';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { NoteForm } from '../../shared/notes/NoteForm';
import { NoteList } from '../../shared/notes/NoteList';
import { Card } from '../reports/Card';
import { Corrections } from './Corrections';

async function find(id: string) {
  const session = await database.sessions.get(id);
  if (!session) return null;
  const notes = (await notesOf(database, session.childId)).filter(({ sessionId }) => sessionId === id);
  return { session, notes, child: await database.children.get(session.childId) };
}

/** Under a stored session's report: its notes, and the ways to put its record right. */
export function SessionCasebook({ id }: { id: string }): ReactNode {
  const found = useLiveQuery(() => find(id), [id]);
  if (!found) return null;
  const { session, notes, child } = found;
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} mt="md" className="report no-print">
      {child && (
        <Card title={text.records.notes.ofSession}>
          <NoteList notes={notes} />
          <NoteForm childId={child.id} sessionId={id} />
        </Card>
      )}
      <Corrections session={session} nickname={child?.nickname} noteCount={notes.length} />
    </SimpleGrid>
  );
}
