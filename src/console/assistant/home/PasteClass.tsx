import { Button, Group, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { addChildren } from '../../../records/children';
import { readClassList } from '../../../records/class-list';
import { askToKeep } from '../../../records/safety';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { type Language, text } from '../../../text';
import { attempt } from '../../../ui/attempt';
import { Dialog } from '../../../ui/Dialog';
import { Picture } from '../../../ui/Picture';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { GroupSelect, usualGroup } from '../../shared/children/GroupSelect';
import { useGroups } from '../../shared/records/use-groups';
import { Warning } from '../../shared/records/Warnings';
import { ColumnChoice } from './ColumnChoice';

/** Adds a whole class from a spreadsheet, and first shows who it has understood. */
export function PasteClass({ here, onClose }: { here: Child[]; onClose(): void }): ReactNode {
  const words = text.app.list;
  const [pasted, setPasted] = useState('');
  const [column, chooseColumn] = useState<number>();
  const saving = useAttempt();
  const groups = useGroups();
  const [chosen, choose] = useState<string>();
  const groupId = chosen ?? usualGroup(groups);
  const list = attempt(() =>
    readClassList(
      pasted,
      here.filter((child) => groups?.length === 1 || child.groupId === groupId),
      text.app.language as Language,
      column,
    ),
  );
  const { added = [], known = [], twice = [], unnamed = 0, problem } = list.value ?? {};
  const names = new Intl.DisplayNames(text.app.language, { type: 'language' });

  async function save(): Promise<void> {
    await addChildren(
      database,
      added.map((child) => ({ ...child, groupId })),
    );
    askToKeep(database);
    onClose();
  }

  return (
    <Dialog title={words.title} size="lg" onClose={onClose}>
      <Stack gap="sm">
        <Textarea
          data-autofocus
          size="md"
          rows={5}
          label={words.label}
          description={words.about}
          value={pasted}
          onChange={({ target }) => {
            setPasted(target.value);
            chooseColumn(undefined);
          }}
        />
        {list.value && list.value.table.headings.length > 1 && (
          <ColumnChoice table={list.value.table} column={list.value.column} onChoose={chooseColumn} />
        )}
        <GroupSelect groups={groups} value={groupId} onChoose={choose} />
        {twice.length > 0 && <Warning message={words.twice(twice)} />}
        {unnamed > 0 && <Warning message={words.unnamed(unnamed)} />}
        <SimpleGrid component="ul" cols={3} spacing={6} m={0} p={0}>
          {added.map(({ nickname, avatar, language = '' }) => (
            <Group component="li" key={nickname} gap={6} wrap="nowrap">
              <Picture name={avatar} size={30} />
              <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
                <b>{nickname}</b> {names.of(language)}
              </Text>
            </Group>
          ))}
        </SimpleGrid>
        {known.length > 0 && <Text size="sm">{words.known(known)}</Text>}
        <Problem message={list.problem ?? problem ?? saving.problem} />
        <Group justify="end" pos="sticky" bottom={0} bg="white" py="xs">
          <Button variant="default" size="md" onClick={onClose}>
            {text.app.cancel}
          </Button>
          <Button size="md" disabled={added.length === 0} loading={saving.busy} onClick={() => saving.attempt(save)}>
            {words.add(added.length)}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
