import { clamp } from '../../../common/numbers';
import type { Random } from '../../../common/random';
import { placed } from '../../figure';
import { FAN } from '../../layout';
import { fanBlades } from '../../moving-parts';
import { curve } from '../curve';
import { type Kind, liveliness, type Puppet } from '../kind';
import { type Clip, mix, noise, shaped, tone } from '../synth/clip';
import { inRoom, lowPass } from '../synth/filters';
import { type Mode, strike } from '../synth/impacts';

const SECONDS = 6;
const SPUN_UP = 0.3;
const MOTOR_STOPS = 4;
const COASTS = SECONDS - MOTOR_STOPS;

/** The share of full speed: it spins up, runs, and coasts to a stop. */
const speed = curve([
  [0, 0],
  [SPUN_UP, 1],
  [MOTOR_STOPS, 1],
  [SECONDS, 0],
]);
const SWITCH: Mode[] = [
  [1900, 0.004, 1],
  [3400, 0.003, 0.7],
];

/** A click, the hum of the mains, and air that the blades chop faster as they speed up. */
function makeSound(random: Random, pitch: number): Clip {
  const powered = curve([
    [0, 0],
    [0.15, 1],
    [MOTOR_STOPS, 1],
    [MOTOR_STOPS + 0.15, 0],
  ]);
  const chop = tone(SECONDS, (seconds) => 6 * speed(seconds), [0.45]);
  const air = lowPass(noise(random, SECONDS), (seconds) => 250 + 1000 * pitch * speed(seconds));
  const whole = mix([
    [shaped(tone(SECONDS, 100, [1, 0.6, 0.45, 0.2, 0.12]), powered), 0.55],
    [
      shaped(
        air.map((sample, index) => sample * (1 + chop[index])),
        speed,
      ),
      1,
    ],
    [
      shaped(
        tone(SECONDS, (seconds) => 120 + 340 * pitch * speed(seconds), [1, 0.3]),
        speed,
      ),
      0.16,
    ],
    [strike(random, SWITCH, 3000), 1, 0.01],
    [strike(random, SWITCH, 3000), 0.8, MOTOR_STOPS],
  ]);
  return inRoom(random, whole, 0.3);
}

const BLADES = 4;
/** Blades that pass one spot in a second, at the most: under the three flashes of WCAG 2.3.1. */
const MOST_PASSES = 2.9;

/** The integral of `ease`, from 0 to a share of its length. */
const easedArea = (share: number): number => share ** 3 - share ** 4 / 2;

/** The area under `speed`: how long the turning so far would have taken at full speed. */
function secondsTurned(seconds: number): number {
  const coasted = clamp((seconds - MOTOR_STOPS) / COASTS, 0, 1);
  return (
    SPUN_UP * easedArea(Math.min(1, seconds / SPUN_UP)) + Math.max(0, seconds - SPUN_UP) - COASTS * easedArea(coasted)
  );
}

const blades: Puppet<never> = {
  figure: placed(fanBlades, { at: FAN.hub }),
  rest() {},
  play({ root }, moment) {
    // A whole number of blades goes by, so that it stops looking as it started.
    const passes = Math.floor(MOST_PASSES * secondsTurned(SECONDS) * liveliness(moment));
    root.yaw = (2 * Math.PI * passes * secondsTurned(moment.seconds)) / secondsTurned(SECONDS) / BLADES;
  },
};

export const fan: Kind = {
  name: 'fan',
  group: 'seen',
  seconds: SECONDS,
  sides: ['right'],
  source: () => FAN.hub,
  sound: { loudness: -24, make: makeSound },
  puppets: [blades],
};
