import * as z from 'zod';
import { mapVector, ratio } from '../maths/vectors';
import { POINTS } from './recipe';
import type { ResponseSum } from './response-sum';

/** Numbers the stored form alone, so that a new algorithm leaves old states readable. */
const STATE_VERSION = 1;

export const learnerStateSchema = z.object({
  version: z.literal(STATE_VERSION),
  /** How many attended targets the responses are worth. */
  targets: z.number().min(0),
  /** The mean response to a target in each 25 ms from the flash, in SDs of that channel's signal. */
  channels: z.array(z.object({ name: z.string(), response: z.array(z.number()).length(POINTS) })),
});
export type LearnerState = z.infer<typeof learnerStateSchema>;

/** Four decimals keep the log small, and hide any difference in the last bit between two engines' `Math.exp`. */
export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

/** A channel that the state does not know starts with no response, and a state that knows none of them is ignored. */
export function responseSumOf(state: LearnerState | null, decoded: string[]): ResponseSum {
  const responses = decoded.map((name) => state?.channels.find((channel) => channel.name === name)?.response);
  const targets = state && responses.some(Boolean) ? state.targets : 0;
  const total = responses.map((response) =>
    mapVector(response ?? new Float64Array(POINTS), (value) => value * targets),
  );
  return { total, targets };
}

export const stateOf = ({ total, targets }: ResponseSum, decoded: string[]): LearnerState => ({
  version: STATE_VERSION,
  targets: rounded(targets),
  channels: decoded.map((name, row) => ({
    name,
    response: Array.from(total[row], (value) => rounded(ratio(value, targets))),
  })),
});
