import { Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import type UPlot from 'uplot';
import type { Averages } from '../bci/averages';
import { text } from '../text';
import { Chart } from './Chart';

export const [TARGET, OTHER] = ['#c2410c', '#3b5bdb'];
export const FONT = '12px Andika';

const OPTIONS: Omit<UPlot.Options, 'width' | 'height'> = {
  scales: { x: { time: false } },
  axes: [
    { font: FONT, size: 30, space: 60, values: (_, ticks) => ticks.map((ms) => `${ms} ${text.results.waves.time}`) },
    { font: FONT, size: 56, values: (_, ticks) => ticks.map((size) => `${size} ${text.results.waves.size}`) },
  ],
  series: [
    {},
    { stroke: TARGET, width: 3, points: { show: false } },
    { stroke: OTHER, width: 2, dash: [6, 4], points: { show: false } },
  ],
};

/** The target and non-target averages. A P300 is the hump in the solid line. */
export function Waves({ averages, height }: { averages: Averages; height: number }): ReactNode {
  const { waves } = text.results;
  const { windowMs, target, nontarget } = averages;
  const data = useMemo((): UPlot.AlignedData => {
    const times = nontarget.wave.map((_, index, all) => ((index + 0.5) * windowMs) / all.length);
    return [times, times.map((_, index) => target.wave[index] ?? null), nontarget.wave];
  }, [windowMs, target, nontarget]);

  return (
    <Stack gap={0}>
      <Text fw={700}>{waves.title}</Text>
      <Group gap="md">
        <Text size="sm" c={TARGET}>{`— ${waves.target(target.count)}`}</Text>
        <Text size="sm" c={OTHER}>{`- - ${waves.nontarget(nontarget.count)}`}</Text>
      </Group>
      <Chart label={waves.title} height={height} options={OPTIONS} data={data} />
    </Stack>
  );
}
