import { clamp, mean } from '../common/numbers';
import { groupsOf } from './examples';
import { mostAreGone } from './rejection';

/** How many of the latest targets measure the signal's clarity: enough to judge by, but recent enough to be today's. */
const TARGETS = { fewest: 20, most: 200 };
/**
 * The best of four means is the right one with a chance that depends on separation × √repetitions alone: 82% at
 * `enough`, and 92% at `wanted`.
 */
const REACH = { enough: 2, wanted: 2.6 };
const FEWEST_REPETITIONS = 8;

/** How far targets score above the rest, in SDs, less one standard error. Each was scored before it was learnt from. */
export function cautiousSeparation(targetScores: number[]): number {
  const recent = targetScores.slice(-TARGETS.most);
  return recent.length < TARGETS.fewest ? 0 : Math.max(0, mean(recent) - 1 / Math.sqrt(recent.length));
}

/** How often each of four stimuli must flash to name the watched one four times in five. Null where `most` are too few. */
export const repetitionsToGuess = (separation: number, most: number): number | null =>
  separation * Math.sqrt(most) < REACH.enough
    ? null
    : clamp(Math.ceil((REACH.wanted / separation) ** 2), Math.min(most, FEWEST_REPETITIONS), most);

/** The stimulus whose flashes scored highest. Null where most were rejected. */
export function guessWatched(flashes: { stimulus: number; score: number | null }[]): number | null {
  const scored = flashes.flatMap(({ stimulus, score }) => (score === null ? [] : { stimulus, score }));
  if (mostAreGone(scored.length, flashes.length)) return null;
  const means = groupsOf(scored, ({ stimulus }) => stimulus).map((own) => ({
    ...own[0],
    score: mean(own.map(({ score }) => score)),
  }));
  return means.reduce((best, one) => (one.score > best.score ? one : best)).stimulus;
}
