import { range } from '../../common/numbers';
import { seededRandom } from '../../common/random';
import { ROOM, WINDOWS } from '../layout';
import { brights, palette } from '../palette';
import { football, globe, plant, rowOfBooks, schoolBag } from '../props';
import {
  bothSides,
  box,
  cylinder,
  group,
  named,
  QUARTER_TURN,
  ring,
  roundedBox,
  type Solid,
  sheet,
  sphere,
  type Vec3,
} from '../solid';
import { clockFace } from './clock';
import { blackboard, PICTURES, pinBoard, poster } from './pictures';
import { WALLS } from './shell';

const SHELF_PITCH = 0.36;

function bookshelf(x: number, shelves: number): Solid {
  const random = seededRandom(1, 'books', x);
  const height = shelves * SHELF_PITCH + 0.06;
  const filling = range(shelves).flatMap((shelf) => {
    const y = 0.06 + shelf * SHELF_PITCH;
    if (shelf === 0)
      return range(3).map((bin) =>
        roundedBox([0.29, 0.22, 0.26], 0.025, brights[(2 * bin + shelves) % 6], [(bin - 1) * 0.32, y + 0.11, 0.02]),
      );
    return rowOfBooks(random, shelf % 2 ? 0.96 : 0.72, [-0.48, y, 0.03]);
  });
  return named(
    'bookshelf',
    [
      ...bothSides((side) => box([0.03, height, 0.32], palette.paleWood, [side * 0.505, height / 2, 0])),
      box([1, height, 0.02], palette.wood, [0, height / 2, -0.14]),
      ...range(shelves + 1).map((shelf) =>
        box([0.98, 0.03, 0.31], palette.paleWood, [0, 0.045 + shelf * SHELF_PITCH, 0]),
      ),
      ...filling,
    ],
    { at: [x, 0, 0.18] },
  );
}

/** A white cross on green: the red cross is a protected emblem. */
const firstAidKit = (at: Vec3): Solid =>
  named(
    'first-aid kit',
    [
      roundedBox([0.3, 0.3, 0.1], 0.03, 0x2fa866),
      ...[0, QUARTER_TURN].map((roll) => box([0.18, 0.058, 0.006], palette.white, [0, 0, 0.051], [0, 0, roll])),
      ring(0.045, 0.01, palette.white, [0, 0.15, 0]),
    ],
    { at },
  );

const hulaHoops = (x: number): Solid =>
  named(
    'hula hoops',
    [palette.red, palette.yellow, palette.blue].map((colour, index) =>
      ring(0.38, 0.016, colour, [index * 0.13, 0.385, 0.11 + index * 0.035], [-0.22, 0, 0]),
    ),
    { at: [x, 0, 0] },
  );

const coat = (colour: number): Solid[] => [
  roundedBox([0.24, 0.46, 0.09], 0.045, colour, [0, -0.28, 0.06]),
  sphere([0.085, 0.085, 0.06], colour, [0, -0.06, 0.08]),
  ...bothSides((side) => roundedBox([0.07, 0.36, 0.07], 0.03, colour, [side * 0.14, -0.28, 0.06], [0, 0, side * 0.12])),
];

const cloakroom = (x: number): Solid =>
  group(
    [
      roundedBox([2.3, 0.1, 0.03], 0.012, palette.wood, [0, 1.3, 0.015]),
      roundedBox([2.3, 0.04, 0.34], 0.015, palette.paleWood, [0, 0.32, 0.2]),
      ...bothSides((side) => box([0.04, 0.3, 0.3], palette.wood, [side, 0.15, 0.2])),
      ...range(6).map((peg) =>
        group(
          [
            sphere(0.025, palette.white, [0, 0.02, 0.05]),
            ...(peg % 3 === 1 ? [schoolBag(brights[peg], { at: [0, -0.32, 0.09] })] : coat(brights[peg])),
          ],
          { at: [(peg - 2.5) * 0.39, 1.29, 0] },
        ),
      ),
    ],
    { at: [x, 0, 0] },
  );

/** A patchwork mat. */
const rug = (columns: number, rows: number, at: Vec3): Solid => {
  const tile = 0.42;
  const tones = [0x6fb1d8, 0xdcc79c, 0x74bba0, 0xdb8f84, 0xdcc79c];
  const tiles = range(columns * rows).map((index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const place: Vec3 = [(column + 0.5 - columns / 2) * tile, 0.009, (row + 0.5 - rows / 2) * tile];
    return sheet([tile, tile], 0.09, tones[(column + 2 * row) % tones.length], place, [-QUARTER_TURN, 0, 0]);
  });
  return group([box([columns * tile + 0.1, 0.006, rows * tile + 0.1], palette.teal, [0, 0.003, 0]), ...tiles], { at });
};

const beanBag = (colour: number, at: Vec3, yaw: number): Solid =>
  group([sphere([0.4, 0.2, 0.4], colour, [0, 0.16, 0]), sphere([0.34, 0.3, 0.2], colour, [0, 0.3, -0.22])], {
    at,
    turn: [0, yaw, 0],
  });

const frontWall = (): Solid[] => [
  blackboard([-0.94, 1.6, 0.025]),
  poster(PICTURES.shapes, 0.7, [1.1, 1.65, 0]),
  cylinder([0.11, 0.14], 0.32, palette.blue, [0.3, 0.16, 0.22]),
];

const rightWall = (): Solid[] => [
  firstAidKit([-1.68, 1.55, 0.05]),
  poster(PICTURES.butterfly, 0.5, [-1.05, 1.85, 0]),
  bookshelf(-0.45, 3),
  globe([-0.7, 1.14, 0.18]),
  plant(palette.coral, [-0.15, 1.14, 0.18], 1.2),
  hulaHoops(0.85),
  pinBoard([1.9, 1.75, 0.015]),
  poster(PICTURES.night, 0.75, [4.1, 1.85, 0]),
  bookshelf(5.2, 4),
];

const backWall = (): Solid[] => [
  bookshelf(-2.2, 2),
  bookshelf(-1.12, 2),
  plant(palette.yellow, [-1.0, 0.78, 0.18], 1.3),
  poster(PICTURES.mountains, 0.9, [-2.1, 1.8, 0]),
  poster(PICTURES.boat, 0.6, [-1.0, 1.85, 0]),
  cloakroom(1),
  ...Object.values(PICTURES).map((picture, index) =>
    poster(picture, 0.32, [0.1 + index * 0.45, 2, 0], Math.cos(index * 2) * 0.07),
  ),
];

const leftWall = (): Solid[] => [
  poster(PICTURES.boat, 0.62, [-0.8, 1.75, 0]),
  poster(PICTURES.shapes, 0.75, [-4.7, 1.75, 0]),
  ...[-0.6, 0, 0.6].map((offset, index) =>
    plant(brights[2 * index], [offset - (WINDOWS[1].from + WINDOWS[1].to) / 2, WINDOWS[1].sill + 0.035, 0.07], 0.9),
  ),
];

export const furnishings = (): Solid[] => [
  clockFace(),
  group(frontWall(), WALLS.front),
  group(rightWall(), WALLS.right),
  group(backWall(), WALLS.back),
  group(leftWall(), WALLS.left),
  rug(4, 4, [0, 0, 0.85]),
  rug(3, 4, [2.25, 0, 5.05]),
  beanBag(palette.orange, [2.4, 0, 4.6], -2.4),
  beanBag(palette.purple, [2.1, 0, 5.4], -2.8),
  plant(palette.teal, [ROOM.left + 0.4, 0, ROOM.back - 0.45], 3.2),
  football([1.62, 0, -1.5]),
];
