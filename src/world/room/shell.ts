import { range } from '../../common/numbers';
import { between, pick, seededRandom } from '../../common/random';
import { CORRIDOR, DOOR, ROOM, WINDOWS } from '../layout';
import { palette } from '../palette';
import { bothSides, box, type Colour, group, named, type Placing, QUARTER_TURN, type Solid, sheet } from '../solid';
import type { Paints } from './decor';

const { left, right, front, back, height, wall: thickness } = ROOM;
const DADO = 0.86;

/**
 * Frames for hanging things on each wall: +z points into the room and y is the height. Along the wall, x is the
 * room's x on the front wall, -z on the left, z on the right and -x on the back.
 */
export const WALLS = {
  front: { at: [0, 0, front] },
  left: { at: [left, 0, 0], turn: [0, QUARTER_TURN, 0] },
  right: { at: [right, 0, 0], turn: [0, -QUARTER_TURN, 0] },
  back: { at: [0, 0, back], turn: [0, Math.PI, 0] },
} satisfies Record<string, Placing>;

const paint = (from: number, to: number, low: number, high: number, colour: Colour, cell: number): Solid =>
  sheet([to - from, high - low], cell, colour, [(from + to) / 2, (low + high) / 2, 0]);

const rail = (from: number, to: number, y: number, size: number, colour: Colour = palette.white): Solid =>
  box([to - from, size, 0.04], colour, [(from + to) / 2, y, 0]);

/** A stretch of wall, open between the heights of `gap`. */
function stretch(paints: Paints, from: number, to: number, [low, high] = [DADO, DADO], cell = 0.16): Solid[] {
  const upper = [paint(from, to, high, height, paints.wall, cell), rail(from, to, height - 0.04, 0.08, paints.trim)];
  if (low === 0) return upper;
  return [
    ...upper,
    paint(from, to, 0, low, paints.dado, cell),
    rail(from, to, 0.05, 0.1),
    rail(from, to, DADO, 0.05, paints.trim),
  ];
}

function floor(tones: readonly Colour[]): Solid {
  const random = seededRandom(1, 'planks');
  const count = 30;
  const width = (right - left) / count;
  const planks = range(count).flatMap((row) => {
    const result: Solid[] = [];
    for (let from: number = front; from < back; ) {
      const to = Math.min(back, from + between(random, 0.7, 1.9));
      const at = [left + (row + 0.5) * width, 0, (from + to) / 2] as const;
      result.push(sheet([width, to - from], 0.11, pick(random, tones), at, [-QUARTER_TURN, 0, 0]));
      from = to;
    }
    return result;
  });
  const underlay = box([right - left, 0.02, back - front], tones[1], [(left + right) / 2, -0.02, (front + back) / 2]);
  return named('floor', [...planks, underlay]);
}

function doorway(): Solid {
  const width = DOOR.right - DOOR.left;
  const depth = thickness + 0.06;
  return named(
    'doorway',
    [
      ...bothSides((side) =>
        box([0.08, DOOR.height, depth], palette.white, [side * (width / 2 + 0.04), DOOR.height / 2, 0]),
      ),
      box([width + 0.2, 0.09, depth + 0.02], palette.white, [0, DOOR.height + 0.045, 0]),
    ],
    { at: [(DOOR.left + DOOR.right) / 2, 0, -thickness / 2] },
  );
}

function leftWall(paints: Paints): Solid[] {
  const edges = [back, ...WINDOWS.toReversed().flatMap(({ from, to }) => [to, from]), front].map((z) => -z);
  const gap: [number, number] = [WINDOWS[0].sill, WINDOWS[0].top];
  return edges.slice(1).flatMap((to, index) => stretch(paints, edges[index], to, index % 2 ? gap : undefined));
}

export const shell = (paints: Paints): Solid[] => [
  floor(paints.planks),
  sheet(
    [right - left, back - front],
    0.2,
    paints.ceiling,
    [(left + right) / 2, height, (front + back) / 2],
    [QUARTER_TURN, 0, 0],
  ),
  group(
    [
      ...stretch(paints, left, DOOR.left, undefined, 0.08),
      ...stretch(paints, DOOR.left, DOOR.right, [0, DOOR.height], 0.08),
      ...stretch(paints, DOOR.right, right, undefined, 0.08),
      doorway(),
    ],
    WALLS.front,
  ),
  group(leftWall(paints), WALLS.left),
  group(stretch(paints, front, back), WALLS.right),
  group(stretch(paints, -right, -left), WALLS.back),
];

/** What shows through the open door. */
export function corridor(): Solid {
  const [width, depth] = [CORRIDOR.right - CORRIDOR.left + 2, front - CORRIDOR.far];
  const middle = CORRIDOR.left + width / 2;
  return named('corridor', [
    box([width, 0.02, depth], palette.sand, [middle, -0.01, front - depth / 2]),
    box([width, 0.02, depth - 0.1], palette.white, [middle, height, front - depth / 2 - 0.05]),
    box([width, height, 0.02], palette.cream, [middle, height / 2, CORRIDOR.far]),
    ...bothSides((side) =>
      box([0.02, height, depth - 0.1], palette.cream, [
        middle + (side * width) / 2,
        height / 2,
        front - depth / 2 - 0.05,
      ]),
    ),
    ...range(12).map((index) =>
      group(
        [
          box([0.4, 1.5, 0.2], index % 2 ? palette.blue : palette.teal, [0, 0.8, 0]),
          box([0.03, 0.12, 0.02], palette.white, [0.13, 0.9, 0.11]),
          ...range(3).map((slot) => box([0.2, 0.015, 0.01], palette.navy, [0, 1.3 + slot * 0.05, 0.1])),
        ],
        { at: [CORRIDOR.left + 0.5 + index * 0.42, 0, CORRIDOR.far + 0.1] },
      ),
    ),
  ]);
}
