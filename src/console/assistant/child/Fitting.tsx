import { Button, Group, Loader, Paper, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { InputError } from '../../../common/input-error';
import { amplifierKinds } from '../../../eeg/amplifiers/kinds';
import type { StationSettings } from '../../../eeg/amplifiers/settings';
import { connect, type FittedAmplifier, resume, storedSettings } from '../../../runtime/amplifier/connection';
import { stationOf } from '../../../runtime/amplifier/station-settings';
import { text } from '../../../text';
import { messageOf, Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { GuardedButton } from '../../shared/pin/Guard';
import { Electrodes, type ElectrodesProps } from './Electrodes';

interface FittingProps extends Omit<ElectrodesProps, 'station'> {
  onSetUp(): void;
  onWithoutEeg(): void;
}

/** Finds the amplifier that this computer was set up with, and then shows how to put it on. */
export function Fitting({ onSetUp, onWithoutEeg, ...props }: FittingProps): ReactNode {
  const words = text.fitting.away;
  const [settings, setSettings] = useState<StationSettings | null>(null);
  const [station, setStation] = useState<FittedAmplifier | null>();
  const [missed, setMissed] = useState<string>();
  const { problem, busy, attempt } = useAttempt();
  const kind = amplifierKinds.find(({ id }) => id === settings?.kind);

  useEffect(() => {
    async function find(): Promise<FittedAmplifier | null> {
      const stored = await storedSettings();
      setSettings(stored);
      const found = await resume(stored);
      return found && stationOf(found, stored);
    }
    find().then(setStation, (error) => {
      setMissed(messageOf(error));
      setStation(null);
    });
  }, []);

  async function connectAgain(): Promise<void> {
    setMissed(undefined);
    const found = kind && stationOf(await connect(kind, kind.choices && settings?.device), settings);
    if (!found) throw new InputError(words.other);
    setStation(found);
  }

  if (station) return <Electrodes station={station} {...props} />;
  return (
    <>
      <Paper p="lg" withBorder mih={200} component={Stack} align="center" justify="center" ta="center">
        {station === undefined ? (
          <Group role="status">
            <Loader />
            {text.fitting.connect.looking}
          </Group>
        ) : (
          <>
            <Text size="lg">{kind ? words.notFound : words.notSetUp}</Text>
            <Problem message={kind?.unsupported() ?? problem ?? missed} />
            <Group justify="center">
              {kind && (
                <Button size="md" loading={busy} disabled={!!kind.unsupported()} onClick={() => attempt(connectAgain)}>
                  {text.fitting.connect.connect}
                </Button>
              )}
              <Button size="md" variant={kind ? 'default' : 'filled'} onClick={onSetUp}>
                {text.fitting.title}
              </Button>
              <GuardedButton size="md" onOpen={onWithoutEeg}>
                {words.withoutEeg}
              </GuardedButton>
            </Group>
          </>
        )}
      </Paper>
      {props.startBar(null)}
    </>
  );
}
