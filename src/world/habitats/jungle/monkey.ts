import { between } from '../../../common/random';
import { wave } from '../../distractions/curve';
import type { Kind, Puppet } from '../../distractions/kind';
import { call } from '../../distractions/synth/call';
import { type Layer, mix, noise, shaped } from '../../distractions/synth/clip';
import { bandPass, inRoom } from '../../distractions/synth/filters';
import { figure } from '../../figure';
import { ROOM } from '../../layout';
import { palette } from '../../palette';
import { arch, bothSides, cylinder, group, joint, QUARTER_TURN, rod, sphere, type Vec3 } from '../../solid';
import { eyes, SECONDS, sizeOf, sway } from '../visiting';

const HOOK: Vec3 = [-1.72, ROOM.height, -0.3];
const FUR = palette.darkWood;
/** When each hoot starts, in seconds. They quicken and rise, twice over. */
const HOOTS = [0, 0.34, 0.64, 0.9, 1.12, 1.34];

const swinger: Puppet<'ape' | 'arm'> = {
  figure: figure(
    [
      cylinder(0.016, 0.66, palette.darkGreen, [0, -0.33, 0]),
      joint(
        'ape',
        [0, -0.62, 0],
        [
          sphere(0.04, palette.sand),
          rod([0, 0, 0], [0.03, -0.34, 0], 0.028, FUR),
          sphere([0.11, 0.15, 0.1], FUR, [-0.06, -0.44, 0]),
          sphere([0.07, 0.1, 0.03], palette.sand, [-0.06, -0.45, 0.08]),
          sphere(0.125, FUR, [-0.12, -0.22, 0.02]),
          sphere([0.1, 0.085, 0.06], palette.sand, [-0.12, -0.235, 0.1]),
          ...eyes(0.03, [0.04, 0, 0]).map((eye) => group([eye], { at: [-0.12, -0.2, 0.14] })),
          arch(0.045, 0.008, 2, palette.ink, [-0.12, -0.235, 0.16], [0, 0, -QUARTER_TURN - 1]),
          ...bothSides((side) => sphere([0.05, 0.05, 0.02], palette.sand, [side * 0.135 - 0.12, -0.21, 0.03])),
          ...bothSides((side) => rod([side * 0.05 - 0.06, -0.54, 0], [side * 0.12 - 0.06, -0.68, 0.06], 0.032, FUR)),
          arch(0.08, 0.016, 4.4, FUR, [0.1, -0.47, -0.04], [0, 0, -2.4]),
          joint(
            'arm',
            [-0.14, -0.37, 0],
            [rod([0, 0, 0], [-0.2, 0.03, 0.03], 0.028, FUR), sphere(0.04, palette.sand, [-0.21, 0.03, 0.03])],
          ),
        ],
      ),
    ],
    ['ape', 'arm'],
  ),
  play({ root, ape, arm }, moment) {
    root.x = HOOK[0];
    root.y = HOOK[1];
    root.z = HOOK[2];
    root.scale = 1.25 * sizeOf(moment);
    root.roll = 0.22 * sway(moment, 0.6);
    ape.roll = 0.25 * sway(moment, 0.6);
    arm.roll = 0.7 * sway(moment, 2);
  },
};

export const monkey: Kind = {
  name: 'monkey',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left'],
  source: () => [HOOK[0], 2.3, HOOK[2]],
  sound: {
    loudness: -22,
    make(random, pitch) {
      const hoots = [0, 2.7].flatMap((bout) =>
        HOOTS.map((start, index): Layer => {
          const hertz = pitch * between(random, 310, 340) * 1.14 ** index;
          const vowel = index < 3 ? [1, 0.3, 0.08] : [0.7, 1, 0.6, 0.25, 0.1];
          return [call(0.19, hertz, 1.4 * hertz, vowel), 0.6 + 0.08 * index, bout + start];
        }),
      );
      const leaves = shaped(bandPass(noise(random, SECONDS), 3200), (seconds) => wave(seconds, 0.6) ** 4);
      return inRoom(random, mix([...hoots, [leaves, 0.1]]), 0.3);
    },
  },
  puppets: [swinger],
};
