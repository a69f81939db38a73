import { range } from '../common/numbers';
import type { Epoch } from './epoch';
import { byClass } from './examples';
import { studentT } from './maths/statistics';
import type { Model } from './model';
import { mostAreGone } from './rejection';
import { rankEpoch } from './score';

/** What the ranker made of one flash. */
export interface Ranked {
  target: boolean | null;
  rank: number;
}

/** The exclusive end of each batch of `repetitions` among a trial's flashes. The last batch absorbs a remainder. */
export function batchEnds(flashes: number, stimuli: number, repetitions: number): number[] {
  if (flashes === 0) return [];
  const length = stimuli * repetitions;
  const batches = Math.max(1, Math.floor(flashes / length));
  return range(batches).map((batch) => (batch === batches - 1 ? flashes : (batch + 1) * length));
}

/**
 * How far the batch's targets stand above its own non-targets, in standard errors. With no attention this has one
 * distribution, whatever the number of targets, the size of the noise or the response to the flashes themselves.
 */
export function batchEvidence(flashes: Ranked[]): number | null {
  const [targets, nontargets] = byClass(flashes).map((some) => some.map(({ rank }) => rank));
  return targets.length > 0 && nontargets.length > 1 ? studentT(targets, nontargets) : null;
}

/** A batch's clean flashes. Null where most targets or most non-targets were rejected, which is not inattention. */
export function survivors(shown: { target: boolean | null; rank: number | null }[]): Ranked[] | null {
  const ranked = shown.flatMap(({ target, rank }) => (rank === null ? [] : { target, rank }));
  const spoiled = byClass(shown).some((some) =>
    mostAreGone(some.filter(({ rank }) => rank !== null).length, some.length),
  );
  return spoiled ? null : ranked;
}

export interface Verdict {
  /** Null where the signal was too poor to judge. */
  evidence: number | null;
  rewarded: boolean;
}

/** Judges a batch from all its epochs. */
export function judgeBatch(model: Model, epochs: Epoch[]): Verdict {
  const ranked = survivors(epochs.map((epoch) => ({ target: epoch.flash.target, rank: rankEpoch(model, epoch) })));
  const evidence = ranked && batchEvidence(ranked);
  return { evidence, rewarded: evidence !== null && model.reward !== null && evidence > model.reward.threshold };
}
