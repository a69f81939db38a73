import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { checkUpOutcomes } from '../../analysis/outcomes/check-up';
import { summarise } from '../../analysis/report/report';
import { InputError } from '../../common/input-error';
import { play } from '../../eeg/simulator/play';
import { readProgramme } from '../../formats/programme-file';
import { writeSession } from '../../formats/session-file';
import type { Programme } from '../../session/programme';
import { builtInProgramme, isProgrammeName, programmeNames } from '../../session/programmes';
import type { StageState } from '../../session/stage/state';
import { text } from '../../text';
import { readInput, writeOutput } from '../files';
import { showProgress } from '../output';
import { printReport } from './report';

interface Options {
  programme: string;
  seed: number;
  attention?: number;
  wave?: number;
  out?: string;
  json?: boolean;
}

function findProgramme(name: string): Programme {
  if (isProgrammeName(name)) return builtInProgramme(name);
  if (!existsSync(name)) throw new InputError(text.sessions.noProgramme(name, programmeNames));
  return readProgramme(basename(name), readInput(name));
}

export function simulate(options: Options): void {
  let shown: StageState['round'] = null;
  const programme = findProgramme(options.programme);
  const session = play(programme, {
    seed: options.seed,
    attention: options.attention,
    population: !programme.forVisitors,
    wave: options.wave,
    onFrame({ state: { round } }) {
      if (round && round !== shown) showProgress(text.sessions.simulate.progress(round.number, round.of));
      shown = round;
    },
  });
  if (options.out) writeOutput(options.out, writeSession(session));
  const figures = summarise(session.header, session.events);
  printReport(options, figures, session.header, [], { papers: figures.checkUp ? checkUpOutcomes(session) : undefined });
}
