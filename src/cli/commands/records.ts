import { type Command, Option } from 'commander';
import { text } from '../../text';
import { jsonOption } from '../options';

export function addRecords(program: Command): void {
  const words = text.sessions.records;
  program
    .command('records')
    .description(words.description)
    .argument('<backup.zip...>', words.files)
    .addOption(new Option('--passphrase <words>', words.passphrase).env('P300_PASSPHRASE'))
    .option('--out <backup.zip>', words.out)
    .addOption(jsonOption())
    .action(async (files, options) => (await import('../sessions/records')).listRecords(files, options));
}
