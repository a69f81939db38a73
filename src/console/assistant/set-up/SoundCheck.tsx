import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { hasVoice, watchVoices } from '../../../scene/sound/voice';
import type { SoundTrouble } from '../../../session/protocol';
import { languages, text } from '../../../text';
import { Hint } from '../../../ui/Hint';
import { Problem } from '../../../ui/Problem';

/** Says whether the teacher has a voice on this computer, and lets an adult hear her. */
export function SoundCheck(): ReactNode {
  const words = text.sound;
  const { language } = text.app;
  const voiced = useSyncExternalStore(watchVoices, () => hasVoice(language));
  // A child may play in another language than the app's.
  const unvoiced = useSyncExternalStore(watchVoices, () => Object.keys(languages).find((other) => !hasVoice(other)));
  const [tests, setTests] = useState(0);
  const [trouble, setTrouble] = useState<SoundTrouble | null>(null);

  useEffect(() => {
    if (tests === 0) return;
    const playing = import('../../../scene/sound/sample').then(
      ({ playSample }) => playSample(text.sound.sample, language, setTrouble),
      () => setTrouble('missing'),
    );
    return () => void playing.then((stop) => stop?.());
  }, [tests, language]);

  return (
    <Stack gap="xs">
      {!voiced && (
        <Alert color="yellow" role="note" py="xs">
          <b>{words.noVoice}</b> {words.noVoiceAbout}
        </Alert>
      )}
      {voiced && unvoiced && (
        <Hint>{words.noVoiceIn(new Intl.DisplayNames(language, { type: 'language' }).of(unvoiced) ?? unvoiced)}</Hint>
      )}
      <Group>
        <Button variant="default" onClick={() => setTests(tests + 1)}>
          {words.test}
        </Button>
        <Text size="sm" flex={1} role="status">
          {tests > 0 && !trouble && words.listen}
        </Text>
      </Group>
      {trouble && <Problem message={words.troubles[trouble]} />}
    </Stack>
  );
}
