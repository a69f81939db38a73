import { Alert, Group, List, NativeSelect, Paper, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { RateNeeded } from '../../../formats/delimited/csv';
import type { ReadOptions, Recording } from '../../../formats/recording';
import { parseDecimal } from '../../../formats/text';
import { text } from '../../../text';
import type { Attempt } from '../../../ui/attempt';
import { messageOf, Problem } from '../../../ui/Problem';
import type { Opened } from './use-sources';

const USES = ['calibrate', 'score', 'unused'] as const;
export type Use = (typeof USES)[number];

interface RecordingCardProps {
  path: string;
  use: Use;
  options: ReadOptions | undefined;
  /** Undefined until it has been read. */
  opened: (Opened & Attempt<Recording>) | undefined;
  onUse(use: Use): void;
  onOptions(options: ReadOptions): void;
}

export function RecordingCard({ path, use, options, opened, onUse, onOptions }: RecordingCardProps): ReactNode {
  const { value: recording, problem, error, source } = opened ?? {};
  const needsRate = error instanceof RateNeeded;
  function setRate(typed: string): void {
    const rate = parseDecimal(typed);
    if (rate > 0 && rate !== options?.rate) onOptions({ rate });
  }
  return (
    <Paper px="md" py="sm" withBorder>
      <Stack gap="xs">
        <Group justify="space-between" wrap="nowrap">
          <div style={{ overflowWrap: 'anywhere' }}>
            <Text fw={700}>{path}</Text>
            <Text c="dimmed">
              {recording
                ? text.replay.facts(
                    recording.length / recording.rate / 60,
                    recording.channels.length,
                    recording.rate,
                    recording.flashes.length,
                  )
                : use !== 'unused' && !opened && text.replay.reading}
            </Text>
          </div>
          <SegmentedControl
            flex="none"
            aria-label={text.replay.use(path)}
            data={USES.map((value) => ({ value, label: text.replay.uses[value] }))}
            value={use}
            onChange={onUse}
          />
        </Group>
        {(needsRate || options?.rate) && (
          <TextInput
            label={text.replay.rate}
            description={text.replay.rateAbout}
            inputMode="decimal"
            styles={{ wrapper: { maxWidth: 160 } }}
            defaultValue={options?.rate}
            onBlur={(event) => setRate(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Enter' && setRate(event.currentTarget.value)}
          />
        )}
        {source?.streams && source.streams.length > 1 && (
          <NativeSelect
            label={text.replay.stream}
            maw={320}
            data={source.streams}
            value={source.streams[0]}
            onChange={(event) => onOptions({ stream: event.currentTarget.value })}
          />
        )}
        {recording && recording.warnings.length > 0 && (
          <Alert color="yellow" role="status" py="xs">
            <List size="sm" spacing={6}>
              {recording.warnings.map((warning) => (
                <List.Item key={warning}>{warning}</List.Item>
              ))}
            </List>
          </Alert>
        )}
        <Problem message={error && !needsRate ? messageOf(error) : problem} />
      </Stack>
    </Paper>
  );
}
