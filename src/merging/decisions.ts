// What adults have decided, as cells that each carry the time of the decision. TinyBase's mergeable store keeps the
// later of two cells, on a hybrid logical clock.
import { getHlcFunctions } from 'tinybase/common';
import { createMergeableStore, type MergeableChanges } from 'tinybase/mergeable-store';
import { fingerprint } from '../common/fingerprint';

export type Cell = [value: unknown, stamp: string];
export type Cells = Record<string, Cell>;
/** By key: see `keyOf`. */
export type Decisions = Record<string, Cells>;
/** New values, by key and field. */
export type Edits = Record<string, Record<string, unknown>>;

/** A `class` row holds what is set for a whole group. An `erased` row holds the groups that must hear of an erasure. */
export const SUBJECTS = ['child', 'session', 'note', 'rating', 'programme', 'class', 'erased'] as const;
export type Subject = (typeof SUBJECTS)[number];

/** Stands for a group's id where there is no group. */
export const HERE = 'here';

export const keyOf = (subject: Subject, id: string): string => `${subject}/${id}`;
export const partsOf = (key: string): [Subject, string] => key.split('/') as [Subject, string];

export const mapValues = <From, To>(
  all: Record<string, From>,
  change: (one: From, key: string) => To,
): Record<string, To> => Object.fromEntries(Object.entries(all).map(([key, one]) => [key, change(one, key)]));

export const valuesOf = (cells: Cells = {}): Record<string, unknown> =>
  mapValues(cells, ([value]) => value ?? undefined);

const [, , encodeStamp, decodeStamp] = getHlcFunctions(HERE, () => 0);

/** A stamp ends in a hash of its value, so that every computer settles a tie the same way. */
const cellAt = (value: unknown = null, time = 0, counter = 0): Cell => [
  value,
  encodeStamp(time, counter, fingerprint(JSON.stringify(value))),
];

export const stampedAt = (edits: Edits, time: number, counter = 0): Decisions =>
  mapValues(edits, (fields) => mapValues(fields, (value) => cellAt(value, time, counter)));

/** Edits made now. Each is later than the cell that it replaces, even where that came from a clock that ran fast. */
export const decided = (known: Decisions, edits: Edits, now: number): Decisions =>
  mapValues(edits, (fields, key) =>
    mapValues(fields, (value, field) => {
      const replaced = known[key]?.[field];
      return cellAt(value, Math.max(now, replaced ? decodeStamp(replaced[1])[0] + 1 : 0));
    }),
  );

/** An erasure keeps no time, and nothing can undo it. */
export const erasure = (id: string, groupId = HERE): Decisions =>
  stampedAt({ [keyOf('erased', id)]: { [groupId]: true } }, 0);

export const isErased = (decisions: Decisions, id: string): boolean => keyOf('erased', id) in decisions;

/** Left to itself the store ignores all that is stamped over five minutes ahead of its clock. */
const NEVER_AHEAD = (): number => Infinity;

const asChanges = (rows: Decisions): MergeableChanges => [
  [{ rows: [mapValues(rows, (cells) => [mapValues(cells, ([value, stamp]) => [JSON.stringify(value), stamp])])] }],
  [{}],
  1,
];

/** The later of each cell, erased or not. A row that gains nothing stays the same object. */
export function unionOf(here: Decisions, there: Decisions): Decisions {
  const shared = Object.keys(there).filter(
    (key) => key in here && JSON.stringify(here[key]) !== JSON.stringify(there[key]),
  );
  const store = createMergeableStore(HERE, NEVER_AHEAD);
  for (const side of [here, there])
    store.applyMergeableChanges(asChanges(Object.fromEntries(shared.map((key) => [key, side[key]]))));
  const [[{ rows: [rows] = [{}] }]] = store.getMergeableContent();
  const union = { ...there, ...here };
  for (const [key, [cells]] of Object.entries(
    rows as Record<string, [Record<string, [string, string, number]>, string, number]>,
  )) {
    if (Object.entries(cells).some(([field, [, stamp]]) => here[key][field]?.[1] !== stamp))
      union[key] = mapValues(cells, ([value, stamp]) => [JSON.parse(value), stamp]);
  }
  return union;
}

/** Erasure always wins, and leaves only an id. */
export const withoutErased = (decisions: Decisions): Decisions =>
  Object.fromEntries(
    Object.entries(decisions).filter(([key]) => partsOf(key)[0] === 'erased' || !isErased(decisions, partsOf(key)[1])),
  );

/** The rows about one subject, as their ids and values. */
export const rowsOf = <Values>(decisions: Decisions, subject: Subject): [string, Values][] =>
  Object.keys(decisions)
    .filter((key) => key.startsWith(`${subject}/`))
    .sort()
    .map((key) => [partsOf(key)[1], valuesOf(decisions[key]) as Values]);
