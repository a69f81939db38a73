// Whose each row is. That decides which group's files it goes in, and what is erased with it.
import { type Decisions, erasure, HERE, isErased, keyOf, partsOf, unionOf } from './decisions';

const textIn = (decisions: Decisions, key: string, field: string): string | undefined =>
  (decisions[key]?.[field]?.[0] as string | null | undefined) ?? undefined;

/** A child's record, and each that it was joined to in turn. */
function joinsFrom(decisions: Decisions, id: string): { chain: string[]; loopsTo?: string } {
  const chain = [id];
  for (;;) {
    const next = textIn(decisions, keyOf('child', chain[chain.length - 1]), 'joinedTo');
    if (!next || chain.includes(next)) return { chain, loopsTo: next };
    if (!(keyOf('child', next) in decisions || isErased(decisions, next))) return { chain };
    chain.push(next);
  }
}

/** The record that stands for this one. Where two computers joined them both ways, that is the one with the lowest id. */
export function mainRecordOf(decisions: Decisions, id: string): string {
  const { chain, loopsTo } = joinsFrom(decisions, id);
  return loopsTo ? chain.slice(chain.indexOf(loopsTo)).sort()[0] : chain[chain.length - 1];
}

/** The record that a row belongs to, before any join. A note goes with its session. Empty where it is no child's. */
export function ownerOf(decisions: Decisions, key: string): string {
  const [subject, id] = partsOf(key);
  if (subject === 'child') return id;
  const session = keyOf('session', textIn(decisions, key, 'sessionId') ?? '');
  return textIn(decisions, session, 'childId') ?? textIn(decisions, key, 'childId') ?? '';
}

/** A programme has a cell of this name for each group that it is shared with. */
export const sharedWith = (groupId: string): string => `group:${groupId}`;

export function groupsOf(decisions: Decisions, key: string): string[] {
  const [subject, id] = partsOf(key);
  const fields = Object.keys(decisions[key] ?? {});
  if (subject === 'class') return [id];
  if (subject === 'erased') return fields;
  if (subject === 'programme') return fields.flatMap((field) => field.split(':').slice(1));
  const owner = ownerOf(decisions, key);
  const groupId = textIn(decisions, keyOf('child', owner), 'groupId');
  return groupId ? [groupId] : Object.keys(decisions[keyOf('erased', owner)] ?? {});
}

/** Whether the row, its session or its child was erased. */
export function isGone(decisions: Decisions, key: string): boolean {
  const [subject, id] = partsOf(key);
  const ids = [id, textIn(decisions, key, 'sessionId') ?? '', ...joinsFrom(decisions, ownerOf(decisions, key)).chain];
  return subject !== 'erased' && ids.some((one) => isErased(decisions, one));
}

/** An erasure of its own for each row that is gone, addressed to the row's groups, so that no stale copy can bring it back. */
export function erasuresOwed(here: Decisions, there: Decisions): Decisions {
  const union = unionOf(here, there);
  const owed: Decisions = {};
  for (const key of Object.keys(union).filter((one) => isGone(union, one))) {
    for (const groupId of [HERE, ...groupsOf(union, key)]) {
      const [[erased, cells]] = Object.entries(erasure(partsOf(key)[1], groupId));
      owed[erased] = { ...owed[erased], ...cells };
    }
  }
  return owed;
}
