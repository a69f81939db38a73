import { InputError } from '../common/input-error';
import { createReplay, type Replay } from '../eeg/replay/replay';
import { type SimulatedChild, simulatedChild } from '../eeg/simulator/child';
import { childFor, simulatorSource } from '../eeg/simulator/source';
import type { Database } from '../records/database';
import { loadSession } from '../records/sessions';
import { inPolarityOf } from '../session/polarity';
import { type Header, SESSION_VERSION, type SessionRecord } from '../session/record';
import type { EegSource, SourceInfo } from '../session/source';
import type { Kept } from '../session/station/calibrated/kept-model';
import { text } from '../text';
import type { SessionPlan } from './plan';

/** All that a session starts from. */
export interface Opening {
  id: string;
  header: Header;
  source: EegSource | null;
  child: SimulatedChild | null;
  replay: Replay | null;
  past?: SessionRecord;
  kept: Kept[];
  keep(model: Kept): void;
}

const layoutOf = (info: SourceInfo | null | undefined): string =>
  JSON.stringify(info && [info.kind, info.rate, info.channels, info.decoded]);

export async function open(
  database: Database,
  { childId, player, programme, eeg, continues }: SessionPlan,
): Promise<Opening> {
  const seed = continues?.header.seed ?? crypto.getRandomValues(new Uint32Array(1))[0];
  const child = eeg?.kind === 'simulator' ? simulatedChild({ seed, ...childFor(programme) }) : null;
  const replay = eeg?.kind === 'replay' ? createReplay(eeg.plan, eeg.speed) : null;
  const source = eeg?.kind === 'amplifier' ? eeg.source : (replay?.source ?? (child && simulatorSource(child)));
  const info = source?.info ?? null;
  if (continues && layoutOf(continues.header.source) !== layoutOf(info))
    throw new InputError(text.app.play.otherSource);
  return {
    id: continues?.id ?? crypto.randomUUID(),
    header: continues?.header ?? {
      version: SESSION_VERSION,
      startedAt: new Date().toISOString(),
      seed,
      programme,
      player,
      source: info,
    },
    source: source && continues?.header.source ? inPolarityOf(continues.header.source, source) : source,
    child,
    replay,
    past: continues && (await loadSession(database, continues)),
    kept: eeg?.kind === 'amplifier' ? (await database.models.where({ childId }).toArray()).map(({ kept }) => kept) : [],
    // A full disk already pauses the game, through the writer.
    keep: (kept) => database.models.put({ childId, key: kept.key, kept }).catch(() => {}),
  };
}
