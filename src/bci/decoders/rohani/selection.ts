import { mean, range } from '../../../common/numbers';
import type { Random } from '../../../common/random';
import { allBut, byClass } from '../../examples';
import { confusionOf, matthews } from '../../maths/confusion';
import { solveSvm } from '../../maths/smo';
import { fitScaling, gaussianKernel, type Row, type SvmSettings, standardised } from '../../maths/svm';
import { dot, mapVector, squaredDistance } from '../../maths/vectors';
import { patternSearch, randomPoint, type SearchPoint, settingsAt } from './pattern-search';

const FOLDS = 3;
const STARTS = 10;

export interface FeatureSelection extends SvmSettings {
  /** Places in the list of features, in the order chosen. */
  chosen: number[];
  /** The mean over the folds of each one's best φ. */
  phi: number;
}

export const withFeatures = (rows: Row[], chosen: number[]): Row[] =>
  rows.map(({ features, target }) => ({ features: chosen.map((place) => features[place]), target }));

function cached<Value>(cache: Map<number, Value>, key: number, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

/** φ on the test rows as a function of σ and C. Each kernel and each result is worked out once. */
function createObjective(training: Row[], test: Row[]): (point: SearchPoint) => number {
  const size = training.length;
  const labels = training.map(({ target }) => (target ? 1 : -1));
  const distances = new Float64Array((size + test.length) * size);
  [...training, ...test].forEach(({ features }, row) => {
    for (let i = 0; i < size; i++) distances[row * size + i] = squaredDistance(features, training[i].features);
  });
  const bySigma = new Map<number, { kernel: Float64Array; byCost: Map<number, number> }>();

  return (point) => {
    const { sigma, cost } = settingsAt(point);
    const { kernel, byCost } = cached(bySigma, sigma, () => ({
      kernel: mapVector(distances, (distance) => gaussianKernel(distance, sigma)),
      byCost: new Map(),
    }));
    return cached(byCost, cost, () => {
      const { weights, bias } = solveSvm(kernel, labels, cost);
      const margins = test.map((_, row) => bias + dot(weights, kernel.subarray((size + row) * size)));
      return matthews(confusionOf(test, margins));
    });
  };
}

const bestOf = <Item>(items: Item[], worth: (item: Item) => number): Item =>
  items.reduce((best, item) => (worth(item) > worth(best) ? item : best));

function evaluate(folds: Row[][], chosen: number[], starts: SearchPoint[]): FeatureSelection {
  const narrowed = folds.map((fold) => withFeatures(fold, chosen));
  const objectives = narrowed.map((test, index) => createObjective(allBut(narrowed, index), test));
  const optima = objectives.map((objective) => starts.map((start) => patternSearch(objective, start)));
  // Each fold's search ends at its own σ and C. The model takes whichever of those does best over all folds.
  const { point } = bestOf(optima.flat(), (optimum) => mean(objectives.map((objective) => objective(optimum.point))));
  const phi = mean(optima.map((ends) => Math.max(...ends.map(({ value }) => value))));
  return { chosen, phi, ...settingsAt(point) };
}

/** Forward selection with pattern search on φ in three folds (Rohani & Puthusserypady 2015, algorithm 1). */
export function selectFeatures(rows: Row[], random: Random): FeatureSelection {
  const scaling = fitScaling(rows);
  const scaled = rows.map(({ features, target }) => ({ features: standardised(scaling, features), target }));
  const folds = range(FOLDS).map((fold) =>
    byClass(scaled).flatMap((some) => some.filter((_, index) => index % FOLDS === fold)),
  );
  const starts = range(STARTS).map(() => randomPoint(random));

  let best: FeatureSelection = { chosen: [], phi: -Infinity, sigma: 1, cost: 1 };
  for (;;) {
    const { chosen } = best;
    const left = range(rows[0].features.length).filter((place) => !chosen.includes(place));
    const candidates = left.map((place) => evaluate(folds, [...chosen, place], starts));
    const next = bestOf([best, ...candidates], ({ phi }) => phi);
    if (next === best) return best;
    best = next;
  }
}
