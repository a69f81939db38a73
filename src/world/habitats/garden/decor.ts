import { range } from '../../../common/numbers';
import { between } from '../../../common/random';
import { disc, oblong } from '../../outlines';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { clouds, hills, strewn, tree } from '../../room/outdoors';
import { bothSides, box, type Colour, group, type Solid, sphere, type Vec3 } from '../../solid';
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
  overhead,
  roundTheWalls,
} from '../ornaments';

const PETALS = [0xf0609a, palette.white, palette.yellow, 0xb48be8];
const STEM = 0x4fa85e;

const wisteria = (index: number): Solid => {
  const tones = nth(
    [
      [0xb48be8, 0xd3b6f7],
      [0xf47fb0, 0xffc1da],
    ],
    index,
  );
  const rows = 5 + ((index * 3) % 4);
  return cutOut([
    ...range(2 * rows).map((bud): Layer => {
      const left = 1 - bud / (2 * rows);
      return [
        disc(0.018 + 0.026 * left, 8),
        nth(tones, bud + (bud >> 1)),
        (bud % 2 ? 0.035 : -0.035) * left,
        -0.05 - bud * 0.026,
      ];
    }),
    ...[-2, 2, -2.6].map((roll): Layer => [leaf(0.15), roll > 0 ? STEM : palette.lime, 0, 0, roll]),
  ]);
};

const tallFlower = (height: number, radius: number, petal: Colour, x = 0): Solid =>
  group(
    [
      cutOut([
        [oblong(0.02, height), STEM],
        ...[-0.8, 0.8].map((roll): Layer => [leaf(radius * 1.3), STEM, 0, height * 0.2, roll]),
      ]),
      cutOut(flower(radius, petal, palette.orange, 6), { at: [0, height, 0.0015] }),
    ],
    { at: [x, 0, 0] },
  );

const picket = cutOut([
  [
    [
      [-0.05, 0],
      [0.05, 0],
      [0.05, 0.62],
      [0, 0.72],
      [-0.05, 0.62],
    ],
    0xf3ecdf,
  ],
]);

const roses = (side: number): Solid[] => [
  ...bothSides((edge) => box([0.016, side < 0 ? 2 : 2.5, 0.016], palette.white, [edge * 0.05, side < 0 ? 1 : 1.25, 0])),
  ...climbing(0.6, side < 0 ? 2 : 2.5, 0.17, (index) =>
    cutOut(
      [
        ...[1, 2.4, 4, 5.4].map((roll): Layer => [leaf(0.13), nth([STEM, palette.lime], index), 0, 0, roll + index]),
        ...flower(0.075, nth(PETALS, index), palette.orange),
      ],
      { at: [index % 2 ? 0.03 : -0.03, 0, 0] },
    ),
  ),
];

const giantFlower = (at: Vec3, scale: number, petal: Colour): Solid =>
  group([tallFlower(1, 0.3, petal)], { at, scale, turn: [0, Math.atan2(-at[0], -at[2]), 0] });

/** A pink summer house under wisteria, among blossom and flowers as tall as trees. */
export const decor: Decor = {
  paints: {
    wall: 0xffc9de,
    dado: 0x7cc465,
    ceiling: 0xaee2ff,
    trim: palette.white,
    pelmet: 0xb48be8,
    planks: [0x9bd36a, 0x8fca62, 0xa6d975],
  },
  light: 0xfffaff,
  ornaments: () => [
    ...roundTheWalls(0.1, 0.17, () => picket),
    ...roundTheWalls(0.88, 0.55, (index) => tallFlower(0.2 + (index % 3) * 0.14, 0.12, nth(PETALS, index))),
    ...frieze(0.27, (index) =>
      cutOut([
        [disc(0.13, 10), nth([STEM, 0x7cc465], index), 0, -0.04],
        ...flower(0.055, nth(PETALS, index), palette.orange).map(
          ([outline, colour, x, y = 0, roll]): Layer => [outline, colour, x, y - 0.11, roll],
        ),
      ]),
    ),
    ...garlands(0.3, wisteria),
    ...overhead(1.3, () => cutOut([-1, 0, 1].map((puff) => [disc(puff ? 0.17 : 0.25), palette.white, puff * 0.24]))),
    murals(
      group([
        tallFlower(0.2, 0.13, PETALS[0], -0.25),
        tallFlower(0.36, 0.16, PETALS[1], 0.03),
        tallFlower(0.17, 0.11, PETALS[3], 0.29),
      ]),
      tallFlower(0.32, 0.16, PETALS[0]),
    ),
    ...besideScreen(roses),
  ],
  land: { ground: 0x8fd464, sky: 0x8fd0fa, haze: 0xffeaf3 },
  landscape: (random) => [
    ...landmark(-26, [tallFlower(1, 0.3, PETALS[0])], 4.6),
    ...avenue(-24.5, 4.3, (at, index) => giantFlower(at, between(random, 2, 3), nth(PETALS, index + 1))),
    ...avenue(-34, 7, (at, index) => tree(at, between(random, 1.2, 1.6), nth([0xffb7d2, 0xffe3ee], index))),
    ...avenue(-28, 4.4, (at) => sphere([1, 1.3, 2.2], STEM, at)),
    ...strewn(random, 110, [0.09, 0.07, 0.04], PETALS),
    ...hills(random, 0x9fd98a),
    ...clouds(random),
  ],
};
