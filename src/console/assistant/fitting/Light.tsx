import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ElectrodeStatus, placeOf } from '../../../runtime/amplifier/readiness';
import { text } from '../../../text';

/** Each light has a shape and a sign of its own, for those who cannot tell the colours apart. */
const SIGNS = {
  green: { outline: 'M24 3a21 21 0 1 0 .01 0z', sign: 'M14 25l7 7 13-15', fill: '#237032', ink: '#fff' },
  yellow: { outline: 'M24 4L45 43H3z', sign: 'M24 18v11m0 7v.1', fill: '#ffc933', ink: '#1d2b5a' },
  red: {
    outline: 'M15 3h18l12 12v18L33 45H15L3 33V15z',
    sign: 'M16 16l16 16m0-16L16 32',
    fill: '#c92a2a',
    ink: '#fff',
  },
  waiting: { outline: 'M24 3a21 21 0 1 0 .01 0z', sign: 'M14 24h.1M24 24h.1M34 24h.1', fill: '#596180', ink: '#fff' },
};

export function LightSign({ light, waiting }: { light: ElectrodeStatus['light']; waiting?: boolean }): ReactNode {
  const { outline, sign, fill, ink } = SIGNS[waiting ? 'waiting' : light];
  return (
    <svg className="fitting-light" viewBox="0 0 48 48" role="img" aria-label={text.fitting.check.lights[light]}>
      <path d={outline} fill={fill} stroke={fill} strokeWidth={4} />
      <path d={sign} fill="none" stroke={ink} strokeWidth={5} />
    </svg>
  );
}

/** One electrode's traffic light, with its one remedy. A `brief` one stands under a heading that says which it is. */
export function Light({
  reading: { name, light, cause },
  brief,
}: {
  reading: ElectrodeStatus;
  brief?: boolean;
}): ReactNode {
  const words = text.fitting.check;
  const advice = cause && text.equipment.quality[cause];
  const verdict = advice?.label ?? words.lights[light];
  return (
    <Group role="status" aria-label={placeOf(name)} wrap="nowrap" align="start" gap="xs">
      <LightSign light={light} waiting={cause === 'waiting'} />
      <div>
        <Text fw={700} lh={1.3} mt={5}>
          {brief ? verdict : words.verdict(placeOf(name), verdict)}
        </Text>
        {advice && (
          <Text size="sm" lh={1.3}>
            {advice.remedy}
          </Text>
        )}
      </div>
    </Group>
  );
}
