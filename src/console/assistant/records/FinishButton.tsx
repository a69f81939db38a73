import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Controls } from '../../../runtime/running-session';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { PinDialog } from '../../shared/pin/PinDialog';
import { useSetting } from '../../shared/records/use-setting';

/** Ends a child's session early. That takes the PIN, or where there is none an adult's word. */
export function FinishButton({ nickname, controls }: { nickname: string; controls: Controls }): ReactNode {
  const words = text.app.ending;
  const pin = useSetting('pin');
  const [step, setStep] = useState<'pin' | 'ask' | 'adult'>();
  const close = (): void => setStep(undefined);
  function begin(): void {
    // A pause for a fault could otherwise end by itself, behind the dialog.
    controls.pause();
    setStep(pin ? 'pin' : 'ask');
  }
  return (
    <>
      <Button variant="subtle" disabled={pin === undefined} onClick={begin}>
        {text.app.play.finish}
      </Button>
      {step === 'pin' && <PinDialog onOpen={() => setStep('adult')} onClose={close} />}
      {(step === 'ask' || step === 'adult') && (
        <Dialog title={words.finishTitle(nickname)} onClose={close}>
          <Stack>
            <Text>{words.finishAbout}</Text>
            {!pin && (
              <Checkbox
                size="md"
                radius="sm"
                label={words.adult}
                onChange={({ target }) => setStep(target.checked ? 'adult' : 'ask')}
              />
            )}
            <Group justify="end">
              <Button variant="default" data-autofocus onClick={close}>
                {words.keepPlaying}
              </Button>
              <Button color="red.9" disabled={step !== 'adult'} onClick={controls.stop}>
                {words.finish}
              </Button>
            </Group>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
