import type { Database } from '../records/database';
import { writeAsItRuns } from '../records/session-writer';
import { comfortSchema } from '../session/player';
import type { StageMessage } from '../session/protocol';
import type { Recorder } from '../session/record';
import { startStation } from '../session/station/station';
import type { DecodingWorker } from './decoder';
import { openEegPath } from './eeg-path';
import { open } from './opening';
import type { RemoteStage } from './pairing/remote-stage';
import type { SessionPlan } from './plan';
import { controlsFor, type LiveSession } from './running-session';
import { startStageSession } from './stage-session';
import type { Started } from './worker';

/** The time off for a crash, on the session clock. */
const AFTER_A_CRASH_MS = 1000;

/** After these the page may well be closed, or the child would mind the loss. */
const SAVED_AT_ONCE = ['pause', 'answer', 'round-end'];

/**
 * A whole session, put together. It needs no browser: the caller brings the records and the worker, and draws the frames.
 *
 *   source ─▶ station ─▶ decoder (in a worker)
 *              │  ▲  └─▶ records, monitor
 *              ▼  │
 *             stage (in this page, or a paired headset)
 */
export async function runSession(
  plan: SessionPlan,
  database: Database,
  startWorker: () => Started<DecodingWorker>,
): Promise<LiveSession> {
  const { childId, remote = null } = plan;
  const opening = await open(database, plan);
  const { id, header, source, child, replay, past } = opening;
  const eeg = source ? await openEegPath(source, opening, startWorker()) : undefined;
  const monitor = eeg?.monitor ?? null;

  const events = [...(past?.events ?? [])];
  const origin = performance.now() - (past ? (events.at(-1)?.time ?? 0) + AFTER_A_CRASH_MS : 0);
  const clock = replay?.clock ?? { now: () => performance.now() - origin };

  const onTrouble = (on: boolean): void => station.tell({ type: 'hold', reason: 'storage', on });
  const writer = writeAsItRuns(database, { id, childId, header }, { past: past?.events, onTrouble });
  let onClosed = (): void => {};
  const closed = new Promise<void>((resolve) => {
    onClosed = resolve;
  });
  const recorder: Recorder = {
    event(event) {
      events.push(event);
      writer.event(event);
      monitor?.event(event);
      if (SAVED_AT_ONCE.includes(event.type)) writer.save();
      if (event.type === 'closed') onClosed();
    },
    samples(chunk) {
      writer.samples(chunk);
      monitor?.samples(chunk);
    },
  };

  const send = (message: StageMessage): void => station.receive(replay?.restamp(message) ?? message);
  const answering = plan.eeg?.kind === 'simulator' && plan.eeg.answers ? child : null;
  const stage = remote
    ? null
    : startStageSession({ header, origin, send, past: past?.events, script: replay?.script, answering });
  const toStage =
    stage?.runner.receive ?? (remote as RemoteStage).start({ header, past: past?.events ?? [], clock, receive: send });
  const station = startStation({ clock, recorder, past, toStage, eeg });
  if (past)
    station.tell({ type: 'went-on', at: new Date().toISOString(), settings: comfortSchema.parse(header.player) });

  async function end(): LiveSession['ended'] {
    try {
      await Promise.race([closed, eeg?.broken ?? closed]);
    } catch (error) {
      station.tell({ type: 'stop' });
      await writer.close();
      throw error;
    } finally {
      eeg?.stop();
      remote?.close();
    }
    return writer.close();
  }

  return {
    id,
    header,
    events,
    stage,
    remote,
    monitor,
    child,
    replay,
    controls: controlsFor(station.tell),
    ended: end(),
  };
}
