import { range } from '../../../common/numbers';
import { between, pick } from '../../../common/random';
import { curve, disc, oblong, oval, star, triangle } from '../../outlines';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { hills, strewn, tree } from '../../room/outdoors';
import { type Colour, cone, cylinder, group, type Solid, sphere, type Vec3 } from '../../solid';
import { avenue, landmark } from '../landscape';
import {
  besideScreen,
  climbing,
  cutOut,
  frieze,
  garlands,
  type Layer,
  leaf,
  murals,
  nth,
  onString,
  overhead,
  roundTheWalls,
} from '../ornaments';

const AUTUMN = [0xe8742c, 0xf5a93a, 0xd14f32, 0xf7c948];
const FIRS = [0x1f5a48, 0x2c7357];

const paintedFir = (height: number, colour: Colour, x = 0): Solid =>
  cutOut(
    [
      [oblong(height * 0.08, height * 0.2), 0x5a3b28],
      ...range(3).map(
        (tier): Layer => [
          triangle(height * (0.6 - tier * 0.14), height * 0.42),
          colour,
          0,
          height * (0.14 + tier * 0.22),
        ],
      ),
    ],
    { at: [x, 0, 0] },
  );

const spray = (index: number): Solid =>
  cutOut(
    range(7).map((one) => [
      leaf(0.19, 0.11),
      nth(AUTUMN, one + index),
      0.07 * Math.sin(one * 2.1 + index),
      -0.035 * one * (0.6 + 0.4 * Math.sin(index * 1.7)),
      Math.PI + Math.sin(one * 2.6 + index),
    ]),
  );

const acorn = group([
  sphere([0.04, 0.055, 0.04], palette.wood, [0, -0.04, 0]),
  sphere([0.05, 0.03, 0.05], palette.darkWood),
]);

const toadstool = (at: Vec3, scale: number): Solid =>
  group(
    [
      cylinder([0.05, 0.035], 0.14, palette.cream, [0, 0.07, 0]),
      sphere([0.12, 0.07, 0.12], palette.red, [0, 0.15, 0]),
      ...[-0.9, 0, 0.8].map((turn) =>
        sphere(0.02, palette.white, [0.09 * Math.sin(turn), 0.185, 0.09 * Math.cos(turn)]),
      ),
    ],
    { at, scale },
  );

const paintedToadstool = (scale: number): Solid =>
  cutOut(
    [
      [oblong(0.07, 0.16), palette.sand],
      [curve(0.14, 0, Math.PI), palette.red, 0, 0.15],
      ...[-1, 0, 1].map((spot): Layer => [disc(0.02, 8), palette.cream, spot * 0.07, spot ? 0.19 : 0.24]),
    ],
    { scale },
  );

const birch = (side: number): Solid[] => [
  ...range(8).map((length) => cylinder(0.055 - 0.0028 * length, 0.4, palette.white, [0, 0.2 + length * 0.4, 0])),
  ...climbing(
    0.5,
    3,
    0.16,
    (index) => cutOut([[oval(0.045, 0.016), palette.slate, 0.014 * Math.sin(index * 2.4)]]),
    0.056,
  ),
  ...[1, 1.45, 1.8].map((y, index) =>
    cutOut(
      [0.5, 1.2].map((roll, one) => [
        leaf(0.14, 0.08),
        nth(AUTUMN, index + one),
        0,
        0,
        (index % 2 ? side : -side) * roll,
      ]),
      { at: [0, y, 0.08] },
    ),
  ),
  toadstool([side * 0.07, 0, 0.1], 1.5),
];

const fir = (at: Vec3, scale: number, colour: Colour): Solid =>
  group(
    [
      cylinder(0.2, 1.2, palette.darkWood, [0, 0.6, 0]),
      ...range(3).map((tier) => cone(1.6 - 0.4 * tier, 2.2, colour, [0, 2 + 1.2 * tier, 0])),
    ],
    { at, scale },
  );

/** An autumn wood of birch and fir, under the first stars. */
export const decor: Decor = {
  paints: {
    wall: 0x6fb5a0,
    dado: 0x7a5236,
    ceiling: 0x2f4a78,
    trim: palette.darkWood,
    pelmet: AUTUMN[0],
    planks: [0xa87848, 0x9a6c40, 0xb3844f],
  },
  light: 0xfff0dc,
  ornaments: () => [
    ...roundTheWalls(0.88, 0.75, (index) => paintedFir(1.1 + 0.25 * (index % 3), nth(FIRS, index))),
    ...roundTheWalls(0.1, 0.6, (index) => paintedToadstool(1 + (index % 3) * 0.35)),
    ...frieze(0.24, spray),
    ...garlands(0.27, (index) => (index % 4 === 1 ? onString(0.36, acorn) : spray(index))),
    ...overhead(0.55, (index) => cutOut([[star(0.04 + (index % 3) * 0.02), 0xffefb0]])),
    murals(
      group([
        paintedFir(0.5, FIRS[1], -0.24),
        paintedFir(0.42, FIRS[1], 0.29),
        group([paintedFir(0.62, FIRS[0])], { at: [0.03, 0, 0.003] }),
      ]),
      paintedFir(0.68, FIRS[0]),
    ),
    ...besideScreen(birch),
  ],
  land: { ground: 0x7fa653, sky: 0x6f95d6, haze: 0xffdfb0 },
  landscape: (random) => [
    ...landmark(-25, [fir([-0.9, 0, 0], 1.1, FIRS[1]), toadstool([1.2, 0, 1.5], 8)]),
    ...avenue(-28, 5.5, (at, index) =>
      index % 2 ? fir(at, between(random, 1, 1.4), FIRS[1]) : tree(at, 1.2, pick(random, AUTUMN)),
    ),
    ...avenue(-36, 4, (at) => fir(at, between(random, 1.3, 1.9), pick(random, FIRS))),
    ...strewn(random, 160, [0.12, 0.03, 0.04], AUTUMN),
    ...hills(random, 0x3f7d66),
  ],
};
