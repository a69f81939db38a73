import { median, range } from '../../common/numbers';
import { joined } from '../maths/vectors';
import { FAR_OUTSIDE, mostAreGone, swing } from '../rejection';
import type { Epochs } from './epochs';
import { LEAD, POINTS } from './recipe';
import { createPoorWatch } from './running';

/** A channel's usual swing is the median of this many epochs. */
const REMEMBERED = 400;
const MEDIAN_EVERY = 16;
/**
 * Swings in µV, for an electrode that is dead or off from the start, and so leaves no child to judge against. One that
 * EEG could well make may always become the usual, so that a bad start does not last. An impossible one never does.
 */
const LIKE_EEG = { least: 5, most: 200 };
const POSSIBLE = { least: 1, most: 2000 };
/** Times the usual swing. Such an epoch is still scored, but a long run of them is poor signal. */
const NOISY = 3;
/** An epoch of EEG swings through about this many SDs. */
const SWING_DEVIATIONS = 4;

const isIn = ({ least, most }: typeof POSSIBLE, value: number): boolean => value >= least && value <= most;

/** Takes the swing of each epoch of one electrode. Gives its usual SD in µV, or 0 where the epoch is rejected. */
function createElectrode(): (value: number) => { spread: number; poor: boolean } {
  const recent: number[] = [];
  const isPoor = createPoorWatch();
  let [usual, kept] = [0, 0];
  return (value) => {
    const isAbove = (times: number): boolean => usual > 0 && value > times * usual;
    const isFarBelow = value < usual / FAR_OUTSIDE;
    const lost = !isIn(POSSIBLE, value) || (isFarBelow && value < LIKE_EEG.least);
    const poor = isPoor(lost ? 'lost' : isAbove(NOISY) ? 'noisy' : 'sound');
    // The electrode has been put right, and its bad start says nothing of what is usual now.
    if ((poor || isFarBelow) && isIn(LIKE_EEG, value) && !isIn(LIKE_EEG, usual)) kept = recent.length = 0;
    if (!lost && (!isAbove(FAR_OUTSIDE) || isIn(LIKE_EEG, value))) {
      if (recent.push(value) > REMEMBERED) recent.shift();
      if (++kept < 4 * MEDIAN_EVERY || kept % MEDIAN_EVERY === 0) usual = median(recent);
    }
    return { spread: lost || poor || isAbove(FAR_OUTSIDE) ? 0 : usual / SWING_DEVIATIONS, poor };
  };
}

export interface Screened {
  /** With their leads, in each channel's usual SDs, and null for a rejected channel. Null if the whole epoch is lost. */
  rows: (Float64Array | null)[] | null;
  poor: boolean[];
  eogIsPoor: boolean;
  /** Whether too many channels are poor to judge by the rest. */
  waiting: boolean;
}

const swingOf = ({ channels, fault }: Epochs['brain'], channel: number): number =>
  fault ? 0 : swing(channels[channel]);

/** Rejects what is far from this child's usual signal, which it follows as it comes. */
export function createRejection(channels: number): (epochs: Epochs) => Screened {
  const electrodes = range(channels).map(createElectrode);
  const isEogPoor = createPoorWatch();
  const everSound = new Set<number>();
  return ({ brain, before, eyes }) => {
    const judged = electrodes.map((judge, channel) => judge(swingOf(brain, channel)));
    const rows = judged.map(({ spread }, channel) => {
      if (spread === 0) return null;
      everSound.add(channel);
      const lead = before.channels[channel].subarray(POINTS - LEAD);
      return joined([lead, brain.channels[channel]]).map((value) => value / spread);
    });
    const eyeSwing = eyes && swingOf(eyes, 0);
    return {
      rows: mostAreGone(rows.filter(Boolean).length, everSound.size) ? null : rows,
      poor: judged.map(({ poor }) => poor),
      eogIsPoor: eyeSwing !== null && isEogPoor(eyeSwing === 0 || eyeSwing > POSSIBLE.most ? 'lost' : 'sound'),
      waiting: mostAreGone(judged.filter(({ poor }) => !poor).length, everSound.size),
    };
  };
}
