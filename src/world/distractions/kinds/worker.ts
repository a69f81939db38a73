import { range } from '../../../common/numbers';
import { between, type Random } from '../../../common/random';
import { DOOR, WALKWAY } from '../../layout';
import { door } from '../../moving-parts';
import { hairs, palette, skins } from '../../palette';
import { walk } from '../../people/gait';
import { type PersonJoint, person } from '../../people/person';
import { arch, bothSides, box, cylinder, glowing, QUARTER_TURN, roundedBox, sphere } from '../../solid';
import { atOnce, curve, during, ease, wave } from '../curve';
import { type Kind, liveliness, type Moment, type Puppet } from '../kind';
import { type Clip, type Layer, mix, shaped, tone } from '../synth/clip';
import { inRoom } from '../synth/filters';
import { burst, DOOR_MODES, type Mode, scrape, strike, tuned } from '../synth/impacts';

const SECONDS = 9;
const [SETS_OFF, ARRIVES, TURNS, LEAVES, IS_OUT, DOOR_SHUTS] = [0.5, 2.8, 5.1, 5.6, 7.9, 8.55];

const [, OUTSIDE, THRESHOLD, INSIDE] = WALKWAY;
const WAY = INSIDE[2] - OUTSIDE[2];
/** The walk cycle's metres for the way in: four steps, which he shortens when he comes less far. */
const PACED = 2.5;

/** The share of his way that he has come in. */
const progress = curve([
  [SETS_OFF, 0],
  [ARRIVES, 1],
  [LEAVES, 1],
  [IS_OUT, 0],
]);
const reach = ({ strength, reducedMotion }: Moment): number => (reducedMotion ? 0.7 : 0.9 + 0.1 * strength);
const metresIn = (moment: Moment): number => WAY * reach(moment) * progress(moment.seconds);
const walkwayZ = (metres: number): number => OUTSIDE[2] + metres;
const walkwayX = curve([
  [0, OUTSIDE[0]],
  [THRESHOLD[2] - OUTSIDE[2], THRESHOLD[0]],
  [WAY + 0.3, INSIDE[0]],
]);

const builder = person({
  age: 'adult',
  skin: skins.peach,
  hair: hairs.auburn,
  hairStyle: 'short',
  top: palette.blue,
  legs: palette.navy,
  shoes: palette.darkWood,
  wears: {
    head: [
      sphere([0.195, 0.135, 0.2], palette.yellow, [0, 0.115, -0.005]),
      cylinder([0.225, 0.21], 0.022, palette.yellow, [0, 0.098, 0.02], [-0.12, 0, 0]),
      sphere([0.035, 0.15, 0.205], palette.orange, [0, 0.118, -0.005]),
      ...bothSides((side) =>
        sphere([0.042, 0.016, 0.018], hairs.auburn, [side * 0.034, -0.053, 0.153], [0, side * 0.25, -side * 0.2]),
      ),
    ],
    chest: [
      roundedBox([0.378, 0.44, 0.262], 0.09, palette.orange, [0, 0.225, 0]),
      glowing(roundedBox([0.384, 0.045, 0.268], 0.02, palette.cream, [0, 0.14, 0])),
      ...bothSides((side) => glowing(roundedBox([0.04, 0.25, 0.268], 0.018, palette.cream, [side * 0.085, 0.275, 0]))),
    ],
    hips: [
      roundedBox([0.37, 0.055, 0.25], 0.025, palette.darkWood, [0, 0.05, 0]),
      box([0.06, 0.05, 0.02], palette.yellow, [0, 0.05, 0.125]),
      cylinder(0.014, 0.22, palette.paleWood, [-0.13, -0.04, 0.135]),
      roundedBox([0.11, 0.042, 0.04], 0.01, palette.silver, [-0.13, 0.07, 0.14]),
    ],
    rightHand: [
      arch(0.06, 0.012, Math.PI, palette.slate, [-0.02, -0.08, 0], [0, QUARTER_TURN, 0]),
      roundedBox([0.17, 0.18, 0.38], 0.025, palette.red, [-0.03, -0.17, 0]),
      box([0.176, 0.018, 0.386], palette.silver, [-0.03, -0.135, 0]),
    ],
  },
});

const openingDoor: Puppet<'caller' | 'rap'> = {
  ...door,
  play({ root }, { seconds }) {
    root.yaw = DOOR.openYaw * atOnce(seconds, DOOR_SHUTS, 0.95);
  },
};

