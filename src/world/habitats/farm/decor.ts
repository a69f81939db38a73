import { range } from '../../../common/numbers';
import { ROOM } from '../../layout';
import { oblong, oval } from '../../outlines';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { clouds, hills, stripOfBank, tree } from '../../room/outdoors';
import {
  arch,
  bothSides,
  box,
  cone,
  cylinder,
  glowing,
  group,
  QUARTER_TURN,
  ring,
  type Solid,
  slab,
  sphere,
} from '../../solid';
import { avenue, landmark } from '../landscape';
import {
  besideScreen,
  climbing,
  cutOut,
  flower,
  frieze,
  garlands,
  type Layer,
  leaf,
  murals,
  nth,
  onString,
  roundTheWalls,
} from '../ornaments';

const BARN = 0xc9483c;
const STRAW = 0xf2cb62;

const lantern = group([
  cone(0.075, 0.06, palette.slate),
  glowing(cylinder([0.045, 0.058], 0.12, 0xffe9a0, [0, -0.09, 0])),
  cylinder(0.058, 0.02, palette.slate, [0, -0.16, 0]),
]);

const corn = cutOut([
  [oval(0.085, 0.24), palette.yellow, 0, -0.12],
  ...[-1, 1].map((side): Layer => [leaf(0.2, 0.05), palette.green, 0, 0, Math.PI + side * 0.33]),
]);

const carrots = cutOut(
  [-0.3, 0.3, 0].flatMap((roll): Layer[] => [
    [leaf(0.1), palette.green, 0, 0, roll * 2],
    [leaf(0.24, 0.06), roll ? 0xe8842a : palette.orange, 0, 0, Math.PI + roll],
  ]),
);

const wheel = (radius: number): Solid =>
  group(
    [
      ring(radius, 0.018, palette.cream),
      ...range(4).map((spoke) =>
        box([2 * radius, 0.02, 0.02], palette.cream, [0, 0, 0], [0, 0, (spoke * Math.PI) / 4]),
      ),
      sphere([0.045, 0.045, 0.02], palette.darkWood, [0, 0, 0.01]),
    ],
    { at: [0, radius + 0.06, 0] },
  );

const sunflowers = (side: number): Solid[] => [
  cylinder(0.016, side < 0 ? 1.9 : 2.1, palette.green, [0, 1, 0]),
  ...climbing(
    0.7,
    1.9,
    0.17,
    (index) => cutOut([[leaf(0.17, 0.1), nth([palette.green, 0x7cc465], index), 0, 0, index % 2 ? 0.9 : -0.9]]),
    0.02,
  ),
  ...(side < 0 ? [0.95, 1.3, 1.88] : [1.1, 1.6, 2.12]).map((y) =>
    cutOut(flower(0.115, palette.yellow, 0x7a4a2a, 11), { at: [side * 0.01, y, 0.06] }),
  ),
];

const barn: Solid[] = [
  box([5, 3.6, 6], BARN, [0, 1.8, 0]),
  slab(
    [
      [-2.9, 0],
      [2.9, 0],
      [2, 1.9],
      [0, 2.8],
      [-2, 1.9],
    ],
    6.2,
    palette.white,
    [0, 3.5, -0.2],
  ),
  slab(
    [
      [-2.5, 0],
      [2.5, 0],
      [1.75, 1.65],
      [0, 2.45],
      [-1.75, 1.65],
    ],
    6,
    BARN,
    [0, 3.5, 0],
  ),
  box([2.7, 2.7, 0.1], palette.white, [0, 1.35, 3]),
  box([2.3, 2.4, 0.2], BARN, [0, 1.25, 3]),
  ...bothSides((side) => box([3.3, 0.2, 0.3], palette.white, [0, 1.25, 3], [0, 0, side * 0.8])),
  cylinder(0.55, 0.2, STRAW, [0, 4.4, 3], [QUARTER_TURN, 0, 0]),
  cylinder(1.2, 7, palette.silver, [3.4, 3.5, -2]),
  sphere(1.2, palette.blue, [3.4, 7, -2]),
];

/** Inside a red barn, among wheat fields. */
export const decor: Decor = {
  paints: {
    wall: BARN,
    dado: STRAW,
    ceiling: palette.wood,
    trim: palette.white,
    pelmet: palette.green,
    planks: [0xe8c468, 0xdfb85a, 0xf0cf78],
  },
  light: 0xfff6e2,
  ornaments: () => [
    ...roundTheWalls(2.95, 0.28, () => cutOut([[oblong(0.014, 0.4), 0x8f3229, 0, -0.2]])),
    ...roundTheWalls(1.8, 0.28, () => cutOut([[oblong(0.014, 1.9), 0x8f3229, 0, -0.92]])),
    ...frieze(0.62, () =>
      group(
        bothSides((side) => box([0.68, 0.045, 0.01], palette.white, [0, -0.21, side * 0.001], [0, 0, side * 0.42])),
      ),
    ),
    ...roundTheWalls(2.82, 0.6, () => box([0.64, 0.05, 0.06], palette.white)),
    ...range(9).map((beam) =>
      box([0.13, 0.05, ROOM.back - ROOM.front], palette.darkWood, [
        (beam - 3.7) * 0.72,
        ROOM.height - 0.01,
        (ROOM.front + ROOM.back) / 2,
      ]),
    ),
    ...garlands(0.4, (index) => onString(0.08 + (index % 2) * 0.14, nth([lantern, corn, carrots], index))),
    murals(wheel(0.19), arch(0.09, 0.022, 4.4, palette.silver, [0, 0.26, 0], [0, 0, 2.5])),
    ...besideScreen(sunflowers),
  ],
  land: { ground: 0xe9c95e, sky: 0x6cbcf5, haze: 0xfdf3d2 },
  landscape: (random) => [
    ...landmark(-33, barn),
    ...avenue(-23.5, 1.6, (at) =>
      group([box([0.12, 1.2, 0.16], palette.white, [0, 0.6, 0]), box([0.08, 0.16, 1.6], palette.white, [0, 0.9, 0])], {
        at,
      }),
    ),
    ...avenue(-27, 9.5, ([x, , z]) => cylinder(0.9, 1.4, 0xe0a93c, [x, 0.8, z], [0, 0.5, QUARTER_TURN])),
    ...avenue(-44, 21, (at) => tree(at, 1.4, palette.green)),
    ...range(4).map((furrow) => stripOfBank(-4.6 - furrow * 0.7, 0.25, 0.02, 0xd3a545)),
    ...hills(random, 0xa9cf62),
    ...clouds(random),
  ],
};
