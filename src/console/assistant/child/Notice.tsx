import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { text } from '../../../text';
import { Section } from '../../../ui/Section';
import { GuardedButton } from '../../shared/pin/Guard';

/** The photosensitivity notice, which an adult confirms once for each child, before anything is fitted. */
export function Notice({ onConfirm }: { onConfirm(): void }): ReactNode {
  const { notice } = text.app;
  const [read, setRead] = useState(false);
  return (
    <Section title={notice.title}>
      {notice.body.map((paragraph) => (
        <Text key={paragraph}>{paragraph}</Text>
      ))}
      <Checkbox
        size="md"
        radius="sm"
        label={notice.confirm}
        checked={read}
        onChange={(event) => setRead(event.currentTarget.checked)}
      />
      <GuardedButton variant="filled" size="md" w="fit-content" disabled={!read} onOpen={onConfirm}>
        {notice.go}
      </GuardedButton>
    </Section>
  );
}
