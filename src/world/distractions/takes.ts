import { type Kind, lengthMs } from './kind';

/** The pitches of the takes that follow each other in a kind's file. They vary so that the child does not tune it out. */
export const TAKES = [1, 0.86, 1.15] as const;

/** A silence between takes, so that compression does not smear one into the next. */
const GAP_MS = 100;

export const takeStartMs = (kind: Kind, take: number): number => take * (lengthMs(kind) + GAP_MS);

/** Any take but the last one. `variant` is any whole number. */
export const nextTake = (last: number, variant: number): number =>
  (last + 1 + (variant % (TAKES.length - 1))) % TAKES.length;
