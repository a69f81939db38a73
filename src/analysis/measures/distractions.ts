import type { SessionRecord } from '../../session/record';
import type { KindName } from '../../world/distractions/kind';

/** One distraction as it was played. Times are in ms on the session clock. */
export interface Occurrence {
  kind: string;
  trial: number;
  start: number;
  end: number;
  byHand: boolean;
  /** False where it was only heard. */
  seen: boolean;
  /** Whether the programme fixes its time within the round. */
  exact: boolean;
}

export function occurrencesOf({ header, events }: SessionRecord): Occurrence[] {
  const all: Occurrence[] = [];
  const playing = new Map<string, Occurrence>();
  let block = -1;
  for (const event of events) {
    // After a crash, whatever was playing has no logged end.
    if (event.type === 'recording') playing.clear();
    for (const occurrence of playing.values()) occurrence.end = Math.max(occurrence.end, event.time);
    if (event.type === 'trial-start') block = event.played?.block ?? -1;
    if (event.type === 'distraction-end') playing.delete(event.kind);
    if (event.type !== 'distraction-start') continue;
    const { kind, trial, time, byHand, seen } = event;
    const exact = !!header.programme.blocks[block]?.distractions.kinds[kind as KindName]?.atMs.length;
    all.push({ kind, trial, start: time, end: time, byHand, seen, exact });
    playing.set(kind, all[all.length - 1]);
  }
  return all;
}

/** A distraction is assumed to affect the child for this long after it ends. */
const AFTERMATH_MS = 1000;
/** In some children it lasts longer. */
const LINGERING_MS = 4000;

export const covers = ({ start, end }: Occurrence, time: number): boolean => time >= start && time < end + AFTERMATH_MS;

export const lingers = ({ end }: Occurrence, time: number): boolean =>
  time >= end + AFTERMATH_MS && time < end + LINGERING_MS;
