import { clamp, median, range } from '../../common/numbers';
import { CLIP_DEVIATIONS } from '../decoders/electrodes';
import { FAR_OUTSIDE, mostAreGone, swing } from '../rejection';
import type { Epochs } from './epochs';
import { createPoorWatch } from './running';

/** A channel's usual swing is the median of this many epochs. */
const REMEMBERED = 400;
const MEDIAN_EVERY = 16;
/** Swings in µV. One that EEG could well make may always become the usual, so that a bad start does not last. */
const LIKE_EEG = { least: 5, most: 150 };
/** No scalp gives less or more, so an electrode that is dead or loose from the start never becomes the usual. */
const POSSIBLE = { least: 1, most: 600 };
/** Times the usual swing. Such an epoch is still scored, but a run of them is poor signal. */
const NOISY = 3;
/** Blinks and glances are at home in the EOG, but no eye swings this far. */
const WIDEST_EOG_UV = 2000;
/** An epoch of EEG swings through about this many SDs. */
const SWING_DEVIATIONS = 4;

const isIn = ({ least, most }: typeof POSSIBLE, value: number): boolean => value >= least && value <= most;

/** Takes the swing of each epoch of one electrode. Gives its usual SD in µV, or 0 where the epoch is rejected. */
function createElectrode(): (value: number) => { spread: number; poor: boolean } {
  const recent: number[] = [];
  const isPoor = createPoorWatch();
  let [usual, kept] = [0, 0];
  return (value) => {
    const isWithin = (times: number): boolean =>
      isIn(POSSIBLE, value) &&
      (usual === 0 || (value <= times * usual && value >= Math.min(LIKE_EEG.least, usual / FAR_OUTSIDE)));
    if (isWithin(NOISY) || isIn(LIKE_EEG, value)) {
      if (recent.push(value) > REMEMBERED) recent.shift();
      if (++kept < 4 * MEDIAN_EVERY || kept % MEDIAN_EVERY === 0) usual = median(recent);
    }
    const poor = isPoor(!isWithin(NOISY));
    // The electrode has been put right, and its bad start says nothing of what is usual now.
    if (poor && isIn(LIKE_EEG, value) && !isIn(LIKE_EEG, usual)) kept = recent.length = 0;
    return { spread: isWithin(FAR_OUTSIDE) && !poor ? usual / SWING_DEVIATIONS : 0, poor };
  };
}

export interface Screened {
  /** In each channel's usual SDs, clipped, and null for a rejected channel. Null if the whole epoch is lost. */
  rows: (Float64Array | null)[] | null;
  poor: boolean[];
  eogIsPoor: boolean;
  /** Whether too many channels are poor to judge by the rest. */
  waiting: boolean;
}

const swingOf = ({ channels, fault }: Epochs['brain'], channel: number): number =>
  fault ? 0 : swing(channels[channel]);

/** The decoders' rejection, with limits that follow the signal as it comes. */
export function createRejection(channels: number): (epochs: Epochs) => Screened {
  const electrodes = range(channels).map(createElectrode);
  const isEogPoor = createPoorWatch();
  const everSound = new Set<number>();
  return ({ brain, eyes }) => {
    const judged = electrodes.map((judge, channel) => judge(swingOf(brain, channel)));
    const rows = judged.map(({ spread }, channel) => {
      if (spread === 0) return null;
      everSound.add(channel);
      return brain.channels[channel].map((value) => clamp(value / spread, -CLIP_DEVIATIONS, CLIP_DEVIATIONS));
    });
    const eyeSwing = eyes && swingOf(eyes, 0);
    return {
      rows: mostAreGone(rows.filter(Boolean).length, everSound.size) ? null : rows,
      poor: judged.map(({ poor }) => poor),
      eogIsPoor: eyeSwing !== null && isEogPoor(eyeSwing === 0 || eyeSwing > WIDEST_EOG_UV),
      waiting: mostAreGone(judged.filter(({ poor }) => !poor).length, everSound.size),
    };
  };
}
