import { between, gaussian, seededRandom } from '../../common/random';
import { muscleNoise, pinkNoise, rhythm } from './noise';
import { type Sitting, traitsOf } from './traits';

/** Something that rises as a Gaussian does, may hold, and falls again. Times are in ms and sizes in µV. */
interface Wave {
  peakAt: number;
  widthMs: number;
  holdMs?: number;
  /** The width of its fall, where that differs. */
  fallMs?: number;
  pz: number;
  eog: number;
  /** What it adds to the size of the alpha rhythm, and of the muscles' noise. */
  alpha?: number;
  muscle?: number;
}

/** Times the size of the alpha rhythm while watching. */
const ALPHA = { away: 2, shut: 5 };
const EOG_NOISE_UV = 5;
const P300_SHAPE = { widthMs: 55, holdMs: 100, fallMs: 70 };
const BLINK = { everyMs: 5000, uv: 160, widthMs: 55 };
/** A blink made on purpose is larger, and the lid opens more slowly than it closes. */
const WILLED_BLINK = { uv: 200, closingMs: 100, widthMs: 40, fallMs: 75 };
/** The muscle crackles, and also drags the skin under the electrode. */
const CLENCH = { muscleUv: 40, skinUv: 15, widthMs: 50 };
/** A tap upsets the electrode's contact potential at once, and it settles slowly. */
const TAP = { uv: 120, spread: 0.5, widthMs: 8, fallMs: 90 };
const ALPHA_GROWS_MS = 300;
const JOLT = { uv: 150, widthMs: 70 };
/** A wriggle rocks the cable a few times, and tenses the neck. */
const FIDGET = { ms: 1500, hz: [1, 4], uv: [40, 200], muscleUv: 30 } as const;
/** The electrode's contact potential jumps, either way, and settles. */
const POP = { uv: [150, 500], widthMs: 4, fallMs: 200 } as const;
/** Waves this many widths past their peak are over. */
const REACH = 4;

export interface Brain {
  /** A flash reaches the eyes. Where it is a noticed target, `p300` says how this game shapes the wave. */
  see(time: number, p300: { delayMs: number; gain: number } | null): void;
  /** A movement tugs at the electrodes. A usual one has a `size` of about ±1. */
  jolt(time: number, size: number): void;
  blink(time: number): void;
  clench(from: number, until: number): void;
  tap(time: number): void;
  shutEyes(from: number, until: number): void;
  /** Makes the next `count` samples of Pz and EOG. */
  next(count: number, watching: boolean): Float32Array[];
}

function heightOf({ peakAt, widthMs, holdMs = 0, fallMs = widthMs }: Wave, time: number): number {
  const widths = time < peakAt ? (peakAt - time) / widthMs : Math.max(0, time - peakAt - holdMs) / fallMs;
  return Math.exp(-0.5 * widths ** 2);
}

