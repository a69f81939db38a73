import { kinds } from '../../world/distractions';
import type { KindGroup } from '../../world/distractions/kind';
import type { Occurrence } from '../measures/distractions';

export type Group = KindGroup;
export const GROUPS: readonly Group[] = ['seen', 'heard', 'people'];

/** The group of one kind, as it was played: a car that the programme hides is only heard. */
export function groupOf(events: Occurrence[]): Group {
  const usual = kinds.find(({ name }) => name === events[0].kind)?.group ?? 'seen';
  return usual === 'seen' && !events.some(({ seen }) => seen) ? 'heard' : usual;
}
