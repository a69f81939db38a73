import { clamp } from '../../common/numbers';
import { type Contrast, changeOf, differenceOf, levelOf } from '../statistics/contrast';
import { bounded, type Estimate } from '../statistics/estimate';
import type { RoundMeasure } from './contrasts';

/** An effect for the worse; none larger than the interval's end; or too little data to say either. */
export type Conclusion = 'effect' | 'no-larger' | 'too-little';

/** A measure without and with distraction. `with` is always `without` plus the difference. */
export interface Effect {
  without: number;
  with: number;
  /** Its interval allows for everything else that was tested, and alone decides the verdict. */
  difference: Estimate | null;
  verdict: Conclusion;
}

interface Nature {
  /** The direction in which a distraction is expected to move it. */
  worse: 1 | -1;
  range: [number, number];
  /** A plausible difference for one more pair of rounds. It widens the interval when the first few agree by chance. */
  doubt: number;
  /** An interval that leaves room for a harm this large says nothing of use. */
  large(without: number): number;
}

const SHARE_OF_TIME: Nature = { worse: 1, range: [0, 100], doubt: 10, large: () => 15 };

export const NATURES: Record<RoundMeasure, Nature> = {
  attention: { worse: -1, range: [-Infinity, Infinity], doubt: 0.1, large: (without) => without / 2 },
  answers: { worse: -1, range: [0, 100], doubt: 50, large: () => 25 },
  movement: { worse: 1, range: [0, Infinity], doubt: 1, large: (without) => without / 2 },
  away: SHARE_OF_TIME,
  rejected: SHARE_OF_TIME,
};

/** The least and the most harm that an interval leaves room for. Below zero is a change for the better. */
export const harmOf = ({ low, high }: Estimate, measure: RoundMeasure): [number, number] =>
  NATURES[measure].worse > 0 ? [low, high] : [-high, -low];

/** `critical` gives the interval's half-width in standard errors. */
export function effectOf(contrast: Contrast, measure: RoundMeasure, critical: (freedom: number) => number): Effect {
  const { range, doubt, large } = NATURES[measure];
  const without = levelOf(contrast);
  const withIt = clamp(without + changeOf(contrast), ...range);
  const free = differenceOf(contrast, doubt, critical);
  const difference = bounded(free, range[0] - without, range[1] - without);
  if (!free || !difference) return { without, with: withIt, difference: null, verdict: 'too-little' };
  const isSmall = harmOf(free, measure)[1] < large(without);
  const verdict = harmOf(difference, measure)[0] > 0 ? 'effect' : isSmall ? 'no-larger' : 'too-little';
  return { without, with: withIt, difference, verdict };
}

/** The conclusion from several measures of one cause: an effect if any shows one, and otherwise that of the first. */
export const conclusionOf = (effects: (Effect | null)[]): Conclusion =>
  effects.some((effect) => effect?.verdict === 'effect')
    ? 'effect'
    : (effects.find((effect) => effect !== null)?.verdict ?? 'too-little');
