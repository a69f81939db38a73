import { Group, Slider, Stack, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import type UPlot from 'uplot';
import { createChannelFilter } from '../../../bci/signal/channel-filter';
import { bandPass } from '../../../bci/signal/filters';
import type { Recording } from '../../../formats/recording';
import { text } from '../../../text';
import { Chart } from '../../../ui/Chart';
import { FONT, OTHER, TARGET } from '../../../ui/Waves';

const SECONDS_SHOWN = 10;
const SETTLING_SECONDS = 3;
const HIGHEST_HZ = 20;

const marks = (colour: string, size: number): UPlot.Series => ({
  scale: 'marks',
  stroke: colour,
  paths: () => null,
  points: { show: true, size, fill: colour },
});
const OPTIONS: Omit<UPlot.Options, 'width' | 'height'> = {
  scales: {
    x: { time: false },
    // The top of the chart is kept free for the markers.
    y: { range: (_, low, high) => [(low ?? 0) - 1, (high ?? 0) + 0.35 * ((high ?? 0) - (low ?? 0)) + 1] },
    marks: { range: [0, 1] },
  },
  axes: [
    { font: FONT, size: 30, values: (_, ticks) => ticks.map(text.replay.seconds) },
    { font: FONT, size: 64, values: (_, ticks) => ticks.map(text.replay.microvolts) },
  ],
  series: [{}, { stroke: '#495057', points: { show: false } }, marks(TARGET, 11), marks(OTHER, 5)],
};

/** Some seconds of one channel without its drift and mains hum, with a dot over each flash: large and high for a target. */
function stretchOf({ rate, flashes }: Recording, samples: Float32Array, seconds: number): UPlot.AlignedData {
  const from = Math.round(seconds * rate);
  const shown = samples.subarray(from, from + Math.round(SECONDS_SHOWN * rate));
  const highest = Math.min(HIGHEST_HZ, rate / 4);
  const filter = createChannelFilter(rate, () => bandPass(rate, highest / 40, highest, 4));
  for (const value of samples.subarray(Math.max(0, from - Math.round(SETTLING_SECONDS * rate)), from))
    filter.next(value);
  const [targets, others] = [0, 1].map(() => new Array<number | null>(shown.length).fill(null));
  for (const { sample, target } of flashes) {
    if (sample >= from && sample < from + shown.length)
      (target ? targets : others)[sample - from] = target ? 0.93 : 0.84;
  }
  const values = Array.from(shown, (raw) => {
    const value = filter.next(raw);
    return Number.isNaN(raw) ? null : value;
  });
  return [values.map((_, index) => (from + index) / rate), values, targets, others];
}

export function MarkedTrace({
  recording,
  channel,
}: {
  recording: Recording;
  channel: Recording['channels'][number];
}): ReactNode {
  const { rate, length, flashes } = recording;
  const [moved, setMoved] = useState<number>();
  const latest = Math.max(0, Math.floor(length / rate - SECONDS_SHOWN));
  const from = Math.min(latest, moved ?? Math.max(0, Math.floor((flashes[0]?.sample ?? 0) / rate) - 1));
  const data = useMemo(() => stretchOf(recording, channel.samples, from), [recording, channel, from]);
  return (
    <Stack gap={0}>
      <Text fw={700}>{text.replay.trace(channel.name)}</Text>
      <Group gap="md">
        <Text size="sm" c={TARGET}>
          {text.replay.legend.target}
        </Text>
        <Text size="sm" c={OTHER}>
          {text.replay.legend.other}
        </Text>
      </Group>
      <Chart label={text.replay.trace(channel.name)} height={190} options={OPTIONS} data={data} />
      {latest > 0 && (
        <Slider
          ml={64}
          mr={24}
          max={latest}
          value={from}
          label={text.replay.seconds}
          thumbLabel={text.replay.position}
          onChange={setMoved}
        />
      )}
    </Stack>
  );
}
