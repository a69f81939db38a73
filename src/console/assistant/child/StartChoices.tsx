import { Button, Group, Radio, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { readProgramme } from '../../../formats/programme-file';
import { programmeById } from '../../../records/programmes';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { OpenFile } from '../../../ui/OpenFile';
import { Picture } from '../../../ui/Picture';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { ProgrammeSelect } from '../../shared/children/ProgrammeSelect';
import { PlaceChoice } from '../fitting/PlaceChoice';
import type { Choices, SourceChoice } from './launch';

const SOURCES = { amplifier: 'electric-plug', none: 'soccer-ball', simulator: 'robot' } as const;
const FROM_FILE = 'file';

interface StartChoicesProps {
  choices: Choices;
  stored: StoredProgramme[];
  onChoose(choices: Choices): void;
  onClose(): void;
}

/** Another programme, source or place, for one session. */
export function StartChoices({ choices, stored, onChoose, onClose }: StartChoicesProps): ReactNode {
  const words = text.app.start;
  const [draft, setDraft] = useState(choices);
  const [offered, offer] = useState(choices.programme.id === FROM_FILE ? [choices.programme, ...stored] : stored);
  const { problem, attempt } = useAttempt();
  const change = (changes: Partial<Choices>): void => setDraft((before) => ({ ...before, ...changes }));

  async function open(file: File): Promise<void> {
    const programme = { id: FROM_FILE, programme: readProgramme(file.name, new Uint8Array(await file.arrayBuffer())) };
    offer([programme, ...stored]);
    change({ programme });
  }

  return (
    <Dialog title={words.changeTitle} size={720} onClose={onClose}>
      <Stack gap="sm">
        <Group align="end">
          <ProgrammeSelect
            flex={1}
            miw={220}
            label={words.programme}
            stored={offered}
            value={draft.programme.id}
            onChoose={(id) => change({ programme: { id, programme: programmeById(id, offered) } })}
          />
          <OpenFile variant="subtle" size="md" accept=".json" onOpen={(file) => attempt(() => open(file))}>
            {words.openProgramme}
          </OpenFile>
        </Group>
        <Problem message={problem} />
        <Radio.Group
          label={words.source}
          size="md"
          value={draft.source}
          onChange={(source) => change({ source: source as SourceChoice })}
        >
          <SimpleGrid cols={3} spacing="xs">
            {(Object.keys(SOURCES) as SourceChoice[]).map((name) => (
              <Radio.Card key={name} value={name} className="tile" py={8}>
                <Picture name={SOURCES[name]} size={32} />
                <Text fw={700}>{words.sources[name].name}</Text>
                <Text size="xs" c="dimmed">
                  {words.sources[name].about}
                </Text>
              </Radio.Card>
            ))}
          </SimpleGrid>
        </Radio.Group>
        <PlaceChoice value={draft.place} onChange={(place) => change({ place })} />
        <Group justify="end">
          <Button variant="default" size="md" onClick={onClose}>
            {text.app.cancel}
          </Button>
          <Button size="md" onClick={() => onChoose(draft)}>
            {words.use}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
