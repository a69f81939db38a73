import { Command } from 'commander';
import { version } from '../../package.json';
import { text } from '../text';
import { addExport } from './commands/export';
import { addFeedback } from './commands/feedback';
import { addInspect } from './commands/inspect';
import { addRecords } from './commands/records';
import { addReport } from './commands/report';
import { addScore } from './commands/score';
import { addServe } from './commands/serve';
import { addSimulate } from './commands/simulate';
import { addTrain } from './commands/train';
import { fail, oneLine } from './output';

const program = new Command('p300-classroom')
  .description(text.commands.program)
  .version(version, undefined, text.commands.version)
  .helpOption(undefined, text.commands.help)
  .configureOutput({
    writeOut: (output) => process.stdout.write(text.commands.fromParser(output)),
    outputError: (message, write) => write(`${text.commands.fromParser(oneLine(message))}\n`),
  });

// A command's file only declares it, and imports its work when it runs, so that no command waits for another's code.
addInspect(program);
addTrain(program);
addScore(program);
addFeedback(program);
addSimulate(program);
addRecords(program);
addReport(program);
addExport(program);
addServe(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : fail(error)));
program.parseAsync().catch(fail);
