import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { writeSetting } from '../../../records/settings';
import { pickFolder, updateFolder } from '../../../runtime/backup-folder';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { useSetting } from '../../shared/records/use-setting';

async function setFolder(folder: FileSystemDirectoryHandle | null): Promise<void> {
  await writeSetting(database, 'backupFolder', folder);
  await writeSetting(database, 'folderTrouble', null);
  await updateFolder();
}

async function choose(): Promise<void> {
  const folder = await pickFolder('readwrite');
  if (folder) await setFolder(folder);
}

export function BackupFolder(): ReactNode {
  const words = text.clinic.folder;
  const folder = useSetting('backupFolder');
  const { problem, attempt } = useAttempt();
  return (
    <Section title={words.title} about={words.about}>
      <div role="status">{folder && <Text>{words.chosen(folder.name)}</Text>}</div>
      {window.showDirectoryPicker ? (
        <Group gap="xs">
          <Button variant={folder ? 'default' : 'filled'} onClick={() => attempt(choose)}>
            {folder ? words.change : words.choose}
          </Button>
          {folder && (
            <Button variant="default" onClick={() => attempt(() => setFolder(null))}>
              {words.stop}
            </Button>
          )}
        </Group>
      ) : (
        <Text>{words.unsupported}</Text>
      )}
      <Problem message={problem} />
    </Section>
  );
}
