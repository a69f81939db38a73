import { percentOf } from '../statistics/proportion';

export interface AnswerCounts {
  right: number;
  asked: number;
  /** How many guessing would get right. */
  byChance: number;
}

export type Answering = 'knowing' | 'guessing' | 'too-little';

/** Answers are called guesses only where they are not above chance, and rule out knowing half of them. */
export function answeringOf({ right, asked, byChance }: AnswerCounts): Answering {
  const share = percentOf(right, asked);
  if (!share) return 'too-little';
  const chance = (100 * byChance) / asked;
  if (share.low > chance) return 'knowing';
  return share.high < (chance + 100) / 2 ? 'guessing' : 'too-little';
}
