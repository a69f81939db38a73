import { range, sum } from '../../common/numbers';
import { bell, responseShape } from '../decoders/denoise';
import { eigenpairs } from '../maths/eigen';
import { type Matrix, squareMatrix } from '../maths/matrix';
import { binned, mapVector } from '../maths/vectors';
import { POINTS, recipe, WINDOW_MS } from './recipe';

/** From an adult's peak to a six-year-old's. */
const PEAKS_MS = [280, 330, 380, 430, 480, 530, 580, 630, 680, 730];
/** A sharp wave and a broad one: the SD of each is this share of its latency. */
const WIDTHS = [0.13, 0.22];
/** Only the ratios of these sizes count: the basis scales them all to the noise. */
const HEIGHT = 0.9;
const HEIGHT_SD = 0.25;
/** Whatever else a response may hold. */
const FREE_SIZE = 0.35;
const FREE_SHAPE = { smoothnessMs: 30, centreMs: 350, spreadMs: 170 };
/** Further shapes hold almost none of the prior variance. */
const SHAPES = 16;

/** The prior over responses: r = waveₖ + Σ aᵢ shapeᵢ, with aᵢ ~ N(0, 1). It is a formula, and rests on nobody's recording. */
export interface Prior {
  /** A P300 at each latency and width, as an epoch would show it. */
  waves: Matrix;
  /** How a response may differ from those: by a standard normal amount of each of these. */
  shapes: Matrix;
}

function bumpAt(peakMs: number, width: number): Float64Array {
  const filter = recipe.createFilter(1000);
  const samples = range(WINDOW_MS).map((ms) => filter(bell(ms - peakMs, width * peakMs)));
  return binned(samples, POINTS);
}

export function createPrior(): Prior {
  const bumps = PEAKS_MS.flatMap((peakMs) => WIDTHS.map((width) => bumpAt(peakMs, width)));
  const free = responseShape(POINTS, WINDOW_MS, FREE_SHAPE);
  const variance = squareMatrix(
    POINTS,
    (i, j) =>
      FREE_SIZE ** 2 * free[i][j] + (HEIGHT_SD ** 2 * sum(bumps.map((bump) => bump[i] * bump[j]))) / bumps.length,
  );
  return {
    waves: bumps.map((bump) => bump.map((value) => HEIGHT * value)),
    shapes: eigenpairs(variance)
      .slice(0, SHAPES)
      .map(({ value, vector }) => mapVector(vector, (part) => part * Math.sqrt(value))),
  };
}
