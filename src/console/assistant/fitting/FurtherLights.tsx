import { Paper, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Amplifier } from '../../../eeg/amplifiers/amplifier';
import type { Electrode } from '../../../eeg/amplifiers/layout';
import { text } from '../../../text';
import { Hint } from '../../../ui/Hint';
import { Light } from './Light';
import { useSignal } from './use-signal';

/** The lights of the electrodes that play can do without. */
export function FurtherLights({ amplifier, electrodes }: { amplifier: Amplifier; electrodes: Electrode[] }): ReactNode {
  const { readings } = useSignal(amplifier, electrodes);
  return (
    <Paper p="md" withBorder>
      <Hint mb="sm">{text.fitting.check.further}</Hint>
      <SimpleGrid cols={2}>
        {readings.map((reading) => (
          <Light key={reading.name} reading={reading} />
        ))}
      </SimpleGrid>
    </Paper>
  );
}
