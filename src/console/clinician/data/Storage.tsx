import { Button, Group, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { InputError } from '../../../common/input-error';
import { askToKeep } from '../../../records/safety';
import { erase } from '../../../records/take-in';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';

export function Storage(): ReactNode {
  const words = text.clinic.storage;
  const [usage, setUsage] = useState<number>();
  const sessions = useLiveQuery(() => database.sessions.count());
  const demos = useLiveQuery(() => database.sessions.where({ childId: '' }).count(), [], 0);
  const [kept, setKept] = useState<boolean>();
  const [removing, setRemoving] = useState(false);
  const { problem, attempt } = useAttempt();
  useEffect(() => void navigator.storage?.persisted().then(setKept), []);
  useEffect(() => {
    if (sessions !== undefined)
      navigator.storage?.estimate().then(
        (estimate) => setUsage(estimate.usage),
        () => {},
      );
  }, [sessions]);

  async function ask(): Promise<void> {
    if (!(await askToKeep(database))) throw new InputError(words.refused);
    setKept(true);
  }

  return (
    <Section title={words.title} about={usage === undefined ? undefined : words.use(usage)}>
      {kept !== undefined && <Text>{kept ? words.kept : words.notKept}</Text>}
      <Group gap="xs">
        {kept === false && (
          <Button variant="default" onClick={() => attempt(ask)}>
            {words.ask}
          </Button>
        )}
        {demos > 0 && (
          <Button variant="default" onClick={() => setRemoving(true)}>
            {words.removeDemos(demos)}
          </Button>
        )}
      </Group>
      <Problem message={problem} />
      {removing && (
        <Confirm
          title={words.removeDemosTitle}
          paragraphs={words.removeDemosAbout}
          action={words.remove}
          onConfirm={() =>
            database.sessions
              .where({ childId: '' })
              .primaryKeys()
              .then((ids) => erase(database, ...ids))
          }
          onClose={() => setRemoving(false)}
        />
      )}
    </Section>
  );
}
