import { atOnce, ease, wave } from '../distractions/curve';
import { liveliness, type Moment, signOf } from '../distractions/kind';
import type { JointPose } from '../figure';
import { palette } from '../palette';
import { bothSides, glowing, group, QUARTER_TURN, type Solid, sphere, type Vec3 } from '../solid';

/** How long each habitat's distraction lasts. */
export const SECONDS = 5;

/** It grows from nothing as it comes, and shrinks as it goes. */
export const sizeOf = ({ strength, seconds }: Moment): number => (0.9 + 0.2 * strength) * atOnce(seconds, SECONDS, 0.3);

/** The level of a steady sound. It can be heard from its first instant, then swells, and at the end fades. */
export const presence = (seconds: number): number =>
  Math.min(1, seconds / 0.02) * (0.4 + 0.6 * ease(seconds, 0, 1)) * (1 - ease(seconds, SECONDS - 1.2, SECONDS));

/** From -1 to 1 at most. Keep it under 3 Hz, so that nothing flickers. */
export const sway = (moment: Moment, hertz: number): number => liveliness(moment) * wave(moment.seconds, hertz);

const FLIGHT = { y: 1.92, z: -0.6 };
const across = ({ side, seconds, reducedMotion }: Moment): number =>
  signOf(side) * (reducedMotion ? 1.95 : 1.5 + 0.45 * atOnce(seconds, SECONDS, 0.9));

export const placeInFlight = (moment: Moment): Vec3 => [across(moment), FLIGHT.y, FLIGHT.z];

/** Out from the screen's edge, round to face the child, and back. With reduced motion it hovers in one place. */
export function fly(root: JointPose, moment: Moment): void {
  const turned = moment.reducedMotion ? 0.7 : ease(moment.seconds, 1.2, 3) * 0.8 + ease(moment.seconds, 3.6, 4.2) * 0.2;
  root.x = across(moment);
  root.y = FLIGHT.y + 0.07 * sway(moment, 0.8);
  root.z = FLIGHT.z;
  root.yaw = signOf(moment.side) * QUARTER_TURN * (1 - 2 * turned);
  root.scale = 1.12 * sizeOf(moment);
}

/** A pair of eyes that look ahead and a little outwards. `at` is the right eye's place. */
export const eyes = (radius: number, [x, y, z]: Vec3): Solid[] =>
  bothSides((side) =>
    group(
      [
        glowing(sphere(radius, palette.white)),
        sphere(radius * 0.6, palette.ink, [side * radius * 0.3, 0, radius * 0.5]),
      ],
      {
        at: [side * x, y, z],
      },
    ),
  );
