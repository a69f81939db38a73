import { range } from '../../../common/numbers';
import { between } from '../../../common/random';
import { figure } from '../../figure';
import { DESK } from '../../layout';
import { palette } from '../../palette';
import { sphere } from '../../solid';
import { atOnce } from '../curve';
import { type Kind, type Puppet, signOf } from '../kind';
import { call } from '../synth/call';
import { type Layer, mix } from '../synth/clip';
import { inRoom } from '../synth/filters';

export const HOPS = 6;
const HOP_SECONDS = 0.6;
const BALL_RADIUS = 0.2;

/** The top of the ball that it bounces on: on a front desk, and as high as the classmates' heads. */
export const PLAYGROUND = { x: 1.42, y: DESK.height + 2 * BALL_RADIUS, z: 0.42 } as const;

const ball: Puppet<never> = {
  figure: figure([
    sphere(BALL_RADIUS, palette.white, [0, BALL_RADIUS, 0]),
    ...[palette.red, palette.blue, palette.yellow].map((colour, index) =>
      sphere([0.1, 1.03 * BALL_RADIUS, 1.03 * BALL_RADIUS], colour, [0, BALL_RADIUS, 0], [0, index * 1.05, 0]),
    ),
  ]),
  play({ root }, { seconds, side, reducedMotion }) {
    root.x = PLAYGROUND.x * signOf(side);
    root.y = DESK.height;
    root.z = PLAYGROUND.z;
    root.scale = atOnce(seconds, HOPS * HOP_SECONDS, 0.25);
    if (!reducedMotion) root.stretch = 1 - 0.18 * Math.cos((Math.PI * seconds) / HOP_SECONDS) ** 8;
  },
};

/** One of the child's own animals leaps from its place, and bounces with a squeak. `pets/playing.ts` moves it. */
export const animals: Kind = {
  name: 'animals',
  group: 'seen',
  seconds: HOPS * HOP_SECONDS,
  sides: ['left', 'right'],
  source: ({ side }) => [PLAYGROUND.x * signOf(side), PLAYGROUND.y, PLAYGROUND.z],
  sound: {
    loudness: -24,
    make(random, pitch) {
      const squeaks = range(HOPS).flatMap((hop): Layer[] => {
        const hertz = pitch * between(random, 420, 900);
        return [
          [call(0.2, hertz, 1.6 * hertz, [1, 0.4, 0.2]), 1, HOP_SECONDS * hop],
          [call(0.07, 190, 110), 0.7, HOP_SECONDS * (hop + 0.85)],
        ];
      });
      return inRoom(random, mix(squeaks), 0.25);
    },
  },
  puppets: [ball],
};
