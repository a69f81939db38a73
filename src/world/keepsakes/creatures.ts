import { range } from '../../common/numbers';
import { curve, disc } from '../outlines';
import { palette } from '../palette';
import { flowerPot } from '../props';
import {
  arch,
  bothSides,
  box,
  cone,
  cylinder,
  glowing,
  group,
  QUARTER_TURN,
  ring,
  rod,
  roundedBox,
  type Solid,
  slab,
  sphere,
  type Vec3,
} from '../solid';

const eye = (radius: number, at: Vec3): Solid =>
  group(
    [
      sphere([radius, radius * 1.2, radius * 0.6], palette.ink),
      glowing(sphere(radius * 0.36, palette.white, [radius * 0.3, radius * 0.45, radius * 0.45])),
    ],
    { at },
  );

const smile = (radius: number, at: Vec3): Solid => arch(radius, 0.0035, 2, palette.ink, at, [0, 0, -QUARTER_TURN - 1]);

export const sunflower = (): Solid[] => [
  ...flowerPot(palette.blue),
  rod([0, 0.1, 0], [0, 0.36, -0.01], 0.008, palette.green),
  ...bothSides((side) =>
    sphere([0.052, 0.022, 0.012], palette.green, [side * 0.048, 0.2 + side * 0.018, 0], [0, 0, side * 0.5]),
  ),
  group(
    [
      ...range(14).map((petal) =>
        group(
          [
            glowing(
              sphere([0.019, 0.04, 0.006], petal % 2 ? palette.yellow : 0xfbb936, [0, 0.08, (petal % 2) * 0.004]),
            ),
          ],
          {
            turn: [0, 0, (petal * Math.PI) / 7],
          },
        ),
      ),
      sphere([0.058, 0.058, 0.02], 0xb9763c, [0, 0, 0.006]),
      ...bothSides((side) => eye(0.008, [side * 0.02, 0.012, 0.025])),
      smile(0.024, [0, -0.002, 0.026]),
    ],
    { at: [0, 0.37, 0.005], turn: [-0.2, 0, 0] },
  ),
];

/** The water is the bowl's back half, so that the fish shows without glass to see through. */
export const goldfish = (): Solid[] => [
  cylinder([0.09, 0.075], 0.025, palette.white, [0, 0.012, 0]),
  glowing(sphere([0.138, 0.13, 0.04], 0x58bdea, [0, 0.145, -0.03])),
  arch(0.138, 0.006, 5, palette.white, [0, 0.145, -0.02], [0, 0, QUARTER_TURN + 0.64]),
  ring(0.082, 0.01, palette.white, [0, 0.266, -0.02], [QUARTER_TURN, 0, 0]),
  ...range(5).map((pebble) =>
    sphere(0.018, pebble % 2 ? palette.pink : palette.sand, [(pebble - 2) * 0.028, 0.042, 0.01]),
  ),
  ...bothSides((side) =>
    sphere([0.008, 0.045, 0.005], palette.green, [-0.07 + side * 0.012, 0.085, 0.008], [0, 0, 0.2 - side * 0.25]),
  ),
  sphere([0.052, 0.038, 0.02], 0xff8226, [0.012, 0.15, 0.02]),
  slab(
    [
      [0, 0],
      [-0.05, 0.036],
      [-0.038, 0],
      [-0.05, -0.036],
    ],
    0.006,
    0xff8226,
    [-0.028, 0.15, 0.02],
  ),
  slab(curve(0.022, 0, Math.PI, 4), 0.005, palette.red, [0.002, 0.18, 0.02]),
  eye(0.008, [0.038, 0.158, 0.037]),
  ...range(3).map((bubble) =>
    glowing(
      slab(disc(0.006 + bubble * 0.002, 8), 0.002, palette.white, [
        0.08 - bubble * 0.012,
        0.18 + bubble * 0.023,
        0.012,
      ]),
    ),
  ),
];

