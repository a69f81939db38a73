import type { Epoch } from '../../../bci/epoch';
import type { Model } from '../../../bci/model';
import { isClean, mostAreGone } from '../../../bci/rejection';
import { createSelector } from '../../../bci/selection';
import { createSureReward } from '../../../bci/sure-reward';
import type { EventOf } from '../../protocol';
import type { Emit } from '../station';

type Start = Pick<EventOf<'trial-start'>, 'trial' | 'flashes' | 'stimuli' | 'stopsWhenSure'>;

/** A trial holds one reward for each this many repetitions, as it does with fixed batches. */
const REPETITIONS_FOR_A_REWARD = 5;
const POINTS = 10;

/** Rewards attention as soon as it is sure, and then starts gathering afresh. Give it each of the trial's epochs in turn. */
export function rewardWhenSure({ trial, flashes, stimuli }: Start, model: Model, emit: Emit): (epoch: Epoch) => void {
  const batchFlashes = REPETITIONS_FOR_A_REWARD * stimuli;
  const batches = Math.max(1, Math.floor(flashes / batchFlashes));
  let reward = createSureReward(model, flashes);
  let [batch, began, seen] = [0, 0, 0];

  return (epoch) => {
    seen++;
    const verdict = batch < batches && reward.add(epoch);
    // What is left after a reward may be too short to say anything about the child.
    if (!verdict || (!verdict.rewarded && batch > 0 && seen - began < batchFlashes)) return;
    emit({
      type: 'verdict',
      trial,
      block: batch++,
      blocks: batches,
      ...verdict,
      points: verdict.rewarded ? POINTS : 0,
    });
    began = seen;
    reward = createSureReward(model, flashes - seen);
  };
}

/** Picks an option: as soon as it is sure where the trial allows that, and otherwise after the last flash. */
export function select(
  { trial, flashes, stimuli, stopsWhenSure }: Start,
  { options, target, points }: NonNullable<EventOf<'trial-start'>['selection']>,
  model: Model,
  emit: Emit,
): (epoch: Epoch) => void {
  const selector = createSelector(model, options);
  const byRepetition: number[] = [];
  let decided = false;
  let clean = 0;

  return (epoch) => {
    if (decided) return;
    selector.add(epoch);
    clean += Number(isClean(model, epoch));
    const best = selector.best();
    if (best.flashes % stimuli === 0) byRepetition.push(best.option);
    decided = best.flashes === flashes || (stopsWhenSure === true && best.sure);
    if (!decided) return;

    const readable = !mostAreGone(clean, best.flashes);
    const option = readable && (best.sure || !stopsWhenSure) ? best.option : null;
    const rewarded = option === target;
    if (points > 0)
      emit({
        type: 'verdict',
        trial,
        block: 0,
        blocks: 1,
        evidence: readable ? best.probability : null,
        rewarded,
        points: rewarded ? points : 0,
      });
    emit({ type: 'selection', trial, option, probability: best.probability, flashes: best.flashes, byRepetition });
  };
}
