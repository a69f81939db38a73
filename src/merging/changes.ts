import { type Decisions, isErased, partsOf, type Subject } from './decisions';
import { ownerOf } from './owners';
import { CLAIM } from './view';

/** Two copies said different things of one field, and the later was kept. */
export interface Overruled {
  subject: Subject;
  id: string;
  /** Empty where it is no child's. */
  childId: string;
  field: string;
  kept: unknown;
  lost: unknown;
  /** The value that lost was this computer's. */
  wasHere: boolean;
}

/** What a merge did to this computer's records. */
export interface Changes {
  children: number;
  sessions: number;
  programmes: number;
  /** With the ratings. */
  notes: number;
  /** Decisions that replaced or added to those here. */
  decisions: number;
  erased: number;
  overruled: Overruled[];
}

/** The app keeps these for itself, so an adult never chose between them. */
const isBookkeeping = (field: string): boolean =>
  field.startsWith(CLAIM) ||
  field.startsWith('group') ||
  ['forgotAt', 'sessionId', 'noticeConfirmedAt'].includes(field);

/** `sessions` is how many were new or longer. */
export function changesBetween(before: Decisions, brought: Decisions, after: Decisions, sessions: number): Changes {
  const isNew =
    (...subjects: Subject[]) =>
    (key: string) =>
      !(key in before) && subjects.includes(partsOf(key)[0]);
  const keys = Object.keys(brought).filter((key) => key in after && partsOf(key)[0] !== 'erased');
  const differences = keys.flatMap((key) =>
    Object.entries(key in before ? brought[key] : {}).flatMap(([field, [theirs]]): Overruled | [] => {
      const [ours, kept] = [before, after].map((side) => side[key][field]?.[0] ?? null);
      if (isBookkeeping(field) || JSON.stringify(ours) === JSON.stringify(theirs)) return [];
      const [subject, id] = partsOf(key);
      const wasHere = JSON.stringify(ours) !== JSON.stringify(kept);
      return { subject, id, childId: ownerOf(after, key), field, kept, lost: wasHere ? ours : theirs, wasHere };
    }),
  );
  return {
    children: keys.filter(isNew('child')).length,
    sessions,
    programmes: keys.filter(isNew('programme')).length,
    notes: keys.filter(isNew('note', 'rating')).length,
    decisions: differences.filter(({ wasHere }) => wasHere).length,
    erased: Object.keys(before).filter((key) => partsOf(key)[0] !== 'erased' && isErased(after, partsOf(key)[1]))
      .length,
    overruled: differences.filter(({ lost }) => lost !== null),
  };
}

export const changedNothing = ({ overruled: _, ...counts }: Changes): boolean =>
  Object.values(counts).every((count) => count === 0);
