import { range } from '../../common/numbers';
import { DESK, ROOM } from '../layout';
import { star } from '../outlines';
import { brights, palette } from '../palette';
import {
  bothSides,
  box,
  cylinder,
  glowing,
  group,
  named,
  type Placing,
  polygon,
  QUARTER_TURN,
  roundedBox,
  type Solid,
  sheet,
  type Vec3,
} from '../solid';
import { cat, dinosaur, goldfish, robot, sunflower } from './creatures';
import type { Keepsake } from './earning';
import { balloons, bunting, planets, rainbow, rocket, telescope, trophy } from './treasures';

/** Low enough that what stands on it shows under the screen. */
const BENCH = { top: 0.19, z: -0.62, pitch: 0.41 };

export const spot = (index: number): Vec3 => [(index - 2.5) * BENCH.pitch, BENCH.top + 0.014, BENCH.z];

/** Its empty mats show that there is more to earn. */
export const prizeBench = (): Solid =>
  named('prize bench', [
    roundedBox([2.6, 0.05, 0.38], 0.02, palette.paleWood, [0, BENCH.top - 0.025, BENCH.z]),
    glowing(box([2.52, 0.002, 0.34], palette.cream, [0, BENCH.top, BENCH.z])),
    roundedBox([2.6, 0.62, 0.03], 0.014, palette.paleWood, [0, BENCH.top + 0.27, BENCH.z - 0.2]),
    glowing(sheet([2.52, 0.54], 3, 0xb9dcea, [0, BENCH.top + 0.27, BENCH.z - 0.183])),
    ...range(7).map((index) =>
      glowing(
        polygon(star(0.035), palette.white, [(index - 3) * 0.395, BENCH.top + 0.2, BENCH.z - 0.181], [0, 0, index]),
      ),
    ),
    ...bothSides((side) =>
      box([0.06, BENCH.top - 0.05, 0.32], palette.wood, [side * 1.15, BENCH.top / 2 - 0.025, BENCH.z]),
    ),
    ...brights.map((colour, index) =>
      group(
        [
          glowing(cylinder(0.15, 0.014, colour, [0, -0.007, 0])),
          glowing(polygon(star(0.1), palette.white, [0, 0.001, 0], [-QUARTER_TURN, 0, 0])),
        ],
        {
          at: spot(index),
        },
      ),
    ),
  ]);

const PLACES: Record<Keepsake, [solids: () => Solid[], where: Placing]> = {
  sunflower: [sunflower, { at: [-1.17, DESK.height, 0.44], turn: [0, 0.35, 0], scale: 0.78 }],
  bunting: [bunting, { at: [0, ROOM.height, -1.05] }],
  goldfish: [goldfish, { at: spot(2) }],
  rocket: [rocket, { at: spot(3) }],
  balloons: [balloons, { at: [3.2, 1.62, ROOM.front + 0.02] }],
  cat: [cat, { at: [1.17, DESK.height, 0.43], turn: [0, -0.4, 0], scale: 0.9 }],
  robot: [robot, { at: spot(1), turn: [0, 0.15, 0] }],
  dinosaur: [dinosaur, { at: spot(4) }],
  planets: [planets, { at: [-1.95, ROOM.height, -0.8] }],
  rainbow: [rainbow, { at: [-2.22, 2.06, -1.3], turn: [0, 0.45, 0], scale: 0.72 }],
  telescope: [telescope, { at: spot(0) }],
  trophy: [trophy, { at: spot(5), turn: [0, -0.25, 0] }],
};

export function keepsakeModel(name: Keepsake): Solid {
  const [solids, where] = PLACES[name];
  return named(name, solids(), where);
}
