import { Group, NativeSelect, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { createAverager } from '../../../bci/averages';
import { decoders } from '../../../bci/decoders';
import { channelsLike } from '../../../formats/channels';
import type { Recording } from '../../../formats/recording';
import { recordingEpochs } from '../../../formats/recording-epochs';
import { text } from '../../../text';
import { attempt } from '../../../ui/attempt';
import { Problem } from '../../../ui/Problem';
import { Subheading } from '../../../ui/Subheading';
import { Waves } from '../../../ui/Waves';
import { MarkedTrace } from './MarkedTrace';

const DECODER = 'pz-svm';

function averagesOf(recording: Recording, channel: string) {
  const { add, averages } = createAverager(decoders[DECODER].windowMs);
  for (const epoch of recordingEpochs(recording, { decoder: DECODER, decoded: [channel], eog: null })) add(epoch);
  return averages;
}

/** Shows whether the picks are right before the replay starts: the true targets have a hump in their average. */
export function Preview({ recordings, electrode }: { recordings: Recording[]; electrode: string }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const recording = recordings[chosen] ?? recordings[0];
  const [name] = channelsLike(
    recording.channels.map((channel) => channel.name),
    electrode,
  );
  const channel = recording.channels.find((some) => some.name === name);
  const { value: averages, problem } = useMemo(() => attempt(() => averagesOf(recording, name)), [recording, name]);
  return (
    <Paper p="md" withBorder>
      <Stack gap="xs">
        <Group justify="space-between">
          <Subheading>{text.replay.preview}</Subheading>
          {recordings.length > 1 && (
            <NativeSelect
              aria-label={text.replay.previewOf}
              data={recordings.map((some, index) => ({ value: String(index), label: some.name }))}
              value={recordings.indexOf(recording)}
              onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
            />
          )}
        </Group>
        {channel ? (
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <MarkedTrace recording={recording} channel={channel} />
            {averages && averages.nontarget.count > 0 ? (
              <Waves averages={averages} height={190} />
            ) : (
              <Text c="dimmed" m="auto" maw={360} ta="center">
                {problem ?? text.replay.chooseTargets}
              </Text>
            )}
          </SimpleGrid>
        ) : (
          <Problem message={text.replay.noChannel(recording.name, electrode)} />
        )}
      </Stack>
    </Paper>
  );
}
