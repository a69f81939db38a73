import { range } from '../../../common/numbers';
import { disc, oval, star, triangle } from '../../outlines';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { clouds, strewn, strip } from '../../room/outdoors';
import {
  type Colour,
  cone,
  cylinder,
  glowing,
  group,
  type Point,
  QUARTER_TURN,
  type Solid,
  slab,
  sphere,
  type Vec3,
} from '../../solid';
import { avenue, landmark, palm } from '../landscape';
import {
  besideScreen,
  cutOut,
  frieze,
  garlands,
  type Layer,
  murals,
  nth,
  onString,
  overhead,
  roundTheWalls,
} from '../ornaments';

const FISH = [palette.orange, palette.yellow, 0xff7fa8];
const KELP = [0x2fa883, 0x62c98f];
const FOAM = 0xe4faff;

const fish = (colour: Colour, scale: number, at?: Vec3): Solid =>
  cutOut(
    [
      [triangle(0.13, 0.11), colour, 0.17, 0, QUARTER_TURN],
      [oval(0.22, 0.14), colour],
      [oval(0.03, 0.13), palette.white, 0.015],
      [disc(0.013, 8), palette.ink, -0.06, 0.015],
    ],
    { at, scale },
  );

const bubble = (radius: number, x = 0, y = 0): Layer[] => [
  [disc(radius, 14), FOAM, x, y],
  [disc(radius * 0.8, 14), 0x7fd3f2, x, y],
  [disc(radius * 0.22, 6), palette.white, x - radius * 0.3, y + radius * 0.3],
];

/** A wavy ribbon that stands on the origin. */
function ribbon(height: number, width: number, phase: number): Point[] {
  const steps = Math.ceil(height / 0.06);
  const edge = (side: number): Point[] =>
    range(steps).map((step) => {
      const y = (height * step) / steps;
      return [0.04 * Math.sin(11 * y + phase) + (side * width * Math.min(1, 3 * (height - y))) / 2, y];
    });
  return [...edge(1), ...edge(-1).reverse()];
}

const kelp = (side: number): Solid[] => [
  cutOut([
    [ribbon(side < 0 ? 2.1 : 2.6, 0.08, 0), KELP[0], -side * 0.03],
    [ribbon(1.7, 0.07, 2.5), KELP[1], side * 0.03],
    [star(0.1), palette.coral, 0, 0.95, 0.3],
    ...bubble(0.03, side * 0.08, 1.85),
  ]),
  fish(nth(FISH, side + 1), 0.8, [-0.02, 1.42, 0.02]),
];

const lighthouse: Solid[] = [
  sphere([3, 1.2, 3], palette.grey),
  ...range(5).map((band) =>
    cylinder([1.25 - 0.1 * band, 1.15 - 0.1 * band], 1.3, band % 2 ? palette.white : palette.red, [
      0,
      1.4 + 1.3 * band,
      0,
    ]),
  ),
  cylinder(1.1, 0.2, palette.navy, [0, 7.3, 0]),
  glowing(cylinder(0.6, 1, palette.yellow, [0, 7.9, 0])),
  cone(0.95, 0.9, palette.red, [0, 8.8, 0]),
];

const boat = (at: Vec3, sail: Colour): Solid =>
  group(
    [
      slab(
        [
          [-1.5, 0],
          [1.5, 0],
          [2.2, 0.8],
          [-2.2, 0.8],
        ],
        1.2,
        palette.white,
      ),
      slab(
        [
          [-1.6, 1],
          [1.3, 1],
          [1.3, 5],
        ],
        0.05,
        sail,
      ),
    ],
    { at, turn: [0, 1, 0] },
  );

/** The sea bed indoors, and the shore outside. */
export const decor: Decor = {
  paints: {
    wall: 0x3d9fe0,
    dado: 0x2670b8,
    ceiling: 0x66d4ea,
    trim: 0x9fe6f5,
    pelmet: palette.navy,
    planks: [0xf5e0ac, 0xefd79e, 0xf9e7b9],
  },
  light: 0xdcf3ff,
  ornaments: () => [
    ...roundTheWalls(
      0.1,
      0.45,
      (index) => cutOut([[ribbon(0.7 + 0.3 * (index % 3), 0.09, index), nth(KELP, index)]]),
      0.022,
    ),
    ...roundTheWalls(2.4, 0.8, (index) => fish(nth(FISH, index), 1.2, [0, 0.1 * Math.sin(index * 2), 0])),
    ...frieze(0.3, () =>
      cutOut([
        [disc(0.19), FOAM, 0, -0.06],
        [disc(0.185), 0x5cc6ea, 0, -0.02],
      ]),
    ),
    ...garlands(0.36, (index) =>
      onString(
        0.14 + ((index * 2) % 3) * 0.13,
        index % 2 ? cutOut([...bubble(0.06), ...bubble(0.035, 0.07, 0.1)]) : fish(nth(FISH, index), 1),
      ),
    ),
    ...overhead(0.7, (index) => cutOut([[ribbon(0.6, 0.06, index), 0xc4f3fb, 0.3, 0, QUARTER_TURN]])),
    murals(
      cutOut([...bubble(0.05, 0.25, 0.3), ...bubble(0.07, -0.2, 0.42)]),
      group([
        fish(FISH[0], 1.2, [-0.03, 0.16, 0]),
        cutOut([...bubble(0.04, -0.12, 0.38), ...bubble(0.06, -0.03, 0.52)]),
      ]),
    ),
    ...besideScreen(kelp),
  ],
  land: { ground: 0xf7e3ae, sky: 0x5db8f5, haze: 0xbfe8fa },
  landscape: (random) => [
    ...landmark(-36, lighthouse),
    ...avenue(-50, 19, (at, index) => boat(at, nth(FISH, index))),
    ...avenue(-23.5, 19, (at) => palm(at, 1, palette.wood, palette.green)),
    strip(-24.6, 1.2, 0.02, FOAM),
    strip(-57.5, 65, 0.05, 0x1786d8),
    ...avenue(-60, 24, (at) => sphere([14, 3.4, 26], 0x1f8fdc, at)),
    ...strewn(random, 50, [0.12, 0.07, 0.05], [palette.coral, palette.white, palette.pink]),
    ...clouds(random),
  ],
};
