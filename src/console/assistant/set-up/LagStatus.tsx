import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FittedAmplifier } from '../../../runtime/amplifier/connection';
import { sensorInputs } from '../../../runtime/amplifier/station-settings';
import { text } from '../../../text';

/** This station's lag, and the way to the wizard where the amplifier has an input for it. */
export function LagStatus({ station, onMeasure }: { station: FittedAmplifier; onMeasure(): void }): ReactNode {
  const words = text.fitting.lag;
  const measurable = sensorInputs(station).length > 0;
  return (
    <Group justify="space-between" gap={4}>
      <Text size="sm">{words.status(station.settings.display)}</Text>
      {measurable ? (
        <Button variant="subtle" size="compact-sm" onClick={onMeasure}>
          {words.open}
        </Button>
      ) : (
        <Text size="xs" c="dimmed">
          {words.noInput}
        </Text>
      )}
    </Group>
  );
}
