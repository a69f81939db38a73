import { groupsOf } from '../../../bci/examples';
import type { Note, Rating } from '../../../session/child/casebook';
import type { StoredSession } from '../../../session/child/stored-session';

export const TICKS = ['medication', 'poorSleep'] as const;

/** What adults recorded, by date, to draw beside attention. Times are in ms. */
export interface Beside {
  ticks: { tick: (typeof TICKS)[number]; times: number[] }[];
  /** A series for each scale and rater, since no others can be compared. */
  ratings: { scale: string; rater: string; scores: { id: string; time: number; score: number }[] }[];
}

/** A tick belongs to its session's day, whenever it was written. Takes ratings oldest first. */
export function besideOf(notes: Note[], ratings: Rating[], sessions: StoredSession[]): Beside {
  const timeOf = ({ sessionId, writtenAt }: Note): number =>
    Date.parse(sessions.find(({ id }) => id === sessionId)?.header.startedAt ?? writtenAt);
  return {
    ticks: TICKS.map((tick) => ({ tick, times: [...new Set(notes.filter((note) => note[tick]).map(timeOf))] })).filter(
      ({ times }) => times.length > 0,
    ),
    ratings: groupsOf(ratings, ({ scale, rater }) => JSON.stringify([scale, rater]).toLowerCase()).map((series) => ({
      scale: series[0].scale,
      rater: series[0].rater,
      scores: series.map(({ id, date, score }) => ({ id, time: Date.parse(`${date}T12:00`), score })),
    })),
  };
}
