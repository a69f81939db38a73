import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { createContactMonitor } from '../../../eeg/quality/monitor';
import type { EegSnapshot } from '../../../runtime/live/snapshot';
import { text } from '../../../text';
import { Tag } from '../../../ui/Tag';
import { Trace } from '../../../ui/Trace';
import { Waves } from '../../../ui/Waves';

const LIGHTS = { green: 'teal.9', yellow: 'yellow.4', red: 'red.9' };

export function LiveEeg({ source, trace, averages }: EegSnapshot): ReactNode {
  const monitor = createContactMonitor({ rate: source.rate, rail: null, role: 'decoded' });
  monitor.push(trace);
  const { light, cause } = monitor.contact();
  const trouble = cause && text.equipment.quality[cause];
  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Tag autoContrast flex="none" color={LIGHTS[light]}>
          {trouble?.label ?? text.live.signal.good}
        </Tag>
        <Text size="sm">{trouble?.remedy}</Text>
      </Group>
      <Trace channel={source.decoded[0]} samples={trace} height={80} />
      {averages?.nontarget.count ? (
        <Waves averages={averages} height={190} />
      ) : (
        <Text c="dimmed">{text.live.signal.noAverages}</Text>
      )}
    </>
  );
}
