import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { type EegSource, sourceInfoSchema } from '../../src/session/source';

export const wait = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** Fakes the timers and `performance.now()` for each test of the file or suite that calls it. */
export function fakeTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

/** Lets fake time run until a promise settles. */
export async function settled<Result>(promise: Promise<Result>): Promise<Result> {
  let done = false;
  const finish = () => {
    done = true;
  };
  promise.then(finish, finish);
  for (let waited = 0; !done && waited < 60_000; waited += 20) await wait(20);
  return promise;
}

/** Starts a source as a session would, and keeps all that it says. */
export function record(source: EegSource) {
  const zero = performance.now();
  const clock = { now: () => performance.now() - zero };
  const rows: number[][] = source.info.channels.map(() => []);
  const chunks = [];
  const faults = [];
  const stop = source.start(clock, {
    samples(chunk) {
      chunks.push(chunk);
      for (const [index, row] of chunk.entries()) for (const value of row) rows[index].push(value);
    },
    fault: (fault) => faults.push(fault),
    lost: () => faults.push('lost'),
  });
  return { zero, clock, rows, chunks, faults, stop, row: (name: string) => rows[source.info.channels.indexOf(name)] };
}

/** What a session relies on in every source. `create` runs under fake time, and its signal must be sound for 20 s. */
export function describeSourceContract(name: string, create: () => EegSource | Promise<EegSource>) {
  describe(`${name} keeps the contract of a source`, () => {
    fakeTime();

    test('a clinician can tell from the record what every channel was', async () => {
      const { info } = await create();
      expect(sourceInfoSchema.parse(info)).toEqual(info);
      expect(new Set(info.channels).size).toBe(info.channels.length);
      expect(info.channels).toEqual(expect.arrayContaining([...info.decoded, info.eog, info.trigger].filter(Boolean)));
    });

    test('a child with a good signal is recorded in full and never interrupted', async () => {
      const source = await create();
      const { chunks, faults, row } = record(source);
      await wait(20_000);
      const shapes = chunks.map((chunk) => chunk.map((part) => part instanceof Float32Array && part.length));
      expect(shapes).toEqual(chunks.map(([first]) => source.info.channels.map(() => first.length)));
      for (const decoded of source.info.decoded) {
        expect(Math.abs(row(decoded).length / source.info.rate - 20)).toBeLessThan(0.3);
        expect(row(decoded).every(Number.isFinite)).toBe(true);
        expect(new Set(row(decoded)).size).toBeGreaterThan(10);
      }
      expect(faults).toEqual([]);
    });

    test('a stimulus is placed at the sample that is being taken as it is shown', async () => {
      const source = await create();
      const { rate } = source.info;
      const { clock, rows } = record(source);
      expect(Math.abs(source.sampleAt(0))).toBeLessThan(0.1 * rate);
      for (let trial = 0; trial < 10; trial++) {
        await wait(777);
        const time = clock.now();
        source.observe?.({ type: 'stimulus', time, trial, stimulus: 1, target: true, late: false });
        const sample = source.sampleAt(time);
        expect(sample).toSatisfy(Number.isInteger);
        expect(sample - rows[0].length).toBeGreaterThanOrEqual(-2);
        expect(sample - rows[0].length).toBeLessThan(0.25 * rate);
        expect(Math.abs(source.sampleAt(time + 1000) - sample - rate)).toBeLessThan(0.03 * rate);
      }
    });

    test('nothing is delivered once the session has ended', async () => {
      const { chunks, stop } = record(await create());
      await wait(1000);
      stop();
      const { length } = chunks;
      await wait(3000);
      expect(length).toBeGreaterThan(0);
      expect(chunks).toHaveLength(length);
    });
  });
}
