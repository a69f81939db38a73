import type { AnyPicture } from '../../games/art';
import type { Hat } from '../../games/wardrobe';

/** How a cut-out looks. A `name` that is no animal's is a thing, such as a toy. */
export interface Look {
  name: AnyPicture;
  hat?: Hat;
  golden?: boolean;
}

/** How long each act takes, in ms. Those without an end go on until the next. */
export const ACT_MS = {
  leap: 2900,
  come: 900,
  go: 900,
  eat: 2400,
  stroke: 2200,
  fetch: 2600,
  dance: Infinity,
  breathe: Infinity,
  stretch: Infinity,
};
/** When a leap ends on its spot. */
export const LANDS_MS = 2400;
export type ActName = keyof typeof ACT_MS;

/** An animal in the room. */
export interface Pet {
  look: Look;
  /** An index into `SPOTS`. Null for a guest, who comes only for an act. */
  spot: number | null;
  /** `thing` is what it eats or fetches. */
  act?: { name: ActName; startMs: number; thing?: Look };
}

/** One cut-out in one frame. It stands on (x, y, z), in metres. */
export interface Placed {
  look: Look;
  x: number;
  y: number;
  z: number;
  size: number;
  /** Above 1 it is taller and thinner. */
  stretch: number;
  /** Radians, anticlockwise. */
  lean: number;
  /** The height of its shadow. NaN where it has none. */
  ground: number;
  /** In front of the screen, and close to the child. */
  near: boolean;
}

export const isSameLook = (one: Look, other: Look): boolean =>
  one.name === other.name && one.hat === other.hat && !one.golden === !other.golden;
