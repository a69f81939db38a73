import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Headline } from '../../../analysis/describe/describe-headlines';

export const Headlines = ({ figures }: { figures: Headline[] }): ReactNode => (
  <dl className="headlines">
    {figures.map(({ label, value, note }) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>
          <Text fz="1.375rem" fw={700} lh={1.25}>
            {value}
          </Text>
          <Text size="sm">{note}</Text>
        </dd>
      </div>
    ))}
  </dl>
);
