import { Group, Stack } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useMemo } from 'react';
import { freeName, LONGEST } from '../../../common/free-name';
import { readProgramme } from '../../../formats/programme-file';
import { assignedId, saveProgramme, storedProgrammes } from '../../../records/programmes';
import { allChildren } from '../../../runtime/children';
import { database } from '../../../runtime/database';
import type { Programme, StoredProgramme } from '../../../session/programme';
import { builtInProgramme, programmeNames } from '../../../session/programmes';
import { text } from '../../../text';
import { OpenFile } from '../../../ui/OpenFile';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { Editor } from './Editor';
import { ProgrammeRow } from './ProgrammeRow';

export function Programmes(): ReactNode {
  const words = text.editor.list;
  const stored = useLiveQuery(() => storedProgrammes(database));
  const pupils = useLiveQuery(allChildren);
  const builtIn = useMemo(() => programmeNames.map((id) => ({ id, programme: builtInProgramme(id) })), []);
  // The draft outlives a look at another tab, and a reload.
  const [draft, setDraft] = useSessionStorage<StoredProgramme | null>({
    key: 'programme-draft',
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const { problem, attempt } = useAttempt();
  if (!stored || !pupils) return null;
  const takenNames = [...stored, ...builtIn]
    .filter(({ id }) => id !== draft?.id)
    .map(({ programme }) => programme.name);

  function closeEditor(): void {
    setDraft(null);
    // The saved programme, and its Assign button, are at the top.
    window.scrollTo(0, 0);
  }

  if (draft) {
    return (
      <Editor
        draft={draft.programme}
        takenNames={takenNames}
        onChange={(programme) => setDraft({ ...draft, programme })}
        onSave={(programme) => saveProgramme(database, { ...draft, programme }).then(closeEditor)}
        onDiscard={closeEditor}
      />
    );
  }

  const startFrom = (programme: Programme, name = programme.name): void =>
    setDraft({
      id: crypto.randomUUID(),
      programme: { ...programme, name: freeName(name, takenNames, LONGEST.programme) },
    });
  const open = async (file: File): Promise<void> =>
    startFrom(readProgramme(file.name, new Uint8Array(await file.arrayBuffer())));
  const rowOf = (one: StoredProgramme, onEdit?: () => void): ReactNode => (
    <ProgrammeRow
      key={one.id}
      {...one}
      pupils={pupils}
      players={pupils.filter((child) => assignedId(child, stored) === one.id)}
      onCopy={() => startFrom(one.programme, words.copyName(text.programmes.named(one.programme.name)))}
      onEdit={onEdit}
    />
  );

  return (
    <Stack>
      <Section title={words.yours} about={words.yoursAbout}>
        {stored.map((one) => rowOf(one, () => setDraft(one)))}
        <Group>
          <OpenFile variant="default" accept=".json" onOpen={(file) => attempt(() => open(file))}>
            {text.app.start.openProgramme}
          </OpenFile>
        </Group>
        <Problem message={problem} />
      </Section>
      <Section title={words.builtIn}>{builtIn.map((one) => rowOf(one))}</Section>
    </Stack>
  );
}
