import { Box, Button, Container, Group, Popover, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { demoPlan } from '../../../runtime/plan';
import { text } from '../../../text';
import { Picture } from '../../../ui/Picture';
import { addressOf, type Go } from '../../screens';
import { GuideButton } from '../GuideButton';
import { LanguageSwitch } from './LanguageSwitch';

const PARADE = ['frog', 'fox', 'owl', 'dolphin', 'lady-beetle', 'baby-chick'] as const;

const Parade = (): ReactNode => (
  <SimpleGrid cols={3} spacing={0} bg="#000" p="sm" style={{ borderRadius: 24 }} visibleFrom="md">
    {PARADE.map((name, index) => (
      <Box
        key={name}
        p="sm"
        lh={0}
        bg={index % 3 === 1 ? '#fff' : undefined}
        style={index % 3 === 1 ? undefined : { filter: 'grayscale(1) brightness(0.8)' }}
      >
        <Picture name={name} size={80} />
      </Box>
    ))}
  </SimpleGrid>
);

const TryOut = ({ go, size }: { go: Go; size: 'sm' | 'lg' }): ReactNode => (
  <Stack gap={6}>
    <Group>
      <Button size={size} color="yellow.5" c="var(--night)" onClick={() => go({ plan: demoPlan() })}>
        {text.app.home.demo}
      </Button>
      <Button size={size} variant="outline" color="white" onClick={() => navigate(addressOf.replay)}>
        {text.app.home.replay}
      </Button>
    </Group>
    <Text size="sm" opacity={0.85}>
      {text.app.home.demoAbout} {text.app.home.demoWarning}
    </Text>
  </Stack>
);

const ForAdults = ({ children }: { children?: ReactNode }): ReactNode => (
  <Group gap="xs">
    <Button variant="outline" color="white" onClick={() => navigate(addressOf.setUp())}>
      {text.fitting.open}
    </Button>
    <Button variant="outline" color="white" onClick={() => navigate(addressOf.clinic())}>
      {text.clinic.title}
    </Button>
    <GuideButton guide="session" variant="outline" color="white" />
    {children}
  </Group>
);

const Slim = ({ go }: { go: Go }): ReactNode => (
  <Group justify="space-between">
    <Title order={1} size="h2">
      {text.app.name}
    </Title>
    <ForAdults>
      {/* The PIN's dialog opens over it, and must not close it. */}
      <Popover position="bottom-end" withinPortal={false} shadow="md" closeOnClickOutside={false} zIndex={100}>
        <Popover.Target>
          <Button variant="outline" color="white" rightSection={<span aria-hidden>▾</span>}>
            {text.app.home.more}
          </Button>
        </Popover.Target>
        <Popover.Dropdown bg="var(--night)" maw="min(440px, 96vw)">
          <Stack>
            <TryOut go={go} size="sm" />
            <LanguageSwitch />
          </Stack>
        </Popover.Dropdown>
      </Popover>
    </ForAdults>
  </Group>
);

const Welcome = ({ go }: { go: Go }): ReactNode => (
  <>
    <Group justify="space-between" mb="lg">
      <LanguageSwitch />
      <ForAdults />
    </Group>
    <Group justify="space-between" gap="xl" mb="xl">
      <Stack gap="xs" maw={600}>
        <Title order={1} fz={46}>
          {text.app.name}
        </Title>
        <Text size="xl" mb="md">
          {text.app.tagline}
        </Text>
        <TryOut go={go} size="lg" />
      </Stack>
      <Parade />
    </Group>
  </>
);

/** It welcomes a visitor. Once there are children it is slim, so that they can be picked without scrolling. */
export const Banner = ({ go, slim }: { go: Go; slim: boolean }): ReactNode => (
  <Box className="hero" py={10}>
    <Container size="lg">{slim ? <Slim go={go} /> : <Welcome go={go} />}</Container>
  </Box>
);
