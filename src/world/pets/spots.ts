import { DESK, DESKS, ROOM, SCREEN } from '../layout';
import { TRANSOM } from '../room/windows';

/** Where an animal stands, and the side of its picture, in metres. */
export type Spot = readonly [x: number, y: number, z: number, size: number];

const ROLLER_TOP = SCREEN.centre[1] + SCREEN.height / 2 + 0.125;
const onRoller = (x: number): Spot => [x, ROLLER_TOP, 0, 0.2];
const onDesk = (desk: number, right: number, size = 0.3): Spot => [
  DESKS[desk][0] + right,
  DESK.height,
  DESKS[desk][2] - 0.14,
  size,
];
/** High in the window, clear of the road. */
const onTransom = (z: number): Spot => [ROOM.left + 0.12, TRANSOM + 0.02, z, 0.28];
const onBench = (x: number): Spot => [x, 0.2, -0.48, 0.24];

/** Spots for the animals freed today, in order. All are in plain view from both seats, and none hides the screen. */
export const TODAYS_SPOTS: readonly Spot[] = [
  onDesk(1, -0.26),
  onRoller(0),
  onDesk(0, 0.26),
  onRoller(0.56),
  onRoller(-0.56),
  onBench(0),
  onBench(0.82),
  onBench(-0.82),
  onRoller(0.28),
  onRoller(-0.28),
  onBench(0.41),
  onBench(-0.41),
  onRoller(0.84),
  onRoller(-0.84),
];

/** Spots for the animals that stay, one from each session. The last spots are seen only by turning the head. */
export const RESIDENTS_SPOTS: readonly Spot[] = [
  [2.63, 2.19, ROOM.front + 0.06, 0.34],
  onTransom(-0.7),
  onRoller(1.12),
  onRoller(-1.12),
  [2.98, 2.19, ROOM.front + 0.06, 0.34],
  onTransom(-1.38),
  onTransom(-1.05),
  onBench(1.22),
  onBench(-1.22),
  onTransom(-1.7),
  onTransom(-0.38),
  onDesk(1, 0.05, 0.26),
  onDesk(0, -0.08, 0.26),
  [3.05, 0, -1.2, 0.5],
  [-2.2, 0, 1.8, 0.5],
  [-2.2, 0, 4, 0.5],
  onDesk(1, 0.38, 0.26),
  onDesk(0, -0.4, 0.26),
  ...[-0.4, 0, 0.4].flatMap((right) => [onDesk(2, right, 0.26), onDesk(4, right, 0.26)]),
  ...[1.8, 2.4, 3].map((z): Spot => [ROOM.left + 0.11, 0.88, z, 0.34]),
  ...[0, 0.8, 1.6].map((z): Spot => [3, 0, z, 0.5]),
];

export const SPOTS = [...TODAYS_SPOTS, ...RESIDENTS_SPOTS];
