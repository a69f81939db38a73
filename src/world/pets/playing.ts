import { atOnce } from '../distractions/curve';
import { liveliness, signOf } from '../distractions/kind';
import { animals, HOPS, PLAYGROUND } from '../distractions/kinds/animals';
import { emptyMoment, follow, playingNow } from '../distractions/moment';
import { SCREEN } from '../layout';
import type { RoomState } from '../room-state';
import type { Placed } from './pet';
import { SPOTS } from './spots';

const SIZE = 0.46;
const moment = emptyMoment(false);

/** Whether the way from a spot to the ball on that side is short, and clear of the screen. */
const isNearBall = (x: number, z: number, sign: number): boolean => sign * x > SCREEN.width / 2 + 0.1 && z < 1;

/** Which animal plays in the `animals` distraction, or -1. Those near the ball take turns; without any, the newest. */
export function playingPet({ pets, distractions, time }: RoomState): number {
  const playing = playingNow(distractions, animals, 'seen');
  if (!playing) return -1;
  const { variant } = follow(moment, animals, playing, time);
  for (let step = 0; step < pets.length; step++) {
    const index = (variant + step) % pets.length;
    const spot = SPOTS[pets[index].spot ?? 0];
    if (isNearBall(spot[0], spot[2], signOf(playing.side))) return index;
  }
  return pets.length - 1;
}

/** Takes it from where it stands to the ball, to bounce and turn a somersault, and back. */
export function play(out: Placed, { distractions, time }: RoomState, reducedMotion: boolean): void {
  const playing = playingNow(distractions, animals, 'seen');
  if (!playing) return;
  moment.reducedMotion = reducedMotion;
  const hops = (HOPS * follow(moment, animals, playing, time).seconds) / animals.seconds;
  const sign = signOf(playing.side);
  const away = atOnce(hops, HOPS, 0.7);
  const size = SIZE * (0.9 + 0.2 * playing.strength);
  const travels = !reducedMotion && isNearBall(out.x, out.z, sign);
  // An animal with no clear path shrinks away, and reappears on the ball.
  const way = travels ? away : Number(away > 0.3);
  const air = Math.sin(Math.PI * (hops % 1));
  out.size += way * (size - out.size);
  if (!travels) out.size *= way ? (away - 0.3) / 0.7 : 1 - away / 0.3;
  out.x += way * (sign * PLAYGROUND.x - out.x);
  out.y += way * (PLAYGROUND.y + 0.45 * liveliness(moment) * air - out.y);
  out.z += way * (PLAYGROUND.z - out.z);
  out.stretch += 0.25 * away * liveliness(moment) * (air - 0.6);
  if (!reducedMotion && Math.floor(hops) === 3) out.lean = -2 * Math.PI * sign * (hops % 1);
  if (way > 0) out.ground = NaN;
}
