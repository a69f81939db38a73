import { range } from '../../../common/numbers';
import { between } from '../../../common/random';
import { wave } from '../../distractions/curve';
import type { Kind, Puppet } from '../../distractions/kind';
import { call } from '../../distractions/synth/call';
import { type Layer, mix, shaped, tone } from '../../distractions/synth/clip';
import { inRoom } from '../../distractions/synth/filters';
import { ring } from '../../distractions/synth/impacts';
import { figure } from '../../figure';
import { palette } from '../../palette';
import { box, cylinder, glowing, joint, QUARTER_TURN, roundedBox, sphere } from '../../solid';
import { eyes, fly, placeInFlight, presence, SECONDS, sway } from '../visiting';

const boat: Puppet<'screw' | 'periscope'> = {
  figure: figure(
    [
      sphere([0.18, 0.18, 0.38], palette.orange),
      roundedBox([0.15, 0.16, 0.22], 0.05, palette.orange, [0, 0.19, 0]),
      box([0.02, 0.32, 0.1], palette.red, [0, 0, -0.32]),
      ...eyes(0.055, [0.065, 0.05, 0.31]),
      ...[-0.14, 0, 0.14].flatMap((z) => [
        cylinder(0.055, z ? 0.35 : 0.37, palette.white, [0, 0, z], [0, 0, QUARTER_TURN]),
        glowing(cylinder(0.038, z ? 0.36 : 0.38, palette.navy, [0, 0, z], [0, 0, QUARTER_TURN])),
      ]),
      joint(
        'periscope',
        [0, 0.25, 0],
        [
          cylinder(0.02, 0.16, palette.silver, [0, 0.06, 0]),
          cylinder([0.025, 0.04], 0.1, palette.silver, [0, 0.14, 0.03], [QUARTER_TURN, 0, 0]),
        ],
      ),
      joint('screw', [0, 0, -0.41], [sphere([0.13, 0.035, 0.03], palette.yellow)]),
    ],
    ['screw', 'periscope'],
  ),
  play({ root, screw, periscope }, moment) {
    fly(root, moment);
    root.pitch = 0.15 * sway(moment, 0.4);
    periscope.yaw = 1.2 * sway(moment, 0.5);
    screw.roll = moment.reducedMotion ? 0 : 7 * moment.seconds;
  },
};

export const submarine: Kind = {
  name: 'submarine',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left', 'right'],
  source: placeInFlight,
  sound: {
    loudness: -23,
    make(random, pitch) {
      const motor = shaped(
        tone(SECONDS, 82 * pitch, [1, 0.6, 0.4, 0.2]),
        (seconds) => presence(seconds) * (1 + 0.5 * wave(seconds, 6)),
      );
      const pings = [0, 1.6, 3.2].map((start): Layer => [ring([[1175 * pitch, 0.22, 1]], 0.01), 1, start]);
      const bubbles = range(26).map((): Layer => {
        const hertz = between(random, 300, 750);
        return [call(0.06, hertz, 1.7 * hertz), between(random, 0.2, 0.6), between(random, 0, 4.6)];
      });
      return inRoom(random, mix([[motor, 0.45], ...pings, ...bubbles]), 0.4);
    },
  },
  puppets: [boat],
};
