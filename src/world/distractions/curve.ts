import { clamp } from '../../common/numbers';

/** Times and values, in rising order of time. */
export type Keys = readonly (readonly [time: number, value: number])[];

/** From 0 at `from` to 1 at `to`, starting and stopping gently. */
export function ease(time: number, from: number, to: number): number {
  const share = clamp((time - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

/** A value that eases from each key to the next, and holds before the first and after the last. */
export function curve(keys: Keys): (time: number) => number {
  return (time) => {
    let next = 0;
    while (next < keys.length && keys[next][0] <= time) next++;
    if (next === 0) return keys[0][1];
    const before = keys[next - 1];
    if (next === keys.length) return before[1];
    return before[1] + (keys[next][1] - before[1]) * ease(time, before[0], keys[next][0]);
  };
}

/** A sine wave of `hertz` at a time in seconds. */
export const wave = (seconds: number, hertz: number): number => Math.sin(2 * Math.PI * hertz * seconds);

/** Like `during` from time 0, but rising at full speed at once, so that it shows as soon as it starts. */
export const atOnce = (time: number, to: number, ramp: number): number =>
  (1 - (1 - clamp(time / ramp, 0, 1)) ** 2) * (1 - ease(time, to - ramp, to));

/** 1 between `from` and `to`, which it takes `ramp` to enter and to leave, and 0 outside them. */
export const during = (time: number, from: number, to: number, ramp: number): number =>
  ease(time, from, from + ramp) * (1 - ease(time, to - ramp, to));
