import { range } from '../../common/numbers';
import { ROOM, WINDOWS } from '../layout';
import { curve } from '../outlines';
import { palette } from '../palette';
import {
  bothSides,
  box,
  type Colour,
  cylinder,
  group,
  named,
  QUARTER_TURN,
  roundedBox,
  type Solid,
  slab,
} from '../solid';
import { WALLS } from './shell';

/** The height of the bar across each window. It is above the road as the child sees it. */
export const TRANSOM = 2.02;

const radiator = (): Solid[] => [
  ...range(11).map((fin) => roundedBox([0.07, 0.5, 0.08], 0.03, palette.white, [(fin - 5) * 0.1, 0.43, 0.07])),
  ...[0.25, 0.61].map((y) => cylinder(0.018, 1.1, palette.silver, [0, y, 0.07], [0, 0, QUARTER_TURN])),
];

/** A scalloped pelmet, which leaves the whole view clear. */
function pelmet(width: number, stripe: Colour): Solid[] {
  const scallops = 9;
  const radius = width / scallops / 2;
  const outline = [...curve(radius, Math.PI, 2 * Math.PI, 8), [radius, 0.16], [-radius, 0.16]] as const;
  return [
    ...range(scallops).map((index) =>
      slab(outline, 0.02, index % 2 ? palette.white : stripe, [(2 * index + 1 - scallops) * radius, 0, 0.07]),
    ),
    roundedBox([width + 0.04, 0.04, 0.11], 0.015, palette.wood, [0, 0.18, 0.05]),
  ];
}

function windowIn({ from, to, sill, top }: (typeof WINDOWS)[number], stripe: Colour): Solid {
  const [width, height, middle] = [to - from, top - sill, (top + sill) / 2];
  const depth = ROOM.wall / 2;
  return named(
    'window',
    [
      ...bothSides((side) => box([0.07, height, depth], palette.white, [(side * width) / 2, middle, -0.015])),
      box([width + 0.07, 0.07, depth], palette.white, [0, top, -0.015]),
      box([width, 0.04, 0.03], palette.white, [0, TRANSOM, -0.02]),
      ...[-0.25, 0, 0.25].map((share) =>
        box([0.03, top - TRANSOM, 0.026], palette.white, [share * width, (top + TRANSOM) / 2, -0.02]),
      ),
      roundedBox([width + 0.16, 0.05, 0.26], 0.02, palette.paleWood, [0, sill + 0.01, 0.03]),
      group(pelmet(width + 0.16, stripe), { at: [0, top - 0.01, 0] }),
      ...radiator(),
    ],
    { at: [-(from + to) / 2, 0, 0] },
  );
}

export const windows = (stripe: Colour): Solid =>
  group(
    WINDOWS.map((opening) => windowIn(opening, stripe)),
    WALLS.left,
  );
