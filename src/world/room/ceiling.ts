import { FAN, LIGHTS, ROOM, SCREEN } from '../layout';
import { palette } from '../palette';
import {
  bothSides,
  box,
  cylinder,
  glowing,
  named,
  QUARTER_TURN,
  rod,
  roundedBox,
  type Solid,
  sheet,
  type Vec3,
} from '../solid';

const { height } = ROOM;

const fluorescentLight = (at: Vec3): Solid =>
  named(
    'fluorescent light',
    [
      roundedBox([1.25, 0.05, 0.26], 0.02, palette.silver, [0, -0.025, 0]),
      ...bothSides((side) => glowing(cylinder(0.032, 1.14, 0xfffef6, [0, -0.065, side * 0.06], [0, 0, QUARTER_TURN]))),
      ...bothSides((side) => roundedBox([0.05, 0.07, 0.23], 0.02, palette.silver, [side * 0.59, -0.07, 0])),
    ],
    { at },
  );

function fanMount(): Solid {
  const drop = height - FAN.hub[1];
  return named(
    'fan',
    [
      cylinder([0.11, 0.06], 0.07, palette.teal, [0, 0.07, 0]),
      cylinder(0.016, drop, palette.teal, [0, drop / 2, 0]),
      cylinder([0.04, 0.09], 0.06, palette.teal, [0, drop - 0.03, 0]),
    ],
    { at: FAN.hub },
  );
}

const projector = (): Solid =>
  named(
    'projector',
    [
      cylinder(0.09, 0.02, palette.silver, [0, -0.01, 0]),
      cylinder(0.02, 0.36, palette.silver, [0, -0.18, 0]),
      roundedBox([0.4, 0.13, 0.3], 0.035, palette.white, [0, -0.42, 0]),
      cylinder(0.05, 0.07, palette.slate, [0.08, -0.42, -0.17], [QUARTER_TURN, 0, 0]),
      glowing(cylinder(0.036, 0.074, palette.sky, [0.08, -0.42, -0.17], [QUARTER_TURN, 0, 0])),
      ...[-0.12, -0.08, -0.04, 0].map((x) => box([0.016, 0.06, 0.304], palette.grey, [x, -0.42, 0])),
      glowing(box([0.02, 0.02, 0.304], palette.lime, [0.13, -0.4, 0])),
    ],
    { at: [0, height, 2.1] },
  );

/** Everything is behind the picture's plane, so that from no seat does the frame hide its edge. */
function screen(): Solid {
  const [, middle] = SCREEN.centre;
  const [wide, high] = [SCREEN.width / 2, SCREEN.height / 2];
  return named(
    'screen',
    [
      glowing(sheet([SCREEN.width, SCREEN.height], 3, palette.navy, [0, 0, -0.002])),
      roundedBox([SCREEN.width + 0.07, SCREEN.height + 0.07, 0.024], 0.012, palette.navy, [0, 0, -0.018]),
      cylinder(0.04, SCREEN.width + 0.14, palette.white, [0, high + 0.06, -0.045], [0, 0, QUARTER_TURN]),
      ...bothSides((side) =>
        cylinder(0.047, 0.04, palette.teal, [side * (wide + 0.07), high + 0.06, -0.05], [0, 0, QUARTER_TURN]),
      ),
      ...bothSides((side) => rod([side, high + 0.06, -0.045], [side, height - middle, -0.045], 0.007, palette.grey)),
    ],
    { at: SCREEN.centre },
  );
}

export const ceilingFittings = (): Solid[] => [...LIGHTS.map(fluorescentLight), fanMount(), projector(), screen()];