/** The EEG of one made-up child on one day. `gain` scales all of it. */
export function createBrain(sitting: Sitting, rate: number, gain: number): Brain {
  const { seed: child, day } = sitting;
  const { p300Uv, latencyMs, noiseUv, alphaUv, alphaHz, blinkLeak, tug, fidgetsPerMinute, popsPerMinute } =
    traitsOf(sitting);
  const noise = seededRandom(child, day, 'noise');
  const jitter = seededRandom(child, day, 'jitter');
  const [pz, eog, alpha] = [pinkNoise(rate, noise), pinkNoise(rate, noise), rhythm(alphaHz, rate, noise)];
  const muscle = muscleNoise(rate, seededRandom(child, day, 'muscle'));
  const varied = (size: number): number => size * between(jitter, 0.7, 1.3);
  const lids = (uv: number) => ({ pz: blinkLeak * uv, eog: -uv });
  let waves: Wave[] = [];
  let made = 0;

  function closeLids(time: number, holdMs: number): void {
    const { uv, closingMs, widthMs, fallMs } = WILLED_BLINK;
    waves.push({ peakAt: time + closingMs, widthMs, holdMs, fallMs, ...lids(varied(uv)) });
  }

  const unrest = seededRandom(child, day, 'unrest');
  const waitMs = (perMinute: number): number =>
    perMinute > 0 ? (-60_000 * Math.log(1 - unrest())) / perMinute : Infinity;
  let [nextFidget, nextPop] = [waitMs(fidgetsPerMinute), waitMs(popsPerMinute)];

  function fidget(from: number): void {
    const [swingMs, uv] = [500 / between(unrest, ...FIDGET.hz), between(unrest, ...FIDGET.uv)];
    for (let ms = swingMs / 2, side = tug; ms < FIDGET.ms; ms += swingMs, side = -side) {
      const effort = Math.sin((Math.PI * ms) / FIDGET.ms);
      const swing = { peakAt: from + swingMs + ms, widthMs: swingMs / 3 };
      waves.push({ ...swing, pz: side * effort * uv, eog: 0, muscle: effort * FIDGET.muscleUv });
    }
    nextFidget = from + waitMs(fidgetsPerMinute);
  }

  function pop(time: number): void {
    const { uv, widthMs, fallMs } = POP;
    const side = unrest() < 0.5 ? -1 : 1;
    waves.push({ peakAt: time + REACH * widthMs, widthMs, fallMs, pz: side * between(unrest, ...uv), eog: 0 });
    nextPop = time + waitMs(popsPerMinute);
  }

  return {
    see(time, p300) {
      waves.push(
        { peakAt: time + 110, widthMs: 20, pz: 2, eog: 0 },
        { peakAt: time + 180, widthMs: 26, pz: -2.5, eog: 0 },
      );
      if (!p300) return;
      const peakAt = time + latencyMs + p300.delayMs + 30 * gaussian(jitter) - P300_SHAPE.holdMs / 2;
      const size = varied(p300Uv * p300.gain);
      waves.push(
        { peakAt: peakAt - 130, widthMs: 30, pz: -0.35 * size, eog: 0 },
        { peakAt, ...P300_SHAPE, pz: size, eog: 0 },
      );
    },
    jolt(time, size) {
      waves.push({ peakAt: time, widthMs: JOLT.widthMs, pz: size * JOLT.uv, eog: 0 });
    },
    blink: (time) => closeLids(time, 0),
    clench(from, until) {
      const { muscleUv, skinUv, widthMs } = CLENCH;
      const effort = varied(1);
      const span = { peakAt: from + widthMs, widthMs, holdMs: until - from - 2 * widthMs };
      waves.push({ ...span, pz: tug * effort * skinUv, eog: 0, muscle: effort * muscleUv });
    },
    tap(time) {
      const { uv, spread, widthMs, fallMs } = TAP;
      waves.push({ peakAt: time, widthMs, fallMs, pz: tug * uv * Math.exp(spread * gaussian(jitter)), eog: 0 });
    },
    shutEyes(from, until) {
      closeLids(from, until - from - WILLED_BLINK.closingMs);
      const holdMs = until - from - ALPHA_GROWS_MS;
      const added = alphaUv * (ALPHA.shut - ALPHA.away);
      waves.push({ peakAt: from + ALPHA_GROWS_MS, widthMs: ALPHA_GROWS_MS / 3, holdMs, pz: 0, eog: 0, alpha: added });
    },
    next(count, watching) {
      const rows = [new Float32Array(count), new Float32Array(count)];
      for (let i = 0; i < count; i++, made++) {
        const time = (1000 * made) / rate;
        if (noise() < 1000 / (rate * BLINK.everyMs)) {
          waves.push({ peakAt: time + REACH * BLINK.widthMs, widthMs: BLINK.widthMs, ...lids(BLINK.uv) });
        }
        if (time >= nextFidget) fidget(time);
        if (time >= nextPop) pop(time);
        let [rhythmUv, muscleUv] = [watching ? alphaUv : ALPHA.away * alphaUv, 0];
        for (const wave of waves) {
          const height = heightOf(wave, time);
          rows[0][i] += wave.pz * height;
          rows[1][i] += wave.eog * height;
          rhythmUv += (wave.alpha ?? 0) * height;
          muscleUv += (wave.muscle ?? 0) * height;
        }
        rows[0][i] += noiseUv * pz() + rhythmUv * alpha() + (muscleUv && muscleUv * muscle());
        rows[1][i] += EOG_NOISE_UV * eog() + (muscleUv && muscleUv * muscle());
        rows[0][i] *= gain;
        rows[1][i] *= gain;
        if (made % rate === 0) {
          waves = waves.filter(
            ({ peakAt, widthMs, holdMs = 0, fallMs = widthMs }) => peakAt + holdMs + REACH * fallMs > time,
          );
        }
      }
      return rows;
    },
  };
}
