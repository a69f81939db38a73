import { Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { placeOf } from '../../runtime/amplifier/readiness';
import type { EventOf } from '../../session/protocol';
import { text } from '../../text';

/** For an adult: what the ring shows, or why it waits. */
export const Meter = ({ meter, sparks }: { meter: EventOf<'meter'>; sparks: number }): ReactNode => (
  <div>
    <Progress.Root size="lg">
      <Progress.Section
        value={100 * meter.value}
        color={meter.waiting ? 'gray.6' : 'yellow.7'}
        aria-label={text.app.play.meter}
      />
    </Progress.Root>
    <Text size="sm" c={meter.poor.length > 0 || meter.tic ? 'red.9' : undefined}>
      {meter.poor.length > 0
        ? text.app.play.poorSignal(meter.poor.map(placeOf))
        : meter.tic
          ? text.app.play.tic
          : text.app.play.sparks(sparks)}
    </Text>
  </div>
);

export function verdictOf(verdict: Pick<EventOf<'verdict'>, 'evidence' | 'rewarded'> | null): string {
  const words = text.app.play.verdicts;
  return verdict ? words[verdict.evidence === null ? 'unclear' : verdict.rewarded ? 'rewarded' : 'missed'] : words.none;
}
