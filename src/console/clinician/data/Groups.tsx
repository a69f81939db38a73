import { Button, Group, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { ungrouped } from '../../../records/groups';
import { allChildren } from '../../../runtime/children';
import { pickFolder } from '../../../runtime/exchange/schedule';
import { joinGroup } from '../../../runtime/exchange/transfer';
import { text } from '../../../text';
import { Section } from '../../../ui/Section';
import { useGroups } from '../../shared/records/use-groups';
import { GroupCard } from './GroupCard';
import { NewGroup } from './NewGroup';

export function Groups(): ReactNode {
  const words = text.exchange.groups;
  const [groups, children] = [useGroups(), useLiveQuery(allChildren)];
  const [making, setMaking] = useState(false);
  if (!groups || !children) return null;
  const outside = ungrouped(children, groups);
  return (
    <Section title={words.title} about={words.about}>
      {groups.map((group) => (
        <GroupCard
          key={group.id}
          group={group}
          members={children.filter(({ groupId }) => groupId === group.id).length}
          outside={outside}
        />
      ))}
      <Group gap="xs">
        <Button variant={groups.length > 0 ? 'default' : 'filled'} onClick={() => setMaking(true)}>
          {words.make}
        </Button>
        {window.showDirectoryPicker && (
          <Button
            variant="default"
            onClick={() => pickFolder('readwrite').then((folder) => folder && joinGroup(folder))}
          >
            {words.join}
          </Button>
        )}
      </Group>
      {!window.showDirectoryPicker && <Text>{text.exchange.folder.unsupported}</Text>}
      {making && (
        <NewGroup groups={groups} members={groups.length > 0 ? [] : outside} onClose={() => setMaking(false)} />
      )}
    </Section>
  );
}
