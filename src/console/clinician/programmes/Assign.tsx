import { Button, Checkbox, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { changeChildren } from '../../../records/children';
import { nameAmong } from '../../../records/groups';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { useGroups } from '../../shared/records/use-groups';

interface AssignProps {
  id: string;
  name: string;
  pupils: Child[];
  /** Those who have it now. */
  players: Child[];
  onClose(): void;
}

export function Assign({ id, name, pupils, players, onClose }: AssignProps): ReactNode {
  const before = players.map((child) => child.id);
  const groups = useGroups() ?? [];
  const [ticked, setTicked] = useState(before);
  const { problem, attempt } = useAttempt();

  async function save(): Promise<void> {
    await changeChildren(
      database,
      ticked.filter((key) => !before.includes(key)),
      { programmeId: id },
    );
    await changeChildren(
      database,
      before.filter((key) => !ticked.includes(key)),
      { programmeId: undefined },
    );
    onClose();
  }

  return (
    <Dialog title={text.editor.list.assignTitle(name)} size="lg" onClose={onClose}>
      <Stack>
        {pupils.length === 0 && <Text>{text.clinic.children.none}</Text>}
        <Checkbox.Group aria-label={text.clinic.tabs.children} value={ticked} onChange={setTicked}>
          <SimpleGrid cols={3}>
            {pupils.map((child) => (
              <Checkbox key={child.id} size="md" radius="sm" value={child.id} label={nameAmong(groups, child)} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
        <Problem message={problem} />
        <Button size="md" onClick={() => attempt(save)}>
          {text.app.child.save}
        </Button>
      </Stack>
    </Dialog>
  );
}
