import { Button, type ButtonProps, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { text } from '../text';
import { Dialog } from './Dialog';
import { Problem } from './Problem';
import { useAttempt } from './use-attempt';

interface ConfirmProps {
  title: string;
  paragraphs: string[];
  /** The words on the button that does it. */
  action: string;
  /** For that button, which is otherwise red and ready. */
  button?: ButtonProps;
  /** What must be chosen first. */
  children?: ReactNode;
  onConfirm(): unknown;
  onClose(): void;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, paragraphs, action, button, children, onConfirm, onClose }: ConfirmProps): ReactNode {
  const { problem, busy, attempt } = useAttempt();
  async function confirm(): Promise<void> {
    await onConfirm();
    onClose();
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        {children}
        {paragraphs.map((paragraph) => (
          <Text key={paragraph}>{paragraph}</Text>
        ))}
        <Problem message={problem} />
        <Group justify="end">
          <Button variant="default" data-autofocus onClick={onClose}>
            {text.app.cancel}
          </Button>
          <Button color="red.9" {...button} loading={busy} onClick={() => attempt(confirm)}>
            {action}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
