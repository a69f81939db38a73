import { range } from '../../common/numbers';
import { between, pick, type Random } from '../../common/random';
import { palette } from '../palette';
import { bothSides, box, type Colour, group, QUARTER_TURN, type Solid, slab, sphere } from '../solid';

import type { Decor } from './decor';
import { clouds, hills, strewn, tree } from './outdoors';

const LEAVES = [palette.green, palette.lime, 0x7cc465];

function house(z: number, walls: Colour, roof: Colour): Solid {
  const pane = (x: number, y: number): Solid[] => [
    box([1.15, 1.25, 0.1], palette.white, [x, y, 0]),
    ...bothSides((side) => box([0.42, 1, 0.14], palette.blue, [x + side * 0.25, y, 0])),
  ];
  const face = [...pane(-1.3, 1.6), ...pane(-1.3, 3.5), ...pane(1.3, 3.5), box([1.1, 2.1, 0.14], roof, [1.3, 1.05, 0])];
  return group(
    [
      box([5, 4.6, 5], walls, [0, 2.3, 0]),
      slab(
        [
          [-3, 0],
          [3, 0],
          [0, 2.3],
        ],
        5.6,
        roof,
        [0, 4.6, 0],
      ),
      box([0.6, 1.6, 0.6], palette.sand, [1.4, 6.2, 0]),
      ...[-1, 0, 1].map((way) => group([group(face, { at: [0, 0, 2.5] })], { turn: [0, way * QUARTER_TURN, 0] })),
    ],
    { at: [-35, 0, z], turn: [0, QUARTER_TURN, 0] },
  );
}

function town(random: Random): Solid[] {
  const walls = [palette.yellow, palette.pink, palette.white, palette.mint];
  const roofs = [palette.red, palette.navy, palette.coral];
  return [
    ...range(13).map((index) => house(-57.5 + index * 9, walls[index % 4], roofs[index % 3])),
    ...range(12).map((index) => tree([-26, 0, -60.5 + index * 10], between(random, 0.8, 1.1), pick(random, LEAVES))),
    ...range(44).map((index) =>
      sphere([0.8, between(random, 0.6, 0.95), 1.3], pick(random, LEAVES), [-24, 0.1, -55 + index * 2.1]),
    ),
    ...strewn(random, 110, [0.09, 0.07, 0.04], [palette.white, palette.yellow, palette.pink]),
    ...hills(random, 0x8ccb7a),
    ...clouds(random),
  ];
}

/** The classroom outside the story, on a street of houses. */
export const plain: Decor = {
  paints: {
    wall: palette.cream,
    dado: palette.mint,
    ceiling: palette.white,
    trim: palette.paleWood,
    pelmet: palette.coral,
    planks: [0xe6b578, 0xdfab6c, 0xebbe84, 0xe2b072],
  },
  light: 0xffffff,
  ornaments: () => [],
  land: { ground: 0x9bd36a, sky: 0x74c0f4, haze: 0xe0f2fa },
  landscape: town,
};
