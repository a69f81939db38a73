import { MultiSelect, NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Montage } from '../../../eeg/replay/plan';
import { channelsLike } from '../../../formats/channels';
import type { Source } from '../../../formats/read-recording';
import { text } from '../../../text';
import { Subheading } from '../../../ui/Subheading';

const namesOf = (source: Source): string[] => [...new Set(source.channels.map(({ name }) => name))];

/** What the user chose, as far as this recording has it, or else Pz and the channel that looks like EOG. */
export function montageOf(source: Source, chosen: Partial<Montage>): Montage {
  const names = namesOf(source);
  const decoded = (chosen.decoded ?? channelsLike(names, 'Pz').slice(0, 1)).filter((name) => names.includes(name));
  const usual = source.channels.find(({ name, kind }) => kind === 'eog' || /eog/i.test(name))?.name;
  const eog = chosen.eog === undefined ? usual : chosen.eog;
  return { decoded, eog: eog && names.includes(eog) && !decoded.includes(eog) ? eog : null };
}

interface ElectrodesProps {
  source: Source;
  montage: Montage;
  onChange(montage: Montage): void;
}

export function Electrodes({ source, montage, onChange }: ElectrodesProps): ReactNode {
  const names = namesOf(source);
  return (
    <Stack gap="xs">
      <Subheading>{text.replay.channelsTitle}</Subheading>
      <MultiSelect
        searchable
        label={text.replay.channels}
        description={text.replay.channelsAbout}
        data={names}
        value={montage.decoded}
        error={montage.decoded.length === 0 && text.replay.chooseChannel}
        onChange={(decoded) => onChange({ ...montage, decoded })}
      />
      <NativeSelect
        label={text.replay.eog}
        data={[{ value: '', label: text.replay.noEog }, ...names.filter((name) => !montage.decoded.includes(name))]}
        value={montage.eog ?? ''}
        onChange={(event) => onChange({ ...montage, eog: event.currentTarget.value || null })}
      />
    </Stack>
  );
}
