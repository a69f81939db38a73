import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Group } from '../../../records/database';
import { text } from '../../../text';

/** A new child joins this computer's group, where it has just one. */
export const usualGroup = (groups: Group[] = []): string | undefined =>
  groups.length === 1 ? groups[0].id : undefined;

interface GroupSelectProps {
  groups: Group[] | undefined;
  value: string | undefined;
  onChoose(groupId: string | undefined): void;
}

/** Shown only where there are several to choose from. */
export const GroupSelect = ({ groups = [], value = '', onChoose }: GroupSelectProps): ReactNode =>
  groups.length > 1 && (
    <NativeSelect
      size="md"
      label={text.exchange.groups.label}
      data={[
        { value: '', label: text.exchange.groups.none },
        ...groups.map(({ id, name }) => ({ value: id, label: name })),
      ]}
      value={value}
      onChange={({ target }) => onChoose(target.value || undefined)}
    />
  );
