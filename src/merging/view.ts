import { freeName, LONGEST } from '../common/free-name';
import { baselineOf, type Claim } from '../session/child/baseline';
import type { Note, Rating } from '../session/child/casebook';
import type { Child } from '../session/child/child';
import type { Competition } from '../session/child/competition';
import type { StoredSession } from '../session/child/stored-session';
import type { Programme, StoredProgramme } from '../session/programme';
import { type Decisions, HERE, isErased, keyOf, rowsOf, type Subject } from './decisions';
import { isGone, mainRecordOf, ownerOf } from './owners';

/** What adults have decided about a session. */
export interface Marks {
  id: string;
  childId: string;
  leftOut?: boolean;
  /** Replaces the date that a wrong clock gave it. */
  date?: string;
}

/** A child whose baseline is still to be worked out, from the claims of each of their records. */
export type ChildView = Child & { claims: Claim[][] };

/** The decisions as the app shows them. */
export interface RecordsView {
  children: ChildView[];
  sessions: Marks[];
  notes: Note[];
  ratings: Rating[];
  programmes: StoredProgramme[];
  competition?: Competition;
}

/** A child has a cell of this name for each claim that an earlier release's record made. */
export const CLAIM = 'claim:';

type ChildRow = Omit<Child, 'id'> & { joinedTo?: string; forgotAt?: number };

function childrenIn(decisions: Decisions, rows: [string, ChildRow][]): ChildView[] {
  const main = new Map(rows.map(([id]) => [id, mainRecordOf(decisions, id)]));
  const namedAt = ([id]: [string, ChildRow]): string => decisions[keyOf('child', id)].nickname[1];
  const children: ChildView[] = [];
  // Of two with one nickname in a group, the one who had it first keeps it bare.
  for (const [id, row] of rows.toSorted(
    (one, other) => +(namedAt(one) > namedAt(other)) - +(namedAt(one) < namedAt(other)),
  )) {
    if (main.get(id) !== id) continue;
    const { joinedTo: _, forgotAt: __, programmeId, ...fields } = row;
    const own = rows.filter(([other]) => main.get(other) === id);
    const taken = children.flatMap(({ groupId, nickname }) => (groupId === row.groupId ? nickname : []));
    const joined = own.flatMap(([other, { nickname }]) => (other === id ? [] : { id: other, nickname }));
    children.push({
      ...(Object.fromEntries(Object.entries(fields).filter(([name]) => !name.startsWith(CLAIM))) as typeof fields),
      id,
      nickname: freeName(row.nickname, taken, LONGEST.nickname),
      noticeConfirmedAt: row.noticeConfirmedAt ?? null,
      programmeId: programmeId && !isErased(decisions, programmeId) ? programmeId : undefined,
      joined: joined.length > 0 ? joined : undefined,
      claims: own.map(([, values]) =>
        Object.entries(values)
          .filter(([name]) => name.startsWith(CLAIM))
          .sort(([one], [other]) => (one < other ? -1 : 1))
          .map(([, claim]) => claim as unknown as Claim),
      ),
    });
  }
  return children;
}

/** A group's setting overrules this computer's own, and of two groups' the later holds. */
function competitionIn(decisions: Decisions): Competition | undefined {
  const cellOf = (id: string) => decisions[keyOf('class', id)]?.competition;
  const groups = rowsOf(decisions, 'class').flatMap(([id]) => (id === HERE ? [] : [cellOf(id)]));
  const latest = groups.sort((one, other) => (one[1] < other[1] ? -1 : 1)).at(-1) ?? cellOf(HERE);
  return latest?.[0] as Competition | undefined;
}

export function recordsViewOf(decisions: Decisions): RecordsView {
  const standing = <Values>(subject: Subject): [string, Values][] =>
    rowsOf<Values>(decisions, subject).filter(([id]) => !isGone(decisions, keyOf(subject, id)));
  const owned = <Row>(subject: Subject): Row[] =>
    standing<Row>(subject).map(([id, row]) => ({
      ...row,
      id,
      childId: mainRecordOf(decisions, ownerOf(decisions, keyOf(subject, id))),
    }));
  const programmes: StoredProgramme[] = [];
  for (const [id, { programme }] of standing<{ programme: Programme }>('programme')) {
    const taken = programmes.map((other) => other.programme.name);
    programmes.push({ id, programme: { ...programme, name: freeName(programme.name, taken, LONGEST.programme) } });
  }
  return {
    children: childrenIn(decisions, standing('child')),
    sessions: owned('session'),
    notes: owned<Note>('note').map((note) => ({ ...note, sessionId: note.sessionId ?? null })),
    ratings: owned('rating'),
    programmes,
    competition: competitionIn(decisions),
  };
}

export const marked = (listing: StoredSession, { childId, leftOut, date }: Marks): StoredSession => ({
  ...listing,
  childId,
  leftOut,
  ...(date && { playedAt: date, header: { ...listing.header, startedAt: date } }),
});

/** `listings` must hold those that the child's claims name, as far as they still exist. */
export const childFrom = ({ claims, ...child }: ChildView, listings: StoredSession[]): Child => ({
  ...child,
  baseline: baselineOf(claims, listings),
});
