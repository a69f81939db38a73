import { range } from '../../../common/numbers';
import { wave } from '../../distractions/curve';
import type { Kind, Puppet } from '../../distractions/kind';
import { shaped, tone } from '../../distractions/synth/clip';
import { inRoom, lowPass } from '../../distractions/synth/filters';
import { figure } from '../../figure';
import { palette } from '../../palette';
import { arch, bothSides, glowing, joint, QUARTER_TURN, rod, sphere } from '../../solid';
import { eyes, fly, placeInFlight, presence, SECONDS, sway } from '../visiting';

const bee: Puppet<'wing-1' | 'wing1'> = {
  figure: figure(
    [
      ...[0.15, 0.185, 0.19, 0.17, 0.12].map((radius, band) =>
        sphere([radius, radius, 0.11], band % 2 ? palette.ink : palette.yellow, [0, 0, 0.08 - band * 0.08]),
      ),
      sphere(0.14, palette.yellow, [0, 0.03, 0.21]),
      ...eyes(0.05, [0.06, 0.07, 0.31]),
      arch(0.06, 0.009, 1.8, palette.ink, [0, 0.03, 0.345], [0, 0, -QUARTER_TURN - 0.9]),
      ...bothSides((side) => rod([side * 0.04, 0.14, 0.22], [side * 0.1, 0.28, 0.28], [0.007, 0.018], palette.ink)),
      ...bothSides((side) =>
        joint(
          `wing${side}`,
          [0, 0.14, 0],
          [glowing(sphere([0.17, 0.03, 0.1], 0xe4f6ff, [side * 0.16, 0.1, -0.04], [0.5, 0, side * 0.6]))],
        ),
      ),
    ],
    ['wing-1', 'wing1'],
  ),
  play(pose, moment) {
    fly(pose.root, moment);
    pose.root.x += 0.14 * sway(moment, 0.6);
    pose.root.y += 0.1 * sway(moment, 1.2);
    pose.root.roll = 0.25 * sway(moment, 0.6);
    pose.wing1.roll = 0.5 * sway(moment, 2.8);
    pose['wing-1'].roll = -pose.wing1.roll;
  },
};

export const bumblebee: Kind = {
  name: 'bumblebee',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left', 'right'],
  source: placeInFlight,
  sound: {
    loudness: -25,
    make(random, tuning) {
      const pitch = (seconds: number): number =>
        175 * tuning + 16 * wave(seconds, 0.6) + 8 * wave(seconds, 1.2) + 2 * wave(seconds, 13);
      const buzz = lowPass(
        tone(
          SECONDS,
          pitch,
          range(18).map((harmonic) => (harmonic + 1) ** -0.7),
        ),
        2200,
      );
      return inRoom(
        random,
        shaped(buzz, (seconds) => presence(seconds) * (1 + 0.3 * wave(seconds, 0.6))),
        0.2,
      );
    },
  },
  puppets: [bee],
};
