import { clamp } from '../../../common/numbers';
import { type Random, wholeBetween } from '../../../common/random';
import type { SvmSettings } from '../../maths/svm';

/** Powers of two, in half steps: σ from 0.5 to 32 and C from 0.25 to 32, which span the optima of the paper's Table 1. */
const SIGMA = { least: -1, most: 5 };
const COST = { least: -2, most: 5 };
const FIRST_MESH = 2;
const FINEST_MESH = 0.5;
const DIRECTIONS = [
  [1, 0],
  [0, -1],
  [-1, 0],
  [0, 1],
];

/** A point of the search: log₂ σ and log₂ C. All lie on one lattice, so that searches can share their results. */
export type SearchPoint = [number, number];

export const settingsAt = ([sigma, cost]: SearchPoint): SvmSettings => ({ sigma: 2 ** sigma, cost: 2 ** cost });

export const randomPoint = (random: Random): SearchPoint => [
  wholeBetween(random, SIGMA.least, SIGMA.most),
  wholeBetween(random, COST.least, COST.most),
];

/** Climbs without derivatives: moves to the first better neighbour and widens the mesh, or else narrows it. */
export function patternSearch(
  objective: (point: SearchPoint) => number,
  start: SearchPoint,
): { point: SearchPoint; value: number } {
  let point = start;
  let value = objective(start);
  for (let mesh = FIRST_MESH; mesh >= FINEST_MESH; ) {
    const better = DIRECTIONS.map(
      ([across, up]): SearchPoint => [
        clamp(point[0] + across * mesh, SIGMA.least, SIGMA.most),
        clamp(point[1] + up * mesh, COST.least, COST.most),
      ],
    ).find((neighbour) => objective(neighbour) > value);
    if (better) [point, value] = [better, objective(better)];
    mesh = better ? Math.min(FIRST_MESH, mesh * 2) : mesh / 2;
  }
  return { point, value };
}
