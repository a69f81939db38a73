import type { Epoch } from '../../bci/epoch';
import { allBut, byClass, type Example, groupsOf } from '../../bci/examples';
import { crossValidatedRankTest, mannWhitneyZ } from '../../bci/maths/statistics';
import { clamp, quantile, range } from '../../common/numbers';
import { yardstick } from './epochs';

const FOLDS = 4;
const FEWEST_OF_A_CLASS = 5;
const SIGNIFICANCE = 0.01;
const ONCE_IN_TWENTY = 1.645;
/** A jolt too small to be rejected can still look like a huge P300, so this share of scores at each end is clipped. */
const EXTREME = 0.05;

export interface CleanTrial {
  /** The two rounds of a pair share this, and are scored by one fit, so that neither is favoured. */
  unit: string;
  epochs: Epoch[];
}

export interface Scores {
  of: Map<Epoch, number>;
  /** Scores that do not beat chance measure nothing from flash to flash. */
  beatChance: boolean;
}

const examplesOf = (trials: CleanTrial[]): Example[] =>
  trials.flatMap(({ epochs }) =>
    epochs.flatMap(({ flash, channels }) =>
      flash.target === null ? [] : { ...flash, target: flash.target, wave: channels },
    ),
  );

/**
 * How like a target's each epoch of one game is, in units of the noise, by a fit that never saw its trial. A game with
 * few trials also learns from `others`.
 */
export function heldOutScores(trials: CleanTrial[], others: CleanTrial[]): Scores {
  const pairs = groupsOf(trials, ({ unit }) => unit);
  const units = pairs.length > 1 ? pairs : trials.map((trial) => [trial]);
  const folds = range(Math.min(FOLDS, units.length)).map((fold) =>
    units.filter((_, index) => index % FOLDS === fold).flat(),
  );
  const borrowed = trials.length < FOLDS ? examplesOf(others) : [];

  const scored = folds.flatMap((fold, index) => {
    const own = examplesOf(allBut(folds, index));
    const [examples, extra] = own.length > 0 ? [own, borrowed] : [borrowed, []];
    if (byClass(examples).some(({ length }) => length < FEWEST_OF_A_CLASS)) return [];
    const ranker = yardstick.fitRanker(examples, extra);
    return fold
      .flatMap(({ epochs }) => epochs)
      .map((epoch) => ({ epoch, target: epoch.flash.target, score: yardstick.rank(ranker, epoch.channels) }));
  });
  const [targets, nontargets] = byClass(scored).map((some) => some.map(({ score }) => score));
  const all = scored.map(({ score }) => score);
  const [least, most] = [EXTREME, 1 - EXTREME].map((share) => quantile(all, share));
  return {
    of: new Map(scored.map(({ epoch, score }) => [epoch, clamp(score, least, most)])),
    beatChance: crossValidatedRankTest(targets, nontargets).p < SIGNIFICANCE,
  };
}

/** Whether one round's targets rank above its other flashes, at p < 0.05. Null with too few flashes. */
export function showsWatching(scored: { target: boolean | null; score: number }[]): boolean | null {
  const [targets, others] = byClass(scored).map((some) => some.map(({ score }) => score));
  if (Math.min(targets.length, others.length) < FEWEST_OF_A_CLASS) return null;
  return mannWhitneyZ(targets, others) > ONCE_IN_TWENTY;
}
