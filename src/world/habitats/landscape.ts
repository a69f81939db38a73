import { range } from '../../common/numbers';
import { EYE } from '../layout';
import { type Colour, group, rod, type Solid, sphere, type Vec3 } from '../solid';

/** Metres to the left for each metre ahead, through the middle of the window as a monitor shows it. */
const SIGHT_LINE = 0.6;

/** Two copies, `x` metres out: one in the window that a monitor shows, and one for a child who turns their head. */
export const landmark = (x: number, parts: Solid[], scale = 1): Solid[] =>
  [EYE[2] + x / SIGHT_LINE, EYE[2] + x / 6].map((z) =>
    group(parts, { at: [x, 0, z], turn: [0, Math.atan2(-x, EYE[2] - z), 0], scale }),
  );

/** A row along the road, `x` metres out, as far as any window shows. */
export const avenue = (x: number, pitch: number, make: (at: Vec3, index: number) => Solid): Solid[] =>
  range(Math.ceil((-3.4 * x) / pitch)).map((index) => make([x, 0, 2 * x + index * pitch], index));

export const palm = (at: Vec3, scale: number, trunk: Colour, leaves: Colour): Solid =>
  group(
    [
      rod([0, 0, 0], [0.5, 4.6, 0.3], [0.26, 0.15], trunk),
      ...range(7).map((index) =>
        group([sphere([0.38, 1.25, 0.07], leaves, [0, 1.1, 0])], {
          at: [0.5, 4.6, 0.3],
          turn: [index % 2 ? 1.95 : 1.25, index * 0.9 + at[2], 0],
        }),
      ),
    ],
    { at, scale },
  );
