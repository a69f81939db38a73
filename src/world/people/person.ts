import { type Figure, figure, type Pose } from '../figure';
import { type Colour, cylinder, group, joint, roundedBox, type Solid, shadow, sphere } from '../solid';
import { head, type Looks } from './head';

/** Left and right are the person's own: facing +z, their left is +x. */
const JOINTS = [
  'hips',
  'chest',
  'head',
  'eyes',
  'brows',
  'mouth',
  'leftArm',
  'leftForearm',
  'rightArm',
  'rightForearm',
  'leftLeg',
  'leftShin',
  'rightLeg',
  'rightShin',
] as const;

export type PersonJoint = (typeof JOINTS)[number];
export type PersonPose = Pose<PersonJoint>;

export interface Person extends Looks {
  /** An adult stands 1.7 m tall. A child is the same body, scaled down, with a larger head. */
  age: 'adult' | 'child';
  top: Colour;
  legs: Colour;
  shoes: Colour;
  /**
   * Clothes and things carried, at adult size. `head` is placed from the middle of the head (radius 0.17);
   * `chest` from the waist (the trunk is 0.36 wide, 0.46 high, 0.24 deep); hands from the middle of the hand.
   */
  wears?: Partial<Record<'head' | 'chest' | 'hips' | 'leftHand' | 'rightHand', readonly Solid[]>>;
}

/** At adult size. */
export const HIP_HEIGHT = 0.8;
export const CHILD_SCALE = 0.72;

function arm({ top, skin, wears }: Person, name: 'left' | 'right', side: number): Solid {
  const hand = [
    sphere([0.042, 0.054, 0.048], skin),
    sphere([0.018, 0.028, 0.018], skin, [-side * 0.012, 0.008, 0.044], [-0.6, 0, 0]),
    ...(wears?.[`${name}Hand`] ?? []),
  ];
  const forearm = [
    sphere(0.051, top),
    cylinder([0.045, 0.051], 0.19, top, [0, -0.095, 0]),
    group(hand, { at: [0, -0.235, 0] }),
  ];
  return joint(
    `${name}Arm`,
    [side * 0.19, 0.375, 0],
    [
      sphere(0.059, top),
      cylinder([0.051, 0.058], 0.23, top, [0, -0.115, 0]),
      joint(`${name}Forearm`, [0, -0.23, 0], forearm),
    ],
  );
}

function leg({ legs, shoes }: Person, name: 'left' | 'right', side: number): Solid {
  const shin = [
    sphere(0.066, legs),
    cylinder([0.054, 0.066], 0.35, legs, [0, -0.175, 0]),
    roundedBox([0.125, 0.095, 0.23], 0.045, shoes, [0, -0.372, 0.04]),
  ];
  return joint(
    `${name}Leg`,
    [side * 0.088, 0, 0],
    [cylinder([0.066, 0.082], 0.38, legs, [0, -0.19, 0]), joint(`${name}Shin`, [0, -0.38, 0], shin)],
  );
}

/** Standing on the origin with arms hanging, facing +z. */
export function person(who: Person): Figure<PersonJoint> {
  const { age, top, legs, skin, wears = {} } = who;
  const headScale = age === 'child' ? 1.06 : 1;
  const face = group([...head(who), ...(wears.head ?? [])], { at: [0, 0.165 * headScale, 0.01], scale: headScale });
  const chest = [
    roundedBox([0.36, 0.48, 0.24], 0.1, top, [0, 0.22, 0]),
    cylinder(0.052, 0.1, skin, [0, 0.48, 0]),
    ...(wears.chest ?? []),
    joint('head', [0, 0.48, 0], [face]),
    arm(who, 'left', 1),
    arm(who, 'right', -1),
  ];
  const hips = [
    roundedBox([0.34, 0.2, 0.22], 0.08, legs, [0, 0.02, 0]),
    ...(wears.hips ?? []),
    joint('chest', [0, 0.06, 0], chest),
    leg(who, 'left', 1),
    leg(who, 'right', -1),
  ];
  const body = [shadow(0.8, 0.7), joint('hips', [0, HIP_HEIGHT, 0], hips)];
  return figure([group(body, { scale: age === 'child' ? CHILD_SCALE : 1 })], JOINTS);
}
