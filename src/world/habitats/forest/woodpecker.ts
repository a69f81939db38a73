import { range } from '../../../common/numbers';
import { during, ease } from '../../distractions/curve';
import type { Kind, Puppet } from '../../distractions/kind';
import { call } from '../../distractions/synth/call';
import { type Layer, mix } from '../../distractions/synth/clip';
import { inRoom } from '../../distractions/synth/filters';
import { type Mode, strike, tuned } from '../../distractions/synth/impacts';
import { figure } from '../../figure';
import { palette } from '../../palette';
import { bothSides, cone, cylinder, joint, QUARTER_TURN, sphere, type Vec3 } from '../../solid';
import { SECONDS, sizeOf, sway } from '../visiting';

const TRUNK: Vec3 = [1.55, 0, -0.15];
const PERCH = 1.5;
/** When each roll of pecks starts, in seconds. */
const ROLLS = [0.8, 2, 3.2];
const ROLL_SECONDS = 0.8;
const HOLLOW_WOOD: Mode[] = [
  [620, 0.014, 1],
  [1130, 0.01, 0.8],
  [1780, 0.006, 0.5],
];

const bird: Puppet<'bird'> = {
  figure: figure(
    [
      cylinder([0.13, 0.09], 1.9, palette.darkWood, [0, 0.95, 0]),
      sphere(0.17, palette.green, [0, 2.12, 0]),
      ...bothSides((side) => sphere(0.14, palette.lime, [side * 0.16, 2.02, 0.03])),
      joint(
        'bird',
        [0.12, PERCH - 0.15, 0],
        [
          sphere([0.11, 0.2, 0.11], palette.white, [0.11, 0.1, 0], [0, 0, -0.25]),
          sphere([0.08, 0.2, 0.125], palette.navy, [0.16, 0.06, 0], [0, 0, -0.25]),
          cone(0.06, 0.26, palette.navy, [0.07, -0.17, 0], [0, 0, 2.75]),
          sphere(0.1, palette.white, [0.18, 0.35, 0]),
          sphere([0.12, 0.06, 0.08], palette.red, [0.23, 0.43, 0], [0, 0, 0.3]),
          cone(0.035, 0.16, palette.yellow, [0.03, 0.34, 0], [0, 0, QUARTER_TURN]),
          ...bothSides((side) => sphere(0.024, palette.ink, [0.13, 0.37, side * 0.075])),
        ],
      ),
    ],
    ['bird'],
  ),
  play({ root, bird }, moment) {
    root.x = TRUNK[0];
    root.z = TRUNK[2];
    root.scale = sizeOf(moment);
    for (let roll = 0; roll < ROLLS.length; roll++)
      bird.roll -=
        0.5 * during(moment.seconds, ROLLS[roll], ROLLS[roll] + ROLL_SECONDS, 0.1) * Math.abs(sway(moment, 1.25));
    bird.yaw = 0.3 * sway(moment, 0.4);
    bird.y = moment.reducedMotion
      ? 0
      : 0.15 * (ease(moment.seconds, 1.65, 1.95) + ease(moment.seconds, 2.85, 3.15) - 1);
  },
};

export const woodpecker: Kind = {
  name: 'woodpecker',
  group: 'seen',
  seconds: SECONDS,
  sides: ['right'],
  source: () => [TRUNK[0], PERCH, TRUNK[2]],
  sound: {
    loudness: -24,
    make(random, pitch) {
      const pecks = ROLLS.flatMap((start) =>
        range(12).map(
          (peck): Layer => [
            strike(random, tuned(HOLLOW_WOOD, pitch), 2200),
            1 - peck / 20,
            start + (peck * ROLL_SECONDS) / 12,
          ],
        ),
      );
      const chirps = [0, 0.2, 4.2, 4.35, 4.5].map(
        (start): Layer => [call(0.1, 2300 * pitch, 1700 * pitch, [1, 0.2]), 0.5, start],
      );
      return inRoom(random, mix([...pecks, ...chirps]), 0.3);
    },
  },
  puppets: [bird],
};
