import * as z from 'zod';
import { range } from '../../../common/numbers';
import { type Random, shuffled } from '../../../common/random';
import { byClass, groupsOf, trialsOf } from '../../examples';
import { confusionOf } from '../../maths/confusion';
import { areaUnderCurve } from '../../maths/statistics';
import { fitSvm, type Row, type SvmSettings, svmMargin, svmSchema } from '../../maths/svm';
import { subtract } from '../../maths/vectors';
import { Undecodable } from '../../undecodable';
import type { Fold } from '../decoder';
import { FEATURE_COUNT } from './features';
import { findP300Interval } from './p300-interval';
import { averageOf, featuresOf, fitReference, type Reference, referenceSchema } from './reference';
import { selectFeatures, withFeatures } from './selection';
import { tableSchema } from './table';
import { POINTS } from './timing';

const AVERAGE = 5;
const PAPER_TRIALS = 12;
const TEMPLATE_TRIALS = 2;
const HELD_OUT_SHARE = 0.25;
/** One pair to hold out, and one for each fold of the search. */
const FEWEST_PAIRS = 4;
/** Half as much again as the paper's data. The search's time grows with the square of this. */
const MOST_PAIRS = 90;
const UNTUNED: SvmSettings = { sigma: 1, cost: 1 };

const point = z.int().min(0).max(POINTS);
export const classifierSchema = z
  .object({
    /** Fitted on the first two trials. Null after a short calibration, where the ranker is used instead. */
    reference: referenceSchema.nullable(),
    p300: z.object({ start: point, end: point, significant: z.boolean() }).refine(({ start, end }) => start < end),
    chosen: z.array(z.int().min(0).lt(FEATURE_COUNT)).min(1),
    svm: svmSchema,
    table: tableSchema,
  })
  .refine(({ chosen, svm }) => chosen.length === svm.centre.length, { path: ['chosen'] });
export type Classifier = z.infer<typeof classifierSchema>;

/** An average of five epochs, with a reference that was fitted without them. */
interface Average {
  epoch: Float64Array;
  target: boolean;
  reference: Reference;
}

function averagesOf({ examples, ranker: reference }: Fold<Reference>): Average[] {
  return groupsOf(examples, ({ trial, stimulus, target }) => `${trial}/${stimulus}/${target}`).flatMap((flashes) =>
    range(Math.floor(flashes.length / AVERAGE)).map((run) => ({
      epoch: averageOf(flashes.slice(run * AVERAGE, (run + 1) * AVERAGE).map(({ wave }) => wave)),
      target: flashes[0].target,
      reference,
    })),
  );
}

/** Balances the classes by dropping averages at random, and gives pairs of a target and a non-target. */
function balancedPairs(averages: Average[], random: Random): Average[][] {
  const [targets, nontargets] = byClass(averages).map((some) => shuffled(random, some));
  const pairs = Math.min(targets.length, nontargets.length, MOST_PAIRS);
  if (pairs < FEWEST_PAIRS) throw new Undecodable('tooFewAverages', { pairs, fewest: FEWEST_PAIRS });
  return range(pairs).map((index) => [targets[index], nontargets[index]]);
}

/** The paper's method from averages to Table 1. The held-out quarter has no part in the interval or the search. */
export function fitClassifier(folds: Fold<Reference>[], random: Random): Classifier {
  const trials = trialsOf(folds.flatMap(({ examples }) => examples));
  const opening = trials.slice(0, TEMPLATE_TRIALS).flat();
  const asInPaper = trials.length >= PAPER_TRIALS && byClass(opening).every(({ length }) => length >= AVERAGE);
  const reference = asInPaper ? fitReference(opening, []) : null;
  const parts = reference ? [{ examples: trials.slice(TEMPLATE_TRIALS).flat(), ranker: reference }] : folds;

  const pairs = balancedPairs(parts.flatMap(averagesOf), random);
  const heldOutPairs = pairs.splice(0, Math.round(HELD_OUT_SHARE * pairs.length));
  const p300 = findP300Interval(
    pairs.map(([target, other]) => subtract(target.epoch, other.epoch)),
    random,
  );
  const [training, heldOut] = [pairs, heldOutPairs].map((some): Row[] =>
    some.flat().map(({ epoch, target, reference }) => ({ features: featuresOf(reference, epoch, p300), target })),
  );
  const { chosen, phi, ...settings } = selectFeatures(training, random);

  function heldOutMargins(tried: SvmSettings): number[] {
    const svm = fitSvm(withFeatures(training, chosen), tried, random);
    return withFeatures(heldOut, chosen).map(({ features }) => svmMargin(svm, features));
  }
  const margins = heldOutMargins(settings);
  const marginsOf = (target: boolean) => margins.filter((_, row) => heldOut[row].target === target);
  const table = {
    trainingRows: training.length,
    templateOutOfFold: !asInPaper,
    crossValidatedPhi: phi,
    ...settings,
    untuned: confusionOf(heldOut, heldOutMargins(UNTUNED)),
    tuned: confusionOf(heldOut, margins),
    auc: areaUnderCurve(marginsOf(true), marginsOf(false)),
  };
  return {
    reference,
    p300,
    chosen,
    svm: fitSvm(withFeatures([...training, ...heldOut], chosen), settings, random),
    table,
  };
}
