import '../fitting/fitting.css';
import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { layoutOf } from '../../../eeg/amplifiers/layout';
import { LOW_BATTERY } from '../../../eeg/amplifiers/source';
import type { FittedAmplifier } from '../../../runtime/amplifier/connection';
import { obstacle } from '../../../runtime/amplifier/readiness';
import { text } from '../../../text';
import { Warning } from '../../shared/records/Warnings';
import { Battery } from '../fitting/Battery';
import { BlinkCheck } from '../fitting/BlinkCheck';
import { Drawing } from '../fitting/drawings/Drawing';
import { FurtherLights } from '../fitting/FurtherLights';
import { guideSteps } from '../fitting/guide-steps';
import { Light } from '../fitting/Light';
import { useSignal } from '../fitting/use-signal';
import { withoutEog } from './launch';

export interface ElectrodesProps {
  station: FittedAmplifier;
  nickname: string;
  /** The pictures then start with their words. */
  firstTime: boolean;
  headset: boolean;
  /** Is given the station once play can start, and until then the reason. */
  startBar(ready: FittedAmplifier | null, obstacle?: string | null): ReactNode;
}

function Worn({
  station,
  nickname,
  firstTime,
  headset,
  startBar,
  onWithoutEog,
}: ElectrodesProps & { onWithoutEog(): void }): ReactNode {
  const words = text.fitting;
  const { amplifier, settings } = station;
  const { electrodes, further, blinkRow } = useMemo(
    () => layoutOf(amplifier.inputs, settings.montage),
    [amplifier, settings],
  );
  const signal = useSignal(amplifier, electrodes);
  const { readings, battery } = signal;
  const [explained, explain] = useState(firstTime);
  const blocked = obstacle(signal);
  const onlyEogBlocks = blocked && !obstacle({ ...signal, readings: readings.filter(({ role }) => role !== 'eog') });

  return (
    <>
      {explained && <Text>{words.guide.tell(nickname)}</Text>}
      <ol className="fitting-steps">
        {guideSteps(station, headset).map(({ picture, lights = [] }) => (
          <Paper component="li" key={picture} p="xs" withBorder>
            <Drawing picture={picture} labelled={explained} />
            <Stack gap={4} px={4} pt={6} flex={1}>
              <Title order={2} size="h5">
                {words.guide[picture].title}
              </Title>
              {explained && (
                <Text size="sm" lh={1.3} mb="auto">
                  {words.guide[picture].how}
                </Text>
              )}
              {readings.map(
                (reading) =>
                  lights.includes(reading.name) && (
                    <Light key={reading.name} reading={reading} brief={lights.length === 1} />
                  ),
              )}
              {picture === 'eog' && onlyEogBlocks && (
                <Button variant="default" size="xs" className="wrapping" onClick={onWithoutEog}>
                  {words.check.withoutEog}
                </Button>
              )}
            </Stack>
          </Paper>
        ))}
      </ol>
      {startBar(blocked ? null : station, blocked)}
      {signal.advice && <Warning message={signal.advice} />}
      <Group justify="space-between">
        {explained ? (
          <BlinkCheck amplifier={amplifier} row={blinkRow} />
        ) : (
          <Button variant="subtle" onClick={() => explain(true)}>
            {words.check.showHow}
          </Button>
        )}
        {battery !== null && (explained || battery <= LOW_BATTERY) && <Battery share={battery} />}
      </Group>
      {further.length > 0 && <FurtherLights amplifier={amplifier} electrodes={further} />}
    </>
  );
}

/** A picture of each thing to put on, with its light, all on one screen with Start. */
export function Electrodes({ station, ...props }: ElectrodesProps): ReactNode {
  const [worn, wear] = useState(station);
  return <Worn key={worn.settings.montage.eog} {...props} station={worn} onWithoutEog={() => wear(withoutEog(worn))} />;
}
