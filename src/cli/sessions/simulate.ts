import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { checkUpOutcomes } from '../../analysis/outcomes/check-up';
import type { Report } from '../../analysis/report/report';
import { summarise } from '../../analysis/report/report';
import { fingerprint } from '../../common/fingerprint';
import { LONGEST } from '../../common/free-name';
import { InputError } from '../../common/input-error';
import { playCourse } from '../../eeg/simulator/course';
import type { PlayOptions } from '../../eeg/simulator/play';
import { play, simulatedPlayer } from '../../eeg/simulator/play';
import type { Backup } from '../../formats/backup/read';
import { zipBackup } from '../../formats/backup/zip';
import { programmeWarnings, readProgramme } from '../../formats/programme-file';
import { writeSession } from '../../formats/session-file';
import type { Edits } from '../../merging/decisions';
import { keyOf, stampedAt } from '../../merging/decisions';
import type { StoredSession } from '../../session/child/stored-session';
import { storedSession } from '../../session/child/stored-session';
import { kindOf } from '../../session/kind';
import type { Programme } from '../../session/programme';
import { builtInProgramme, isProgrammeName, programmeNames } from '../../session/programmes';
import type { StageState } from '../../session/stage/state';
import type { Kept } from '../../session/station/kept';
import { text } from '../../text';
import { readInput, writeBlob, writeOutput } from '../files';
import { printResult, showProgress, table } from '../output';
import { printable, printReport } from './report';

interface Options {
  programme: string;
  seed: number;
  attention?: number;
  wave?: number;
  eeg: boolean;
  sessions?: number;
  out?: string;
  json?: boolean;
}

function findProgramme(name: string): Programme {
  if (isProgrammeName(name)) return builtInProgramme(name);
  if (!existsSync(name)) throw new InputError(text.sessions.noProgramme(name, programmeNames));
  return readProgramme(basename(name), readInput(name));
}

/** One child of the simulated population, or for a demo the clear one. */
function childOf(
  programme: Programme,
  { seed, attention, wave, eeg }: Options,
  say = (progress: string) => progress,
): PlayOptions {
  let shown: StageState['round'] = null;
  return {
    seed,
    attention,
    wave,
    eeg,
    population: !kindOf(programme).forVisitors,
    onFrame({ state: { round } }) {
      if (round && round !== shown) showProgress(say(text.sessions.simulate.progress(round.number, round.of)));
      shown = round;
    },
  };
}

async function simulateCourse(programme: Programme, days: number, options: Options): Promise<void> {
  // The id follows the options, so that two made-up children are never merged into one.
  const { seed, attention, wave, eeg } = options;
  const id = `simulated-${fingerprint(JSON.stringify([programme, seed, attention, wave, eeg]))}`;
  const { progress: _, ...player } = simulatedPlayer();
  const nickname = `${player.nickname} ${seed}`.slice(0, LONGEST.nickname);
  const edits: Edits = { [keyOf('child', id)]: { ...player, nickname, madeUp: true } };
  const store = new Map<string, Kept>();
  const listings: StoredSession[] = [];
  const sessions: Backup['sessions'] = new Map();
  const reports: Report[] = [];
  const onDay = (day: number): PlayOptions => ({
    ...childOf(programme, options, (round) => `${day + 1}/${days} · ${round}`),
    store,
  });
  for (const session of playCourse(programme, days, onDay)) {
    const { header, events } = session;
    const stored = storedSession(
      { id: `${id}-${reports.push(summarise(header, events))}`, childId: id, header },
      events,
    );
    listings.push(stored);
    edits[keyOf('session', stored.id)] = { childId: id };
    if (options.out) sessions.set(stored.id, async () => ({ ...session, header: stored.header }));
  }
  const models = [...store].map(([key, kept]) => ({ childId: id, key, kept, at: days }));
  const records = { decisions: stampedAt(edits, 0), listings, models };
  if (options.out) await writeBlob(options.out, (await zipBackup({ records, sessions })).file);
  const rows = reports.map(({ rounds, animals, sparks, points }, day) =>
    [day + 1, rounds, animals, sparks.length, points].map(String),
  );
  printResult(
    options,
    { simulated: true, sessions: reports.map(printable), warnings: programmeWarnings(programme) },
    () => [text.results.simulated, ...table([text.sessions.simulate.columns, ...rows])],
  );
}

export async function simulate(options: Options): Promise<void> {
  const programme = findProgramme(options.programme);
  if (options.sessions) return simulateCourse(programme, options.sessions, options);
  const session = play(programme, childOf(programme, options));
  if (options.out) writeOutput(options.out, writeSession(session));
  const figures = summarise(session.header, session.events);
  printReport(options, figures, session.header, programmeWarnings(programme), {
    papers: figures.checkUp ? checkUpOutcomes(session) : undefined,
  });
}
