import { range } from '../../common/numbers';
import { figure, type Pose } from '../figure';
import { ROOM } from '../layout';
import { palette } from '../palette';
import {
  box,
  cylinder,
  glowing,
  group,
  joint,
  named,
  QUARTER_TURN,
  ring,
  type Solid,
  sphere,
  type Vec3,
} from '../solid';

/** Above the animals that sit on the door's frame. */
const AT: Vec3 = [2.63, 2.8, ROOM.front + 0.03];

export const clockFace = (): Solid =>
  named(
    'clock',
    [
      glowing(cylinder(0.19, 0.04, palette.white, [0, 0, 0], [QUARTER_TURN, 0, 0])),
      ring(0.195, 0.024, palette.blue, [0, 0, 0.015]),
      ...range(12).map((hour) =>
        group([box([hour % 3 ? 0.009 : 0.016, hour % 3 ? 0.02 : 0.036, 0.004], palette.navy, [0, 0.145, 0.022])], {
          turn: [0, 0, (hour * Math.PI) / 6],
        }),
      ),
    ],
    { at: AT },
  );

/** There is no second hand: it would be a distraction that nobody scheduled. */
export const clockHands = figure(
  [
    group(
      [
        joint('hour', [0, 0, 0.028], [box([0.02, 0.11, 0.004], palette.ink, [0, 0.04, 0])]),
        joint('minute', [0, 0, 0.034], [box([0.013, 0.16, 0.004], palette.red, [0, 0.06, 0])]),
        sphere(0.015, palette.ink, [0, 0, 0.034]),
      ],
      { at: AT },
    ),
  ],
  ['hour', 'minute'],
);

export function tellTime(pose: Pose<'hour' | 'minute'>, minutesSinceMidnight: number): void {
  pose.hour.roll = (-2 * Math.PI * (minutesSinceMidnight % 720)) / 720;
  pose.minute.roll = (-2 * Math.PI * (minutesSinceMidnight % 60)) / 60;
}
