import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';

interface DeleteButtonProps {
  /** Tells it from the other rows' buttons. */
  label: string;
  question: string;
  /** What would be deleted. */
  quoted: string;
  onDelete(): Promise<void>;
}

/** Deletes one row of a list, after asking. */
export function DeleteButton({ label, question, quoted, onDelete }: DeleteButtonProps): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button
        variant="subtle"
        color="var(--mantine-color-red-9)"
        size="compact-xs"
        flex="none"
        aria-label={label}
        onClick={() => setAsking(true)}
      >
        {text.records.delete}
      </Button>
      {asking && (
        <Confirm
          title={question}
          paragraphs={[quoted]}
          action={text.records.delete}
          onConfirm={onDelete}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
