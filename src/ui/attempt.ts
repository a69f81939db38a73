import { messageOf } from './Problem';

export interface Attempt<Value> {
  value?: Value;
  problem?: string;
}

/** A result, or else the line to show in its place. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
