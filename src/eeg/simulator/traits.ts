import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { clamp } from '../../common/numbers';
import { between, gaussian, type Random, seededRandom } from '../../common/random';

/** What shapes the EEG of a made-up child of 6 to 14. */
export interface Traits {
  p300Uv: number;
  latencyMs: number;
  /** The size of each of the five parts of the pink noise. */
  noiseUv: number;
  /** The RMS of the alpha rhythm while they watch. */
  alphaUv: number;
  alphaHz: number;
  blinkLeak: number;
  /** Which way a tug at the electrode moves the signal. */
  tug: number;
  fidgetsPerMinute: number;
  popsPerMinute: number;
}

/** Who the child is, and how their electrode sits today. */
export interface Sitting {
  seed: number;
  /** Tells one sitting of the same child from another. */
  day: string;
  /** Draws them from the spread of real pupils. Otherwise they are the clear child, whose EEG is tidy on every day. */
  population?: boolean;
  /** Times the size of their P300, so that 0 is a child with none. */
  wave?: number;
  /** The electrode barely touches the scalp. */
  poorContact?: boolean;
}

interface LogNormal {
  median: number;
  /** The SD of the logarithm. */
  spread: number;
  least: number;
  most: number;
}

const CLEAR = { leastUv: 6.4, mostUv: 7.4, noiseUv: 5, alphaUv: 4 };
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

// From the pupils of Mouček et al. (2017), at Pz. Nothing is known of how these go together, so each is drawn alone.
/** A quarter peak later than 600 ms. */
const LATENCY_MS: LogNormal = { median: 510, spread: 0.24, least: 350, most: 680 };
const P300_UV: LogNormal = { median: 9, spread: 0.5, least: 3, most: 33 };
/** The RMS from 0.5 to 16 Hz. */
const BACKGROUND_UV: LogNormal = { median: 15, spread: 0.45, least: 8, most: 40 };
/** The share of epochs that swing past 150 µV. */
const SPOILT_SHARE: LogNormal = { median: 0.05, spread: 1.2, least: 0, most: 0.42 };
const ONE_WITHOUT_A_WAVE_IN = 8;

// Those pupils sat once, so the rest is assumed.
/** SDs from day to day. Twice the size, or 80 ms later, is then two SDs of the change between two days. */
const DAILY = { sharedGain: 0.2, ownGain: 0.15, latencyMs: 28 };
/** Alpha's RMS over the background's. */
const ALPHA_SHARE = [0.25, 0.7] as const;
/** The share of the artefacts that are pops of the electrode. The others are fidgets. */
const POP_SHARE = [0.1, 0.5] as const;
const POOR_CONTACT = { addedUv: [25, 60], popsPerMinute: [15, 40] } as const;

/** The pink noise's RMS from 0.5 to 16 Hz, where each of its parts is 1. */
const PINK_IN_BAND = 1.54;
/** One fidget or pop spoils the epochs that start within about this long. */
const SPOILT_MINUTES = 1.3 / 60;

const valueAt = ({ median, spread, least, most }: LogNormal, deviations: number): number =>
  clamp(median * Math.exp(spread * deviations), least, most);

function clearChild(seed: number): Traits {
  const random = seededRandom(seed, 'traits');
  // Steps of the golden ratio spread any few seeds evenly over the ages, and make child 1 the median.
  const step = (seed - 1) * GOLDEN_STEP + 0.5;
  return {
    p300Uv: between(random, CLEAR.leastUv, CLEAR.mostUv),
    latencyMs: valueAt(LATENCY_MS, normalQuantile(step - Math.floor(step), 0, 1)),
    noiseUv: CLEAR.noiseUv,
    alphaUv: CLEAR.alphaUv,
    blinkLeak: between(random, 0.1, 0.2),
    alphaHz: between(random, 8.5, 10.5),
    tug: random() < 0.5 ? -1 : 1,
    fidgetsPerMinute: 0,
    popsPerMinute: 0,
  };
}

/** Every eighth child of the population has no P300, on any day. */
export const hasWave = (seed: number): boolean => seed % ONE_WITHOUT_A_WAVE_IN !== 0;

function pupil(seed: number, today: Random): Traits {
  const clear = clearChild(seed);
  const random = seededRandom(seed, 'pupil');
  const [p300Uv, backgroundUv, spoilt] = [P300_UV, BACKGROUND_UV, SPOILT_SHARE].map((trait) =>
    valueAt(trait, gaussian(random)),
  );
  const [alphaShare, popShare] = [between(random, ...ALPHA_SHARE), between(random, ...POP_SHARE)];
  const shared = DAILY.sharedGain * gaussian(today);
  const gainToday = (): number => Math.exp(shared + DAILY.ownGain * gaussian(today));
  const backgroundTodayUv = backgroundUv * gainToday();
  const artefactsPerMinute = -Math.log(1 - spoilt) / SPOILT_MINUTES;
  return {
    ...clear,
    p300Uv: hasWave(seed) ? p300Uv * gainToday() : 0,
    latencyMs: clear.latencyMs + DAILY.latencyMs * gaussian(today),
    noiseUv: (backgroundTodayUv * Math.sqrt(1 - alphaShare ** 2)) / PINK_IN_BAND,
    alphaUv: backgroundTodayUv * alphaShare,
    fidgetsPerMinute: artefactsPerMinute * (1 - popShare),
    popsPerMinute: artefactsPerMinute * popShare,
  };
}

export function traitsOf({ seed, day, population = false, wave = 1, poorContact = false }: Sitting): Traits {
  const own = population ? pupil(seed, seededRandom(seed, day, 'today')) : clearChild(seed);
  const traits = { ...own, p300Uv: wave * own.p300Uv };
  if (!poorContact) return traits;
  const fit = seededRandom(seed, day, 'contact');
  return {
    ...traits,
    noiseUv: Math.hypot(own.noiseUv, between(fit, ...POOR_CONTACT.addedUv) / PINK_IN_BAND),
    popsPerMinute: own.popsPerMinute + between(fit, ...POOR_CONTACT.popsPerMinute),
  };
}
