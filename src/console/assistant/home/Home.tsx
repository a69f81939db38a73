import { Button, Container, Group, SimpleGrid, Stack, Text, Title, UnstyledButton } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { nameAmong } from '../../../records/groups';
import { TURNS } from '../../../records/register';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { Hint } from '../../../ui/Hint';
import { OfflineNote } from '../../../ui/OfflineNote';
import { Picture } from '../../../ui/Picture';
import { addressOf, type Go } from '../../screens';
import { ChildForm } from '../../shared/children/ChildForm';
import { useGroups } from '../../shared/records/use-groups';
import { useRegister } from '../../shared/records/use-register';
import { useSetting } from '../../shared/records/use-setting';
import { Warnings } from '../../shared/records/Warnings';
import { Banner } from './Banner';
import { CheckUpOffer } from './CheckUpOffer';
import { ClassBoard } from './ClassBoard';
import { PinNotices } from './PinNotices';

const PasteClass = lazy(async () => ({ default: (await import('./PasteClass')).PasteClass }));

const ChildTile = ({ child: { id, avatar }, name }: { child: Child; name: string }): ReactNode => (
  <UnstyledButton className="tile" py={8} onClick={() => navigate(addressOf.child(id))}>
    <Picture name={avatar} size={60} />
    <Text fw={700} size="lg" lh={1.1}>
      {name}
    </Text>
  </UnstyledButton>
);

export function Home({ go }: { go: Go }): ReactNode {
  const { home } = text.app;
  const register = useRegister();
  const competition = useSetting('competition');
  const groups = useGroups() ?? [];
  const [adding, add] = useState<'one' | 'class'>();
  if (!register) return null;
  const children = register.map(({ child }) => child);
  const close = (): void => add(undefined);

  return (
    <main>
      <Banner go={go} slim={children.length > 0} />
      <Container size="lg" py="md">
        <Stack>
          <PinNotices />
          <Warnings />
          <Group gap="xs">
            <Title order={2} mr="auto">
              {home.who}
            </Title>
            {children.length === 0 && (
              <Button size="md" variant="default" onClick={() => add('class')}>
                {text.app.list.title}
              </Button>
            )}
            {children.length === 0 && (
              <Button size="md" variant="default" onClick={() => navigate(addressOf.clinic('data'))}>
                {text.exchange.fromHome}
              </Button>
            )}
            <CheckUpOffer register={register} />
            <Button size="md" leftSection={<span aria-hidden>+</span>} onClick={() => add('one')}>
              {home.add}
            </Button>
          </Group>
          {TURNS.map((turn) => {
            const those = register.filter((entry) => entry.turn === turn);
            return (
              those.length > 0 && (
                <section key={turn} aria-label={home.turns[turn]} className="turn" data-turn={turn}>
                  <Title order={3} size="h5" mb={6}>
                    {home.turns[turn]}
                  </Title>
                  <SimpleGrid cols={{ base: 3, xs: 5, md: 7 }} spacing="xs">
                    {those.map(({ child }) => (
                      <ChildTile key={child.id} child={child} name={nameAmong(groups, child)} />
                    ))}
                  </SimpleGrid>
                </section>
              )
            );
          })}
          {competition && competition.kind !== 'off' && <ClassBoard pupils={children} competition={competition} />}
          {children.length === 0 && <Text c="dimmed">{home.private}</Text>}
          {groups.map(
            ({ id, name, folder, exchangedAt }) =>
              folder && exchangedAt && <Hint key={id}>{text.exchange.folder.last(name, dated(exchangedAt))}</Hint>,
          )}
          <OfflineNote />
        </Stack>
      </Container>
      {adding === 'one' && (
        <ChildForm others={children} onClose={close} onSaved={(childId) => navigate(addressOf.child(childId))}>
          <Button variant="subtle" size="md" mr="auto" onClick={() => add('class')}>
            {text.app.list.title}
          </Button>
        </ChildForm>
      )}
      <Suspense>{adding === 'class' && <PasteClass here={children} onClose={close} />}</Suspense>
    </main>
  );
}
