import { range } from '../common/numbers';
import { between, pick, type Random } from '../common/random';
import { disc } from './outlines';
import { brights, palette } from './palette';
import {
  bothSides,
  box,
  type Colour,
  cone,
  cylinder,
  group,
  named,
  type Placing,
  rod,
  roundedBox,
  type Solid,
  slab,
  sphere,
  type Vec3,
} from './solid';

/** Small things that stand on the origin, used all over the room. */
export const closedBook = (colour: Colour, at: Vec3, yaw: number): Solid =>
  group(
    [
      box([0.2, 0.024, 0.15], palette.white, [0, 0.016, 0]),
      ...[0.002, 0.031].map((y) => box([0.21, 0.005, 0.16], colour, [0, y, 0])),
      box([0.21, 0.03, 0.006], colour, [0, 0.016, 0.078]),
    ],
    { at, turn: [0, yaw, 0] },
  );

export const openBook = (colour: Colour, at: Vec3, yaw: number): Solid =>
  group(
    [
      box([0.31, 0.006, 0.21], colour, [0, 0.003, 0]),
      ...bothSides((side) =>
        group(
          [
            box([0.143, 0.008, 0.195], palette.white),
            ...range(5).map((line) => box([0.1, 0.001, 0.004], palette.sky, [0, 0.005, (line - 2) * 0.03])),
          ],
          { at: [side * 0.073, 0.011, 0], turn: [0, 0, side * 0.05] },
        ),
      ),
    ],
    { at, turn: [0, yaw, 0] },
  );

export const pencil = (colour: Colour, placing: Placing): Solid =>
  group([cylinder(0.006, 0.14, colour, [0, 0.07, 0]), cone(0.006, 0.022, palette.sand, [0, 0.151, 0])], placing);

export const pencilPot = (colour: Colour, at: Vec3): Solid =>
  group(
    [
      cylinder([0.034, 0.04], 0.09, colour, [0, 0.045, 0]),
      ...range(4).map((index) => pencil(brights[index + 1], { turn: [0.2, index * 1.6, 0] })),
    ],
    { at },
  );

export const flowerPot = (colour: Colour): Solid[] => [
  cylinder([0.052, 0.072], 0.11, colour, [0, 0.055, 0]),
  cylinder(0.08, 0.028, colour, [0, 0.11, 0]),
  cylinder(0.066, 0.004, palette.darkWood, [0, 0.125, 0]),
];

export const plant = (pot: Colour, at: Vec3, scale = 1): Solid =>
  group(
    [
      ...flowerPot(pot),
      ...range(9).map((leaf) =>
        group([sphere([0.036, 0.12, 0.012], leaf % 2 ? palette.green : 0x7cc465, [0, 0.13, 0])], {
          at: [0, 0.1, 0],
          turn: [0.15 + leaf * 0.085, leaf * 2.4, 0],
        }),
      ),
    ],
    { at, scale },
  );

export const schoolBag = (colour: Colour, placing: Placing): Solid =>
  group(
    [
      roundedBox([0.24, 0.3, 0.13], 0.06, colour, [0, 0.15, 0]),
      roundedBox([0.17, 0.12, 0.05], 0.02, palette.cream, [0, 0.1, 0.065]),
    ],
    placing,
  );

/** Upright books from x = 0 to `length`, spines towards +z. */
export function rowOfBooks(random: Random, length: number, at: Vec3): Solid {
  const books: Solid[] = [];
  for (let x = 0; x < length - 0.06; ) {
    const [width, height] = [between(random, 0.035, 0.065), between(random, 0.19, 0.28)];
    books.push(
      box([width - 0.004, height, 0.18], pick(random, [...brights, palette.teal]), [x + width / 2, height / 2, 0]),
      box([width - 0.016, 0.025, 0.002], palette.cream, [x + width / 2, height - 0.05, 0.091]),
    );
    x += width;
  }
  return group(books, { at });
}

export const globe = (at: Vec3): Solid =>
  group(
    [
      cylinder([0.08, 0.03], 0.035, palette.darkWood, [0, 0.018, 0]),
      rod([0, 0, 0], [0.05, 0.37, 0], 0.007, palette.yellow),
      sphere(0.13, palette.blue, [0.025, 0.21, 0]),
      ...range(7).map((land) =>
        group([sphere([0.06, 0.045, 0.03], palette.lime, [0, 0, 0.106], [0, 0, land])], {
          at: [0.025, 0.21, 0],
          turn: [Math.sin(land * 2.2) * 0.8, land * 0.9, 0],
        }),
      ),
    ],
    { at },
  );

/** A dark pentagon lies at each corner of an icosahedron. */
export function football(at: Vec3): Solid {
  const radius = 0.11;
  const pitches = [-Math.PI / 2, Math.PI / 2, ...range(10).map((index) => (index % 2 ? 1 : -1) * Math.atan(0.5))];
  const patches = pitches.map((pitch, index) =>
    group(
      [slab(disc(0.037, 5), 0.012, palette.ink, [0, 0, radius - 0.006], [0, 0, Math.sign(pitch) * (Math.PI / 2)])],
      {
        turn: [pitch, (index * Math.PI) / 5, 0],
      },
    ),
  );
  return named(
    'football',
    [group([sphere(radius, palette.white), ...patches], { at: [0, radius, 0], turn: [0.3, 0.2, 0.4] })],
    { at },
  );
}
