import type { Vec3 } from './solid';

/**
 * Where everything is, in metres. The floor is y = 0, the screen lies in z = 0 and is centred on x = 0,
 * and the child looks along -z. A `yaw` turns a solid from facing +z (towards the child) towards +x.
 */
export const ROOM = { left: -2.5, right: 3.3, front: -2, back: 6.2, height: 3.2, wall: 0.14 } as const;

/** It hangs from the ceiling, clear of the front wall, so that the room shows on both sides of it. */
export const SCREEN = { centre: [0, 1.6, 0] as Vec3, width: 2.4, height: 1.8 } as const;

/** The monitor's viewpoint. It is above a seated child's eyes, to see over the classmates. */
export const EYE: Vec3 = [0, 1.45, 3.2];

/** In the front wall. The leaf's figure has its origin at the hinge; a root yaw of `openYaw` opens it into the room. */
export const DOOR = {
  left: 2.17,
  right: 3.09,
  height: 2.1,
  hinge: [3.09, 0, ROOM.front - 0.02] as Vec3,
  openYaw: 1.75,
} as const;

/** The passage behind the front wall. */
export const CORRIDOR = { left: 0.8, right: 4.8, far: -3.7 } as const;

/** From out of sight in the corridor, through the door, to a spot in full view. */
export const WALKWAY: readonly Vec3[] = [
  [1.4, 0, -2.85],
  [2.55, 0, -2.75],
  [2.58, 0, -1.9],
  [1.82, 0, -0.75],
];

/** In the left wall, each from z = `from` to z = `to`. The first is in view on a monitor. */
export const WINDOWS = [
  { from: -1.9, to: 0.1, sill: 0.88, top: 2.55 },
  { from: 1.5, to: 3.42, sill: 0.88, top: 2.55 },
] as const;

/** It runs along z, on top of a bank, so that from a child's height the traffic shows over the classmates' heads. */
export const ROAD = { y: 1.1, nearLaneX: -8.8, farLaneX: -11, from: -70 } as const;

/** The hub, where the blades' figure has its origin. They spin by root yaw. */
export const FAN = { hub: [2.02, 2.56, -0.6] as Vec3, radius: 0.52 } as const;

export const DESK = { width: 1.2, depth: 0.5, height: 0.64, seatHeight: 0.36 } as const;

/** The floor under the middle of each two-seat desk. The fourth is the child's. */
export const DESKS: readonly Vec3[] = [
  [-1.6, 0, 0.6],
  [1.58, 0, 0.6],
  [-1.7, 0, 2.75],
  [0.3, 0, 2.75],
  [2.25, 0, 2.75],
  [-1.0, 0, 4.55],
  [0.7, 0, 4.55],
];

/** The floor under each chair, two to a desk, left one first. Whoever sits there has a yaw of π. */
export const SEATS: readonly Vec3[] = DESKS.flatMap(([x, , z]): Vec3[] => [
  [x - 0.3, 0, z + 0.45],
  [x + 0.3, 0, z + 0.45],
]);

/** The ceiling above each fluorescent light. */
export const LIGHTS: readonly Vec3[] = [0.5, 2.7, 4.9].flatMap((z) =>
  [-1.3, 1.5].map((x): Vec3 => [x, ROOM.height, z]),
);

/** Indices of `SEATS`: the two classmates whom a monitor shows, low on each side, and the one at the child's own desk. */
export const FRONT_SEAT = { left: 1, right: 2 } as const;
export const NEIGHBOURS_SEAT = 7;

export const TEACHER = { at: [-2.03, 0, -1.15] as Vec3, yaw: 0.42 } as const;
