import type { Epoch } from '../../../bci/epoch';
import type { Model } from '../../../bci/model';
import { batchEnds, judgeBatch } from '../../../bci/reward';
import { judgeRound } from '../../../bci/round-verdict';
import { createGroupScorer } from '../../../bci/score';
import type { EventOf } from '../../protocol';
import type { Emit } from '../station';
import { rewardWhenSure, select } from './judge-when-sure';

const AVERAGE = 5;
/** Longer batches are worth more, so that a child who needs them can earn as much. */
const POINTS_PER_REPETITION = 2;
const POINTS_FOR_A_ROUND = 10;

type Start = Pick<
  EventOf<'trial-start'>,
  'trial' | 'role' | 'flashes' | 'stimuli' | 'selection' | 'stopsWhenSure' | 'sparks'
>;

function rewardEachBatch({ trial, flashes, stimuli }: Start, model: Model, emit: Emit): (epoch: Epoch) => void {
  const ends = model.reward ? batchEnds(flashes, stimuli, model.reward.repetitions) : [];
  const epochs: Epoch[] = [];
  return (epoch) => {
    const batch = ends.indexOf(epochs.push(epoch));
    if (batch < 0) return;
    const inBatch = epochs.slice(ends[batch - 1] ?? 0);
    const { evidence, rewarded } = judgeBatch(model, inBatch);
    const points = rewarded ? POINTS_PER_REPETITION * Math.round(inBatch.length / stimuli) : 0;
    emit({ type: 'verdict', trial, block: batch, blocks: ends.length, evidence, rewarded, points });
  };
}

function judgeWholeRound({ trial, flashes }: Start, model: Model, emit: Emit): (epoch: Epoch) => void {
  const epochs: Epoch[] = [];
  return (epoch) => {
    if (epochs.push(epoch) < flashes) return;
    const verdict = judgeRound(model, epochs);
    emit({
      type: 'verdict',
      trial,
      block: 0,
      blocks: 1,
      ...verdict,
      points: verdict.rewarded ? POINTS_FOR_A_ROUND : 0,
    });
  };
}

function rewarder(start: Start, model: Model, emit: Emit): ((epoch: Epoch) => void) | null {
  if (start.role !== 'scored' || !model.usable) return null;
  if (start.selection) return select(start, start.selection, model, emit);
  if (start.sparks) return judgeWholeRound(start, model, emit);
  return (start.stopsWhenSure ? rewardWhenSure : rewardEachBatch)(start, model, emit);
}

/** Scores one trial. The returned function takes the trial's epochs so far, each time one is added. */
export function createJudge(start: Start, model: Model, emit: Emit): (epochs: Epoch[]) => void {
  const scoreGroup = createGroupScorer(model, AVERAGE);
  const reward = rewarder(start, model, emit);
  return (epochs) => {
    const epoch = epochs[epochs.length - 1];
    const group = scoreGroup(epoch);
    if (group)
      emit({
        type: 'detection',
        trial: start.trial,
        stimulus: group.stimulus,
        score: group.score,
        detected: group.detected,
      });
    reward?.(epoch);
  };
}
