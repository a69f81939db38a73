import { range } from '../../common/numbers';
import { DOOR, ROOM, SCREEN, WINDOWS } from '../layout';
import { disc, oval } from '../outlines';
import { palette } from '../palette';
import { WALLS } from '../room/shell';
import {
  bothSides,
  type Colour,
  glowing,
  group,
  type Placing,
  type Point,
  polygon,
  QUARTER_TURN,
  rod,
  type Solid,
} from '../solid';

/** Makes the solid for one place in a row, about the origin and facing +z. */
type Motif = (index: number) => Solid;
export type Layer = readonly [outline: readonly Point[], colour: Colour, x?: number, y?: number, roll?: number];

const LAYER_GAP = 0.0005;
/** The first shows over the screen on a monitor, behind the fan and the keepsakes. */
const GARLANDS_Z = [-1.3, 1.55, 3.8];

/** The next of a list, going round and round. */
export const nth = <Item>(items: readonly Item[], index: number): Item => items[index % items.length];

/** Flat outlines, from back to front. They keep their colours in any shade, like paper with the light behind it. */
export const cutOut = (layers: readonly Layer[], placing?: Placing): Solid =>
  group(
    layers.map(([outline, colour, x = 0, y = 0, roll = 0], layer) =>
      glowing(polygon(outline, colour, [x, y, (layer + 1) * LAYER_GAP], [0, 0, roll])),
    ),
    placing,
  );

/** It grows upwards from the origin. */
export const leaf = (length: number, width = length / 2.4): Point[] =>
  range(12).map((step) => {
    const along = 1 - Math.abs(step / 6 - 1);
    return [((step < 6 ? width : -width) / 2) * Math.sin(Math.PI * along ** 0.8), length * along];
  });

export const flower = (radius: number, petal: Colour, heart: Colour, petals = 5): Layer[] => [
  ...range(petals).map((index): Layer => {
    const angle = (2 * Math.PI * index) / petals;
    const [x, y] = [0.55 * radius * Math.cos(angle), 0.55 * radius * Math.sin(angle)];
    return [oval(0.9 * radius, (3.6 * radius) / petals), petal, x, y, angle];
  }),
  [disc(radius * (petals > 6 ? 0.48 : 0.28), 12), heart],
];

/** A frond of a fern or a palm, growing upwards from the origin. */
export const frond = (length: number, colour: Colour): Layer[] =>
  range(13).map((index) => {
    const along = Math.floor(index / 2) / 7.5;
    const roll = index === 12 ? 0 : (index % 2 ? 1 : -1) * (1.1 - 0.5 * along);
    return [leaf(length * (0.34 - 0.18 * along), length * 0.1), colour, 0, length * along, roll];
  });

const row = (from: number, to: number, pitch: number, place: (along: number, index: number) => Solid): Solid[] => {
  const count = Math.max(1, Math.round((to - from) / pitch));
  return range(count).map((index) => place(from + ((index + 0.5) * (to - from)) / count, index));
};

type Spans = Record<keyof typeof WALLS, Point[]>;
const WHOLE: Spans = {
  front: [[ROOM.left, ROOM.right]],
  left: [[-ROOM.back, -ROOM.front]],
  right: [[ROOM.front, ROOM.back]],
  back: [[-ROOM.right, -ROOM.left]],
};
const UNBROKEN: Spans = {
  ...WHOLE,
  front: [[ROOM.left, DOOR.left - 0.2]],
  left: [
    [-ROOM.back, -WINDOWS[1].to - 0.2],
    [-WINDOWS[1].from + 0.2, -WINDOWS[0].to - 0.2],
  ],
};

/** Repeats a motif round the room at a height. Below the pelmets it leaves out the door and the windows. */
export const roundTheWalls = (y: number, pitch: number, motif: Motif, standOff = 0): Solid[] =>
  Object.entries(y > WINDOWS[0].top ? WHOLE : UNBROKEN).map(([wall, spans]) =>
    group(
      spans.flatMap(([from, to]) =>
        row(from, to, pitch, (x, index) => group([motif(index)], { at: [x, y, standOff + (index % 3) * 0.00015] })),
      ),
      WALLS[wall as keyof typeof WALLS],
    ),
  );

/** A border that hangs from the top of every wall, in front of the cornice. */
export const frieze = (pitch: number, motif: Motif): Solid[] => roundTheWalls(ROOM.height, pitch, motif, 0.025);

/** The two patches of the front wall that a monitor shows, either side of the screen. */
export const murals = (left: Solid, right: Solid): Solid =>
  group([group([left], { at: [-2.22, 2.36, 0], scale: 0.7 }), group([right], { at: [2.93, 2.2, 0] })], WALLS.front);

/** Rows across the ceiling. What hangs more than half a metre would hide a keepsake. */
export const garlands = (pitch: number, motif: Motif): Solid[] =>
  GARLANDS_Z.flatMap((z) =>
    row(ROOM.left + 0.1, ROOM.right - 0.1, pitch, (x, index) =>
      group([motif(index)], { at: [x, ROOM.height, z + (index % 3) * 0.02] }),
    ),
  );

export const onString = (drop: number, hung: Solid): Solid =>
  group([rod([0, 0, -0.005], [0, -drop, -0.005], 0.004, palette.cream), group([hung], { at: [0, -drop, 0] })]);

/** Paints a motif all over the ceiling. */
export const overhead = (pitch: number, motif: Motif): Solid[] =>
  row(ROOM.front, ROOM.back, pitch, (z, line) =>
    group(
      row(ROOM.left + 0.2, ROOM.right - 0.2, pitch, (x, index) =>
        group([motif(index + 2 * line)], {
          at: [x + (line % 2 ? 0.15 : -0.15) * pitch, ROOM.height, z + 0.15 * pitch * Math.sin(index * 2.4)],
          turn: [QUARTER_TURN, 0, 0],
        }),
      ),
    ),
  );

/** Something slim on the floor at each side of the screen, just behind it. */
export const besideScreen = (make: (side: number) => Solid[]): Solid[] =>
  bothSides((side) => group(make(side), { at: [side * (SCREEN.width / 2 + 0.135), 0, -0.14] }));

/** A column of motifs between two heights, such as leaves up a stem. */
export const climbing = (from: number, to: number, pitch: number, motif: Motif, z = 0.05): Solid[] =>
  row(from, to, pitch, (y, index) => group([motif(index)], { at: [0, y, z + (index % 3) * 0.008] }));
