import { Alert, Button, Group, Progress, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { InputError } from '../../../common/input-error';
import type { Files } from '../../../formats/backup/layout';
import { type OnProgress, readBackup } from '../../../formats/backup/read';
import { filesInZip } from '../../../formats/backup/zip';
import { writeBackupFile } from '../../../records/backup/contents';
import { filesInFolder } from '../../../records/backup/folder';
import { restore } from '../../../records/backup/restore';
import { askToKeep } from '../../../records/safety';
import { writeSetting } from '../../../records/settings';
import { pickFolder, updateFolder } from '../../../runtime/backup-folder';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { OpenFile } from '../../../ui/OpenFile';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { saveFile } from '../../../ui/save-file';
import { useAttempt } from '../../../ui/use-attempt';
import { useSetting } from '../../shared/records/use-setting';
import { kindOfZip } from '../records/downloaded';

/** `onSession` takes a downloaded session that was given as a backup. */
export function BackupFile({ onSession }: { onSession(file: File): void }): ReactNode {
  const words = text.clinic.backup;
  const backedUpAt = useSetting('backedUpAt');
  const [progress, setProgress] = useState<{ step: string; share: number }>();
  const [outcome, setOutcome] = useState<string>();
  const { problem, busy, attempt } = useAttempt();
  const showing =
    (step: string): OnProgress =>
    (share) =>
      setProgress({ step, share });

  async function run(work: () => Promise<string | undefined>): Promise<void> {
    if (busy) return;
    setOutcome(undefined);
    await attempt(async () => setOutcome(await work()));
    setProgress(undefined);
  }

  async function backUp(): Promise<string> {
    const now = new Date().toISOString();
    const { file, unreadable } = await writeBackupFile(database, showing(words.steps.writing));
    saveFile(words.fileName(now.slice(0, 10)), file);
    await writeSetting(database, 'backedUpAt', now);
    if (unreadable.length > 0) throw new InputError(words.unreadable(unreadable));
    return words.saved;
  }

  async function restoreFrom(name: string, files: Files): Promise<string> {
    const backup = await readBackup(name, files, showing(words.steps.checking));
    const added = await restore(database, backup, showing(words.steps.restoring)).catch(() => {
      throw new InputError(words.stopped);
    });
    askToKeep();
    updateFolder();
    return words.restored(added);
  }

  async function restoreFile(file: File): Promise<string | undefined> {
    if ((await kindOfZip(file)) !== 'session') return restoreFrom(file.name, await filesInZip(file.name, file));
    onSession(file);
  }

  async function restoreFolder(): Promise<string | undefined> {
    const folder = await pickFolder('read');
    return folder && restoreFrom(folder.name, await filesInFolder(folder));
  }

  return (
    <Section title={words.title} about={words.about}>
      {backedUpAt !== undefined && <Text>{words.last(dated(backedUpAt))}</Text>}
      <Group gap="xs" aria-busy={busy}>
        <Button onClick={() => run(backUp)}>{words.save}</Button>
        <OpenFile variant="default" accept=".zip" onOpen={(file) => run(() => restoreFile(file))}>
          {words.restore}
        </OpenFile>
        {window.showDirectoryPicker && (
          <Button variant="default" onClick={() => run(restoreFolder)}>
            {words.restoreFolder}
          </Button>
        )}
      </Group>
      {progress && (
        <div>
          <Text size="sm">{progress.step}</Text>
          <Progress aria-label={progress.step} value={100 * progress.share} />
        </div>
      )}
      {outcome && (
        <Alert color="green" fz="md">
          {outcome}
        </Alert>
      )}
      <Problem message={problem} />
    </Section>
  );
}
