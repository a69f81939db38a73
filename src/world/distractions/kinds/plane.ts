import type { Random } from '../../../common/random';
import { figure } from '../../figure';
import { DESK, DESKS } from '../../layout';
import { palette } from '../../palette';
import { bothSides, type Colour, glowing, group, joint, polygon, type Solid } from '../../solid';
import { atOnce, curve, ease, wave } from '../curve';
import { type Kind, liveliness, type Moment, type Puppet, signOf } from '../kind';
import { type Clip, mix, noise, shaped } from '../synth/clip';
import { bandPass, inRoom } from '../synth/filters';
import { burst, type Mode, strike } from '../synth/impacts';

const SECONDS = 4;
const LANDS = 3.5;

const PAPER: Mode[] = [
  [480, 0.008, 1],
  [1250, 0.006, 0.8],
  [2700, 0.004, 0.6],
];

/** The swish of the throw, a fluttering glide, and a tap and a skid on landing. */
function makeSound(random: Random, pitch: number): Clip {
  const speed = curve([
    [0, 0.3],
    [0.18, 1],
    [0.8, 0.5],
    [1.4, 0.25],
    [2, 0.7],
    [LANDS, 0],
  ]);
  const air = bandPass(noise(random, LANDS), (seconds) => pitch * (900 + 2400 * speed(seconds)), 2.5);
  const flight = shaped(air, (seconds) => speed(seconds) * (1 + 0.3 * wave(seconds, 23)));
  return inRoom(
    random,
    mix([
      [flight, 1],
      [strike(random, PAPER, 3000), 1.5, LANDS],
      [burst(random, 4000, 0.05), 0.4, LANDS + 0.04],
    ]),
    0.25,
  );
}

/** It comes in from a front desk's side, loops in the free air beside the screen, and glides down to that desk. */
const glideHeight = curve([
  [-0.8, 1.2],
  [0.9, 1.5],
  [2.6, 1.5],
  [LANDS + 0.05, DESK.height + 0.06],
]);
const depth = curve([
  [-1, 0.3],
  [0.8, -0.2],
  [2.2, -0.2],
  [LANDS + 0.05, DESKS[0][2] - 0.15],
]);
const glideOutward = (seconds: number): number => 2 - 0.1 * Math.min(seconds, LANDS);

const loopAngle = (seconds: number): number => 2 * Math.PI * ease(seconds, 0.5, 2.5);
const loopRadius = (moment: Moment): number => (moment.reducedMotion ? 0 : 0.28 * liveliness(moment));

/** Metres from the middle of the room. */
const outward = (seconds: number, moment: Moment): number =>
  glideOutward(seconds) - loopRadius(moment) * Math.sin(loopAngle(seconds));
const height = (seconds: number, moment: Moment): number =>
  glideHeight(seconds) + loopRadius(moment) * (1 - Math.cos(loopAngle(seconds)));

/** A dart with its nose along +x, and a stripe on each wing. */
const dart = (paper: Colour, stripe: Colour): Solid[] => [
  polygon(
    [
      [0.2, 0],
      [-0.16, 0],
      [-0.15, -0.06],
    ],
    stripe,
  ),
  ...bothSides((side) =>
    group(
      [
        glowing(
          polygon(
            [
              [0.2, 0],
              [-0.16, 0],
              [-0.18, 0.13],
            ],
            paper,
          ),
        ),
        ...bothSides((face) =>
          glowing(
            polygon(
              [
                [0.2, 0],
                [-0.175, 0.1],
                [-0.18, 0.13],
              ],
              stripe,
              [0, 0, face * 0.002],
            ),
          ),
        ),
      ],
      { turn: [side * 1.3, 0, 0] },
    ),
  ),
];

/** A plane that follows `lag` seconds behind the first, and flies only at `leastStrength` or more. */
const paperPlane = (paper: Colour, stripe: Colour, lag: number, leastStrength: number): Puppet<'wings'> => ({
  figure: figure([joint('wings', [0, 0, 0], dart(paper, stripe))], ['wings']),
  play({ root, wings }, moment) {
    const seconds = moment.seconds - lag;
    const sign = signOf(moment.side);
    const flying = 1 - ease(seconds, LANDS - 0.5, LANDS);
    const inward = outward(seconds, moment) - outward(seconds + 0.01, moment);
    const climb = height(seconds + 0.01, moment) - height(seconds, moment);
    root.x = sign * (outward(seconds, moment) + lag / 3);
    root.y = height(seconds, moment);
    root.z = depth(seconds) - lag / 2;
    root.yaw = sign > 0 ? Math.PI : 0;
    root.roll = flying * Math.atan2(climb, inward + 0.002);
    wings.pitch = -sign * (0.6 + flying * (0.6 + 0.2 * liveliness(moment) * wave(seconds, 1.1)));
    root.scale = moment.strength < leastStrength ? 0 : 1.9 * atOnce(seconds, SECONDS - lag, 0.25);
  },
});

export const plane: Kind = {
  name: 'plane',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left', 'right'],
  source: (moment) => [
    signOf(moment.side) * outward(moment.seconds, moment),
    height(moment.seconds, moment),
    depth(moment.seconds),
  ],
  sound: { loudness: -26, make: makeSound },
  puppets: [paperPlane(palette.white, palette.red, 0, 0), paperPlane(palette.yellow, palette.blue, 0.4, 0.7)],
};
