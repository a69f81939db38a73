import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { filesInZip } from '../../../formats/backup/zip';
import { calendarDay } from '../../../records/ratings';
import { pickFolder } from '../../../runtime/exchange/schedule';
import { restoreBackup, restoreFolder, saveBackup } from '../../../runtime/exchange/transfer';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { OpenFile } from '../../../ui/OpenFile';
import { Section } from '../../../ui/Section';
import { saveFile } from '../../../ui/save-file';
import { useSetting } from '../../shared/records/use-setting';
import { useTransfer } from '../../shared/records/use-transfer';
import { kindOfZip } from '../records/downloaded';

/** `onSession` takes a downloaded session that was given as a backup. */
export function BackupFile({ onSession }: { onSession(file: File): void }): ReactNode {
  const words = text.exchange.file;
  const backedUpAt = useSetting('backedUpAt');
  const { busy } = useTransfer();
  // A button that is really disabled would lose the keyboard.
  const waiting = { 'aria-disabled': busy, 'data-disabled': busy || undefined };

  async function open(file: File): Promise<void> {
    if ((await kindOfZip(file)) === 'session') onSession(file);
    else await restoreBackup(file.name, () => filesInZip(file.name, file));
  }

  return (
    <Section title={words.title} about={words.about}>
      {backedUpAt !== undefined && <Text>{words.last(dated(backedUpAt))}</Text>}
      <Group gap="xs" aria-busy={busy}>
        <Button {...waiting} onClick={() => saveBackup((file) => saveFile(words.name(calendarDay(new Date())), file))}>
          {words.save}
        </Button>
        <OpenFile {...waiting} variant="default" accept=".zip" onOpen={open}>
          {words.restore}
        </OpenFile>
        {window.showDirectoryPicker && (
          <Button
            {...waiting}
            variant="default"
            onClick={() => pickFolder('read').then((folder) => folder && restoreFolder(folder))}
          >
            {words.restoreFolder}
          </Button>
        )}
      </Group>
    </Section>
  );
}
