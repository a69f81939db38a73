import { Alert, Container, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LiveControls } from '../../../runtime/live/broadcast';
import type { Snapshot } from '../../../runtime/live/snapshot';
import { text } from '../../../text';
import { Hint } from '../../../ui/Hint';
import { Picture } from '../../../ui/Picture';
import { Section } from '../../../ui/Section';
import { Tag } from '../../../ui/Tag';
import { Attention } from './Attention';
import { Interventions, Transport } from './Controls';
import { LiveEeg } from './LiveEeg';
import { Mirror } from './Mirror';

const Figure = ({ label, value }: { label: string; value: number }): ReactNode => (
  <Stack gap={0} align="center">
    <Text component="output" aria-label={label} aria-live="off" fz={28} fw={700} lh={1.1}>
      {value}
    </Text>
    <Hint aria-hidden>{label}</Hint>
  </Stack>
);

function whyPaused({ link, view }: Snapshot): string | null {
  if (link === 'down') return text.live.link.downAbout;
  return view?.paused ? text.app.play.waiting[view.paused] || text.app.play.paused : null;
}

interface DashboardProps {
  snapshot: Snapshot;
  controls: LiveControls;
  /** Shown above the panels. */
  children?: ReactNode;
}

/** The live view, the same on the station's page and in a second window. */
export function Dashboard({ snapshot, controls, children }: DashboardProps): ReactNode {
  const { play } = text.app;
  const { player, programme, trains, tally, view, link, eeg } = snapshot;
  const paused = whyPaused(snapshot);
  return (
    <Container component="main" size="xl" py="md">
      <Stack>
        <Group justify="space-between">
          <Group>
            <Picture name={player.avatar} size={52} />
            <div>
              <Title order={1} size="h3">{`${text.live.title}: ${player.nickname}`}</Title>
              <Text c="dimmed">
                {view?.round ? `${programme} · ${play.round(view.round.number, view.round.of)}` : programme}
              </Text>
            </div>
            <Stack gap={4}>
              {eeg?.source.simulated && <Tag color="grape.8">{play.simulated}</Tag>}
              {eeg?.source.kind === 'replay' && <Tag color="gray.7">{play.replayed}</Tag>}
              {link && <Tag color={link === 'up' ? 'teal.9' : 'red.9'}>{text.live.link[link]}</Tag>}
            </Stack>
          </Group>
          <Group gap="lg">
            {trains && <Figure label={play.points} value={tally.points} />}
            {eeg && <Figure label={play.attentionPoints} value={tally.attentionPoints} />}
            {trains && <Figure label={play.stars} value={tally.stars} />}
            <Transport paused={view?.paused ?? null} controls={controls} />
          </Group>
        </Group>
        {paused && (
          <Alert color="yellow" fz="md" py="xs">
            {paused}
          </Alert>
        )}
        {snapshot.soundTrouble && (
          <Alert color="yellow" fz="md" py="xs">
            {text.sound.troubles[snapshot.soundTrouble]}
          </Alert>
        )}
        {children}
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <Stack>
            <Section title={text.live.mirror.title}>
              <Mirror view={view} head={snapshot.head} />
            </Section>
            <Section title={text.live.controls.title}>
              <Interventions canDistract={paused === null && trains} notes={snapshot.notes} controls={controls} />
            </Section>
          </Stack>
          <Stack>
            <Section title={text.live.signal.title}>
              {eeg ? <LiveEeg {...eeg} /> : <Text>{text.live.signal.none}</Text>}
            </Section>
            {eeg && (
              <Section title={text.live.decoder.title}>
                <Attention eeg={eeg} tally={tally} />
              </Section>
            )}
          </Stack>
        </SimpleGrid>
      </Stack>
    </Container>
  );
}
