import type { ReactNode } from 'react';
import { LOW_BATTERY } from '../../../eeg/amplifiers/source';
import { text } from '../../../text';
import { Tag } from '../../../ui/Tag';

export const Battery = ({ share }: { share: number }): ReactNode => (
  <Tag color={share <= LOW_BATTERY ? 'red.9' : 'green.9'}>{text.fitting.check.battery(Math.round(100 * share))}</Tag>
);
