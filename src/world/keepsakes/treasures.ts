import { range } from '../../common/numbers';
import { curve, star } from '../outlines';
import { brights, palette } from '../palette';
import {
  arch,
  bothSides,
  box,
  cone,
  cylinder,
  glowing,
  group,
  polygon,
  QUARTER_TURN,
  ring,
  rod,
  roundedBox,
  type Solid,
  slab,
  sphere,
  type Vec3,
} from '../solid';

const GOLD = 0xffc52e;

export const rocket = (): Solid[] => [
  sphere([0.056, 0.125, 0.056], palette.white, [0, 0.16, 0]),
  cone(0.05, 0.085, palette.red, [0, 0.27, 0]),
  cylinder([0.036, 0.026], 0.03, palette.slate, [0, 0.04, 0]),
  ring(0.024, 0.007, palette.red, [0, 0.185, 0.052]),
  glowing(sphere([0.023, 0.023, 0.008], palette.sky, [0, 0.185, 0.053])),
  ...range(4).map((fin) =>
    slab(
      [
        [0.04, 0.14],
        [0.095, 0.06],
        [0.095, 0],
        [0.03, 0.06],
      ],
      0.012,
      palette.red,
      [0, 0, 0],
      [0, fin * QUARTER_TURN + 0.3, 0],
    ),
  ),
];

export const telescope = (): Solid[] => [
  ...range(3).map((leg) =>
    rod([0.085 * Math.sin(leg * 2.1), 0, -0.075 * Math.cos(leg * 2.1)], [0, 0.16, 0], 0.008, palette.darkWood),
  ),
  sphere(0.02, GOLD, [0, 0.16, 0]),
  group(
    [
      cylinder([0.028, 0.036], 0.17, palette.purple, [0, 0.025, 0]),
      cylinder(0.042, 0.028, GOLD, [0, 0.11, 0]),
      glowing(cylinder(0.033, 0.03, palette.sky, [0, 0.111, 0])),
      cylinder(0.031, 0.014, GOLD, [0, -0.06, 0]),
      cylinder([0.012, 0.018], 0.06, palette.navy, [0, -0.095, 0]),
      glowing(polygon(star(0.02), palette.yellow, [0, 0.03, 0.035])),
    ],
    { at: [0, 0.205, 0], turn: [0, 0.35, 1.1] },
  ),
];

export const trophy = (): Solid[] => [
  roundedBox([0.14, 0.05, 0.11], 0.01, palette.darkWood, [0, 0.025, 0]),
  box([0.07, 0.022, 0.004], GOLD, [0, 0.025, 0.056]),
  cylinder([0.048, 0.013], 0.04, GOLD, [0, 0.07, 0]),
  cylinder(0.014, 0.05, GOLD, [0, 0.11, 0]),
  sphere([0.066, 0.06, 0.066], GOLD, [0, 0.185, 0]),
  cylinder([0.066, 0.08], 0.09, GOLD, [0, 0.23, 0]),
  cylinder(0.072, 0.002, 0xc98a1b, [0, 0.276, 0]),
  ring(0.078, 0.007, 0xffe58a, [0, 0.275, 0], [QUARTER_TURN, 0, 0]),
  ...bothSides((side) => arch(0.04, 0.008, 4, GOLD, [side * 0.08, 0.215, 0], [0, side < 0 ? Math.PI : 0, -2])),
  glowing(polygon(star(0.036), palette.white, [0, 0.22, 0.076], [0.14, 0, 0])),
];

/** Swags of flags along x, hanging from the origin's height. */
export function bunting(): Solid[] {
  const [flags, perSwag, pitch] = [18, 6, 0.19];
  const knot = (index: number): Vec3 => [
    (index - flags / 2) * pitch,
    -0.09 * Math.abs(Math.sin((Math.PI * index) / perSwag)),
    0,
  ];
  return range(flags).flatMap((index) => {
    const [from, to] = [knot(index), knot(index + 1)];
    const slope = Math.atan2(to[1] - from[1], pitch);
    return [
      rod(from, to, 0.004, palette.darkWood),
      glowing(
        polygon(
          [
            [0.015, 0],
            [pitch - 0.015, 0],
            [pitch / 2, -0.18],
          ],
          brights[index % brights.length],
          from,
          [0, 0, slope],
        ),
      ),
    ];
  });
}

/** Tied at the origin. */
export const balloons = (): Solid[] =>
  (
    [
      [palette.red, [-0.16, 0.72, 0.14]],
      [palette.yellow, [-0.02, 0.55, 0.26]],
      [palette.purple, [-0.03, 0.92, 0.1]],
    ] as const
  ).flatMap(([colour, [x, y, z]]) => [
    sphere([0.12, 0.145, 0.12], colour, [x, y, z]),
    glowing(sphere([0.016, 0.028, 0.01], palette.white, [x - 0.075, y + 0.05, z + 0.083], [-0.3, -0.7, -0.4])),
    cone(0.018, 0.03, colour, [x, y - 0.15, z]),
    rod([0, 0, 0], [x, y - 0.15, z], 0.003, palette.grey),
  ]);

/** A mobile that hangs from the origin. */
export function planets(): Solid[] {
  const bar = -0.3;
  const hung = (x: number, drop: number, parts: Solid[]): Solid[] => [
    rod([x, bar, 0], [x, bar - drop, 0], 0.0025, palette.grey),
    group(parts, { at: [x, bar - drop, 0] }),
  ];
  return [
    rod([0, 0, 0], [0, bar, 0], 0.0025, palette.grey),
    rod([-0.33, bar, 0], [0.33, bar, 0], 0.007, palette.wood),
    ...hung(-0.31, 0.2, [sphere(0.07, palette.purple), ring(0.11, 0.011, palette.yellow, [0, 0, 0], [1.75, 0, 0.4])]),
    ...hung(-0.13, 0.1, [sphere(0.04, palette.red)]),
    ...hung(0.05, 0.19, [
      glowing(sphere(0.08, palette.yellow)),
      ...range(10).map((ray) =>
        group([glowing(cone(0.02, 0.045, palette.orange, [0, 0.1, 0]))], { turn: [0, 0.4, (ray * Math.PI) / 5] }),
      ),
    ]),
    ...hung(0.28, 0.14, [
      sphere(0.058, palette.blue),
      ...bothSides((side) =>
        sphere([0.028, 0.022, 0.02], palette.lime, [0.014 + side * 0.016, side * 0.02 - 0.008, 0.037]),
      ),
    ]),
  ];
}

/** Flat, for a wall. */
export const rainbow = (): Solid[] => [
  rod([0, 0.35, 0], [0, 1.58, 0], 0.003, palette.grey),
  ...brights.map((colour, band) => {
    const outer = 0.36 - band * 0.036;
    return glowing(slab([...curve(outer, 0, Math.PI, 18), ...curve(outer - 0.036, Math.PI, 0, 18)], 0.02, colour));
  }),
  ...bothSides((side) =>
    group(
      [-1, 0, 1].map((puff) =>
        glowing(sphere([0.066, puff ? 0.045 : 0.066, 0.025], palette.white, [puff * 0.068, puff ? 0 : 0.016, 0.015])),
      ),
      { at: [side * 0.26, 0, 0] },
    ),
  ),
];
