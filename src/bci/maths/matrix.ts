import { range } from '../../common/numbers';
import { dot, mapVector, ratio, type Vector } from './vectors';

/**
 * Plain rows, because copying them into ml-matrix and back costs more than most of these sums. The figures below compare
 * CPU time on the calls that training and the live learner make. ml-matrix does the eigendecomposition, in `eigen.ts`.
 */
export type Matrix = Float64Array[];

export const squareMatrix = (size: number, entry: (row: number, column: number) => number): Matrix =>
  range(size).map((row) => mapVector(new Float64Array(size), (_, column) => entry(row, column)));

export const identity = (size: number): Matrix => squareMatrix(size, (i, j) => Number(i === j));

/** With ml-matrix, the live learner would take up to twice as long. */
export const multiply = (matrix: Vector[], vector: Vector): Float64Array =>
  mapVector(new Float64Array(matrix.length), (_, row) => dot(matrix[row], vector));

/** ml-matrix takes 4 times as long. */
export function transposed(matrix: Vector[]): Matrix {
  const columns = range(matrix[0].length).map(() => new Float64Array(matrix.length));
  for (let row = 0; row < matrix.length; row++) {
    const values = matrix[row];
    for (let column = 0; column < columns.length; column++) columns[column][row] = values[column];
  }
  return columns;
}

/** The matrix product: each row of `weights` makes one weighted sum of `rows`. ml-matrix takes 5 times as long. */
export const matrixProduct = (weights: Vector[], rows: Matrix): Matrix =>
  weights.map((shares) => {
    const result = new Float64Array(rows[0].length);
    for (let row = 0; row < rows.length; row++) {
      const share = shares[row];
      const values = rows[row];
      for (let i = 0; i < result.length; i++) result[i] += share * values[i];
    }
    return result;
  });

/** `entry` is asked only for the lower triangle. */
function symmetricMatrix(size: number, entry: (row: number, column: number) => number): Matrix {
  const result = range(size).map(() => new Float64Array(size));
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) result[i][j] = result[j][i] = entry(i, j);
  return result;
}

/** The inner loop of the large fits. It takes one kind of array only, which keeps it several times as fast as `dot`. */
function dotBetween(first: Float64Array, second: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += first[i] * second[i];
  return total;
}

/** The mean product of every two rows: their covariance, where each has a mean of 0. ml-matrix takes 3 times as long. */
export const meanProducts = (rows: Matrix): Matrix =>
  symmetricMatrix(rows.length, (i, j) => dotBetween(rows[i], rows[j], 0, rows[0].length) / rows[0].length);

export const trace = (matrix: Vector[]): number => matrix.reduce((total, row, index) => total + row[index], 0);

export const withRidge = (matrix: Vector[], ridge: number): Matrix =>
  matrix.map((row, i) => mapVector(row, (value, j) => (i === j ? value + ridge : value)));

/**
 * The lower triangle whose product with its transpose is a symmetric positive definite matrix. Row i has i + 1 values.
 * ml-matrix takes twice as long, and divides by zero on a flat signal.
 */
export function cholesky(matrix: Vector[]): Matrix {
  const lower = matrix.map((_, i) => new Float64Array(i + 1));
  for (const [i, row] of lower.entries()) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i][j] - dotBetween(lower[j], row, 0, j);
      row[j] = j < i ? ratio(rest, lower[j][j]) : Math.sqrt(Math.max(0, rest));
    }
  }
  return lower;
}

/** Solves `lower`·x = `wanted`. With a covariance's Cholesky factor, this whitens. ml-matrix has no triangular solver. */
export function solveLower(lower: Vector[], wanted: Vector): Float64Array {
  const solution = new Float64Array(lower.length);
  for (let i = 0; i < lower.length; i++) {
    const row = lower[i];
    let known = 0;
    for (let j = 0; j < i; j++) known += row[j] * solution[j];
    solution[i] = ratio(wanted[i] - known, row[i]);
  }
  return solution;
}

/** The matrix that turns noise of this covariance into white noise of unit size. */
export function whitener(covariance: Vector[]): Matrix {
  const lower = cholesky(covariance);
  return transposed(identity(lower.length).map((unit) => solveLower(lower, unit)));
}

/** The covariance of some weighted sums of values that have this covariance. */
export const transformed = (weights: Vector[], covariance: Matrix): Matrix =>
  matrixProduct(matrixProduct(weights, covariance), transposed(weights));

/** Solves `matrix`·x = `wanted` for a symmetric positive definite matrix. Zeros give zeros, where ml-matrix throws. */
export function solve(matrix: Vector[], wanted: Vector): Float64Array {
  const lower = cholesky(matrix);
  const solution = solveLower(lower, wanted);
  for (let i = lower.length - 1; i >= 0; i--) {
    solution[i] = ratio(solution[i], lower[i][i]);
    for (let j = 0; j < i; j++) solution[j] -= lower[i][j] * solution[i];
  }
  return solution;
}

/** The inverse of a symmetric positive definite matrix. With ml-matrix, `multichannel` would train twice as slowly. */
export function inverse(matrix: Vector[]): Matrix {
  const lower = cholesky(matrix);
  const size = lower.length;
  // Column j of the factor's inverse is zero above row j, so only the rest is worked out.
  const columns = range(size).map((j) => {
    const column = new Float64Array(size);
    for (let i = j; i < size; i++) column[i] = ratio(Number(i === j) - dotBetween(lower[i], column, j, i), lower[i][i]);
    return column;
  });
  return symmetricMatrix(size, (i, j) => dotBetween(columns[i], columns[j], i, size));
}
