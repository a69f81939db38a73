import { SimpleGrid, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { text } from '../../../text';
import { OpenFile } from '../../../ui/OpenFile';
import { Section } from '../../../ui/Section';
import { Warnings } from '../../shared/records/Warnings';
import { OpenedSession } from '../records/OpenedSession';
import { BackupFile } from './BackupFile';
import { Groups } from './Groups';
import { LastMerge } from './LastMerge';
import { PinSetting } from './PinSetting';
import { Storage } from './Storage';
import { TransferNews } from './TransferNews';

export function Data(): ReactNode {
  const words = text.records.opened;
  const [downloaded, open] = useState<File>();
  if (downloaded) return <OpenedSession file={downloaded} onClose={() => open(undefined)} />;
  return (
    <Stack>
      <Warnings />
      <TransferNews />
      <LastMerge />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Groups />
        <BackupFile onSession={open} />
        <Storage />
        <PinSetting />
        <Section title={words.title} about={words.about}>
          <OpenFile variant="default" w="fit-content" accept=".zip" onOpen={open}>
            {words.open}
          </OpenFile>
        </Section>
      </SimpleGrid>
    </Stack>
  );
}
