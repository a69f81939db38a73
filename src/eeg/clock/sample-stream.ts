import type { Chunk } from '../../session/source';
import { type CountedPacket, createUnwrapper, type Packet } from './counter';
import { createSampleClock } from './sample-clock';

export interface PacketFormat {
  /** Nominal, in Hz. */
  rate: number;
  samplesPerPacket: number;
  /** How many packets it takes the counter to start again. */
  counterPeriod: number;
}

export interface SampleStream {
  /** Takes packets of which the last had been sampled by `time`, in ms. */
  push(packets: Packet[], time: number): void;
  /** Says that the counter of the packets to come has nothing to do with those before. */
  restart(): void;
  /** The number of the next sample. */
  count(): number;
  /** Fractional. */
  sampleAt(time: number): number;
  timeOf(sample: number): number;
  keepsRate(): boolean;
}

/** Packets that wait to be placed, and the promptest of their arrivals. */
interface Hold {
  lastTime: number;
  watchedMs: number;
  /** The lateness from which the watch last began. */
  watchedFrom: number;
  best: { packet: CountedPacket; time: number; lateness: number };
}

/** Packets further than this from their expected time are either a backlog or lie beyond a gap that the counter hid. */
const ON_TIME_MS = 200;
/** They are held this long to tell which: a backlog catches up, and a gap does not. */
const HOLD_MS = 500;
const CATCHING_UP_MS = 100;
/** A frozen page learns nothing of the link, so one wait between packets counts for no more of the hold than this. */
const LONGEST_WAIT_MS = 100;

/** A longer gap, as when a laptop sleeps, is not filled: a night of it would take half a gigabyte. */
export const LONGEST_GAP_MINUTES = 10;
export const isLongGap = (samples: number, rate: number): boolean => samples > LONGEST_GAP_MINUTES * 60 * rate;

/** Turns packets into numbered chunks, and keeps their clock. Each lost sample is NaN, but the numbers jump over a long gap. */
export function createSampleStream(format: PacketFormat, deliver: (chunk: Chunk, first: number) => void): SampleStream {
  const { rate, samplesPerPacket, counterPeriod } = format;
  const clock = createSampleClock(rate);
  let unwrap = createUnwrapper(counterPeriod);
  let delivered = 0;
  /** The number of the sample at position zero. */
  let shift = 0;
  let restarted = false;
  let held: CountedPacket[] = [];
  let hold: Hold | null = null;

  const firstOf = ({ position }: CountedPacket) => shift + position * samplesPerPacket;
  const lastOf = (packet: CountedPacket) => firstOf(packet) + samplesPerPacket - 1;

  function emit(samples: number[][]) {
    if (!samples.length) return;
    const chunk = samples[0].map((_, input) => Float32Array.from(samples, (sample) => sample[input]));
    delivered += samples.length;
    deliver(chunk, delivered - samples.length);
  }

  function release(packets: CountedPacket[]) {
    const samples: number[][] = [];
    for (const counted of packets) {
      if (isLongGap(firstOf(counted) - delivered - samples.length, rate)) {
        emit(samples.splice(0));
        delivered = firstOf(counted);
      }
      while (delivered + samples.length < firstOf(counted)) {
        samples.push(counted.packet.samples[0].map(() => Number.NaN));
        if (samples.length >= rate) emit(samples.splice(0));
      }
      samples.push(...counted.packet.samples.slice(delivered + samples.length - firstOf(counted)));
    }
    emit(samples);
  }

  /** Moves the held packets to where their time says that they belong: by whole turns of the counter if that fits. */
  function settle({ packet, time, lateness }: Hold['best']) {
    const missing = clock.sampleAt(clock.timeOf(0) + lateness);
    const turn = counterPeriod * samplesPerPacket;
    const wholeTurns = Math.round(missing / turn) * turn;
    const counterRan = !restarted && Math.abs(missing - wholeTurns) < (ON_TIME_MS * rate) / 1000;
    const jump = restarted ? 0 : held.findIndex(({ jumped }) => jumped);
    release(held.splice(0, Math.max(0, jump)));
    shift += counterRan ? wholeTurns : Math.round(missing);
    if (!counterRan) clock.restart();
    clock.observe(lastOf(packet), time);
    restarted = false;
    hold = null;
    release(held.splice(0));
  }

  /** A burst is read in pieces, all late but the last, so only the promptest arrival counts. */
  function keepHolding(arrival: Hold['best']) {
    const { time, lateness } = arrival;
    hold ??= { lastTime: time, watchedMs: 0, watchedFrom: lateness, best: arrival };
    // After a restart no backlog can be taken for a gap, since the clock starts afresh as well.
    hold.watchedMs += Math.min(time - hold.lastTime, restarted ? Infinity : LONGEST_WAIT_MS);
    hold.lastTime = time;
    if (lateness < hold.best.lateness) hold.best = arrival;
    if (!restarted && hold.watchedFrom - lateness > CATCHING_UP_MS) {
      hold.watchedFrom = lateness;
      hold.watchedMs = 0;
    }
    if (hold.watchedMs >= HOLD_MS) settle(hold.best);
  }

  return {
    push(packets, time) {
      const counted = packets.flatMap(unwrap);
      if (!counted.length) return;
      held = held.concat(counted);
      const packet = held[held.length - 1];
      const lateness = delivered ? time - clock.timeOf(lastOf(packet)) : 0;
      const skipped = lastOf(packet) + 1 - delivered - held.length * samplesPerPacket;
      // An early packet whose counter did not jump far only shows that the fit was late.
      const early = lateness < -ON_TIME_MS && (1000 * skipped) / rate > ON_TIME_MS;
      if (restarted || early || lateness > ON_TIME_MS) return keepHolding({ packet, time, lateness });
      hold = null;
      clock.observe(lastOf(packet), time);
      release(held.splice(0));
    },
    restart() {
      if (hold) settle(hold.best);
      release(held.splice(0));
      unwrap = createUnwrapper(counterPeriod);
      shift = delivered;
      restarted = delivered > 0;
    },
    count: () => delivered,
    sampleAt: clock.sampleAt,
    timeOf: clock.timeOf,
    keepsRate: clock.keepsRate,
  };
}
