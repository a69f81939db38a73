import { Button, Group, Input, Radio, Slider, Stack, Switch, Text } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { text } from '../../../text';
import { MODES, type TrackingSettings } from '../../../tracking/settings';
import { Dialog } from '../../../ui/Dialog';
import { Hint } from '../../../ui/Hint';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { saveTracking, useStoredTracking } from '../../player/stored';
import { CameraSetup } from './CameraSetup';

function Form({ stored, onClose }: { stored: TrackingSettings; onClose(): void }): ReactNode {
  const words = text.tracking;
  const [settings, setSettings] = useState(stored);
  const { problem, attempt } = useAttempt();
  const change = (changed: Partial<TrackingSettings>): void => setSettings((before) => ({ ...before, ...changed }));

  function save(event: FormEvent): void {
    event.preventDefault();
    attempt(() => saveTracking(settings).then(onClose));
  }

  const following = (
    <Stack gap="sm">
      <Input.Wrapper label={words.strength} labelElement="div">
        <Slider
          mt={4}
          min={0}
          max={1}
          step={0.1}
          label={words.percent}
          thumbLabel={words.strength}
          value={settings.strength}
          onChange={(strength) => change({ strength })}
        />
      </Input.Wrapper>
      <Switch
        label={words.hold}
        description={words.holdNote}
        checked={settings.hold === 'always'}
        onChange={(event) => change({ hold: event.currentTarget.checked ? 'always' : 'when-needed' })}
      />
    </Stack>
  );

  return (
    <form onSubmit={save}>
      <Stack gap="sm">
        <Text>{words.about}</Text>
        <Radio.Group
          label={words.mode}
          size="md"
          value={settings.mode}
          onChange={(mode) => change({ mode: mode as TrackingSettings['mode'] })}
        >
          <Group mt={4} gap="xl">
            {MODES.map((mode) => (
              <Radio key={mode} size="md" value={mode} label={words.modes[mode]} />
            ))}
          </Group>
        </Radio.Group>
        <Hint>{words.modeNotes[settings.mode]}</Hint>
        {settings.mode === 'pointer' && following}
        {settings.mode === 'camera' && (
          <CameraSetup settings={settings} onChange={change}>
            {following}
          </CameraSetup>
        )}
        <Problem message={problem} />
        <Group justify="end">
          <Button variant="default" onClick={onClose}>
            {text.app.cancel}
          </Button>
          <Button type="submit">{words.save}</Button>
        </Group>
      </Stack>
    </form>
  );
}

export function TrackingSetup({ onClose }: { onClose(): void }): ReactNode {
  const stored = useStoredTracking();
  return (
    stored && (
      <Dialog title={text.tracking.open} size={840} onClose={onClose}>
        <Form stored={stored} onClose={onClose} />
      </Dialog>
    )
  );
}
