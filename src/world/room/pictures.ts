import { range } from '../../common/numbers';
import { curve, disc, oblong, oval, star, stroke, triangle } from '../outlines';
import { brights, palette } from '../palette';
import {
  bothSides,
  box,
  type Colour,
  group,
  named,
  type Point,
  polygon,
  roundedBox,
  type Solid,
  sheet,
  type Vec3,
} from '../solid';

/** Pictures only, so that they need no reading and no translation. Each fits a square of side 1. */
type Picture = readonly (readonly [outline: readonly Point[], colour: Colour, x: number, y: number])[];

export const PICTURES = {
  mountains: [
    [oblong(1, 1), palette.sky, 0, -0.5],
    [disc(0.12), palette.yellow, 0.28, 0.28],
    [triangle(0.6, 0.45), palette.purple, 0.2, -0.35],
    [triangle(0.75, 0.66), palette.navy, -0.12, -0.35],
    [triangle(0.21, 0.185), palette.white, -0.12, 0.125],
    [oblong(1, 0.17), palette.lime, 0, -0.5],
  ],
  night: [
    [oblong(1, 1), palette.navy, 0, -0.5],
    [disc(0.26), palette.cream, -0.1, 0.08],
    [disc(0.22), palette.navy, 0.02, 0.14],
    [star(0.12), palette.yellow, 0.26, 0.24],
    [star(0.08), palette.yellow, 0.28, -0.26],
    [star(0.06), palette.white, -0.3, -0.33],
  ],
  boat: [
    [oblong(1, 1), palette.cream, 0, -0.5],
    [triangle(0.45, 0.55), palette.red, 0, -0.14],
    [triangle(0.7, -0.35), palette.darkWood, 0, -0.17],
    [oblong(1, 0.2), palette.blue, 0, -0.5],
    [disc(0.09), palette.orange, -0.32, 0.3],
  ],
  butterfly: [
    [oblong(1, 1), palette.mint, 0, -0.5],
    ...[-1, 1].flatMap(
      (side): Picture => [
        [disc(0.15), palette.pink, side * 0.16, -0.16],
        [disc(0.2), palette.purple, side * 0.21, 0.13],
        [disc(0.08), palette.yellow, side * 0.24, 0.15],
      ],
    ),
    [oval(0.1, 0.6), palette.navy, 0, 0],
  ],
  shapes: [
    [oblong(1, 1), palette.white, 0, -0.5],
    [disc(0.17), palette.red, -0.23, 0.23],
    [triangle(0.38, 0.34), palette.green, 0.23, 0.06],
    [oblong(0.32, 0.32), palette.blue, -0.23, -0.39],
    [star(0.2), palette.yellow, 0.23, -0.24],
  ],
} satisfies Record<string, Picture>;

export const poster = (picture: Picture, size: number, at: Vec3, tilt = 0): Solid =>
  named(
    'poster',
    [
      box([size * 1.12, size * 1.12, 0.012], palette.white, [0, 0, 0.006]),
      ...picture.map(([outline, colour, x, y], layer) => ({
        ...polygon(outline, colour, [x * size, y * size, 0.014 + layer * 0.0012]),
        scale: size,
      })),
    ],
    { at, turn: [0, 0, tilt] },
  );

export const pinBoard = (at: Vec3): Solid =>
  group(
    [
      roundedBox([2.3, 1.05, 0.03], 0.014, palette.wood),
      sheet([2.2, 0.95], 0.2, 0xd9a871, [0, 0, 0.017]),
      ...Object.values(PICTURES).flatMap((picture, index) => {
        const [x, y] = [(index - 2) * 0.42, index % 2 ? -0.18 : 0.16];
        return [
          poster(picture, 0.33, [x, y, 0.018], Math.sin(index * 5) * 0.1),
          polygon(disc(0.016, 8), brights[index], [x, y + 0.17, 0.05]),
        ];
      }),
    ],
    { at },
  );

const chalk = (points: readonly Point[], colour: Colour = palette.white): Solid[] => stroke(points, 0.013, colour);

const chalkSun = (): Solid[] => [
  ...chalk(curve(0.09, 0, 2 * Math.PI, 14), palette.yellow),
  ...chalk(curve(0.05, 3.7, 5.7, 4), palette.yellow),
  ...bothSides((side) => polygon(disc(0.011, 6), palette.yellow, [side * 0.032, 0.025, 0])),
  ...range(9).map((ray) =>
    group(
      chalk(
        [
          [0.12, 0],
          [0.16, 0],
        ],
        palette.yellow,
      ),
      { turn: [0, 0, ray * 0.7] },
    ),
  ),
];

/** 1 + 2 = 3 */
const chalkSum = (): Solid[] =>
  (
    [
      [
        [-0.27, 0.035],
        [-0.24, 0.06],
        [-0.24, -0.06],
      ],
      [
        [-0.17, 0],
        [-0.1, 0],
      ],
      [
        [-0.135, 0.035],
        [-0.135, -0.035],
      ],
      [...curve(0.033, 2.9, -0.7, 5).map(([x, y]): Point => [x - 0.01, y + 0.027]), [-0.045, -0.06], [0.03, -0.06]],
      [
        [0.08, 0.018],
        [0.15, 0.018],
      ],
      [
        [0.08, -0.018],
        [0.15, -0.018],
      ],
      curve(0.029, 2.6, -1.6, 5).map(([x, y]): Point => [x + 0.225, y + 0.032]),
      curve(0.033, 1.6, -2.6, 5).map(([x, y]): Point => [x + 0.225, y - 0.029]),
    ] satisfies Point[][]
  ).flatMap((line) => chalk(line));

export const blackboard = (at: Vec3): Solid =>
  named(
    'blackboard',
    [
      roundedBox([3, 1.34, 0.05], 0.02, palette.wood),
      sheet([2.88, 1.22], 0.06, 0x3a7563, [0, 0, 0.027]),
      roundedBox([2.9, 0.025, 0.1], 0.01, palette.wood, [0, -0.66, 0.06]),
      roundedBox([0.13, 0.04, 0.05], 0.012, palette.yellow, [-1.2, -0.63, 0.07]),
      group(chalkSum(), { at: [-1.22, 0.45, 0.031], scale: 0.6 }),
      group(chalkSun(), { at: [0, 0.25, 0.031], scale: 1.5 }),
      ...range(3).map((index) =>
        group(chalk([...star(0.06), star(0.06)[0]], [palette.yellow, palette.pink, palette.sky][index]), {
          at: [-0.84 + (index % 2) * 0.2, 0.2 - index * 0.16, 0.031],
        }),
      ),
      group(chalk([...oblong(0.4, 0.3), [-0.2, 0]]), { at: [0.9, -0.35, 0.031] }),
      group(chalk([...triangle(0.52, 0.25), [-0.26, 0]], palette.pink), { at: [0.9, -0.05, 0.031] }),
    ],
    { at },
  );
