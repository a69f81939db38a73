import { mean } from '../../common/numbers';
import { addScaled, dot, mapVector, subtract } from '../maths/vectors';
import { POINTS } from './recipe';
import { stepOf } from './running';

/** A movement's timing varies, so it is looked for in the means of this many bins, which is 150 ms. */
const SPAN = 6;
const ALL = { assumed: 0, remembered: 100 };
const TARGETS = { assumed: 4, remembered: 30 };

/** Follows what one signal does after the latest targets that it does not do after flashes in general. */
export function createLockedAverage() {
  let centre: Float64Array = new Float64Array(POINTS - SPAN + 1);
  let average = centre;
  let [flashes, targets, variance, uncertainty] = [0, 0, 0, 0];
  return {
    take(row: Float64Array, target: boolean): void {
      const deviation = mapVector(centre, (usual, bin) => mean(row.subarray(bin, bin + SPAN)) - usual);
      centre = addScaled(centre, deviation, stepOf(++flashes, ALL));
      if (flashes === 1) return;
      variance += (dot(deviation, deviation) / deviation.length - variance) * stepOf(flashes - 1, ALL);
      if (!target) return;
      const step = stepOf(++targets, TARGETS);
      average = addScaled(average, subtract(deviation, average), step);
      uncertainty = (1 - step) ** 2 * uncertainty + step ** 2;
    },
    /** The average's highest point, its furthest from 0 either way, and its standard error, in the signal's units. */
    read() {
      const highest = Math.max(...average);
      return { highest, furthest: Math.max(highest, -Math.min(...average)), error: Math.sqrt(variance * uncertainty) };
    },
  };
}
