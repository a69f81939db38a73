import { range } from '../../../common/numbers';
import { between, type Random } from '../../../common/random';
import { figure } from '../../figure';
import { ROAD } from '../../layout';
import { palette } from '../../palette';
import {
  arch,
  bothSides,
  box,
  type Colour,
  cylinder,
  glowing,
  joint,
  QUARTER_TURN,
  roundedBox,
  type Solid,
  shadow,
  sphere,
} from '../../solid';
import { atOnce, wave } from '../curve';
import { type Kind, liveliness, type Puppet } from '../kind';
import { alongRoad, placeOnRoad } from '../passing';
import { type Clip, mix, noise, shaped, tone } from '../synth/clip';
import { bandPass, inRoom, lowPass } from '../synth/filters';

const SECONDS = 5;
const SPEED_OF_SOUND = 343;
/** As it is heard, in m/s and m. */
const SPEED = 13;
const NEAREST = 7;

/** An engine that drops in pitch as it passes (the Doppler shift), over tyres that are brightest when nearest. */
function makeSound(random: Random, pitch: number): Clip {
  const along = (seconds: number): number => SPEED * (seconds - SECONDS / 2);
  const nearness = (seconds: number): number => NEAREST / Math.hypot(NEAREST, along(seconds));
  const doppler = (seconds: number): number =>
    1 / (1 + (SPEED * along(seconds) * nearness(seconds)) / NEAREST / SPEED_OF_SOUND);
  const firing = range(22).map((index) => between(random, 0.5, 1) * (index % 2 ? 1 : 0.4) * (index + 1) ** -0.7);
  const engine = tone(SECONDS, (seconds) => 52 * pitch * doppler(seconds) * (1 + 0.006 * wave(seconds, 7)), firing);
  const tyres = bandPass(noise(random, SECONDS), (seconds) => 950 * doppler(seconds) ** 4, 0.9);
  const whole = mix([
    [engine, 1],
    [tyres, 0.9],
    [lowPass(noise(random, SECONDS), 200), 0.5],
  ]);
  const presence = (seconds: number): number => Math.min(1, seconds / 0.03, SECONDS - seconds);
  const muffled = lowPass(whole, (seconds) => 500 + 2600 * nearness(seconds) ** 2);
  return inRoom(
    random,
    shaped(muffled, (seconds) => nearness(seconds) * presence(seconds)),
    0.25,
  );
}

const PAINTS = ['red', 'yellow', 'purple'] as const;
const WHEEL_RADIUS = 0.4;

const paintwork = (colour: Colour): Solid[] => [
  roundedBox([1.7, 0.8, 3.4], 0.34, colour, [0, 0.72, 0]),
  roundedBox([1.5, 1.1, 2], 0.36, colour, [0, 1.3, -0.25]),
];

const trim: Solid[] = [
  glowing(roundedBox([1.16, 0.46, 2.04], 0.12, palette.sky, [0, 1.42, -0.25])),
  ...bothSides((side) => glowing(roundedBox([1.54, 0.44, 0.62], 0.12, palette.sky, [0, 1.4, side * 0.37 - 0.25]))),
  ...bothSides((side) => glowing(sphere([0.21, 0.21, 0.12], palette.white, [side * 0.47, 0.84, 1.66]))),
  ...bothSides((side) => sphere([0.09, 0.1, 0.05], palette.ink, [side * 0.47 + 0.03, 0.84, 1.76])),
  ...bothSides((side) => glowing(sphere([0.16, 0.11, 0.08], palette.orange, [side * 0.5, 0.85, -1.67]))),
  arch(0.42, 0.045, 1.5, palette.ink, [0, 0.95, 1.7], [0, 0, -QUARTER_TURN - 0.75]),
  ...bothSides((side) => roundedBox([1.6, 0.16, 0.24], 0.07, palette.white, [0, 0.37, side * 1.62])),
];

const axle = (name: string, z: number): Solid =>
  joint(
    name,
    [0, WHEEL_RADIUS, z],
    [
      ...bothSides((side) => cylinder(WHEEL_RADIUS, 0.3, palette.ink, [side * 0.76, 0, 0], [0, 0, QUARTER_TURN])),
      cylinder(0.21, 1.86, palette.white, [0, 0, 0], [0, 0, QUARTER_TURN]),
      box([1.88, 0.3, 0.07], palette.grey),
    ],
  );

const vehicle: Puppet<(typeof PAINTS)[number] | 'body' | 'frontAxle' | 'rearAxle'> = {
  figure: figure(
    [
      shadow(2.8, 4.6, [0, 0.06, 0]),
      joint('body', [0, 0, 0], [...PAINTS.map((paint) => joint(paint, [0, 0, 0], paintwork(palette[paint]))), ...trim]),
      axle('frontAxle', 1.02),
      axle('rearAxle', -1.02),
    ],
    [...PAINTS, 'body', 'frontAxle', 'rearAxle'],
  ),
  play(pose, moment) {
    const { root, body, frontAxle, rearAxle } = pose;
    const bounce = moment.reducedMotion ? 0 : liveliness(moment);
    root.x = ROAD.farLaneX;
    root.y = ROAD.y;
    root.z = alongRoad(ROAD.farLaneX, SECONDS, moment);
    root.scale = (1.08 + 0.14 * moment.strength) * atOnce(moment.seconds, SECONDS, 0.2);
    body.y = 0.05 * bounce * wave(moment.seconds, 2);
    body.pitch = 0.025 * bounce * wave(moment.seconds, 1.3);
    frontAxle.pitch = rearAxle.pitch = (bounce * root.z) / WHEEL_RADIUS;
    for (let i = 0; i < PAINTS.length; i++) pose[PAINTS[i]].scale = i === moment.variant % PAINTS.length ? 1 : 0;
  },
};

export const car: Kind = {
  name: 'car',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left'],
  source: placeOnRoad(ROAD.farLaneX, SECONDS),
  sound: { loudness: -19, make: makeSound },
  puppets: [vehicle],
};
