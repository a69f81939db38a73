import { Button, Checkbox, Group, Stack, Textarea } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { addNote, BLANK_NOTE, TICKS } from '../../../records/notes';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';

interface NoteFormProps {
  childId: string;
  /** Null for the child's next session today. */
  sessionId: string | null;
}

/** What was typed and not yet added, so that closing a dialog or leaving a page loses nothing. */
const drafts = new Map<string, typeof BLANK_NOTE>();

export function NoteForm(owner: NoteFormProps): ReactNode {
  const words = text.records.notes;
  const key = `${owner.childId}/${owner.sessionId}`;
  const [draft, show] = useState(drafts.get(key) ?? BLANK_NOTE);
  const { problem, busy, attempt } = useAttempt();

  function setDraft(typed: typeof BLANK_NOTE): void {
    drafts.set(key, typed);
    show(typed);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (busy) return;
    attempt(async () => {
      await addNote(database, { ...owner, ...draft }, new Date());
      setDraft(BLANK_NOTE);
    });
  }
  return (
    <Stack component="form" gap="xs" className="no-print" onSubmit={submit}>
      <Textarea
        data-autofocus
        aria-label={words.label}
        placeholder={words.label}
        rows={2}
        resize="vertical"
        autoComplete="off"
        value={draft.text}
        onChange={({ target }) => setDraft({ ...draft, text: target.value })}
      />
      <Group>
        {TICKS.map((tick) => (
          <Checkbox
            key={tick}
            radius="sm"
            label={words.ticks[tick]}
            checked={draft[tick]}
            onChange={({ target }) => setDraft({ ...draft, [tick]: target.checked })}
          />
        ))}
        <Button type="submit" variant="light" ml="auto">
          {words.add}
        </Button>
      </Group>
      <Problem message={problem} />
    </Stack>
  );
}
