import { Button, Group } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { writeSetting } from '../../../records/settings';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { useSetting } from '../../shared/records/use-setting';
import { PlaceChoice } from '../fitting/PlaceChoice';
import { SoundCheck } from './SoundCheck';

const TrackingSetup = lazy(async () => ({ default: (await import('../tracking/TrackingSetup')).TrackingSetup }));

/** What belongs to this computer, whatever its amplifier. */
export function Room(): ReactNode {
  const place = useSetting('place');
  const [tracking, setTracking] = useState(false);
  const { problem, attempt } = useAttempt();
  return (
    <Section title={text.fitting.room}>
      <PlaceChoice
        value={place ?? 'screen'}
        onChange={(chosen) => attempt(() => writeSetting(database, 'place', chosen))}
      />
      <Problem message={problem} />
      <Group gap="xs">
        <Button variant="default" onClick={() => setTracking(true)}>
          {text.tracking.open}
        </Button>
      </Group>
      <SoundCheck />
      <Suspense>{tracking && <TrackingSetup onClose={() => setTracking(false)} />}</Suspense>
    </Section>
  );
}
