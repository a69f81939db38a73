import { placed } from '../figure';
import { SEATS, TEACHER } from '../layout';
import { star } from '../outlines';
import { hairs, palette, skins } from '../palette';
import { bothSides, cylinder, glowing, roundedBox, slab, sphere } from '../solid';
import { type Person, person } from './person';

export const teacher = placed(
  person({
    age: 'adult',
    skin: skins.olive,
    hair: hairs.auburn,
    hairStyle: 'bun',
    glasses: palette.navy,
    top: palette.pink,
    legs: palette.navy,
    shoes: palette.red,
    wears: {
      hips: [
        cylinder([0.28, 0.172], 0.54, palette.blue, [0, -0.17, 0]),
        cylinder([0.29, 0.28], 0.045, palette.white, [0, -0.43, 0]),
      ].map((part) => ({ ...part, scale: [1, 1, 0.8] })),
      chest: [
        roundedBox([0.11, 0.38, 0.03], 0.014, palette.white, [0, 0.23, 0.108]),
        ...bothSides((side) =>
          sphere([0.055, 0.03, 0.04], palette.white, [side * 0.05, 0.435, 0.07], [0.5, 0, side * 0.4]),
        ),
        ...[0.16, 0.24, 0.32].map((y) => sphere(0.012, palette.teal, [0, y, 0.125])),
      ],
      head: bothSides((side) => sphere(0.015, palette.yellow, [side * 0.175, -0.06, 0.012])),
      rightHand: [
        cylinder(0.009, 0.24, palette.white, [0, -0.1, 0.02]),
        glowing(slab(star(0.058), 0.02, palette.yellow, [0, -0.25, 0.02], [0, 0, Math.PI])),
      ],
    },
  }),
  { at: TEACHER.at, turn: [0, TEACHER.yaw, 0] },
);

/** One in every seat but the child's own. */
const CHILDREN: [seat: number, looks: Omit<Person, 'age' | 'legs' | 'shoes'>][] = [
  [0, { skin: skins.olive, hair: hairs.black, hairStyle: 'short', top: palette.green }],
  [1, { skin: skins.fair, hair: hairs.ginger, hairStyle: 'bunches', top: palette.purple }],
  [2, { skin: skins.brown, hair: hairs.brown, hairStyle: 'curly', top: palette.yellow }],
  [3, { skin: skins.peach, hair: hairs.black, hairStyle: 'bob', top: palette.red }],
  [4, { skin: skins.peach, hair: hairs.brown, hairStyle: 'short', top: palette.orange }],
  [5, { skin: skins.deep, hair: hairs.black, hairStyle: 'bun', top: palette.lime }],
  [7, { skin: skins.olive, hair: hairs.brown, hairStyle: 'bob', top: palette.teal }],
  [8, { skin: skins.fair, hair: hairs.blond, hairStyle: 'short', top: palette.blue, glasses: palette.red }],
  [9, { skin: skins.brown, hair: hairs.black, hairStyle: 'bunches', top: palette.pink }],
  [10, { skin: skins.fair, hair: hairs.auburn, hairStyle: 'bob', top: palette.sky }],
  [11, { skin: skins.deep, hair: hairs.black, hairStyle: 'short', top: palette.coral }],
  [12, { skin: skins.peach, hair: hairs.blond, hairStyle: 'bun', top: palette.mint }],
  [13, { skin: skins.olive, hair: hairs.ginger, hairStyle: 'short', top: palette.purple }],
];

/** `side` is -1 for those who sit to the left of the child, and 1 for those to the right. */
export const classmates = CHILDREN.map(([seat, looks]) => ({
  seat,
  side: Math.sign(SEATS[seat][0]),
  at: SEATS[seat],
  figure: placed(person({ age: 'child', legs: palette.navy, shoes: palette.white, ...looks }), {
    at: SEATS[seat],
    turn: [0, Math.PI, 0],
  }),
}));
