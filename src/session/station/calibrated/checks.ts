import type { Epoch } from '../../../bci/epoch';
import { byClass } from '../../../bci/examples';
import { mannWhitneyZ, normalTail } from '../../../bci/maths/statistics';
import type { Model } from '../../../bci/model';
import { survivors } from '../../../bci/reward';
import { rankEpoch } from '../../../bci/score';

/** The share of a model's lead over chance that its successor must keep. */
const LEAST_SHARE_OF_LEAD = 0.8;

const leadOf = ({ heldOut }: Model): number => heldOut.auc - 0.5;

export const holdsUp = (successor: Model, standard: Model): boolean =>
  leadOf(successor) >= LEAST_SHARE_OF_LEAD * leadOf(standard);

/** The one-sided Mann-Whitney test that a model ranks targets first, in epochs that it was not fitted on. */
export function beatsChance(model: Model, epochs: Epoch[], significance: number): boolean {
  const ranked = survivors(epochs.map((epoch) => ({ target: epoch.flash.target, rank: rankEpoch(model, epoch) })));
  if (!ranked) return false;
  const [targets, nontargets] = byClass(ranked).map((some) => some.map(({ rank }) => rank));
  return normalTail(mannWhitneyZ(targets, nontargets)) < significance;
}
