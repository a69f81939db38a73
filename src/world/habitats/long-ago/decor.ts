import { range } from '../../../common/numbers';
import { between, pick } from '../../../common/random';
import { disc, oblong, oval, triangle } from '../../outlines';
import { palette } from '../../palette';
import type { Decor } from '../../room/decor';
import { strewn } from '../../room/outdoors';
import { type Colour, cone, cylinder, glowing, group, rod, type Solid, sphere, type Vec3 } from '../../solid';
import { avenue, landmark, palm } from '../landscape';
import {
  besideScreen,
  cutOut,
  frieze,
  frond,
  garlands,
  type Layer,
  leaf,
  murals,
  nth,
  onString,
  roundTheWalls,
} from '../ornaments';

const ROCK = [0x8a6aa8, 0xa585bd, 0x755896];
const OCHRE = 0x8f3a24;
const FERNS = [0x3f9a62, 0x6dbb5a];
const LAVA = 0xff6a2a;

const handprint = (colour: Colour, at: Vec3, roll: number): Solid =>
  cutOut(
    [
      [oval(0.09, 0.1), colour],
      ...[-0.5, -0.17, 0.15, 0.45, 1.3].map(
        (lean): Layer => [oval(0.024, 0.08), colour, -0.08 * Math.sin(lean), 0.08 * Math.cos(lean), lean],
      ),
    ],
    { at, turn: [0, 0, roll] },
  );

const longNeck = (scale: number): Solid =>
  cutOut(
    [
      [oval(0.3, 0.16), OCHRE, 0, 0.16],
      [leaf(0.26, 0.07), OCHRE, 0.08, 0.17, -1.75],
      [oblong(0.05, 0.25), OCHRE, -0.1, 0.16, 0.35],
      [oval(0.11, 0.06), OCHRE, -0.21, 0.4],
      ...[-0.09, -0.03, 0.05, 0.1].map((x): Layer => [oblong(0.036, 0.14), OCHRE, x]),
    ],
    { scale },
  );

const bone = cutOut(
  [
    [oblong(0.18, 0.04), palette.white, 0, -0.02],
    ...range(4).map((end): Layer => [disc(0.03, 10), palette.white, end < 2 ? -0.1 : 0.1, end % 2 ? -0.022 : 0.022]),
  ],
  { turn: [0, 0, 0.3] },
);

const stalactite = (index: number): Solid => {
  const length = 0.24 + ((index * 5) % 4) * 0.08;
  return cone(0.09, length, nth(ROCK, index), [0, -length / 2, 0], [Math.PI, 0, 0]);
};

/** The left one is lower, so that its fern is not in the teacher's face. */
const stonesOn = (side: number): number => (side < 0 ? 4 : 7);

const cairn = (side: number): Solid[] => [
  ...range(stonesOn(side)).map((stone) =>
    sphere([0.115 - 0.006 * stone, 0.12, 0.09], nth(ROCK, stone), [0.012 * Math.sin(stone * 2), 0.11 + stone * 0.2, 0]),
  ),
  ...[-0.3, 0.3, 0].map((roll, index) =>
    cutOut(frond(0.5 - 0.3 * Math.abs(roll), nth(FERNS, index >> 1)), {
      at: [0, 0.2 * stonesOn(side) - 0.02, 0.01 * index],
      turn: [0, 0, roll],
    }),
  ),
  sphere([0.075, 0.1, 0.075], palette.cream, [side * 0.16, 0.1, 0.1]),
];

const volcano: Solid[] = [
  cylinder([8, 1.3], 10, 0x6b4a72, [0, 5, 0]),
  glowing(cylinder([2.15, 1.35], 1.25, LAVA, [0, 9.45, 0])),
  ...[-0.6, 0.05, 0.7].map((turn, index) =>
    group([glowing(rod([0, 9.2, 1.8], [0, 6.6 - (index % 2) * 2, 3.55 + (index % 2) * 1.35], [0.55, 0.15], LAVA))], {
      turn: [0, turn, 0],
    }),
  ),
  ...range(4).map((puff) => sphere(0.9 + 0.35 * puff, 0xe8d2dc, [0.5 * puff * Math.sin(puff * 2), 11 + 1.4 * puff, 0])),
];

/** A painted cave, with a volcano at sunset outside. */
export const decor: Decor = {
  paints: {
    wall: 0xf0a860,
    dado: ROCK[0],
    ceiling: 0x5f4682,
    trim: ROCK[2],
    pelmet: OCHRE,
    planks: [0xb99a94, 0xad8e8c, 0xc2a59b],
  },
  light: 0xffe9e4,
  ornaments: () => [
    ...roundTheWalls(2.36, 0.95, (index) =>
      index % 2 ? longNeck(1) : index ? handprint(palette.cream, [0, 0.2, 0], Math.sin(index)) : group([]),
    ),
    ...roundTheWalls(0.86, 0.8, (index) =>
      cutOut(frond(0.6 + 0.15 * (index % 3), nth(FERNS, index)), { turn: [0, 0, 0.2 * Math.sin(index * 2)] }),
    ),
    ...frieze(0.19, (index) => cutOut([[triangle(0.26, -0.2 - ((index * 3) % 4) * 0.06), nth(ROCK, index)]])),
    ...garlands(0.25, (index) => (index % 4 === 2 ? onString(0.3, bone) : stalactite(index))),
    murals(
      longNeck(1.15),
      group([handprint(OCHRE, [-0.05, 0.16, 0], 0.3), handprint(palette.cream, [0.03, 0.42, 0], -0.3)]),
    ),
    ...besideScreen(cairn),
  ],
  land: { ground: 0xc98f5c, sky: 0xe77f9a, haze: 0xffc98a },
  landscape: (random) => [
    ...landmark(-40, volcano, 0.85),
    ...avenue(-25, 10.5, (at) => palm(at, between(random, 0.5, 0.8), 0x6b4a3a, pick(random, FERNS))),
    ...avenue(-28, 5, (at) => sphere([1.3, between(random, 0.8, 1.6), 1.8], pick(random, ROCK), at)),
    ...avenue(-66, 22, ([x, , z]) => cone(16, between(random, 20, 34), ROCK[2], [x, 0, z + 44])),
    ...strewn(random, 40, [0.22, 0.14, 0.1], ROCK),
  ],
};
