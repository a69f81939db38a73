import { Button, Paper, Stack, Text, Title } from '@mantine/core';
import { useForceUpdate } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { connectRemoteStage, type RemoteStage } from '../../../runtime/pairing/remote-stage';
import { type Language, text } from '../../../text';
import { Page } from '../../../ui/Page';
import { Picture } from '../../../ui/Picture';
import { PairingSteps } from '../../shared/pairing/PairingSteps';

interface PairHeadsetProps {
  /** The child's. */
  language?: Language;
  onPaired(remote: RemoteStage): void;
  onBack(): void;
}

/** No session reaches a headset until the adult has seen it pair and has pressed Start. */
export function PairHeadset({ language, onPaired, onBack }: PairHeadsetProps): ReactNode {
  const words = text.live.pairing;
  const [remote, setRemote] = useState<RemoteStage>();
  const handedOver = useRef(false);
  const redraw = useForceUpdate();
  useEffect(() => {
    const connected = connectRemoteStage(redraw, language);
    setRemote(connected);
    return () => {
      if (!handedOver.current) connected.close();
    };
  }, [redraw, language]);

  if (!remote) return null;
  const status = remote.status();
  const start = (): void => {
    handedOver.current = true;
    onPaired(remote);
  };
  return (
    <Page title={words.title} onBack={onBack}>
      <Paper withBorder p="xl" w="100%" maw={760} mx="auto">
        <Stack align="center" ta="center">
          {status?.name === 'paired' && status.present ? (
            <>
              <Picture name="thumbs-up" size={96} />
              <Title order={2}>{words.paired}</Title>
              <Text>{words.pairedAbout}</Text>
              <Button size="xl" color="green.9" autoFocus onClick={start}>
                {words.start}
              </Button>
              <Button variant="subtle" onClick={remote.newCode}>
                {words.another}
              </Button>
            </>
          ) : (
            <PairingSteps status={status} onNewCode={remote.newCode} />
          )}
        </Stack>
      </Paper>
    </Page>
  );
}
