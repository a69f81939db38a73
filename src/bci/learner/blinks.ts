import { range } from '../../common/numbers';
import type { Wave } from '../examples';
import { dot, meanVector, ratio } from '../maths/vectors';
import type { Epochs } from './epochs';
import { createLockedAverage, type LockedAverage } from './locked-average';
import type { Screened } from './rejection';
import { stepOf } from './running';

/** Fp1, AFz, F3 and the like; and the central, parietal and occipital sites behind them. */
const FRONT = /\b(fp|af|f)(z|\d+)\b/i;
const BACK = /\b(c|cp|p|po|o)(z|\d+)\b/i;
/** A blink is about three times as large at Fz as at Pz, and a P300 is no larger there. */
const FRONT_OVER = { back: 1.5, background: 0.75 };
/** A blink lasts about four bins. */
const AVERAGE = { span: 4, remembered: 80 };
const TARGETS = { assumed: 4, remembered: AVERAGE.remembered };
const NONTARGETS = { assumed: 0, remembered: 50 };
/** Fewer targets give too rough an average to scatter about. */
const FEWEST_TARGETS = 24;
/** Blinks add at least this much scatter, over the energy of their average. */
const BLINK_SCATTER = 0.75;
/** How many standard errors make an average, and added scatter, more than chance. */
const ERRORS = { average: 4, scatter: 2 };
/** Times the usual scatter. An epoch with more counts as this, so that one jolt decides nothing. */
const MOST_SCATTER = 5;

const isClear = ({ average, error }: LockedAverage): boolean =>
  average.some((value) => Math.abs(value) > ERRORS.average * error);

/** Whether the response at the front is large beside the background there, and beside a like response at the back. */
function isFrontal(front: LockedAverage, back: LockedAverage): boolean {
  const peak = ({ average }: LockedAverage): number => Math.max(...average.map(Math.abs));
  const least = Math.max(FRONT_OVER.background * front.spread, FRONT_OVER.back * peak(back));
  return isClear(front) && peak(front) > least && dot(front.average, back.average) > 0;
}

/**
 * A blink is brief, and comes as unevenly as any reaction, whereas a P300 keeps its shape. So single blinks x scatter about
 * their average r, by |x|² − (x · r)² / |r|², more than non-targets do. Takes epochs that are white over time.
 */
function createScatterTest() {
  const response = createLockedAverage(AVERAGE);
  const usual = { seen: 0, mean: 0, variance: 0 };
  const added = { seen: 0, mean: 0, uncertainty: 0 };
  return {
    take(row: Float64Array, target: boolean): void {
      const { average } = response.read();
      const epoch = response.take(row, target);
      const scatter = dot(epoch, epoch) - ratio(dot(epoch, average) ** 2, dot(average, average));
      const excess = Math.min(scatter, MOST_SCATTER * usual.mean || Infinity) - usual.mean;
      if (!target) {
        const step = stepOf(++usual.seen, NONTARGETS);
        usual.mean += step * excess;
        usual.variance += step * (excess ** 2 - usual.variance);
      } else if (usual.mean > 0) {
        const step = stepOf(++added.seen, TARGETS);
        added.mean += step * (excess - added.mean);
        added.uncertainty = (1 - step) ** 2 * added.uncertainty + step ** 2;
      }
    },
    isScattered(): boolean {
      if (added.seen < FEWEST_TARGETS) return false;
      const { average } = response.read();
      const chance = ERRORS.scatter * Math.sqrt(usual.variance * added.uncertainty);
      return isClear(response.read()) && added.mean > Math.max(chance, BLINK_SCATTER * dot(average, average));
    },
  };
}

/**
 * Says whether the response may be blinks that are timed to the targets, by the best evidence that the electrodes give.
 * Its size is none, since a child's P300 can be as large as their blink. With an EOG, blinks are taken out of the signal.
 */
export function createBlinkWatch(decoded: string[]) {
  const sites = [FRONT, BACK].map((pattern) => ({
    channels: range(decoded.length).filter((channel) => pattern.test(decoded[channel])),
    average: createLockedAverage(AVERAGE),
  }));
  const scatter = createScatterTest();

  return ({ brain, eyes }: Epochs, { rows, poor, eogIsPoor }: Screened, white: Wave | null): boolean => {
    const { target } = brain.flash;
    const working = sites.map(({ channels }) => channels.filter((channel) => !poor[channel]));
    const spansScalp = working.every((channels) => channels.length > 0);
    if (target !== null && white) {
      scatter.take(meanVector(white), target);
      // The front is taken even where it was rejected, as a blink there may well be.
      if (spansScalp && working[1].every((channel) => rows?.[channel])) {
        for (const [index, { average }] of sites.entries())
          average.take(meanVector(working[index].map((channel) => brain.channels[channel])), target);
      }
    }
    if (eyes && !eogIsPoor) return false;
    return spansScalp ? isFrontal(sites[0].average.read(), sites[1].average.read()) : scatter.isScattered();
  };
}
