import { range } from '../../common/numbers';
import { palette } from '../palette';
import { bothSides, type Colour, QUARTER_TURN, ring, type Solid, sphere } from '../solid';

/** Each style is placed from the middle of the head. */
const cap = (colour: Colour): Solid[] => [
  sphere([0.183, 0.165, 0.172], colour, [0, 0.034, -0.026]),
  sphere([0.15, 0.12, 0.115], colour, [0, -0.03, -0.068]),
];

const fringe = (colour: Colour): Solid[] => [
  sphere([0.115, 0.052, 0.07], colour, [-0.048, 0.116, 0.088], [0.4, -0.25, 0.38]),
  sphere([0.08, 0.046, 0.062], colour, [0.086, 0.106, 0.08], [0.4, 0.4, -0.65]),
];

/** Spread evenly over the scalp by the golden angle, leaving the face clear. */
const curls = (colour: Colour): Solid[] =>
  range(44).flatMap((index) => {
    const up = 1 - (index + 0.5) / 30;
    const out = Math.sqrt(1 - up * up);
    const [across, forward] = [out * Math.sin(index * 2.4), out * Math.cos(index * 2.4)];
    if (up < 0.22 + 0.75 * forward && up < 0.66) return [];
    return sphere(0.059, colour, [across * 0.16, 0.025 + up * 0.155, forward * 0.15 - 0.015]);
  });

export const HAIR_STYLES = {
  /** Fits under a hat. */
  cropped: cap,
  short: (colour: Colour): Solid[] => [
    ...cap(colour),
    ...fringe(colour),
    sphere([0.022, 0.05, 0.03], colour, [0.02, 0.205, -0.06], [-0.4, 0, -0.5]),
    sphere([0.018, 0.04, 0.026], colour, [-0.015, 0.2, -0.07], [-0.5, 0, 0.5]),
  ],
  curly: (colour: Colour): Solid[] => [...cap(colour), ...curls(colour)],
  bob: (colour: Colour): Solid[] => [
    ...cap(colour),
    ...fringe(colour),
    sphere([0.205, 0.16, 0.15], colour, [0, -0.035, -0.055]),
  ],
  bun: (colour: Colour): Solid[] => [
    ...cap(colour),
    ...fringe(colour),
    sphere(0.085, colour, [0, 0.225, -0.06]),
    ring(0.062, 0.016, palette.yellow, [0, 0.187, -0.05], [QUARTER_TURN - 0.25, 0, 0]),
  ],
  bunches: (colour: Colour): Solid[] => [
    ...cap(colour),
    ...fringe(colour),
    ...bothSides((side) => sphere([0.055, 0.1, 0.058], colour, [side * 0.205, -0.03, -0.085], [0, 0, side * 0.3])),
    ...bothSides((side) => sphere(0.034, palette.yellow, [side * 0.168, 0.06, -0.1])),
  ],
};

export type HairStyle = keyof typeof HAIR_STYLES;
