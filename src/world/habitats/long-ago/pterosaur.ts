import { during, wave } from '../../distractions/curve';
import type { Kind, Puppet } from '../../distractions/kind';
import { call } from '../../distractions/synth/call';
import { mix, noise, shaped } from '../../distractions/synth/clip';
import { bandPass, inRoom } from '../../distractions/synth/filters';
import { figure } from '../../figure';
import { palette } from '../../palette';
import { bothSides, joint, rod, slab, sphere } from '../../solid';
import { eyes, fly, placeInFlight, SECONDS, sway } from '../visiting';

const BEATS_A_SECOND = 1.4;

const flier: Puppet<'wing-1' | 'wing1'> = {
  figure: figure(
    [
      sphere([0.09, 0.1, 0.2], palette.teal, [0, 0, -0.04], [-0.5, 0, 0]),
      sphere(0.1, palette.teal, [0, 0.15, 0.15]),
      rod([0, 0.13, 0.2], [0, 0.07, 0.48], [0.06, 0.005], palette.yellow),
      rod([0, 0.19, 0.12], [0, 0.34, -0.08], [0.06, 0.01], palette.red),
      rod([0, -0.07, -0.18], [0, -0.14, -0.42], [0.03, 0.005], palette.teal),
      ...eyes(0.04, [0.06, 0.2, 0.2]),
      ...bothSides((side) =>
        joint(
          `wing${side}`,
          [0, 0.05, 0],
          [
            slab(
              [
                [0, 0.08],
                [side * 0.26, 0.17],
                [side * 0.54, -0.08],
                [side * 0.24, -0.06],
                [0, -0.2],
              ],
              0.02,
              palette.mint,
              [0, 0, 0],
              [0.8, 0, 0],
            ),
          ],
        ),
      ),
    ],
    ['wing-1', 'wing1'],
  ),
  play(pose, moment) {
    fly(pose.root, moment);
    pose.root.y -= 0.05 * sway(moment, BEATS_A_SECOND);
    pose.wing1.roll = 0.15 + 0.65 * sway(moment, BEATS_A_SECOND);
    pose['wing-1'].roll = -pose.wing1.roll;
  },
};

export const pterosaur: Kind = {
  name: 'pterosaur',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left', 'right'],
  source: placeInFlight,
  sound: {
    loudness: -22,
    make(random, pitch) {
      const beats = shaped(
        bandPass(noise(random, SECONDS), 420),
        (seconds) => during(seconds, 0, SECONDS, 0.4) * wave(seconds, BEATS_A_SECOND / 2) ** 6,
      );
      const squawk = (length: number) =>
        shaped(
          call(length, 760 * pitch, 520 * pitch, [0.6, 1, 0.7, 0.4, 0.2]),
          (seconds) => 1 + 0.6 * wave(seconds, 42),
        );
      return inRoom(
        random,
        mix([
          [beats, 0.6],
          [squawk(0.2), 0.8],
          [squawk(0.5), 1, 0.9],
          [squawk(0.25), 0.8, 2.5],
          [squawk(0.55), 1, 2.85],
        ]),
        0.35,
      );
    },
  },
  puppets: [flier],
};
