/** Solids as plain data. Lengths are metres and angles radians; x is right, y is up, and a solid faces +z. */
export type Vec3 = readonly [x: number, y: number, z: number];
export type Point = readonly [x: number, y: number];
/** sRGB, as 0xRRGGBB. */
export type Colour = number;

export type Shape =
  | { kind: 'box'; size: Vec3; rounding: number }
  | { kind: 'sphere'; radii: Vec3 }
  | { kind: 'cylinder'; bottomRadius: number; topRadius: number; height: number }
  | { kind: 'ring'; radius: number; thickness: number; arc: number }
  | { kind: 'polygon'; points: readonly Point[]; depth: number }
  | { kind: 'sheet'; width: number; height: number; cell: number }
  | { kind: 'shadow'; width: number; length: number };

/** Scales, then turns (roll about z, pitch about x, yaw about y, in that order), then moves. */
export interface Placing {
  at?: Vec3;
  /** About x, y and z. */
  turn?: Vec3;
  scale?: number | Vec3;
}

export interface Part extends Placing {
  shape: Shape;
  colour: Colour;
  /** Shows its own colour, whatever the light. */
  glows?: boolean;
}

export interface Group extends Placing {
  children: readonly Solid[];
  /** What it is, for finding it in the room. */
  name?: string;
  /** A pose can move it about its own origin, by this name. */
  joint?: string;
}

export type Solid = Part | Group;

const part = (shape: Shape, colour: Colour, at?: Vec3, turn?: Vec3): Part => ({ shape, colour, at, turn });

/** Like every solid, it is centred on `at`. */
export const box = (size: Vec3, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'box', size, rounding: 0 }, colour, at, turn);

export const roundedBox = (size: Vec3, rounding: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'box', size, rounding }, colour, at, turn);

/** Three radii make an ellipsoid. */
export const sphere = (radius: number | Vec3, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'sphere', radii: typeof radius === 'number' ? [radius, radius, radius] : radius }, colour, at, turn);

/** Upright. Two radii, bottom and top, make it taper. */
export function cylinder(radius: number | Point, height: number, colour: Colour, at?: Vec3, turn?: Vec3): Part {
  const [bottomRadius, topRadius] = typeof radius === 'number' ? [radius, radius] : radius;
  return part({ kind: 'cylinder', bottomRadius, topRadius, height }, colour, at, turn);
}

export const cone = (radius: number, height: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  cylinder([radius, 0], height, colour, at, turn);

/** A tube of radius `thickness`, bent anticlockwise from +x in the xy plane, through `arc`. */
export const arch = (radius: number, thickness: number, arc: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'ring', radius, thickness, arc }, colour, at, turn);

export const ring = (radius: number, thickness: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  arch(radius, thickness, 2 * Math.PI, colour, at, turn);

/** An outline in the xy plane, given a thickness along z. */
export const slab = (points: readonly Point[], depth: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'polygon', points, depth }, colour, at, turn);

/** A flat outline in the xy plane, seen from both sides. */
export const polygon = (points: readonly Point[], colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  slab(points, 0, colour, at, turn);

/** A rectangle facing +z, with a vertex every `cell` metres to hold baked light. */
export const sheet = ([width, height]: Point, cell: number, colour: Colour, at?: Vec3, turn?: Vec3): Part =>
  part({ kind: 'sheet', width, height, cell }, colour, at, turn);

/** A soft oval on the ground under something that moves. List it before the parts that stand on it. */
export const shadow = (width: number, length: number, at: Vec3 = [0, 0.012, 0]): Part =>
  part({ kind: 'shadow', width, length }, 0x3a2418, at);

export const glowing = (lit: Part): Part => ({ ...lit, glows: true });

export const group = (children: readonly Solid[], placing: Placing = {}): Group => ({ children, ...placing });

export const named = (name: string, children: readonly Solid[], placing?: Placing): Group => ({
  ...group(children, placing),
  name,
});

/** Its children are placed from the pivot, `at`. */
export const joint = (name: string, at: Vec3, children: readonly Solid[]): Group => ({ joint: name, at, children });

/** One for each side: -1, then 1. */
export const bothSides = (make: (side: number) => Solid): Solid[] => [make(-1), make(1)];

/** A cylinder from one point to another. */
export function rod(from: Vec3, to: Vec3, radius: number | Point, colour: Colour): Part {
  const [x, y, z] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  const middle: Vec3 = [from[0] + x / 2, from[1] + y / 2, from[2] + z / 2];
  return cylinder(radius, Math.hypot(x, y, z), colour, middle, [Math.atan2(Math.hypot(x, z), y), Math.atan2(x, z), 0]);
}

export const QUARTER_TURN = Math.PI / 2;
