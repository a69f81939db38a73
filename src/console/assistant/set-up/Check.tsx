import { Alert, Button, Grid, Group, Paper, Stack, Text, Title, VisuallyHidden } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { layoutOf } from '../../../eeg/amplifiers/layout';
import type { FittedAmplifier } from '../../../runtime/amplifier/connection';
import { type ElectrodeStatus, obstacle } from '../../../runtime/amplifier/readiness';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { Battery } from '../fitting/Battery';
import { BlinkCheck } from '../fitting/BlinkCheck';
import { MAIN_PICTURE, type PictureName } from '../fitting/drawings/Drawing';
import { FurtherLights } from '../fitting/FurtherLights';
import { useSignal } from '../fitting/use-signal';
import { ElectrodeCard } from './ElectrodeCard';

interface CheckProps {
  station: FittedAmplifier;
  onDone(): void;
  /** More for the amplifier's card. */
  children: ReactNode;
}

/** A test of the set-up: lights, traces, impedances and the screen's lag. */
export function Check({ station, onDone, children }: CheckProps): ReactNode {
  const words = text.fitting.check;
  const { kind, amplifier, settings } = station;
  const { electrodes, further, blinkRow } = useMemo(
    () => layoutOf(amplifier.inputs, settings.montage),
    [amplifier, settings],
  );
  const signal = useSignal(amplifier, electrodes);
  const { battery, readings } = signal;
  const [kilohms, setKilohms] = useState<Record<string, number | undefined>>({});
  const impedance = useAttempt();

  async function measureImpedances(): Promise<void> {
    setKilohms({});
    for (const { name, row } of electrodes) {
      const measured = await amplifier.measureImpedance?.(amplifier.inputs[row].name);
      setKilohms((known) => ({ ...known, [name]: measured }));
    }
  }

  function pictureOf({ name, role }: ElectrodeStatus): PictureName {
    if (role === 'eog') return 'eog';
    return name === 'Pz' && kind.wearing !== 'cap' ? 'pz' : MAIN_PICTURE[kind.wearing];
  }

  const verdict = obstacle(signal) ?? (readings.every(({ light }) => light === 'green') ? words.ready : words.usable);

  return (
    <Grid>
      <Grid.Col span={{ base: 12, sm: 7.5 }}>
        <VisuallyHidden component="h2">{words.heading}</VisuallyHidden>
        <Stack gap="sm">
          {signal.advice && (
            <Alert color="yellow" role="note">
              {signal.advice}
            </Alert>
          )}
          {readings.map((reading) => (
            <ElectrodeCard
              key={reading.name}
              reading={reading}
              rate={amplifier.rate}
              picture={pictureOf(reading)}
              kilohms={kilohms[reading.name]}
            />
          ))}
          {further.length > 0 && <FurtherLights amplifier={amplifier} electrodes={further} />}
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, sm: 4.5 }}>
        <Stack gap="sm">
          <Text>{words.optional}</Text>
          <Button size="lg" color="green.9" onClick={onDone}>
            {words.done}
          </Button>
          <Text role="status" fw={700} mih="2lh">
            {!impedance.busy && verdict}
          </Text>
          <BlinkCheck amplifier={amplifier} row={blinkRow} />
          <Paper p="md" withBorder>
            <Stack gap="xs">
              <Group justify="space-between" gap="xs">
                <Title order={3} size="h5">
                  {amplifier.name}
                </Title>
                {battery !== null && <Battery share={battery} />}
              </Group>
              {children}
              {amplifier.measureImpedance && (
                <Button variant="default" loading={impedance.busy} onClick={() => impedance.attempt(measureImpedances)}>
                  {words.measureImpedance}
                </Button>
              )}
              <Problem message={impedance.problem} />
            </Stack>
          </Paper>
        </Stack>
      </Grid.Col>
    </Grid>
  );
}
