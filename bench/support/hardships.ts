// What a classroom does to a child's EEG, for adding to the clean recordings of adults.
import { between, gaussian, pick } from '../../src/common/random';
import type { Recording } from '../../src/formats/recording';
import { amplified, slower, withArtefact, withBursts } from './altered';

interface Hardship {
  name: string;
  /** The least share of the clean recordings' sparks to keep. */
  keeps: number;
  alter(recording: Recording, sitting: number): Recording;
}

const sine = (hz: number, seconds: number): number => Math.sin(2 * Math.PI * hz * seconds);
/** Rises from 0 to 1 and falls again, in `length` seconds. */
const swell = (length: number, seconds: number): number => (1 - Math.cos((2 * Math.PI * seconds) / length)) / 2;

export const HARDSHIPS: Hardship[] = [
  { name: 'Three times as large', keeps: 0.9, alter: (one) => amplified(one, 3) },
  { name: 'A third as large', keeps: 0.9, alter: (one) => amplified(one, 1 / 3) },
  { name: 'A wave 200 ms later', keeps: 0.85, alter: (one) => slower(one, 200) },
  { name: 'A delay that varies by 30 ms', keeps: 0.5, alter: (one) => slower(one, 0, 30) },
  {
    name: 'Twice as large and 80 ms later on the second day',
    keeps: 0.75,
    alter: (one, sitting) => (sitting === 0 ? one : slower(amplified(one, 2), 80)),
  },
  {
    name: 'Mains hum of 150 to 450 µV',
    keeps: 0.9,
    alter: (one) => withArtefact(one, (time) => (150 + 300 * swell(7, time)) * sine(59.98, time)),
  },
  {
    name: 'Sweat of 200 µV',
    keeps: 0.85,
    alter: (one) => withArtefact(one, (time) => 140 * sine(0.13, time) + 60 * sine(0.33, time)),
  },
  {
    name: 'Rocking of 30 µV near 2 Hz',
    keeps: 0.5,
    alter: (one) => withArtefact(one, (time) => 30 * sine(2, time + 0.2 * sine(0.04, time))),
  },
  {
    name: 'A pop of 500 µV every 10 s',
    keeps: 0.75,
    alter: (one) =>
      withBursts(one, { length: 2, period: 10 }, (random) => {
        const size = pick(random, [-500, 500]);
        return (time) => size * Math.exp(-4 * time);
      }),
  },
  {
    name: 'Fidgeting for a fifth of the time',
    keeps: 0.65,
    alter: (one) =>
      withBursts(one, { length: 2, period: 10 }, (random) => {
        const [hz, size] = [between(random, 1, 4), between(random, 40, 200)];
        return (time) => swell(2, time) * (size * sine(hz, time) + 30 * gaussian(random));
      }),
  },
  {
    name: 'Alpha of 40 µV for half of the time',
    keeps: 0.75,
    alter: (one) =>
      withBursts(one, { length: 1.5, period: 3 }, (random) => {
        const hz = between(random, 8, 11);
        return (time) => 40 * swell(1.5, time) * sine(hz, time);
      }),
  },
];
