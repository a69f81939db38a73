import { clamp } from '../../common/numbers';
import type { Score } from './matched-filter';
import type { Times } from './pace';

/** The threshold h, as a log likelihood ratio. */
const THRESHOLD = 1;
/** Where flashes are further apart than this, in seconds, targets are few, so the threshold is higher and the floor lower. */
const QUICK_PACE = 0.2;
const THRESHOLD_FOR_PACE = { slope: 0.5, most: 0.6 };
/** The floor drops by this share of the amount by which the sum would undershoot it. Each spark raises it by `LIFT`. */
const SINK = 0.25;
const LIFT = 0.5;
/** How far down the floor may go, and how much further for each unit of squared separation. */
const DEEPEST = 3;
const DEEPER_IF_CLEAR = 0.4;
/** The floor starts this low where the child's wave is already known, since a low score then does mean a miss. */
const KNOWING_DEPTH = 2.5;
const SEPARATION = { least: 0.6, most: 2.2 };
const SCORE = { least: -2.5, most: 3 };
const METER_SECONDS = 3;
const METER_SLOPE = 2;
const METER_START = -1;
/** The meter's sum is capped, or a clear wave would keep it lit long after the child had looked away. */
const METER_MOST = 1.5;

/**
 * Page's (1954) CUSUM of the targets' scores z, which are N(d, 1) if noticed and N(0, 1) if not:
 *   S ← max(floor, S + d (z − d / 2)), with a spark and S ← 0 once S ≥ h.
 * The floor sinks while the child seems to be away, so that chance sparks grow rare. The meter is a leaky sum of z − d / 2.
 * `knowing` is how well the child's wave is known at the start, from 0 to 1.
 */
export function createCusum(knowing: number) {
  let evidence = 0;
  let depth = knowing * KNOWING_DEPTH;
  let recent = METER_START;
  return {
    meter: (): number => 1 / (1 + Math.exp(-METER_SLOPE * recent)),
    /** Whether this target earns a spark. */
    add({ score, separation, precision }: Score, { pace, sinceTarget }: Times): boolean {
      const usual = clamp(separation, SEPARATION.least, SEPARATION.most);
      // A noisy epoch says little either way.
      const expected = usual * Math.sqrt(precision);
      const gain = expected * (clamp(score, SCORE.least, SCORE.most) - expected / 2);
      recent = recent * Math.exp(-Math.min(1, precision) * Math.min(1, sinceTarget / METER_SECONDS)) + gain / usual;
      recent = Math.min(METER_MOST, recent);

      const slowness = Math.log(Math.max(1, pace / QUICK_PACE));
      const floor = (): number => -Math.max(depth, slowness);
      const below = Math.max(0, floor() - (evidence + gain));
      depth = Math.min(DEEPEST + DEEPER_IF_CLEAR * usual ** 2, depth + SINK * below);
      const threshold = THRESHOLD + Math.min(THRESHOLD_FOR_PACE.most, THRESHOLD_FOR_PACE.slope * slowness);
      evidence = clamp(evidence + gain, floor(), threshold);
      if (evidence < threshold) return false;
      evidence = 0;
      depth = Math.max(0, depth - LIFT);
      return true;
    },
  };
}
