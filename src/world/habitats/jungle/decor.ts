import { range } from '../../../common/numbers';
import { between, pick } from '../../../common/random';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { hills, strewn, tree } from '../../room/outdoors';
import { arch, box, type Colour, cylinder, group, type Solid, sphere, type Vec3 } from '../../solid';
import { avenue, landmark, palm } from '../landscape';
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
  overhead,
  roundTheWalls,
} from '../ornaments';

const GREENS = [0x1f7a45, 0x3da34d, 0x7cc93f];
const BLOOMS = [0xf2456b, palette.orange, 0xff8fc2];
const BAMBOO = 0xd8c45a;

const bigLeaf = (length: number, colour: Colour, roll: number): Layer[] => [
  [leaf(length), colour, 0, 0, roll],
  [leaf(length * 0.9, length * 0.035), 0xc5e87a, 0, 0, roll],
];

const clump = (length: number, index: number, middle: number): Layer[] =>
  [-0.8, 0.75, 0].flatMap((roll, one) =>
    bigLeaf(length * (1 - 0.15 * Math.abs(roll)), nth(GREENS, index + one), middle + roll + 0.2 * Math.sin(index * 2)),
  );

const bloom = (index: number, radius: number, at: Vec3): Solid =>
  cutOut(flower(radius, nth(BLOOMS, index), palette.yellow), { at });

const bananas = cutOut(
  [-0.5, 0.5, -0.17, 0.17].map((roll, index) => [
    leaf(0.22, 0.055),
    index < 2 ? 0xeebb2e : 0xffdf52,
    0,
    0,
    Math.PI + roll,
  ]),
);

const liana = (index: number): Solid =>
  group([
    cutOut(clump(0.3 + 0.07 * (index % 3), index, Math.PI)),
    nth(
      [
        arch(0.33, 0.013, Math.PI, 0x6b5a2c, [0, -0.08, -0.03], [0, 0, Math.PI]),
        bloom(index >> 2, 0.08, [0, -0.16, 0.05]),
        group([]),
        group([bananas], { at: [0, -0.22, 0.05] }),
      ],
      index,
    ),
  ]);

const bamboo = (side: number): Solid[] => [
  ...range(side < 0 ? 6 : 10).flatMap((length) => [
    cylinder(0.035, 0.3, BAMBOO, [0, 0.16 + length * 0.32, 0]),
    cylinder(0.042, 0.025, 0x9c8a36, [0, length * 0.32, 0]),
  ]),
  ...climbing(0.6, side < 0 ? 1.9 : 2.4, 0.2, (index) =>
    cutOut(bigLeaf(0.24, nth(GREENS, index), index % 2 ? 0.6 : -0.6)),
  ),
  ...[1.05, 1.7].map((y, index) => bloom(index + side + 1, 0.085, [0, y, 0.09])),
];

const temple: Solid[] = [
  ...range(5).map((step) =>
    box([8 - 1.3 * step, 1.3, 8 - 1.3 * step], step % 2 ? 0xd0a95c : 0x7d6f45, [0, 0.65 + 1.3 * step, 0]),
  ),
  box([1.3, 7.2, 0.3], palette.cream, [0, 3.2, 3], [-0.46, 0, 0]),
  box([2, 1.6, 2], 0xd0a95c, [0, 7.3, 0]),
  box([0.8, 1.1, 2.1], palette.slate, [0, 7.1, 0]),
];

/** A bamboo hut that the leaves have grown into, near a lost temple. */
export const decor: Decor = {
  paints: {
    wall: 0xc8e268,
    dado: 0x2f8a4e,
    ceiling: 0x2a7a48,
    trim: BAMBOO,
    pelmet: BLOOMS[0],
    planks: [0x8f9a48, 0x83903f, 0x9ba553],
  },
  light: 0xf0ffdf,
  ornaments: () => [
    ...roundTheWalls(0.86, 0.7, (index) => cutOut(clump(0.6 + 0.15 * (index % 3), index, 0))),
    ...roundTheWalls(2.45, 1.1, (index) => bloom(index, 0.1, [0, 0, 0.004])),
    ...frieze(0.3, (index) => cutOut(clump(0.38, index + 1, Math.PI))),
    ...garlands(0.3, liana),
    ...overhead(0.9, (index) => cutOut(clump(0.5, index, index))),
    murals(cutOut(clump(0.48, 0, 0)), group([cutOut(clump(0.46, 1, 0)), bloom(0, 0.09, [0, 0.12, 0.005])])),
    ...besideScreen(bamboo),
  ],
  land: { ground: 0x4fae4a, sky: 0x7fd8e0, haze: 0xe6f8d8 },
  landscape: (random) => [
    ...landmark(-30, temple, 0.72),
    ...avenue(-25, 9.6, (at) => palm(at, between(random, 0.9, 1.3), palette.darkWood, pick(random, GREENS))),
    ...avenue(-24, 3, (at) => sphere([1, between(random, 0.9, 1.6), 1.9], pick(random, GREENS), at)),
    ...avenue(-52, 12, (at) => tree(at, between(random, 2.2, 3), pick(random, GREENS))),
    ...strewn(random, 70, [0.14, 0.1, 0.06], [...BLOOMS, ...GREENS]),
    ...hills(random, GREENS[0]),
  ],
};
