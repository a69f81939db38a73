import { EYE, ROAD } from '../layout';
import type { Vec3 } from '../solid';
import type { Moment } from './kind';

/** Directions from the seat, in metres to the left for each metre ahead. A wall hides the first and the last. */
const SIGHT = { comes: 0.48, middle: 0.585, goes: 1 };
const DAWDLE = 0.06;

/**
 * How far along its lane (z) a vehicle is. It is in the window at once, and slows down for the school, so that it stays
 * in view. With reduced motion it only creeps.
 */
export function alongRoad(laneX: number, lengthSeconds: number, { seconds, reducedMotion }: Moment): number {
  const way = (2 * seconds) / lengthSeconds - 1;
  const hurry = Math.abs((way < 0 ? SIGHT.comes : SIGHT.goes) - SIGHT.middle) - DAWDLE;
  return EYE[2] + laneX / (SIGHT.middle + DAWDLE * way + (reducedMotion ? 0 : hurry * way ** 15));
}

export const placeOnRoad =
  (laneX: number, lengthSeconds: number) =>
  (moment: Moment): Vec3 => [laneX, ROAD.y + 0.6, alongRoad(laneX, lengthSeconds, moment)];
