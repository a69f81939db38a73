import { clamp } from '../../common/numbers';
import type { Wave } from '../examples';
import { addScaled } from '../maths/vectors';

/** The sum of the responses to `targets` targets. */
export interface ResponseSum {
  total: Wave;
  targets: number;
}

/** A negative factor turns the response upside down. */
export const scaled = ({ total, targets }: ResponseSum, by: number): ResponseSum => ({
  total: total.map((row) => row.map((value) => value * by)),
  targets: targets * Math.abs(by),
});

export const atMost = (response: ResponseSum, most: number): ResponseSum =>
  response.targets > most ? scaled(response, most / response.targets) : response;

/** Adds targets that showed the response at a strength s, whose mean is `strength` and whose mean square is `power`. */
export const added = (first: ResponseSum, second: ResponseSum, strength = 1, power = strength ** 2): ResponseSum => ({
  total: first.total.map((row, channel) => addScaled(row, second.total[channel], strength)),
  targets: first.targets + power * second.targets,
});

export const delayed = ({ total, targets }: ResponseSum, bins: number): ResponseSum => ({
  total: total.map((row) => row.map((_, bin) => row[clamp(bin - bins, 0, row.length - 1)])),
  targets,
});
