import { asText, type Row } from '../../../analysis/export/csv';
import { type Results, resultsOf } from '../../../analysis/export/results';
import type { Digest } from '../../../analysis/report/digest';
import { withFairWatching } from '../../../analysis/signal-review/watching';
import { groupsOf } from '../../../bci/examples';
import { type Ticks, ticksOf } from '../../../records/notes';
import { calendarDay } from '../../../records/ratings';
import type { Note, Rating } from '../../../session/child/casebook';
import type { Child } from '../../../session/child/child';
import type { StoredSession } from '../../../session/child/stored-session';
import { countsInFigures, wasPlayed } from '../../../session/child/stored-session';
import { isSimulated } from '../../../session/record';

export interface SessionRow extends Ticks {
  session: StoredSession;
  nickname: string;
  /** Empty for a session that is left out, so that no average can take it in. */
  results: Results;
  notes: string[];
}

export interface ClassRecords {
  children: Child[];
  sessions: StoredSession[];
  /** Oldest first. */
  notes: Note[];
}

const startOf = ({ header }: StoredSession): number => Date.parse(header.startedAt ?? '') || 0;

/** One child's digests by session, with watching only where their own page would give it. */
function fairDigests(sessions: StoredSession[], digests: Map<string, Digest>): Map<string, Digest> {
  const counting = sessions.filter(countsInFigures).sort((one, other) => startOf(one) - startOf(other));
  const known = counting.flatMap(({ id }) => {
    const digest = digests.get(id);
    return digest ? { ...digest, id } : [];
  });
  const fair = groupsOf(known, ({ simulated }) => String(simulated)).flatMap(withFairWatching);
  return new Map(fair.map((digest) => [digest.id, digest]));
}

/** One row for each session that these children played, newest first. */
export function sessionRows({ children, sessions, notes }: ClassRecords, digests: Map<string, Digest>): SessionRow[] {
  const rows = children.flatMap(({ id, nickname }) => {
    const own = notes.filter(({ childId }) => childId === id);
    const played = sessions.filter((session) => session.childId === id && wasPlayed(session));
    const fair = fairDigests(played, digests);
    return played.map((session) => ({
      session,
      nickname,
      results: resultsOf(fair.get(session.id)),
      ...ticksOf(own, session.id),
      notes: own.flatMap(({ sessionId, text }) => (sessionId === session.id && text) || []),
    }));
  });
  return rows.sort((one, other) => startOf(other.session) - startOf(one.session));
}

export function spreadsheetRow({ session, nickname, results, medication, poorSleep, notes }: SessionRow): Row {
  const { header, points, answerPoints, rounds, closed, stoppedEarly, leftOut = false } = session;
  return {
    nickname: asText(nickname),
    date: header.startedAt && calendarDay(new Date(header.startedAt)),
    session: header.startedAt,
    programme: asText(header.programme.name),
    source: asText(header.source?.kind ?? ''),
    simulated: isSimulated(header),
    left_out: leftOut,
    completed: closed && !stoppedEarly,
    rounds,
    points: leftOut ? null : points,
    answer_points: leftOut ? null : answerPoints,
    ...results,
    medication,
    poor_sleep: poorSleep,
    notes: asText(notes.join('\n')),
  };
}

export const ratingRows = (children: Child[], ratings: Rating[]): Row[] =>
  children.flatMap(({ id, nickname }) =>
    ratings
      .filter(({ childId }) => childId === id)
      .map(({ date, scale, rater, score }) => ({
        nickname: asText(nickname),
        date,
        scale: asText(scale),
        rater: asText(rater),
        score,
      })),
  );
