import { Anchor, Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { pinOpens, recover } from '../../../records/pin';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { useAttempt } from '../../../ui/use-attempt';

/** A PIN is nothing for the browser to remember and fill in for a child. */
export const PIN_INPUT = { inputMode: 'numeric', autoComplete: 'one-time-code', maxLength: 8, size: 'md' } as const;

export function PinDialog({ onOpen, onClose }: { onOpen(): void; onClose(): void }): ReactNode {
  const words = text.clinic.pin;
  const [typed, setTyped] = useState('');
  const [wrong, setWrong] = useState(false);
  const [forgotten, setForgotten] = useState(false);
  const { problem, attempt } = useAttempt();

  async function check(): Promise<void> {
    if (await (forgotten ? recover(database, typed, new Date()) : pinOpens(database, typed))) return onOpen();
    setTyped('');
    setWrong(true);
  }

  function switchTo(code: boolean): void {
    setForgotten(code);
    setTyped('');
    setWrong(false);
  }

  const field = {
    value: typed,
    error: problem ?? (wrong && (forgotten ? words.wrongCode : words.wrong)),
    onChange: (event: ChangeEvent<HTMLInputElement>) => setTyped(event.currentTarget.value),
  };
  return (
    <Dialog title={words.ask} size="sm" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt(check);
        }}
      >
        <Stack>
          {forgotten ? (
            <TextInput
              {...field}
              autoFocus
              autoComplete="off"
              size="md"
              label={words.code}
              description={words.codeAbout}
            />
          ) : (
            <PasswordInput {...PIN_INPUT} {...field} data-autofocus label={words.label} />
          )}
          <Button type="submit" size="md">
            {words.unlock}
          </Button>
          <Anchor
            component="button"
            type="button"
            size="sm"
            aria-expanded={forgotten}
            onClick={() => switchTo(!forgotten)}
          >
            {words.forgot}
          </Anchor>
        </Stack>
      </form>
    </Dialog>
  );
}
