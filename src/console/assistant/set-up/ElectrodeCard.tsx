import { Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type UPlot from 'uplot';
import { mean, range } from '../../../common/numbers';
import { binMeans } from '../../../eeg/quality/smooth';
import type { ElectrodeStatus } from '../../../runtime/amplifier/readiness';
import { text } from '../../../text';
import { Chart } from '../../../ui/Chart';
import { Drawing, type PictureName } from '../fitting/drawings/Drawing';
import { Light } from '../fitting/Light';

const LEAST_RANGE_UV = 50;

/** The scale grows in doublings, so that it holds still and a quiet signal looks quiet. */
function symmetric(_: UPlot, low: number | null, high: number | null): UPlot.Range.MinMax {
  const reach = Math.max(LEAST_RANGE_UV, -(low ?? 0), high ?? 0);
  const limit = LEAST_RANGE_UV * 2 ** Math.ceil(Math.log2(reach / LEAST_RANGE_UV));
  return [-limit, limit];
}

const OPTIONS: Omit<UPlot.Options, 'width' | 'height'> = {
  scales: { x: { time: false }, y: { range: symmetric } },
  axes: [
    { show: false },
    {
      size: 72,
      stroke: '#596180',
      ticks: { show: false },
      splits: (_plot, _axis, low, high) => [low, 0, high],
      values: (_, splits) => splits.map((value) => value && text.fitting.check.microvolts(value)),
    },
  ],
  padding: [8, 0, 8, 0],
  series: [{}, { stroke: '#364fc7', width: 1.5, points: { show: false } }],
};

function centred(trace: Float32Array, rate: number): UPlot.AlignedData {
  const bins = binMeans(trace, rate);
  const offset = mean(bins.filter(Number.isFinite));
  return [range(bins.length), bins.map((value) => (Number.isFinite(value) ? value - offset : null))];
}

interface CardProps {
  reading: ElectrodeStatus;
  rate: number;
  picture: PictureName;
  kilohms?: number;
}

export const ElectrodeCard = ({ reading, rate, picture, kilohms }: CardProps): ReactNode => (
  <Paper p="md" withBorder>
    <Group wrap="nowrap" align="start">
      <Stack gap={4} w={120} flex="none" align="center" ta="center">
        <Drawing picture={picture} thumbnail={112} />
        <Text size="xs" c="dimmed">
          {reading.name}
        </Text>
        {kilohms !== undefined && (
          <Text size="xs" fw={700}>
            {text.fitting.check.impedance(kilohms)}
          </Text>
        )}
      </Stack>
      <Stack gap={4} flex={1} miw={0}>
        <Light reading={reading} />
        <Chart
          label={text.fitting.check.trace(reading.name)}
          height={104}
          options={OPTIONS}
          data={centred(reading.trace, rate)}
        />
      </Stack>
    </Group>
  </Paper>
);
