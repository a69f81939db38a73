import { Alert, Button, Code, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PairingStatus } from '../../../session/link/relay-messages';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Subheading } from '../../../ui/Subheading';

const SwitchedOff = (): ReactNode => (
  <>
    <Subheading>{text.live.pairing.off}</Subheading>
    <Text>{text.live.pairing.offAbout}</Text>
    {text.live.pairing.commands.map(({ command, about }) => (
      <div key={command}>
        <Text c="dimmed">{about}</Text>
        <Code fz="xl">{command}</Code>
      </div>
    ))}
  </>
);

function Address({ addresses: [first, ...others] }: { addresses: string[] }): ReactNode {
  const words = text.live.pairing;
  if (!first) return <Problem message={words.noNetwork} />;
  return (
    <div>
      <Subheading>{words.open}</Subheading>
      <Text fz={34} fw={700} c="indigo.9" style={{ overflowWrap: 'anywhere' }}>
        {first}
      </Text>
      {others.length > 0 && <Text>{`${words.or} ${others.join(', ')}`}</Text>}
      {first.startsWith('https') && <Text c="dimmed">{words.warning}</Text>}
    </div>
  );
}

/** What the adult must do to get a headset connected. */
export function PairingSteps({ status, onNewCode }: { status: PairingStatus | null; onNewCode(): void }): ReactNode {
  const words = text.live.pairing;
  if (!status) return <Text role="status">{words.connecting}</Text>;
  if (!('addresses' in status)) return status.name === 'off' ? <SwitchedOff /> : <Problem message={words.busy} />;
  return (
    <Stack align="center" gap="lg">
      <Address addresses={status.addresses} />
      {status.name === 'code' ? (
        <div>
          <Subheading>{words.enter}</Subheading>
          <Text component="output" display="block" aria-label={words.code} fz={72} fw={700} lh={1.2} lts={6}>
            {status.code.replace(/^.../, '$& ')}
          </Text>
          <Text c="dimmed">{words.codeAbout}</Text>
        </div>
      ) : (
        <Alert color="yellow" fz="md">
          {status.name === 'paired' ? words.away : words[status.name]}
        </Alert>
      )}
      <Button variant="default" size="md" onClick={onNewCode}>
        {status.name === 'paired' ? words.another : words.newCode}
      </Button>
    </Stack>
  );
}
