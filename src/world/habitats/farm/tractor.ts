import { range } from '../../../common/numbers';
import type { Kind, Puppet } from '../../distractions/kind';
import { alongRoad, placeOnRoad } from '../../distractions/passing';
import { call } from '../../distractions/synth/call';
import { type Layer, mix, shaped } from '../../distractions/synth/clip';
import { inRoom } from '../../distractions/synth/filters';
import { burst } from '../../distractions/synth/impacts';
import { figure } from '../../figure';
import { ROAD } from '../../layout';
import { palette } from '../../palette';
import {
  arch,
  bothSides,
  box,
  cylinder,
  glowing,
  joint,
  QUARTER_TURN,
  roundedBox,
  type Solid,
  shadow,
  sphere,
} from '../../solid';
import { eyes, presence, SECONDS, sizeOf, sway } from '../visiting';

const axle = (name: string, radius: number, z: number): Solid =>
  joint(
    name,
    [0, radius, z],
    [
      ...bothSides((side) => cylinder(radius, 0.26, palette.ink, [side * 0.52, 0, 0], [0, 0, QUARTER_TURN])),
      cylinder(radius * 0.55, 1.34, palette.yellow, [0, 0, 0], [0, 0, QUARTER_TURN]),
      box([1.36, radius, 0.07], palette.orange),
    ],
  );

const vehicle: Puppet<'body' | 'front' | 'rear' | 'puff'> = {
  figure: figure(
    [
      shadow(2, 3),
      joint(
        'body',
        [0, 0, 0],
        [
          roundedBox([0.74, 0.7, 1.7], 0.16, palette.green, [0, 0.9, 0.2]),
          roundedBox([0.84, 1.1, 0.84], 0.1, palette.green, [0, 1.4, -0.45]),
          glowing(box([0.66, 0.5, 0.86], palette.sky, [0, 1.58, -0.45])),
          glowing(box([0.86, 0.5, 0.64], palette.sky, [0, 1.58, -0.45])),
          roundedBox([1, 0.12, 1], 0.05, palette.yellow, [0, 1.98, -0.45]),
          cylinder(0.06, 0.6, palette.slate, [0.2, 1.5, 0.6]),
          arch(0.2, 0.03, 1.8, palette.ink, [0, 0.9, 1.05], [0, 0, -QUARTER_TURN - 0.9]),
          ...eyes(0.13, [0.18, 1.04, 1.02]),
          joint('puff', [0.2, 1.85, 0.6], [glowing(sphere(0.16, palette.white))]),
        ],
      ),
      axle('front', 0.32, 0.7),
      axle('rear', 0.56, -0.5),
    ],
    ['body', 'front', 'rear', 'puff'],
  ),
  play({ root, body, front, rear, puff }, moment) {
    root.x = ROAD.nearLaneX;
    root.y = ROAD.y;
    root.z = alongRoad(ROAD.nearLaneX, SECONDS, moment);
    root.scale = 1.2 * sizeOf(moment);
    body.y = 0.04 * sway(moment, 2.5);
    front.pitch = root.z / 0.32;
    rear.pitch = root.z / 0.56;
    puff.y = moment.reducedMotion ? 0 : 0.6 * (moment.seconds % 1);
    puff.scale = Math.sin((Math.PI * puff.y) / 0.6);
  },
};

export const tractor: Kind = {
  name: 'tractor',
  group: 'seen',
  seconds: SECONDS,
  sides: ['left'],
  source: placeOnRoad(ROAD.nearLaneX, SECONDS),
  sound: {
    loudness: -21,
    make(random, pitch) {
      const putt = () =>
        mix([
          [burst(random, 260, 0.025), 1],
          [call(0.09, 130 * pitch, 85 * pitch, [1, 0.7, 0.5, 0.3]), 1],
        ]);
      const engine = mix(range(36).map((stroke): Layer => [putt(), stroke % 2 ? 0.6 : 1, stroke * 0.135]));
      const toots = [0, 0.35].map(
        (start): Layer => [
          call(0.26, 345 * pitch, 350 * pitch, [1, 0.8, 0.6, 0.4, 0.2]),
          0.7,
          start + 2.1 / pitch ** 2,
        ],
      );
      return inRoom(random, shaped(mix([[engine, 1], ...toots]), presence), 0.25);
    },
  },
  puppets: [vehicle],
};
