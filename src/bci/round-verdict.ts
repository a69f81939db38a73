import { mean, range } from '../common/numbers';
import { decoders } from './decoders';
import type { Epoch } from './epoch';
import type { Model } from './model';
import { cleanWave } from './rejection';
import { judgeBatch, type Verdict } from './reward';
import { LOWEST_THRESHOLD } from './reward-rule';

/** The classifiers are trained on averages of this many epochs. */
const AVERAGE = 5;

/**
 * The decoder's verdict on a whole round. Its classifier (the SVM, for `pz-svm`) must take the averages of five targets
 * for targets. That alone is not rare enough with no attention, so they must also outrank the round's own non-targets.
 */
export function judgeRound(model: Model, epochs: Epoch[]): Verdict {
  const { evidence } = judgeBatch(model, epochs);
  if (evidence === null) return { evidence, rewarded: false };
  const waves = epochs
    .filter(({ flash }) => flash.target)
    .map((epoch) => cleanWave(model, epoch))
    .filter((wave) => wave !== null);
  const margins = range(Math.max(1, Math.floor(waves.length / AVERAGE))).map((run) =>
    decoders[model.decoder].classify(model, waves.slice(run * AVERAGE, (run + 1) * AVERAGE), AVERAGE),
  );
  return { evidence, rewarded: evidence > LOWEST_THRESHOLD && mean(margins) > 0 };
}
