import type { Command } from 'commander';
import { text } from '../../text';
import { jsonOption } from '../options';

export function addRecords(program: Command): void {
  const words = text.sessions.records;
  program
    .command('records')
    .description(words.description)
    .argument('<backup.zip...>', words.files)
    .addOption(jsonOption())
    .action(async (files, options) => (await import('../sessions/records')).listRecords(files, options));
}
