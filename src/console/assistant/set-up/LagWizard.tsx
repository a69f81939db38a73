import { Alert, Button, Group, List, NativeSelect, Paper, Progress, Stack, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { StationSettings } from '../../../eeg/amplifiers/settings';
import type { FittedAmplifier } from '../../../runtime/amplifier/connection';
import { sensorInputs } from '../../../runtime/amplifier/station-settings';
import { SENSOR_SQUARE } from '../../../scene/sensor-square';
import { text } from '../../../text';
import { Page } from '../../../ui/Page';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { measureLag } from './flash-square';

/** BciPy accepts this much spread. */
const STEADY_MS = 10;

interface WizardProps {
  station: FittedAmplifier;
  onSave(settings: StationSettings): Promise<void>;
  onClose(): void;
}

/** Measures this station's lag and jitter with a light sensor over the corner of the screen. */
export function LagWizard({ station, onSave, onClose }: WizardProps): ReactNode {
  const words = text.fitting.lag;
  const { amplifier, settings } = station;
  const { display } = settings;
  const inputs = sensorInputs(station);
  const [input, setInput] = useState(inputs[0]);
  const [done, setDone] = useState(0);
  const square = useRef<HTMLDivElement>(null);
  const running = useRef<AbortController>(null);
  const task = useAttempt();

  const stop = () => running.current?.abort();
  useEffect(() => () => running.current?.abort(), []);
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && stop());

  function paint(lit: boolean, share: number): void {
    // Not through React, which might put it off until a later frame.
    square.current?.toggleAttribute('data-lit', lit);
    if (!lit) setDone(share);
  }

  async function measure(): Promise<void> {
    running.current = new AbortController();
    const measured = await measureLag({ amplifier, input, paint, signal: running.current.signal });
    if (measured) await onSave({ ...settings, display: measured });
  }

  return (
    <Page title={words.title} onBack={onClose}>
      <Paper p="lg" withBorder maw={720} w="100%" mx="auto" mb={SENSOR_SQUARE}>
        <Stack gap="sm">
          <Text c="dimmed">{words.optional}</Text>
          <List type="ordered" spacing={4}>
            {words.lines.map((line) => (
              <List.Item key={line}>{line}</List.Item>
            ))}
          </List>
          <Group align="end">
            <NativeSelect
              flex={1}
              size="md"
              label={words.input}
              data={inputs}
              value={input}
              disabled={task.busy}
              onChange={({ currentTarget }) => setInput(currentTarget.value)}
            />
            <Button size="md" miw={160} autoFocus onClick={task.busy ? stop : () => task.attempt(measure)}>
              {task.busy ? words.stop : display ? words.again : words.measure}
            </Button>
          </Group>
          <Text size="sm">{words.flashes}</Text>
          <Progress size="lg" value={100 * done} transitionDuration={0} aria-label={words.progress} />
          <Problem message={task.problem} />
          <Group justify="space-between">
            <div role="status">
              <Text size="xl" fw={700}>
                {words.status(display)}
              </Text>
              {display && <Text size="sm">{words.saved}</Text>}
            </div>
            {display && !task.busy && (
              <Button variant="subtle" onClick={() => task.attempt(() => onSave({ ...settings, display: null }))}>
                {words.forget}
              </Button>
            )}
          </Group>
          {display && display.jitterMs > STEADY_MS && <Alert>{words.unsteady}</Alert>}
        </Stack>
      </Paper>
      <div className="sensor-corner">
        <div ref={square} className="sensor-square" style={{ width: SENSOR_SQUARE, height: SENSOR_SQUARE }} />
        <span aria-hidden>←</span> {words.here}
      </div>
    </Page>
  );
}
