import { range } from '../../../common/numbers';
import { between, type Random } from '../../../common/random';
import { figure } from '../../figure';
import { palette } from '../../palette';
import {
  arch,
  bothSides,
  box,
  cylinder,
  glowing,
  joint,
  QUARTER_TURN,
  rod,
  roundedBox,
  sphere,
  type Vec3,
} from '../../solid';
import { atOnce, ease, wave } from '../curve';
import { type Kind, liveliness, type Puppet } from '../kind';
import { type Clip, type Layer, mix } from '../synth/clip';
import { inRoom, lowPass } from '../synth/filters';
import { type Mode, strike, tuned } from '../synth/impacts';

const SECONDS = 3;
const AT: Vec3 = [1.88, 1.8, -0.3];
const STRIKES_A_SECOND = 17;
const RINGING_SECONDS = 1.4;

/** A steel gong. Its lowest modes come in close pairs, which beat. */
const GONG: Mode[] = [
  [1046, 0.36, 1],
  [1050, 0.36, 0.5],
  [2590, 0.25, 0.7],
  [2597, 0.25, 0.4],
  [4510, 0.1, 0.35],
  [6730, 0.05, 0.15],
];

/** An electric bell. It swells over its first strikes, so that it does not startle. */
function makeSound(random: Random, pitch: number): Clip {
  const strikes = range(Math.round(RINGING_SECONDS * STRIKES_A_SECOND)).map(
    (count): Layer => [
      strike(random, tuned(GONG, pitch), 3000),
      Math.min(1, 0.25 + 0.15 * count),
      count / STRIKES_A_SECOND + between(random, 0, 0.003),
    ],
  );
  return inRoom(random, lowPass(mix(strikes), 4500), 0.6);
}

/** It springs out on an arm from behind the screen, and rocks. */
const gong: Puppet<'gong' | 'ringing'> = {
  figure: figure(
    [
      box([0.9, 0.05, 0.03], palette.slate, [-0.45, 0, -0.08]),
      joint(
        'gong',
        [0, 0, 0],
        [
          roundedBox([0.2, 0.2, 0.08], 0.03, palette.slate, [0, -0.26, -0.03]),
          sphere([0.23, 0.23, 0.08], palette.yellow),
          cylinder(0.05, 0.03, palette.red, [0, 0, 0.08], [QUARTER_TURN, 0, 0]),
          glowing(arch(0.16, 0.012, 1, palette.white, [0, 0, 0.065], [0, 0, 1.8])),
          rod([0.08, -0.3, 0], [0.22, -0.19, 0], 0.012, palette.silver),
          sphere(0.04, palette.red, [0.22, -0.19, 0]),
        ],
      ),
      joint(
        'ringing',
        [0, 0, 0],
        [0.3, 0.38].flatMap((radius) =>
          bothSides((side) =>
            glowing(arch(radius, 0.018, 1, palette.navy, [0, 0, 0], [0, 0, QUARTER_TURN * (1 + side) - 0.5])),
          ),
        ),
      ),
    ],
    ['gong', 'ringing'],
  ),
  play({ root, gong, ringing }, moment) {
    const { seconds, reducedMotion } = moment;
    const out = atOnce(seconds, SECONDS, 0.3);
    const loud = 1 - ease(seconds, RINGING_SECONDS, SECONDS - 0.4);
    root.x = AT[0] - (reducedMotion ? 0 : 0.7 * (1 - out));
    root.y = AT[1];
    root.z = AT[2];
    root.scale = (0.9 + 0.2 * moment.strength) * out;
    gong.roll = 0.35 * liveliness(moment) * loud * wave(seconds, 2.5);
    ringing.scale = 0.5 + loud * (0.5 + 0.08 * liveliness(moment) * wave(seconds, 2.5));
  },
};

export const bell: Kind = {
  name: 'bell',
  group: 'heard',
  seconds: SECONDS,
  sides: ['right'],
  source: () => AT,
  sound: { loudness: -20, make: makeSound },
  puppets: [gong],
};
