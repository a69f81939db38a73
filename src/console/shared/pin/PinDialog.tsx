import { Anchor, Button, PasswordInput, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { pinOpens } from '../../../records/pin';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { useAttempt } from '../../../ui/use-attempt';

const RESET = '#reset-pin';

/** A PIN is nothing for the browser to remember and fill in for a child. */
export const PIN_INPUT = { inputMode: 'numeric', autoComplete: 'one-time-code', maxLength: 8, size: 'md' } as const;

export function PinDialog({ onOpen, onClose }: { onOpen(): void; onClose(): void }): ReactNode {
  const words = text.clinic.pin;
  const [typed, setTyped] = useState('');
  const [wrong, setWrong] = useState(false);
  const [forgotten, setForgotten] = useState(false);
  const { problem, attempt } = useAttempt();

  async function check(): Promise<void> {
    if (await pinOpens(database, typed)) return onOpen();
    setTyped('');
    setWrong(true);
  }

  return (
    <Dialog title={words.ask} size="sm" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt(check);
        }}
      >
        <Stack>
          <PasswordInput
            {...PIN_INPUT}
            data-autofocus
            label={words.label}
            value={typed}
            error={problem ?? (wrong && words.wrong)}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
          <Button type="submit" size="md">
            {words.unlock}
          </Button>
          <Anchor
            component="button"
            type="button"
            size="sm"
            aria-expanded={forgotten}
            onClick={() => setForgotten(!forgotten)}
          >
            {words.forgot}
          </Anchor>
          {forgotten && <Text size="sm">{words.forgotAbout(RESET)}</Text>}
        </Stack>
      </form>
    </Dialog>
  );
}