export function cat(): Solid[] {
  const fur = palette.orange;
  const face = [
    sphere([0.082, 0.068, 0.068], fur),
    ...bothSides((side) => cone(0.032, 0.06, fur, [side * 0.05, 0.068, 0], [0, 0, -side * 0.4])),
    ...bothSides((side) => cone(0.018, 0.038, palette.pink, [side * 0.05, 0.066, 0.014], [0, 0, -side * 0.4])),
    ...bothSides((side) => eye(0.012, [side * 0.032, 0.01, 0.06])),
    ...bothSides((side) => sphere([0.02, 0.015, 0.014], palette.white, [side * 0.014, -0.022, 0.06])),
    sphere([0.01, 0.007, 0.007], palette.red, [0, -0.01, 0.072]),
    ...[-0.012, 0.008].flatMap((tip) =>
      bothSides((side) => rod([side * 0.03, -0.02, 0.066], [side * 0.1, tip - 0.02, 0.06], 0.0016, palette.white)),
    ),
    ...[-0.018, 0, 0.018].map((x) => sphere([0.005, 0.016, 0.008], 0xcf7020, [x, 0.046, 0.044], [-0.7, 0, 0])),
  ];
  return [
    sphere([0.078, 0.1, 0.075], fur, [0, 0.095, 0]),
    sphere([0.042, 0.06, 0.03], palette.white, [0, 0.11, 0.052]),
    ...bothSides((side) => sphere([0.04, 0.046, 0.055], fur, [side * 0.058, 0.044, 0])),
    ...bothSides((side) => sphere([0.023, 0.018, 0.03], palette.white, [side * 0.028, 0.018, 0.07])),
    arch(0.06, 0.016, 2.5, fur, [0.075, 0.08, -0.02], [0, 0, -1.7]),
    sphere(0.019, palette.white, [0.117, 0.123, -0.02]),
    ring(0.046, 0.008, palette.teal, [0, 0.168, 0.008], [QUARTER_TURN + 0.2, 0, 0]),
    group(face, { at: [0, 0.225, 0.015], turn: [-0.15, 0, 0.12] }),
  ];
}

export const robot = (): Solid[] => [
  ...bothSides((side) => roundedBox([0.052, 0.03, 0.075], 0.012, palette.red, [side * 0.036, 0.015, 0.008])),
  ...bothSides((side) => cylinder(0.015, 0.04, palette.slate, [side * 0.036, 0.045, 0])),
  roundedBox([0.13, 0.1, 0.085], 0.022, palette.blue, [0, 0.11, 0]),
  ...[palette.red, palette.yellow, palette.lime].map((lamp, index) =>
    glowing(sphere(0.011, lamp, [(index - 1) * 0.032, 0.115, 0.042])),
  ),
  ...bothSides((side) =>
    rod([side * 0.06, 0.135, 0], [side * 0.108, 0.135 + side * 0.045, 0.01], 0.011, palette.slate),
  ),
  ...bothSides((side) => sphere(0.021, palette.red, [side * 0.112, 0.135 + side * 0.05, 0.01])),
  roundedBox([0.14, 0.095, 0.09], 0.026, palette.silver, [0, 0.213, 0]),
  roundedBox([0.11, 0.066, 0.02], 0.01, palette.navy, [0, 0.213, 0.039]),
  ...bothSides((side) => glowing(sphere([0.012, 0.014, 0.004], 0x8ff5e6, [side * 0.026, 0.222, 0.05]))),
  glowing(box([0.036, 0.007, 0.004], 0x8ff5e6, [0, 0.195, 0.05])),
  cylinder(0.004, 0.03, palette.slate, [0, 0.272, 0]),
  glowing(sphere(0.013, palette.yellow, [0, 0.292, 0])),
];

export function dinosaur(): Solid[] {
  const hide = palette.green;
  return [
    sphere([0.095, 0.066, 0.06], hide, [0, 0.1, 0]),
    ...[-0.048, 0.048].flatMap((x) =>
      bothSides((side) => cylinder([0.024, 0.021], 0.08, hide, [x, 0.04, side * 0.03])),
    ),
    rod([-0.055, 0.11, 0], [-0.095, 0.245, 0], [0.038, 0.024], hide),
    rod([0.065, 0.1, 0], [0.175, 0.15, 0], [0.04, 0.004], hide),
    sphere([0.054, 0.038, 0.038], hide, [-0.11, 0.255, 0.005]),
    eye(0.009, [-0.108, 0.267, 0.039]),
    smile(0.018, [-0.128, 0.258, 0.04]),
    ...range(5).map((spike) =>
      cone(0.017, 0.036, palette.orange, [-0.025 + spike * 0.033, 0.178 - 0.007 * spike, 0], [0, 0, -0.1 * spike]),
    ),
    ...range(3).map((spot) =>
      sphere([0.013, 0.011, 0.006], palette.lime, [-0.03 + spot * 0.034, 0.112 + (spot % 2) * 0.014, 0.054]),
    ),
  ];
}
