import { range } from '../common/numbers';
import { box, type Colour, type Point, type Solid } from './solid';

/** Points on a circle about the origin, anticlockwise from one angle to another. */
export const curve = (radius: number, from: number, to: number, steps = 10): Point[] =>
  range(steps + 1).map((step) => {
    const angle = from + ((to - from) * step) / steps;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

export const disc = (radius: number, sides = 16): Point[] => curve(radius, 0, 2 * Math.PI, sides).slice(1);

export const star = (radius: number): Point[] =>
  range(10).map((corner) => {
    const reach = corner % 2 ? radius * 0.48 : radius;
    return [reach * Math.sin((corner * Math.PI) / 5), reach * Math.cos((corner * Math.PI) / 5)];
  });

/** It stands on the origin, as does an oblong. */
export const triangle = (width: number, height: number): Point[] => [
  [-width / 2, 0],
  [width / 2, 0],
  [0, height],
];

export const oblong = (width: number, height: number): Point[] => [
  [-width / 2, 0],
  [width / 2, 0],
  [width / 2, height],
  [-width / 2, height],
];

export const oval = (width: number, height: number): Point[] => disc(0.5).map(([x, y]) => [x * width, y * height]);

/** A line drawn through the points, in the xy plane. */
export const stroke = (points: readonly Point[], width: number, colour: Colour): Solid[] =>
  points.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = points[index];
    const length = Math.hypot(x - fromX, y - fromY) + width / 2;
    const slope = Math.atan2(y - fromY, x - fromX);
    return box([length, width, 0.002], colour, [(x + fromX) / 2, (y + fromY) / 2, 0], [0, 0, slope]);
  });
