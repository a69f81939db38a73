import { Button, Group, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { fileSession, storedCopyOf } from '../../../records/corrections';
import { logOf } from '../../../records/sessions';
import { database } from '../../../runtime/database';
import type { SessionRecord } from '../../../session/record';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { addressOf } from '../../screens';
import { ChildSelect } from './ChildSelect';
import { correct } from './correct';

async function copyHere({ header, events }: SessionRecord) {
  const stored = await storedCopyOf(database, header);
  if (!stored) return null;
  const owner = (await database.children.get(stored.childId))?.nickname ?? text.app.home.others;
  return { ...stored, owner, isShorter: (await logOf(database, stored.id)).length < events.length };
}

/** Offers to store a downloaded session. */
export function AddToChild({ record }: { record: SessionRecord }): ReactNode {
  const words = text.records.opened;
  const here = useLiveQuery(() => copyHere(record), [record]);
  const [chosen, choose] = useState('');
  const { problem, busy, attempt } = useAttempt();
  if (!record.header.startedAt) return <Text>{words.undated}</Text>;
  if (here === undefined) return null;
  const childId = here?.childId ?? chosen;
  async function add(): Promise<void> {
    const id = await correct([childId], () => fileSession(database, record, childId));
    navigate(addressOf.clinic('children', childId, id));
  }
  return (
    <>
      <Group align="end" gap="xs">
        {here ? (
          <Text role="status">{`${words.isHere(here.owner)} ${here.isShorter ? words.hasMore : ''}`}</Text>
        ) : (
          <ChildSelect label={words.addTo} value={chosen} onChoose={choose} />
        )}
        {(!here || here.isShorter) && (
          <Button disabled={!here && !chosen} loading={busy} onClick={() => attempt(add)}>
            {here ? words.makeWhole : words.add}
          </Button>
        )}
      </Group>
      {!here && <Text c="dimmed">{words.addAbout}</Text>}
      <Problem message={problem} />
    </>
  );
}
