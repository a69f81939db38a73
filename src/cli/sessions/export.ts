import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bidsRoot, bidsSession, type DatasetFiles, DESCRIPTION } from '../../analysis/export/bids';
import { sessionTables, writeCsv } from '../../analysis/export/csv';
import { measureSession } from '../../analysis/measures/measured-session';
import { analyse } from '../../analysis/report/analysis';
import { InputError } from '../../common/input-error';
import { readSession } from '../../formats/session-file';
import { decodeText } from '../../formats/text';
import type { SessionRecord } from '../../session/record';
import { isSimulated } from '../../session/record';
import { text } from '../../text';
import { readInput, writeOutput } from '../files';
import { printResult, showProgress } from '../output';

interface Options {
  bids?: string;
  csv?: string;
  subject: string;
  json?: boolean;
}

/** Whether a folder is already a dataset that this session may join. */
function joinsDataset(folder: string, simulated: boolean): boolean {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return false;
  const description = join(folder, DESCRIPTION);
  if (!existsSync(description)) {
    if (readdirSync(folder).some((name) => !name.startsWith('.')))
      throw new InputError(text.reports.export.notEmpty(folder));
    return false;
  }
  const holdsSimulated = decodeText(readInput(description)).includes(text.reports.bids.name(true));
  if (holdsSimulated !== simulated) throw new InputError(text.reports.export.otherDataset(folder));
  return true;
}

/** Whether two files of little-endian float32 differ only in sign: version 1 exported some channels upside down. */
const isSameSignal = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, at) => ((byte ^ other[at]) & (at % 4 === 3 ? 0x7f : 0xff)) === 0);

/** The session takes the subject's first free number, unless it is there already. No other is ever overwritten. */
function bidsFiles(record: SessionRecord, folder: string, subject: string): DatasetFiles {
  const simulated = isSimulated(record.header);
  for (let number = 1; ; number++) {
    const files = bidsSession(record, subject, number);
    const [name, signal] = Object.entries(files).find(([path]) => path.endsWith('.eeg')) as [string, Uint8Array];
    const path = join(folder, name);
    const isFree = !existsSync(dirname(path)) || (existsSync(path) && isSameSignal(readInput(path), signal));
    if (isFree) return joinsDataset(folder, simulated) ? files : { ...bidsRoot(simulated), ...files };
  }
}

function csvFiles(record: SessionRecord): DatasetFiles {
  const study = measureSession(record);
  return writeCsv([sessionTables(record, study)], analyse([study]));
}

function writeAll(folder: string, files: DatasetFiles): string[] {
  return Object.entries(files).map(([name, bytes]) => {
    const path = join(folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw new InputError(text.commands.cannotWrite(folder, (error as NodeJS.ErrnoException).code ?? ''));
    }
    writeOutput(path, bytes);
    return path;
  });
}

export function exportSession(path: string, options: Options): void {
  const { bids, csv, subject } = options;
  if (!bids && !csv) throw new InputError(text.reports.export.nowhere);
  showProgress(text.commands.reading(path));
  const session = readSession(basename(path), readInput(path));
  const simulated = isSimulated(session.header);
  const outputs = [
    ...(bids ? [{ folder: bids, files: bidsFiles(session, bids, subject) }] : []),
    ...(csv ? [{ folder: csv, files: csvFiles(session) }] : []),
  ];
  const files = outputs.flatMap((output) => writeAll(output.folder, output.files));
  printResult(options, { simulated, files, warnings: session.warnings }, () => [
    ...(simulated ? [text.results.simulated] : []),
    ...outputs.map((output) => text.reports.export.wrote(Object.keys(output.files).length, output.folder)),
  ]);
}
