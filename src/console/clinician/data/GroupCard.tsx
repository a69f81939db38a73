import { Button, Checkbox, Group, Paper, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Group as StoredGroup } from '../../../records/database';
import { addGroup, setFolder } from '../../../records/groups';
import { calendarDay } from '../../../records/ratings';
import { database } from '../../../runtime/database';
import { exchangeSoon, pickFolder } from '../../../runtime/exchange/schedule';
import { saveBackup } from '../../../runtime/exchange/transfer';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { dated } from '../../../ui/dates';
import { Problem } from '../../../ui/Problem';
import { saveFile } from '../../../ui/save-file';
import { useAttempt } from '../../../ui/use-attempt';

const FORTNIGHT_MS = 14 * 86_400_000;

interface DialogProps {
  group: StoredGroup;
  onClose(): void;
}

function SaveNews({ group, onClose }: DialogProps): ReactNode {
  const words = text.exchange.news;
  const [since, setSince] = useState(calendarDay(new Date(Date.now() - FORTNIGHT_MS)));
  const save = (file: Blob): void => saveFile(words.name(calendarDay(new Date())), file);
  return (
    <Confirm
      title={words.title}
      paragraphs={[words.about]}
      action={words.action}
      button={{ color: undefined }}
      onConfirm={() => void saveBackup(save, group, since ? new Date(`${since}T00:00`) : undefined)}
      onClose={onClose}
    >
      <TextInput type="date" label={words.since} value={since} onChange={({ target }) => setSince(target.value)} />
    </Confirm>
  );
}

function AddChildren({ group, outside, onClose }: DialogProps & { outside: Child[] }): ReactNode {
  const words = text.exchange.groups;
  const [ticked, setTicked] = useState(outside.map(({ id }) => id));
  return (
    <Confirm
      title={words.addTitle(group.name)}
      paragraphs={[words.addAbout]}
      action={words.addAction}
      button={{ color: undefined, disabled: ticked.length === 0 }}
      onConfirm={() =>
        addGroup(
          database,
          group,
          outside.filter(({ id }) => ticked.includes(id)),
        )
      }
      onClose={onClose}
    >
      <Checkbox.Group aria-label={text.clinic.tabs.children} value={ticked} onChange={setTicked}>
        <SimpleGrid cols={2}>
          {outside.map(({ id, nickname }) => (
            <Checkbox key={id} radius="sm" value={id} label={nickname} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </Confirm>
  );
}

interface GroupCardProps {
  group: StoredGroup;
  members: number;
  /** The children here who are in no group. */
  outside: Child[];
}

export function GroupCard({ group, members, outside }: GroupCardProps): ReactNode {
  const { folder: words, groups, news } = text.exchange;
  const { id, name, folder, exchangedAt } = group;
  const [dialog, show] = useState<'news' | 'children'>();
  const { problem, attempt } = useAttempt();
  const close = (): void => show(undefined);

  async function choose(): Promise<void> {
    const chosen = await pickFolder('readwrite');
    if (chosen) await setFolder(database, id, chosen).then(() => void exchangeSoon());
  }

  return (
    <Paper role="group" aria-label={name} p="sm" withBorder>
      <Stack gap="xs">
        <Text fw={700} style={{ overflowWrap: 'anywhere' }}>
          {groups.holds(name, members)}
        </Text>
        <Text role="status">{folder ? words.chosen(folder.name, dated(exchangedAt ?? null)) : words.none}</Text>
        <Group gap="xs">
          {window.showDirectoryPicker && (
            <Button variant={folder ? 'default' : 'filled'} onClick={() => attempt(choose)}>
              {folder ? words.change : words.choose}
            </Button>
          )}
          {folder && (
            <Button variant="default" onClick={() => attempt(() => setFolder(database, id, undefined))}>
              {words.stop}
            </Button>
          )}
          <Button variant="default" onClick={() => show('news')}>
            {news.title}
          </Button>
          {outside.length > 0 && (
            <Button variant="light" onClick={() => show('children')}>
              {groups.add(outside.length)}
            </Button>
          )}
        </Group>
        <Problem message={problem} />
      </Stack>
      {dialog === 'news' && <SaveNews group={group} onClose={close} />}
      {dialog === 'children' && <AddChildren group={group} outside={outside} onClose={close} />}
    </Paper>
  );
}
