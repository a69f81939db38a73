import { DESK, DESKS, FRONT_SEAT, SEATS } from '../layout';
import { brights, palette } from '../palette';
import { closedBook, openBook, pencil, pencilPot, plant, schoolBag } from '../props';
import {
  bothSides,
  box,
  type Colour,
  cylinder,
  group,
  named,
  QUARTER_TURN,
  rod,
  roundedBox,
  type Solid,
  sphere,
  type Vec3,
} from '../solid';

const CHAIR_COLOURS = [palette.orange, palette.teal, palette.blue, palette.red, palette.lime];

/** Whoever sits on it faces -z. */
function chair(colour: Colour): Solid[] {
  const seat = DESK.seatHeight;
  return [
    roundedBox([0.34, 0.03, 0.32], 0.015, colour, [0, seat - 0.015, 0]),
    roundedBox([0.34, 0.17, 0.03], 0.015, colour, [0, seat + 0.23, 0.165], [0.1, 0, 0]),
    ...bothSides((side) => rod([side * 0.15, 0, -0.15], [side * 0.13, seat - 0.02, -0.12], 0.013, palette.white)),
    ...bothSides((side) => rod([side * 0.14, 0, 0.17], [side * 0.12, seat + 0.27, 0.19], 0.013, palette.white)),
  ];
}

function pupilsDesk(at: Vec3, index: number): Solid {
  const { width, depth, height } = DESK;
  const colour = (offset: number) => brights[(index + offset) % brights.length];
  const legs = [-1, 1].flatMap((end) =>
    bothSides((side) =>
      cylinder(0.02, height - 0.03, palette.teal, [side * (width / 2 - 0.06), height / 2 - 0.015, end * 0.19]),
    ),
  );
  return named(
    'desk',
    [
      roundedBox([width, 0.04, depth], 0.018, 0xf3cf98, [0, height - 0.02, 0]),
      box([width - 0.12, 0.05, depth - 0.1], palette.teal, [0, height - 0.065, 0]),
      ...legs,
      ...bothSides((side) => openBook(colour(side + 1), [side * 0.29, height, 0.08], side * 0.08)),
      pencil(colour(3), { at: [-0.07, height + 0.006, 0.02], turn: [QUARTER_TURN, 0.3, 0] }),
      pencilPot(colour(4), [0.02, height, -0.15]),
      closedBook(colour(5), [at[0] > 0 ? 0.42 : -0.42, height, -0.14], 0.2),
      schoolBag(colour(2), { at: [at[0] > 0 ? 0.7 : -0.7, 0, 0.2], turn: [0, index - 2.5, 0] }),
    ],
    { at },
  );
}

export const chairOf = (seat: number): Solid => named('chair', chair(CHAIR_COLOURS[seat % CHAIR_COLOURS.length]));

/** Without the two chairs that the `chair` distraction moves. */
export const pupilsDesks = (): Solid[] => [
  ...DESKS.map(pupilsDesk),
  ...SEATS.flatMap((at, seat) =>
    seat === FRONT_SEAT.left || seat === FRONT_SEAT.right ? [] : group([chairOf(seat)], { at }),
  ),
];

const computer = (at: Vec3): Solid =>
  named(
    'computer',
    [
      roundedBox([0.2, 0.015, 0.14], 0.007, palette.silver, [0, 0.008, 0]),
      box([0.04, 0.14, 0.02], palette.silver, [0, 0.08, -0.025]),
      roundedBox([0.44, 0.29, 0.03], 0.014, palette.white, [0, 0.25, 0]),
      { ...box([0.4, 0.24, 0.004], palette.blue, [0, 0.255, 0.015]), glows: true },
      { ...box([0.2, 0.14, 0.004], palette.sky, [-0.06, 0.265, 0.018]), glows: true },
      { ...box([0.09, 0.09, 0.004], palette.yellow, [0.12, 0.29, 0.018]), glows: true },
      roundedBox([0.32, 0.016, 0.11], 0.007, palette.white, [0, 0.008, 0.18]),
      box([0.29, 0.004, 0.08], palette.grey, [0, 0.017, 0.18]),
      sphere([0.025, 0.016, 0.038], palette.white, [0.23, 0.008, 0.18]),
    ],
    { at, turn: [0, 0.5, 0] },
  );

export function teachersDesk(): Solid {
  const top = 0.74;
  return named(
    "teacher's desk",
    [
      roundedBox([1.4, 0.05, 0.56], 0.02, palette.paleWood, [0, top - 0.025, 0]),
      ...bothSides((side) =>
        group(
          [
            box([0.38, top - 0.05, 0.5], palette.wood, [0, top / 2 - 0.025, 0]),
            ...[0.14, 0.35, 0.56].flatMap((y) => [
              roundedBox([0.32, 0.18, 0.02], 0.008, palette.paleWood, [0, y, 0.255]),
              sphere(0.018, palette.white, [0, y, 0.275]),
            ]),
          ],
          { at: [side * 0.48, 0, 0] },
        ),
      ),
      computer([-0.28, top, -0.07]),
      closedBook(palette.red, [0.15, top, 0.05], 0.1),
      closedBook(palette.blue, [0.15, top + 0.034, 0.05], -0.2),
      sphere(0.04, palette.red, [0.15, top + 0.104, 0.05]),
      plant(palette.white, [0.53, top, -0.08]),
      group(chair(palette.purple), { at: [0.95, 0, 0.1], turn: [0, 2.6, 0], scale: 1.2 }),
    ],
    { at: [-1.68, 0, -1.68] },
  );
}
