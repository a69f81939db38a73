import { groupsOf } from '../../bci/examples';
import { type Matrix, multiply, solve, squareMatrix, withRidge } from '../../bci/maths/matrix';
import { addScaled, dot, ratio } from '../../bci/maths/vectors';
import { range } from '../../common/numbers';
import type { Share } from './contrast';
import { type Estimate, jackknife } from './estimate';

export interface Row {
  /** Rows are compared only with others of their stratum. */
  stratum: string;
  /** Rows of one unit may depend on each other in any way. */
  unit: string;
  causes: number[];
  outcome: number;
}

export interface Regression {
  /** The effect of one cause with the others held fixed. `figure` gives another function of the effects in its place. */
  effect(cause: number, figure?: (effects: Float64Array) => number): Estimate | null;
}

/** Keeps a cause that never varies from spoiling the others' fit. */
const RIDGE = 1e-7;
/** A cause whose variance is inflated this much cannot be told from the others. */
const MOST_INFLATION = 1000;
const NO_SPREAD = 1e-4;

/** The sums of products of [causes, outcome, 1], as a flat square. */
function productsOf(rows: Row[], size: number): Float64Array {
  const products = new Float64Array(size * size);
  for (const { causes, outcome } of rows) {
    const values = [...causes, outcome, 1];
    for (let i = 0; i < size; i++) {
      if (values[i] !== 0) for (let j = 0; j < size; j++) products[i * size + j] += values[i] * values[j];
    }
  }
  return products;
}

/** Adds to `total` a multiple of one stratum's products about its means. */
function addCentred(total: Matrix, products: Float64Array, times: number): void {
  const size = total.length + 1;
  const last = size * (size - 1);
  for (let i = 0; i < total.length; i++) {
    for (let j = 0; j < total.length; j++) {
      const ofMeans = ratio(products[last + i] * products[last + j], products[last + size - 1]);
      total[i][j] += times * (products[i * size + j] - ofMeans);
    }
  }
}

const ofCauses = (products: Matrix): Matrix => withRidge(products.slice(0, -1), RIDGE);

const effectsOf = (products: Matrix): Float64Array => solve(ofCauses(products), products[products.length - 1]);

const inverseColumn = (products: Matrix, cause: number): Float64Array =>
  solve(
    ofCauses(products),
    products.map((_, index) => Number(index === cause)),
  );

function canTell(products: Matrix, cause: number): boolean {
  const spread = products[cause][cause];
  return spread > NO_SPREAD && inverseColumn(products, cause)[cause] * spread < MOST_INFLATION;
}

/** The products of each stratum, and their total about the strata's means. */
function withinStrata(rows: Row[]): { strata: Map<string, Float64Array>; whole: Matrix } {
  const size = rows[0].causes.length + 2;
  const strata = new Map(groupsOf(rows, (row) => row.stratum).map((some) => [some[0].stratum, productsOf(some, size)]));
  const whole = squareMatrix(size - 1, () => 0);
  for (const products of strata.values()) addCentred(whole, products, 1);
  return { strata, whole };
}

/** Least squares within strata, with intervals by the jackknife over the units in which a cause varies. */
export function regress(rows: Row[]): Regression {
  if (rows.length === 0) return { effect: () => null };
  const { strata, whole } = withinStrata(rows);
  const leftOut = groupsOf(rows, ({ unit }) => unit).map((unit) => {
    const rest = whole.map((row) => row.slice());
    for (const cell of groupsOf(unit, ({ stratum }) => stratum)) {
      const stratum = strata.get(cell[0].stratum) as Float64Array;
      const own = productsOf(cell, whole.length + 1);
      const others = stratum.map((value, index) => value - own[index]);
      addCentred(rest, stratum, -1);
      addCentred(rest, others, 1);
    }
    return rest;
  });

  return {
    effect(cause, figure = (effects) => effects[cause]) {
      const telling = leftOut.filter((rest) => whole[cause][cause] - rest[cause][cause] > NO_SPREAD);
      if (![whole, ...telling].every((products) => canTell(products, cause))) return null;
      const figureOf = (products: Matrix): number => figure(effectsOf(products));
      return jackknife(figureOf(whole), telling.map(figureOf));
    },
  };
}

/**
 * The same fit, taken apart: for each of the first `wanted` causes, what each unit in which it varies says of its effect
 * once the other causes are allowed for (Frisch & Waugh 1933). Every stratum must lie within one unit.
 */
export function sharesOf(rows: Row[], wanted: number): Share[][] {
  if (rows.length === 0) return range(wanted).map(() => []);
  const units = groupsOf(rows, ({ unit }) => unit).map((unit) => withinStrata(unit).whole);
  const whole = squareMatrix(units[0].length, () => 0);
  for (const unit of units) for (const [i, row] of whole.entries()) row.set(addScaled(row, unit[i], 1));
  const effects = effectsOf(whole);
  const residual = [...effects.map((effect) => -effect), 1];
  return range(wanted).map((cause) => {
    if (!canTell(whole, cause)) return [];
    const column = inverseColumn(whole, cause);
    const ownPart = [...column.map((value) => value / column[cause]), 0];
    return units
      .filter((products) => products[cause][cause] > NO_SPREAD)
      .flatMap((products) => {
        const withOwnPart = multiply(products, ownPart);
        const weight = dot(withOwnPart, ownPart);
        return weight > NO_SPREAD ? { weight, difference: effects[cause] + dot(withOwnPart, residual) / weight } : [];
      });
  });
}
