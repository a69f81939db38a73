import { mean } from '../../common/numbers';
import { addScaled, dot, mapVector, subtract } from '../maths/vectors';
import { POINTS } from './recipe';
import { stepOf } from './running';

const ALL = { assumed: 0, remembered: 100 };

export interface LockedAverage {
  average: Float64Array;
  /** The SD of a single epoch's values, and the standard error of the average's. */
  spread: number;
  error: number;
}

/**
 * Follows what one signal does after the latest `remembered` targets that it does not do after flashes in general. A
 * movement's timing varies, so it is looked for in the means of `span` bins.
 */
export function createLockedAverage({ span, remembered }: { span: number; remembered: number }) {
  let centre: Float64Array = new Float64Array(POINTS - span + 1);
  let average = centre;
  let [flashes, targets, variance, uncertainty] = [0, 0, 0, 0];
  return {
    /** Gives the smoothed row less the mean of all flashes. */
    take(row: Float64Array, target: boolean): Float64Array {
      const deviation = mapVector(centre, (usual, bin) => mean(row.subarray(bin, bin + span)) - usual);
      centre = addScaled(centre, deviation, stepOf(++flashes, ALL));
      if (flashes === 1) return deviation;
      variance += (dot(deviation, deviation) / deviation.length - variance) * stepOf(flashes - 1, ALL);
      if (!target) return deviation;
      const step = stepOf(++targets, { assumed: 4, remembered });
      average = addScaled(average, subtract(deviation, average), step);
      uncertainty = (1 - step) ** 2 * uncertainty + step ** 2;
      return deviation;
    },
    read: (): LockedAverage => ({ average, spread: Math.sqrt(variance), error: Math.sqrt(variance * uncertainty) }),
  };
}
