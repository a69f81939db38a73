import { range } from '../common/numbers';
import { figure, type Pose, placed } from './figure';
import { DOOR, FAN } from './layout';
import { curve, disc } from './outlines';
import { hairs, palette, skins } from './palette';
import type { Point } from './solid';
import {
  bothSides,
  box,
  cylinder,
  glowing,
  group,
  joint,
  polygon,
  QUARTER_TURN,
  ring,
  roundedBox,
  sphere,
} from './solid';

/** The parts of the room that distractions move. layout.ts says where each goes. */
export const fanBlades = figure([
  cylinder([0.07, 0.1], 0.06, palette.white),
  sphere([0.048, 0.035, 0.048], palette.yellow, [0, -0.03, 0]),
  ...range(4).map((index) =>
    group(
      [
        box([0.12, 0.012, 0.04], palette.white, [0.12, 0, 0]),
        roundedBox(
          [FAN.radius - 0.15, 0.018, 0.27],
          0.008,
          palette.purple,
          [FAN.radius / 2 + 0.075, 0, 0],
          [0.22, 0, 0],
        ),
        box([0.07, 0.022, 0.274], palette.yellow, [FAN.radius - 0.07, 0, 0], [0.22, 0, 0]),
      ],
      { turn: [0, index * QUARTER_TURN + 0.3, 0] },
    ),
  ),
]);

const leafWidth = DOOR.right - DOOR.left;

/** Flat, since it shows only through the door's glass. */
const caller = [
  glowing(polygon(disc(0.17, 16), hairs.black, [0, 0.01, 0])),
  glowing(polygon(disc(0.14, 16), skins.peach, [0, -0.025, 0.002])),
  ...bothSides((side) => glowing(polygon(disc(0.022, 8), palette.ink, [side * 0.055, 0, 0.004]))),
  glowing(polygon(curve(0.055, Math.PI, 2 * Math.PI), 0x72252f, [0, -0.06, 0.004])),
];

const spikes = (radius: number): Point[] =>
  range(18).map((index) => {
    const [reach, angle] = [radius * (index % 2 ? 0.6 : 1 - 0.08 * (index % 3)), (Math.PI * index) / 9];
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });

/** A comic's burst, round the glass. */
const rap = [palette.navy, palette.white, palette.yellow].map((colour, layer) =>
  glowing(polygon(spikes([0.56, 0.5, 0.34][layer]), colour, [0, 0, 0.004 * layer])),
);

const doorLeaf = figure(
  [
    group(
      [
        roundedBox([leafWidth, DOOR.height, 0.045], 0.008, 0xee8266, [0, DOOR.height / 2, 0]),
        box([leafWidth - 0.24, 0.64, 0.05], 0xdf7458, [0, 0.56, 0]),
        roundedBox([leafWidth - 0.3, 0.58, 0.07], 0.02, 0xf79a7f, [0, 0.56, 0]),
        box([leafWidth - 0.04, 0.14, 0.052], palette.sand, [0, 0.09, 0]),
        glowing(cylinder(0.19, 0.052, 0xcfeaf5, [0, 1.55, 0], [QUARTER_TURN, 0, 0])),
        glowing(box([0.035, 0.2, 0.056], palette.white, [-0.05, 1.58, 0], [0, 0, -0.7])),
        ring(0.2, 0.036, palette.white, [0, 1.55, 0]),
        roundedBox([0.055, 0.17, 0.06], 0.015, palette.sand, [0.09 - leafWidth / 2, 1.02, 0]),
        ...bothSides((side) =>
          roundedBox([0.14, 0.03, 0.03], 0.014, palette.yellow, [0.135 - leafWidth / 2, 1.05, side * 0.055]),
        ),
        joint('caller', [0, 1.55, 0.045], caller),
        joint('rap', [0, 1.55, 0.03], rap),
      ],
      { at: [-leafWidth / 2, 0, 0] },
    ),
  ],
  ['caller', 'rap'],
);

/** The worker opens it, and the caller knocks on it. */
export const door = {
  figure: placed(doorLeaf, { at: DOOR.hinge }),
  rest(pose: Pose<'caller' | 'rap'>): void {
    pose.caller.scale = pose.rap.scale = 0;
  },
};
