import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { isResearch } from '../../../records/programmes';
import { estimatedMs } from '../../../session/length';
import type { StoredProgramme } from '../../../session/programme';
import { builtInProgramme, isProgrammeName, programmeNames } from '../../../session/programmes';
import { text } from '../../../text';

/** Its name and its length. */
export const labelOf = ({ id, programme }: StoredProgramme): string =>
  `${isProgrammeName(id) ? text.programmes.builtIn[id] : programme.name} · ${text.editor.length(estimatedMs(programme))}`;

interface ProgrammeSelectProps extends NativeSelectProps {
  stored: StoredProgramme[];
  onChoose(id: string): void;
}

/** Every programme with its length, and those of the papers set apart. */
export function ProgrammeSelect({ stored, onChoose, ...props }: ProgrammeSelectProps): ReactNode {
  const data = useMemo(() => {
    const { groups } = text.programmes;
    const builtIn = programmeNames.map((id) => ({ id, programme: builtInProgramme(id) }));
    const all = [...stored, ...builtIn].map((one) => ({ value: one.id, label: labelOf(one) }));
    return [
      { group: groups.school, items: all.filter(({ value }) => !isResearch(value)) },
      { group: groups.research, items: all.filter(({ value }) => isResearch(value)) },
    ];
  }, [stored]);
  return <NativeSelect size="md" data={data} onChange={(event) => onChoose(event.currentTarget.value)} {...props} />;
}
