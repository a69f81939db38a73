import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PictureName } from '../../games/art';
import { kindOf } from '../../session/kind';
import { keepsakesOf, progressAfter } from '../../session/progress/fold';
import { eventsOf } from '../../session/protocol';
import type { SessionRecord } from '../../session/record';
import { tallyOf } from '../../session/tally';
import type { text } from '../../text';
import { Picture } from '../../ui/Picture';
import { KEEPSAKES, STARS_FOR_KEEPSAKE } from '../../world/keepsakes/earning';
import { Animals } from './Animals';
import { Treasures } from './Treasures';

interface PrizeProps {
  picture: PictureName;
  value: number;
  label(count: number): string;
}

const Prize = ({ picture, value, label }: PrizeProps): ReactNode => (
  <Group gap="sm">
    <Picture name={picture} size={56} />
    <div>
      <Text fz={40} fw={700} lh={1}>
        {value}
      </Text>
      <Text>{label(value)}</Text>
    </div>
  </Group>
);

interface WellDoneProps {
  record: SessionRecord;
  /** In the child's language. */
  words: typeof text;
  /** False for a demo or a replay, which has no classroom to come back to. */
  keeps: boolean;
}

/** What the child won, and nothing else. */
export function WellDone({ record: { header, events }, words, keeps }: WellDoneProps): ReactNode {
  const { app, results } = words;
  const { player, source } = header;
  const tally = tallyOf(events);
  const progress = progressAfter(header, source?.simulated ? [] : events);
  const next = KEEPSAKES[keepsakesOf(progress).length];
  const replayed = source?.kind === 'replay';
  const { showsScore, trains } = kindOf(header.programme);
  return (
    <Stack className="hero" lang={app.language} flex={1} p="lg" align="center" justify="center" ta="center">
      <Group justify="center" gap="xl">
        <Picture name={player.avatar} size={keeps ? 120 : 80} />
        <Title order={1} fz={keeps ? 'clamp(28px, 5vw, 46px)' : undefined} style={{ overflowWrap: 'anywhere' }}>
          {replayed ? results.replayTitle : results.title(player.nickname)}
        </Title>
      </Group>
      {showsScore && (
        <Group gap="xl" justify="center" ta="start">
          <Prize picture="trophy" value={tally.points} label={results.points} />
          {!replayed && <Prize picture="star" value={tally.stars} label={results.stars} />}
          {!replayed && <Prize picture="fire" value={tally.bestStreak} label={results.streak} />}
        </Group>
      )}
      <Animals
        looks={eventsOf(events, 'wake').flatMap(({ freed, look }) => (freed ? look : []))}
        size={72}
        words={words}
      />
      {keeps && trains && (
        <Stack gap={6} mt="md">
          <Treasures progress={progress} words={app} />
          {showsScore && next && <Text>{app.child.nextTreasure(STARS_FOR_KEEPSAKE[next] - progress.stars)}</Text>}
        </Stack>
      )}
    </Stack>
  );
}
