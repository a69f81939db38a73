import { group, joint, type Placing, type Solid } from './solid';

/** How far a joint is from rest: metres along its parent's axes, radians about its pivot. */
export interface JointPose {
  x: number;
  y: number;
  z: number;
  /** About x. Positive tips a head forward and swings a hanging limb back. */
  pitch: number;
  /** About y. Positive turns +z towards +x. */
  yaw: number;
  /** About z. Positive swings a hanging limb towards +x. */
  roll: number;
  /** 0 hides the joint and all that hangs from it. */
  scale: number;
  /** A further scale along y, for blinks and bounces. */
  stretch: number;
}

export const AT_REST: Readonly<JointPose> = { x: 0, y: 0, z: 0, pitch: 0, yaw: 0, roll: 0, scale: 1, stretch: 1 };

/** Written in place, so that animating allocates nothing. `root` moves the whole figure. */
export type Pose<Joint extends string = never> = Record<Joint | 'root', JointPose>;

export interface Figure<Joint extends string = never> {
  model: Solid;
  joints: readonly (Joint | 'root')[];
}

/** `joints` names each `joint(...)` among the parts. */
export function figure<const Joint extends string = never>(
  parts: readonly Solid[],
  joints: readonly Joint[] = [],
): Figure<Joint> {
  return { model: joint('root', [0, 0, 0], parts), joints: ['root', ...joints] };
}

/** The same figure, resting somewhere else. Its root then moves along the placing's axes. */
export const placed = <Joint extends string>(source: Figure<Joint>, placing: Placing): Figure<Joint> => ({
  ...source,
  model: group([source.model], placing),
});

export const restPose = <Joint extends string>({ joints }: Figure<Joint>): Pose<Joint> =>
  Object.fromEntries(joints.map((name) => [name, { ...AT_REST }])) as Pose<Joint>;
