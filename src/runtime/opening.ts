import { InputError } from '../common/input-error';
import { createReplay, type Replay } from '../eeg/replay/replay';
import { type SimulatedChild, simulatedChild } from '../eeg/simulator/child';
import { childFor, simulatorSource } from '../eeg/simulator/source';
import type { Database } from '../records/database';
import { keepModel, modelsOf } from '../records/models';
import { loadSession, sessionsOf } from '../records/sessions';
import { playerOf } from '../session/child/child';
import { orderAfter } from '../session/child/stored-session';
import { inPolarityOf } from '../session/polarity';
import { type Header, SESSION_VERSION, type SessionRecord } from '../session/record';
import type { EegSource, SourceInfo } from '../session/source';
import type { Kept } from '../session/station/kept';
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
  { childId, programme, eeg, continues, ...plan }: SessionPlan,
): Promise<Opening> {
  const owner = await database.children.get(childId);
  const others = owner ? (await sessionsOf(database, childId)).filter(({ id }) => id !== continues?.id) : [];
  const player = owner ? playerOf(owner, others) : plan.player;
  const now = new Date();
  const seed = continues?.header.seed ?? crypto.getRandomValues(new Uint32Array(1))[0];
  const child = eeg?.kind === 'simulator' ? simulatedChild({ seed, ...childFor(programme) }) : null;
  const replay = eeg?.kind === 'replay' ? createReplay(eeg.plan, eeg.speed) : null;
  const source = eeg?.kind === 'amplifier' ? eeg.source : (replay?.source ?? (child && simulatorSource(child)));
  const info = source?.info ?? null;
  if (continues && layoutOf(continues.header.source) !== layoutOf(info))
    throw new InputError(text.app.play.otherSource);
  return {
    id: continues?.id ?? crypto.randomUUID(),
    // A session that goes on does so with the child as they are today.
    header: continues
      ? { ...continues.header, player }
      : {
          version: SESSION_VERSION,
          startedAt: now.toISOString(),
          order: orderAfter(others, now),
          seed,
          programme,
          player,
          source: info,
        },
    source: source && continues?.header.source ? inPolarityOf(continues.header.source, source) : source,
    child,
    replay,
    past: continues && (await loadSession(database, continues)),
    kept: eeg?.kind === 'amplifier' ? await modelsOf(database, childId) : [],
    // A full disk already pauses the game, through the writer.
    keep: (kept) => keepModel(database, childId, kept).catch(() => {}),
  };
}
