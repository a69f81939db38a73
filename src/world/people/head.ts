import { curve, disc } from '../outlines';
import { palette } from '../palette';
import { arch, bothSides, type Colour, glowing, group, joint, polygon, ring, rod, type Solid, sphere } from '../solid';
import { HAIR_STYLES, type HairStyle } from './hair';

export interface Looks {
  skin: Colour;
  hair: Colour;
  hairStyle: HairStyle;
  /** The colour of their frames. */
  glasses?: Colour;
}

const LIPS = 0x72252f;

/** The skin, a little redder. */
const flushed = (skin: Colour, amount: number): Colour => skin - amount * 0x0101;

const eye = (side: number): Solid =>
  group(
    [
      sphere([0.029, 0.034, 0.008], palette.white),
      glowing(sphere([0.0245, 0.031, 0.008], palette.ink, [-side * 0.003, 0, 0.004])),
      glowing(polygon(disc(0.008, 8), palette.white, [0.005, 0.012, 0.013])),
    ],
    { at: [side * 0.064, 0, 0], turn: [0, side * 0.38, 0] },
  );

/** A sliver along the smile, which `stretch` opens downwards. */
const mouth = (): Solid[] => [
  { ...glowing(polygon(curve(1, Math.PI, 2 * Math.PI), LIPS)), scale: [0.034, 0.008, 1] },
  { ...glowing(polygon(disc(1, 10), 0xe8777c, [0, -0.0056, 0.001])), scale: [0.016, 0.0018, 1] },
];

const spectacles = (colour: Colour): Solid[] => [
  ...bothSides((side) => ring(0.051, 0.0045, colour, [side * 0.066, 0.004, 0.168], [0, side * 0.18, 0])),
  ...bothSides((side) => rod([side * 0.115, 0.012, 0.158], [side * 0.174, 0.02, 0.03], 0.005, colour)),
  rod([-0.018, 0.014, 0.177], [0.018, 0.014, 0.177], 0.005, colour),
];

/** Centred on the origin, 0.17 m in radius. A mouth `stretch` of 5 is wide open. */
export function head({ skin, hair, hairStyle, glasses }: Looks): Solid[] {
  return [
    sphere([0.17, 0.165, 0.16], skin),
    ...bothSides((side) => sphere([0.024, 0.036, 0.026], skin, [side * 0.169, -0.015, 0.005])),
    ...bothSides((side) =>
      sphere([0.028, 0.019, 0.006], flushed(skin, 20), [side * 0.098, -0.052, 0.119], [0.3, side * 0.66, 0]),
    ),
    sphere([0.021, 0.017, 0.018], flushed(skin, 12), [0, -0.03, 0.158]),
    joint('eyes', [0, 0.002, 0.147], bothSides(eye)),
    joint(
      'brows',
      [0, 0.028, 0.14],
      bothSides((side) => arch(0.04, 0.006, 1.2, hair, [side * 0.064, 0, 0], [0, side * 0.36, 0.97 - side * 0.1])),
    ),
    glowing(arch(0.06, 0.005, 1.6, LIPS, [0, -0.024, 0.16], [0.35, 0, -Math.PI / 2 - 0.8])),
    { ...joint('mouth', [0, -0.073, 0.146], mouth()), turn: [0.5, 0, 0] },
    ...HAIR_STYLES[hairStyle](hair),
    ...(glasses === undefined ? [] : spectacles(glasses)),
  ];
}
