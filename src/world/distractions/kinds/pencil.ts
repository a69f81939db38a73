import { clamp, range } from '../../../common/numbers';
import type { Random } from '../../../common/random';
import { figure } from '../../figure';
import { DESK, DESKS, FRONT_SEAT } from '../../layout';
import { palette } from '../../palette';
import { ARMS, moveArm, openMouth, standUp, twist } from '../../people/moves';
import { cone, cylinder, group, QUARTER_TURN } from '../../solid';
import { atOnce } from '../curve';
import { type Kind, liveliness, type Puppet, type Role, signOf } from '../kind';
import { type Clip, type Layer, mix } from '../synth/clip';
import { inRoom } from '../synth/filters';
import { type Mode, strike, tuned } from '../synth/impacts';

/** A free wooden rod bends at 1, 2.76, 5.40, 8.93 and 13.3 times its lowest pitch. */
const MODES: Mode[] = [
  [720, 0.014, 0.5],
  [1985, 0.013, 1],
  [3890, 0.009, 0.9],
  [6430, 0.005, 0.6],
  [9600, 0.003, 0.3],
];
/** The share of its speed that it keeps at each bounce. */
const BOUNCE = 0.62;
const SECONDS = 1.6;
const LANDS = 0.8;
/** The time in the air after it first lands. */
const REBOUND = 0.23;
const OUTWARD = 1.32;
const DEPTH = DESKS[0][2] - 0.05;

/** A flick, and it falls. Each end bounces on its own, ever sooner and softer. Then it rolls, ticking over its six sides. */
function makeSound(random: Random, pitch: number): Clip {
  const modes = tuned(MODES, pitch);
  const bounces = (first: number, flight: number, level: number): Layer[] =>
    range(8).map((count) => [
      strike(random, modes, 3500),
      level * BOUNCE ** (0.7 * count),
      first + (flight * (1 - BOUNCE ** count)) / (1 - BOUNCE),
    ]);
  const roll = range(9).map(
    (count): Layer => [
      strike(random, modes, 2500),
      0.09 * 0.92 ** count,
      LANDS + 0.45 + 0.025 * count + 0.0013 * count ** 2,
    ],
  );
  return inRoom(
    random,
    mix([
      [strike(random, modes, 3500), 0.7],
      ...bounces(LANDS, REBOUND, 1),
      ...bounces(LANDS + 0.045, 0.15, 0.75),
      ...roll,
    ]),
    0.3,
  );
}

/** From 0 up to 1 and back, as a thrown thing goes. */
const flight = (seconds: number, from: number, length: number): number =>
  1 - clamp((2 * (seconds - from)) / length - 1, -1, 1) ** 2;

const flicked: Puppet<never> = {
  figure: figure([
    group(
      [
        cylinder(0.028, 0.28, palette.blue),
        cylinder(0.03, 0.05, palette.pink, [0, -0.165, 0]),
        cone(0.028, 0.08, palette.sand, [0, 0.18, 0]),
        cone(0.012, 0.03, palette.ink, [0, 0.21, 0]),
      ],
      { turn: [0, 0, QUARTER_TURN] },
    ),
  ]),
  play({ root }, moment) {
    const { seconds, side, reducedMotion } = moment;
    const height = reducedMotion ? 0.7 : 0.9 + 0.3 * moment.strength;
    root.x = OUTWARD * signOf(side);
    root.y = DESK.height + 0.05 + height * (flight(seconds, 0, LANDS) + 0.2 * flight(seconds, LANDS, REBOUND));
    root.z = DEPTH;
    root.roll = reducedMotion ? 0 : 2 * Math.PI * Math.min(1, seconds / LANDS);
    root.scale = atOnce(seconds, SECONDS, 0.12);
  },
};

/** Its owner jumps up, with hands to head. */
const fumbling: Role = {
  seats: Object.values(FRONT_SEAT),
  play(pose, moment) {
    const startled = atOnce(moment.seconds, SECONDS, 0.3);
    standUp(pose, startled);
    twist(pose, (1 + liveliness(moment)) * signOf(moment.side), startled);
    openMouth(pose, startled);
    if (moment.reducedMotion) return;
    moveArm(pose, 1, ARMS.toHead, startled);
    moveArm(pose, -1, ARMS.toHead, startled);
  },
};

export const pencil: Kind = {
  name: 'pencil',
  group: 'heard',
  seconds: SECONDS,
  sides: ['left', 'right'],
  source: ({ side }) => [OUTWARD * signOf(side), DESK.height, DEPTH],
  sound: { loudness: -25, make: makeSound },
  puppets: [flicked],
  role: fumbling,
};
