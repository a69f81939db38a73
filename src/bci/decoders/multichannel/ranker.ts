import * as z from 'zod';
import { mean, median, sum } from '../../../common/numbers';
import { byClass, type Example, thinned, type Wave, withBorrowed } from '../../examples';
import { blockToeplitz } from '../../maths/block-toeplitz';
import { shrunkCovariance } from '../../maths/discriminant';
import {
  cholesky,
  type Matrix,
  matrixProduct,
  meanProducts,
  solve,
  solveLower,
  squareMatrix,
  transposed,
} from '../../maths/matrix';
import { standardDeviation } from '../../maths/statistics';
import { addScaled, dot, joined, ratio, split, subtract, type Vector } from '../../maths/vectors';
import { EPOCHS_FOR_SPREAD, electrodesSchema, endToEnd, fitElectrodes, mended } from '../electrodes';
import { pzSvm } from '../pz-svm';
import { fitSpatialFilters, MOST_COMPONENTS } from './components';
import { likeliestResponse } from './response';

const { windowMs: WINDOW_MS, points: POINTS } = pzSvm;
/** An epoch's weight is 1 / (its power + this share of the usual power), which suits heavy-tailed noise. */
const POWER_FLOOR = 0.3;

export function rankerSchema(channels: number) {
  const rows = (length: number) => z.array(z.array(z.number()).length(length));
  return z
    .object({
      electrodes: electrodesSchema(channels),
      /** One row for each component. */
      filters: rows(channels).min(1).max(MOST_COMPONENTS),
      /** For each component: the wave midway between the classes, and the discriminant's weights. */
      midway: rows(POINTS),
      weights: rows(POINTS),
      /** The Cholesky factor of the noise's covariance in time. The last two fields are whitened by it. */
      temporal: z
        .array(z.array(z.number()))
        .length(POINTS)
        .refine((lower) => lower.every(({ length }, i) => length === i + 1)),
      response: rows(POINTS),
      spatial: z.array(z.array(z.number())),
      /** The SD of each of the two scores. */
      spreads: z.array(z.number()).length(2),
    })
    .refine(({ filters, midway, weights, response, spatial }) =>
      [midway, weights, response, spatial, ...spatial].every(({ length }) => length === filters.length),
    );
}

export type Ranker = z.infer<ReturnType<typeof rankerSchema>>;

const power = (values: Vector): number => dot(values, values) / values.length;
const plain = (rows: Vector[]): number[][] => rows.map((row) => Array.from(row));

/** Half the log-determinant of the sum of this noise's spatial covariance and the usual one. */
function logVolume(noise: Matrix, usual: Vector[]): number {
  const lower = cholesky(meanProducts(noise).map((row, index) => addScaled(row, usual[index], 1)));
  return sum(lower.map((row, index) => Math.log(row[index] || 1)));
}

/**
 * Two views of one epoch. The discriminant knows how channels lead and lag each other, but takes the noise's shape
 * as fixed. The matrix-t likelihood ratio knows no lags, but discounts whichever direction is noisy just now.
 */
function scoresOf({ midway, weights, temporal, response, spatial }: Ranker, components: Wave): number[] {
  const deviations = components.map((row, index) => subtract(row, midway[index]));
  const white = deviations.map((row) => solveLower(temporal, row));
  const match = sum(deviations.map((row, index) => dot(row, weights[index])));
  const [ifIgnored, ifAttended] = [0.5, -0.5].map((share) =>
    logVolume(
      white.map((row, index) => addScaled(row, response[index], share)),
      spatial,
    ),
  );
  return [match / (mean(white.map(power)) + POWER_FLOOR), ifIgnored - ifAttended];
}

export function rank(ranker: Ranker, wave: Wave): number {
  const scores = scoresOf(ranker, matrixProduct(ranker.filters, mended(ranker.electrodes, wave)));
  return mean(scores.map((score, index) => ratio(score, ranker.spreads[index])));
}

/** The class means and the residuals, with noisy epochs counting for less. Channels are end to end. */
function robustContrast(examples: Example[]) {
  const flat = examples.map(({ wave, target }) => ({ values: joined(wave), target }));
  const floor = POWER_FLOOR * median(flat.map(({ values }) => power(values)));
  const trustIn = (values: Vector) => ratio(1, power(values) + floor);
  const usualTrust = mean(flat.map(({ values }) => trustIn(values)));
  const classes = byClass(flat).map((some) => some.map(({ values }) => values));
  const [attended, baseline] = classes.map((rows) => {
    const trusts = rows.map(trustIn);
    const total = sum(trusts);
    return matrixProduct([trusts.map((trust) => ratio(trust, total))], rows)[0];
  });
  const residuals = flat.map(({ values, target }) => {
    const scale = Math.sqrt(ratio(trustIn(values), usualTrust));
    const residual = subtract(values, target ? attended : baseline);
    for (let i = 0; i < residual.length; i++) residual[i] *= scale;
    return residual;
  });
  const uncertainty = sum(classes.map(({ length }) => 1 / length));
  return { baseline, difference: subtract(attended, baseline), residuals, uncertainty };
}

export function fitRanker(own: Example[], borrowed: Example[]): Ranker {
  const electrodes = fitElectrodes(own);
  const scaled = withBorrowed(own, borrowed).map((example) => ({ ...example, wave: mended(electrodes, example.wave) }));
  const filters = fitSpatialFilters(scaled);
  const examples = scaled.map((example) => ({ ...example, wave: matrixProduct(filters, example.wave) }));
  const { baseline, difference, residuals, uncertainty } = robustContrast(examples);

  const noise = blockToeplitz(shrunkCovariance(residuals), POINTS);
  const error = noise.map((row) => row.map((value) => value * uncertainty));
  const response = likeliestResponse(difference, error, POINTS, WINDOW_MS);

  const temporal = cholesky(
    squareMatrix(POINTS, (i, j) =>
      mean(filters.map((_, component) => noise[component * POINTS + i][component * POINTS + j])),
    ),
  );
  const whitened = (values: Float64Array) => split(values, POINTS).map((row) => solveLower(temporal, row));
  const ranker = {
    electrodes,
    filters: plain(filters),
    midway: plain(split(addScaled(baseline, response, 0.5), POINTS)),
    weights: plain(split(solve(noise, response), POINTS)),
    temporal: plain(temporal),
    response: plain(whitened(response)),
    spatial: plain(meanProducts(endToEnd(thinned(residuals, EPOCHS_FOR_SPREAD).map(whitened)))),
    spreads: [1, 1],
  };
  const scores = thinned(examples, EPOCHS_FOR_SPREAD).map(({ wave }) => scoresOf(ranker, wave));
  return { ...ranker, spreads: transposed(scores).map(standardDeviation) };
}
