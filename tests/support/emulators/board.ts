import { range } from '../../../src/common/numbers';
import { between, seededRandom } from '../../../src/common/random';

/** The µV at every input for one sample, which is taken at `time` on the clock of `performance.now()`. */
export type Waveform = (sample: number, time: number) => number[];

export interface BoardOptions {
  /** Inputs that it leaves out read zero. */
  signal: Waveform;
  /** 0.005 runs half a percent fast. */
  rateError?: number;
  /** The link holds what it has for a time in this range. */
  burstMs?: [number, number];
  /** The share of packets that never arrive. */
  loss?: number;
  seed?: number;
}

/** The part of every emulator that samples on its own crystal and has things go wrong with it. */
export function createBoard(options: BoardOptions, format: { rate; inputs; samplesPerPacket? }, send) {
  const { signal, rateError = 0, burstMs = [4, 30], seed = 1 } = options;
  let { loss = 0 } = options;
  const { rate, inputs, samplesPerPacket = 1 } = format;
  const random = seededRandom(seed, 'board');
  const period = 1000 / rate / (1 + rateError);
  const loose = new Set<number>();
  let epoch: number;
  let next = 0;
  let counter = 0;
  let timer: ReturnType<typeof setTimeout>;
  let outOfRange = false;
  let heldUntil = 0;

  const timeOf = (sample: number) => epoch + sample * period;

  function take(sample: number) {
    const values = signal(sample, timeOf(sample));
    // A floating input picks up the mains and drifts far off.
    const floating = 20_000 + 5000 * Math.sin((2 * Math.PI * 50 * timeOf(sample)) / 1000);
    return range(inputs).map((input) => (loose.has(input) ? floating : (values[input] ?? 0)));
  }

  function burst() {
    timer = setTimeout(burst, between(random, ...burstMs));
    if (performance.now() < heldUntil) return;
    const packets = [];
    for (; timeOf(next + samplesPerPacket - 1) <= performance.now(); next += samplesPerPacket, counter++) {
      if (outOfRange || random() < loss) continue;
      packets.push({ counter, time: timeOf(next), samples: range(samplesPerPacket).map((step) => take(next + step)) });
    }
    if (packets.length) send(packets);
  }

  const stop = () => clearTimeout(timer);
  return {
    random,
    stop,
    /** Samples are numbered from the first start, and time runs on while it is stopped. */
    start(firstCounter = 0) {
      stop();
      epoch ??= performance.now();
      next = Math.ceil((performance.now() - epoch) / period);
      counter = firstCounter;
      timer = setTimeout(burst, burstMs[0]);
    },
    controls: {
      timeOf,
      /** Packets are lost while the counter runs on. */
      stall() {
        outOfRange = true;
      },
      resume() {
        outOfRange = false;
      },
      setLoss(share: number) {
        loss = share;
      },
      /** Nothing is lost, but it all comes late. */
      holdBack(ms: number) {
        heldUntil = performance.now() + ms;
      },
      loosen: (input: number) => void loose.add(input),
      refit: () => loose.clear(),
    },
  };
}

export const toCount = (microvolts: number, perCount: number, bits: number) =>
  Math.max(-(2 ** (bits - 1)), Math.min(2 ** (bits - 1) - 1, Math.round(microvolts / perCount)));

export const int24Bytes = (count: number) => [(count >> 16) & 255, (count >> 8) & 255, count & 255];

/** Puts something on `navigator`, which Node 20 lacks. */
export function provide(name: string, api: unknown) {
  globalThis.navigator ??= {} as Navigator;
  Object.defineProperty(navigator, name, { value: api, configurable: true });
}
