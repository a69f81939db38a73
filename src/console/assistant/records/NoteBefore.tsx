import { Stack, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { isWaiting, notesOf } from '../../../records/notes';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { NoteForm } from '../../shared/notes/NoteForm';
import { NoteList } from '../../shared/notes/NoteList';
import { GuardedButton } from '../../shared/pin/Guard';
import { useSetting } from '../../shared/records/use-setting';

function Waiting({ childId }: { childId: string }): ReactNode {
  const notes = useLiveQuery(() => notesOf(database, childId), [childId], []);
  return <NoteList notes={notes.filter((note) => isWaiting(note, new Date()))} />;
}

/** The child can see the page that this is on, so the button never tells whether there is a note. */
export function NoteBefore({ child }: { child: Child }): ReactNode {
  const words = text.records.notes;
  const [open, setOpen] = useState(false);
  const pin = useSetting('pin');
  return (
    <>
      <GuardedButton onOpen={() => setOpen(true)}>{words.open}</GuardedButton>
      {open && (
        <Dialog
          title={words.before(child.nickname)}
          size="lg"
          closeOnClickOutside={false}
          onClose={() => setOpen(false)}
        >
          <Stack>
            <Text c="dimmed">{pin ? words.about : words.noPin}</Text>
            <NoteForm childId={child.id} sessionId={null} />
            <Waiting childId={child.id} />
          </Stack>
        </Dialog>
      )}
    </>
  );
}
