import { mean, range } from '../common/numbers';
import { type Random, sample } from '../common/random';
import { byClass, trialsOf } from './examples';
import type { Model } from './model';
import { batchEvidence, type Ranked } from './reward';

export interface HeldOutFlash extends Ranked {
  stimulus: number;
  trial: number;
}

const SHORTEST_BATCH = 5;
const MOST_FALSE_REWARDS = 0.05;
const FEWEST_REWARDS = 0.5;
/** Pure chance passes this in about 4% of batches. A short calibration can raise the threshold, but never lower it. */
export const LOWEST_THRESHOLD = 1.8;
const DECOY_BATCHES = 2000;

const stimuliOf = (flashes: HeldOutFlash[]): number[] => [...new Set(flashes.map(({ stimulus }) => stimulus))];

/** Five repetitions, then each longer equal split of the trial: 5, 7 and 15 for a trial of 15. */
export function batchLengths(repetitions: number): number[] {
  const splits = range(Math.floor(repetitions / SHORTEST_BATCH)).map((index) => Math.floor(repetitions / (index + 1)));
  return [...new Set([Math.min(SHORTEST_BATCH, repetitions), ...splits.toReversed()])];
}

/** A trial with its targets removed, and as many non-target stimuli labelled as targets. It shows what chance scores. */
function withDecoys(trial: HeldOutFlash[], random: Random): HeldOutFlash[] {
  const [targets, ignored] = byClass(trial);
  const stimuli = stimuliOf(ignored);
  // A plain oddball has only one non-target stimulus, so single flashes are relabelled instead.
  if (stimuli.length < 2)
    return ignored.map((flash) => ({ ...flash, target: random() < targets.length / trial.length }));
  const decoys = sample(random, stimuli, Math.min(stimuliOf(targets).length, Math.floor(stimuli.length / 2)));
  return ignored.map((flash) => ({ ...flash, target: decoys.includes(flash.stimulus) }));
}

/** The evidence of a batch starting at each repetition. Batches wrap around, so that every flash counts equally. */
function slidingEvidence(flashes: Ranked[], totalRepetitions: number, length: number): number[] {
  const looped = flashes.concat(flashes);
  const startOf = (repetition: number) => Math.round((repetition * flashes.length) / totalRepetitions);
  return range(totalRepetitions).flatMap(
    (first) => batchEvidence(looped.slice(startOf(first), startOf(first + length))) ?? [],
  );
}

/**
 * Finds the shortest batch at which half of the held-out targets pass a threshold that at most 5% of held-out
 * non-targets pass. `calibrated` and `played` are the repetitions in a trial of the calibration and of the game.
 */
export function fitRewardRule(
  flashes: HeldOutFlash[],
  calibrated: number,
  played: number,
  random: Random,
): Model['reward'] {
  const trials = trialsOf(flashes);
  const total = trials.length * calibrated;
  const decoyRuns = range(Math.ceil(DECOY_BATCHES / total)).map(() =>
    trials.flatMap((trial) => withDecoys(trial, random)),
  );

  for (const repetitions of batchLengths(played)) {
    const length = Math.min(repetitions, total);
    const attended = slidingEvidence(flashes, total, length);
    const ignored = decoyRuns
      .flatMap((run) => slidingEvidence(run, total, length))
      .sort((first, second) => second - first);
    if (attended.length === 0 || ignored.length === 0) continue;
    const threshold = Math.max(LOWEST_THRESHOLD, ignored[Math.floor(MOST_FALSE_REWARDS * ignored.length)]);
    const [hitRate, falseRate] = [attended, ignored].map((batches) =>
      mean(batches.map((value) => Number(value > threshold))),
    );
    if (hitRate >= FEWEST_REWARDS) return { repetitions, threshold, hitRate, falseRate };
  }
  return null;
}
