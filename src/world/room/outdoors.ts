import { range } from '../../common/numbers';
import { between, pick, type Random, seededRandom } from '../../common/random';
import { ROAD, ROOM } from '../layout';
import { palette } from '../palette';
import {
  bothSides,
  type Colour,
  cylinder,
  glowing,
  group,
  named,
  QUARTER_TURN,
  type Solid,
  sheet,
  sphere,
  type Vec3,
} from '../solid';
import type { Decor } from './decor';

const ROAD_X = (ROAD.nearLaneX + ROAD.farLaneX) / 2;
const HALF_ROAD = ROAD.nearLaneX - ROAD.farLaneX;
const HORIZON = 90;
const BANK = { top: ROAD_X + HALF_ROAD + 0.4, foot: ROOM.left - ROOM.wall, drop: ROAD.y };
const GROUND = -0.07;

/** The height of the ground, `x` metres out. Like all heights in a landscape, it is measured from the road. */
const groundAt = (x: number): number => GROUND - (BANK.drop * Math.max(0, x - BANK.top)) / (BANK.foot - BANK.top);

/** Flat ground that runs beside the road. */
export const strip = (x: number, width: number, y: number, colour: Colour, length = 2 * HORIZON, z = 0): Solid =>
  sheet([width, length], 12, colour, [x, y, z], [-QUARTER_TURN, 0, 0]);

/** The same, on the slope between the school and the road. */
export function stripOfBank(x: number, width: number, lift: number, colour: Colour): Solid {
  const tilt = Math.atan2(BANK.drop, BANK.foot - BANK.top);
  return group([strip(0, width / Math.cos(tilt), lift, colour)], { at: [x, groundAt(x), 0], turn: [0, 0, -tilt] });
}

/** Small things on that slope. */
export const strewn = (random: Random, count: number, radii: Vec3, colours: readonly Colour[]): Solid[] =>
  range(count).map(() => {
    const x = between(random, BANK.top + 0.4, -4.5);
    return { ...sphere(radii, pick(random, colours), [x, groundAt(x) + 0.03, between(random, -13, 8)]), scale: 0.6 };
  });

const road = (): Solid =>
  named('road', [
    strip(ROAD_X, 2 * HALF_ROAD + 0.6, -0.04, palette.sand),
    strip(ROAD_X, 2 * HALF_ROAD, -0.02, 0x7d8494),
    ...range(36).map((dash) => strip(ROAD_X, 0.25, 0, palette.white, 1.8, ROAD.from + dash * 3.6)),
  ]);

export const tree = (at: Vec3, scale: number, leaves: Colour): Solid =>
  group(
    [
      cylinder([0.24, 0.15], 2.4, palette.darkWood, [0, 1.2, 0]),
      sphere(1.4, leaves, [0, 3.4, 0]),
      ...bothSides((side) => sphere(0.95, leaves, [side * 0.7, 2.7, side * 0.75])),
    ],
    { at, scale },
  );

const cloud = (at: Vec3, scale: number): Solid =>
  group(
    [
      glowing(sphere([2.4, 1.7, 2.4], palette.white, [0, 0.6, 0])),
      ...bothSides((side) => glowing(sphere([2.2, 1.1, 2.2], palette.white, [side * 1.6, 0, -side * 1.9]))),
    ],
    { at, scale },
  );

export const clouds = (random: Random): Solid[] => [
  cloud([-50, 15, -66], 1.3),
  cloud([-52, 19.5, -58], 1),
  ...range(6).map((index) => cloud([-70, between(random, 16, 32), -45 + index * 22], between(random, 1.3, 2.2))),
];

export const hills = (random: Random, colour: Colour): Solid[] =>
  range(7).map((index) => sphere([16, between(random, 6, 11), 24], colour, [-68, -1, -84 + index * 28]));

/** Three walls and a lid, far enough off that any view through a window ends on them. */
function sky(colour: Colour): Solid[] {
  const side = (at: Vec3, turn: Vec3) => glowing(sheet([2 * HORIZON, 2 * HORIZON], 15, colour, at, turn));
  return [
    side([-HORIZON, 0, 0], [0, QUARTER_TURN, 0]),
    side([0, 0, -HORIZON], [0, 0, 0]),
    side([0, 0, HORIZON], [0, Math.PI, 0]),
    side([0, HORIZON, 0], [QUARTER_TURN, 0, 0]),
  ];
}

export function outdoors({ land, landscape }: Decor): Solid {
  const lawn = HORIZON + BANK.top;
  return named(
    'outdoors',
    [
      ...landscape(seededRandom(1, 'outdoors')),
      road(),
      stripOfBank((BANK.top + BANK.foot) / 2, BANK.foot - BANK.top, 0, land.ground),
      strip(BANK.top - lawn / 2, lawn, GROUND, land.ground),
      ...sky(land.sky),
    ],
    { at: [0, ROAD.y, 0] },
  );
}
