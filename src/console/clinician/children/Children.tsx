import { Button, Group, Paper, SimpleGrid, Text, UnstyledButton } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'wouter';
import { nameAmong } from '../../../records/groups';
import { assignedId, programmeById, storedProgrammes } from '../../../records/programmes';
import { allChildren } from '../../../runtime/children';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Picture } from '../../../ui/Picture';
import { addressOf } from '../../screens';
import { useGroups } from '../../shared/records/use-groups';
import { Trail } from '../frame/Trail';
import { ChildPages, DEMOS } from './ChildPages';

export function Children(): ReactNode {
  const children = useLiveQuery(allChildren);
  const stored = useLiveQuery(() => storedProgrammes(database));
  const groups = useGroups() ?? [];
  const demos = useLiveQuery(() => database.sessions.where({ childId: '' }).count());
  const [, navigate] = useLocation();
  const { childId: openId } = useParams<{ childId?: string }>();
  const open = (id: string): void => navigate(addressOf.clinic('children', id));
  if (!children || !stored) return null;

  const opened = children.find(({ id }) => id === openId);
  if (opened || openId === DEMOS) return <ChildPages key={openId} child={opened} stored={stored} />;
  return (
    <div className="flow">
      <Trail here={text.clinic.tabs.children} />
      {children.length === 0 && (
        <Paper p="xl" withBorder ta="center">
          {text.clinic.children.none}
        </Paper>
      )}
      <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }}>
        {children.map((child) => (
          <UnstyledButton key={child.id} className="tile" onClick={() => open(child.id)}>
            <Group w="100%" wrap="nowrap" ta="start" px="xs">
              <Picture name={child.avatar} size={52} />
              <div>
                <Text fw={700} size="lg">
                  {nameAmong(groups, child)}
                </Text>
                <Text size="sm" c="dimmed">
                  {text.clinic.children.plays(
                    text.programmes.named(programmeById(assignedId(child, stored), stored).name),
                  )}
                </Text>
              </div>
            </Group>
          </UnstyledButton>
        ))}
      </SimpleGrid>
      {!!demos && (
        <Button variant="subtle" w="fit-content" onClick={() => open(DEMOS)}>
          {text.app.home.others}
        </Button>
      )}
    </div>
  );
}
