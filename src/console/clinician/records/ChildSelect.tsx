import { NativeSelect } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { nameAmong } from '../../../records/groups';
import { allChildren } from '../../../runtime/children';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { useGroups } from '../../shared/records/use-groups';

interface ChildSelectProps {
  label: string;
  offers?(child: Child): boolean;
  /** The words for the empty value. */
  nobody?: string;
  value: string;
  onChoose(childId: string): void;
}

export function ChildSelect({
  label,
  offers = () => true,
  nobody = text.records.session.choose,
  value,
  onChoose,
}: ChildSelectProps): ReactNode {
  const groups = useGroups() ?? [];
  const offered = useLiveQuery(allChildren, [], []).filter(offers);
  return (
    <NativeSelect
      data-autofocus
      label={label}
      data={[
        { value: '', label: nobody },
        ...offered.map((child) => ({ value: child.id, label: nameAmong(groups, child) })),
      ]}
      value={value}
      onChange={({ target }) => onChoose(target.value)}
    />
  );
}