/** He looks round, finds that it is the wrong room, waves to the child and goes. */
const visitor: Puppet<PersonJoint> = {
  figure: builder,
  play(pose, moment) {
    const { seconds } = moment;
    const metres = metresIn(moment);
    const lively = liveliness(moment);
    const walking = during(seconds, SETS_OFF, ARRIVES, 0.3) + during(seconds, LEAVES, IS_OUT, 0.3);
    const waving = during(seconds, ARRIVES + 0.6, LEAVES - 0.1, 0.4);
    const paced = PACED * (seconds < LEAVES ? progress(seconds) : 1 - progress(seconds));
    walk(pose, paced, (walking * WAY * reach(moment)) / PACED);
    pose.root.x = walkwayX(metres);
    pose.root.z = walkwayZ(metres);
    pose.root.yaw =
      -0.45 * during(seconds, ARRIVES - 1.2, LEAVES + 0.3, 0.8) - Math.PI * ease(seconds, TURNS, LEAVES + 0.4);
    pose.head.yaw = 0.6 * lively * during(seconds, ARRIVES - 0.7, ARRIVES + 0.9, 0.3) * wave(seconds - ARRIVES, 0.7);
    pose.head.roll = 0.14 * waving;
    pose.chest.roll = -0.06 * lively * waving;
    pose.brows.y = 0.012 * waving;
    pose.mouth.stretch = 1 + 3 * waving;
    pose.eyes.stretch = 1 - 0.9 * during(seconds, ARRIVES + 0.4, ARRIVES + 0.65, 0.1);
    pose.rightArm.roll = -0.2;
    pose.rightArm.pitch *= 0.5;
    pose.leftArm.roll += 1.55 * waving;
    pose.leftForearm.roll = waving * (1.25 + 0.45 * lively * wave(seconds, 1.8));
  },
};

const BOOT: Mode[] = [
  [95, 0.03, 1],
  [210, 0.018, 0.9],
  [470, 0.01, 0.7],
  [980, 0.006, 0.4],
];
const METAL: Mode[] = [
  [1750, 0.012, 0.8],
  [2900, 0.02, 1],
  [4650, 0.014, 0.7],
  [6900, 0.008, 0.4],
];
const HINGE: Mode[] = [
  [780, 0.012, 1],
  [1560, 0.01, 0.7],
  [2700, 0.006, 0.4],
];

/** When each heel lands: half-way through each of the four steps, in and then out. */
function footfalls(): number[] {
  const stepsTaken = (tick: number): number => Math.round(4 * progress(tick / 100));
  return range(100 * SECONDS)
    .filter((tick) => stepsTaken(tick) !== stepsTaken(tick - 1))
    .map((tick) => tick / 100);
}

/** The latch, a creak, boots and rattling tools, a whistled "yoo-hoo", and the door shutting. */
function makeSound(random: Random, pitch: number): Clip {
  const steps = footfalls().flatMap((start): Layer[] => [
    [strike(random, tuned(BOOT, pitch), 900), between(random, 0.8, 1), start],
    [burst(random, 1400, 0.02), 0.25, start + 0.07],
    [strike(random, METAL, 5000), 0.16, start + between(random, 0.02, 0.06)],
  ]);
  const tune = tone(
    0.9,
    curve([
      [0, 1300 * pitch],
      [0.12, 1760 * pitch],
      [0.3, 1780 * pitch],
      [0.45, 1400 * pitch],
      [0.9, 1480 * pitch],
    ]),
    [1, 0.03],
  );
  const whistle = shaped(tune, (seconds) => during(seconds, 0, 0.34, 0.06) + during(seconds, 0.38, 0.9, 0.1));
  const sounds = mix([
    [strike(random, METAL, 3000), 0.5, 0.02],
    [
      scrape(
        random,
        0.7,
        curve([
          [0, 60],
          [0.4, 380],
          [0.7, 240],
        ]),
        tuned(HINGE, pitch),
      ),
      0.25,
      0.2,
    ],
    ...steps,
    [whistle, 0.3, ARRIVES + 1],
    [
      scrape(
        random,
        0.5,
        curve([
          [0, 300],
          [0.5, 90],
        ]),
        tuned(HINGE, pitch),
      ),
      0.18,
      DOOR_SHUTS - 0.7,
    ],
    [strike(random, DOOR_MODES, 1200), 1.1, DOOR_SHUTS - 0.05],
    [strike(random, METAL, 3000), 0.45, DOOR_SHUTS],
  ]);
  return inRoom(random, sounds, 0.35);
}

export const worker: Kind = {
  name: 'worker',
  group: 'people',
  seconds: SECONDS,
  sides: ['right'],
  source: (moment) => [walkwayX(metresIn(moment)), 0.8, walkwayZ(metresIn(moment))],
  sound: { loudness: -24, make: makeSound },
  puppets: [openingDoor, visitor],
};
