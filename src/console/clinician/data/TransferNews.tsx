import { Alert, Button, Group, PasswordInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Transfer } from '../../../runtime/exchange/transfer-state';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { messageOf, Problem } from '../../../ui/Problem';
import { useTransfer } from '../../shared/records/use-transfer';
import { Warning } from '../../shared/records/Warnings';

function AskPassphrase({ answer, wasWrong }: NonNullable<Transfer['asking']>): ReactNode {
  const words = text.exchange.groups;
  const [typed, setTyped] = useState('');
  return (
    <Confirm
      title={words.askTitle}
      paragraphs={[words.askAbout]}
      action={words.open}
      button={{ color: undefined, disabled: !typed }}
      onConfirm={() => answer(typed)}
      onClose={() => answer(null)}
    >
      <PasswordInput
        data-autofocus
        label={words.passphrase}
        autoComplete="off"
        error={wasWrong && words.wrong}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && typed && answer(typed)}
      />
    </Confirm>
  );
}

/** What saving or restoring a file needs from the adult. */
export function TransferNews(): ReactNode {
  const words = text.exchange.file;
  const { asking, offered, erased = [], error } = useTransfer();
  return (
    <>
      {asking && <AskPassphrase {...asking} />}
      <Problem message={error ? messageOf(error) : null} />
      {offered && (
        <Alert color="blue" fz="md" role="status">
          <Group justify="space-between">
            {`${words.offered} ${offered.isPlain ? words.plain : words.encrypted}`}
            <Button onClick={offered.confirm}>{words.confirm}</Button>
          </Group>
        </Alert>
      )}
      {erased.map(({ id, nickname, bringBack }) => (
        <Warning key={id} message={words.stayedErased(nickname)}>
          <Button variant="default" onClick={bringBack}>
            {words.bringBack(nickname)}
          </Button>
        </Warning>
      ))}
    </>
  );
}
