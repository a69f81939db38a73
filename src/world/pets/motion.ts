import { clamp } from '../../common/numbers';
import { SCREEN } from '../layout';
import type { RoomState } from '../room-state';
import { ACT_MS, LANDS_MS, type Look, type Pet, type Placed } from './pet';
import { play, playingPet } from './playing';
import { SPOTS, type Spot } from './spots';

/** Gives the next cut-out of the frame to fill in, so that nothing is allocated. */
export type Place = (look: Look) => Placed;

/** As the animal last showed on the screen. */
const ON_SCREEN: Spot = [0, SCREEN.centre[1] - 0.42, 0.02, 0.84];
const CLOSE_UP: Spot = [0, 1.13, 1.8, 0.62];
/** Above a row of buttons on the screen. */
const CENTRE_STAGE: Spot = [0, 1.42, 0.5, 0.7];
const SPARKLE: Look = { name: 'sparkles' };
const STAR: Look = { name: 'star' };
const HEART: Look = { name: 'red-heart' };
const HAND: Look = { name: 'raised-back-of-hand' };
/** One animal hops at a time, so that a slow computer has little to redraw. */
const IDLE = { everyMs: 1500, hopMs: 600 };
const BREATH_MS = 6000;

const share = (ms: number, from: number, to: number): number => clamp((ms - from) / (to - from), 0, 1);
const smooth = (part: number): number => part * part * (3 - 2 * part);
const hump = (part: number): number => Math.sin(Math.PI * part);
/** A wobble that dies away after a squash, as in jelly. */
const wobble = (part: number): number => -0.35 * (1 - part) ** 2 * Math.sin(3 * Math.PI * part);

function between(out: Placed, from: Spot, to: Spot, part: number, height = 0): void {
  out.x = from[0] + (to[0] - from[0]) * part;
  out.y = from[1] + (to[1] - from[1]) * part + height * hump(part);
  out.z = from[2] + (to[2] - from[2]) * part;
  out.size = from[3] + (to[3] - from[3]) * part;
}

function standAt(out: Placed, spot: Spot, near: boolean): Placed {
  between(out, spot, spot, 0);
  out.near = near;
  out.ground = near ? NaN : spot[1];
  return out;
}

function hop(out: Placed, part: number, height: number): void {
  const air = hump(share(part, 0.2, 0.8));
  out.y += height * out.size * air;
  out.stretch += 0.14 * air - 0.16 * (hump(share(part, 0, 0.2)) + hump(share(part, 0.8, 1)));
}

/** Things that fly outwards from an animal, and shrink away. */
function scatter(place: Place, look: Look, from: Spot, count: number, part: number, size: number): void {
  if (part <= 0 || part >= 1) return;
  for (let index = 0; index < count; index++) {
    const angle = (2 * Math.PI * (index + 0.5)) / count;
    const reach = from[3] * (0.35 + 0.6 * Math.sqrt(part));
    const piece = standAt(place(look), from, true);
    piece.size = size * from[3] * Math.sqrt(hump(part));
    piece.x += reach * Math.sin(angle);
    piece.y += from[3] / 2 - piece.size / 2 - reach * Math.cos(angle) - 0.1 * part * part;
    piece.z -= 0.05;
    piece.lean = part - 0.5;
  }
}

/** It crouches on the screen, springs at the child, hangs there for joy, and drops to its spot. */
function leap(place: Place, look: Look, spot: Spot, ms: number, calm: boolean): void {
  if (calm) {
    const out = ms < 1900 ? standAt(place(look), ON_SCREEN, true) : standAt(place(look), spot, false);
    out.size *= ms < 1900 ? 1 - smooth(share(ms, 1400, 1900)) : smooth(share(ms, 1900, 2400));
    return;
  }
  scatter(place, SPARKLE, ON_SCREEN, 5, share(ms, 280, 900), 0.4);
  scatter(place, STAR, CLOSE_UP, look.golden ? 9 : 6, share(ms, 850, 1750), 0.22);
  const out = standAt(place(look), ON_SCREEN, true);
  if (ms < 300) out.stretch = 1 - 0.3 * smooth(share(ms, 0, 260));
  else if (ms < 950) {
    const part = share(ms, 300, 950);
    between(out, ON_SCREEN, CLOSE_UP, 1 - (1 - part) ** 2, 0.3);
    out.stretch = 1 + 0.3 * (1 - part) * Math.min(1, 8 * part) - 0.3 * (1 - Math.min(1, 8 * part));
  } else if (ms < 1650) {
    const part = share(ms, 950, 1650);
    between(out, CLOSE_UP, CLOSE_UP, part, 0.03);
    out.lean = 0.22 * hump(part) * Math.sin(4 * Math.PI * part);
    out.stretch = 1 + 0.5 * wobble(part);
  } else if (ms < LANDS_MS) {
    const part = share(ms, 1650, LANDS_MS);
    between(out, CLOSE_UP, spot, smooth(part), 0.4);
    out.lean =
      -2 * Math.PI * smooth(part) * (spot[0] < 0 ? -1 : 1) * Number(!!look.golden) -
      0.5 * Math.sign(spot[0]) * hump(part);
    out.stretch = 1 + 0.15 * hump(part);
    out.near = out.z > 0.1 && part < 0.95;
  } else standAt(out, spot, false).stretch = 1 + wobble(share(ms, LANDS_MS, ACT_MS.leap));
}

/** What an animal does on the middle of the stage. `lively` is 0 with reduced motion. */
function perform(place: Place, { look, act }: Required<Pet>, ms: number, lively: number): void {
  const part = share(ms, 0, ACT_MS[act.name]);
  const playing = part < 1;
  if (playing && act.name !== 'fetch' && act.thing) scatter(place, HEART, CENTRE_STAGE, 5, share(part, 0.55, 1), 0.22);
  const out = standAt(place(look), CENTRE_STAGE, true);
  if (act.name === 'breathe') {
    out.size *= smooth(share(ms, 0, 500)) * (0.95 - 0.3 * Math.cos((2 * Math.PI * ms) / BREATH_MS));
    out.y += (CENTRE_STAGE[3] - out.size) / 2 - 0.1;
  } else if (act.name === 'stretch') {
    const reach = 0.5 - 0.5 * Math.cos((2 * Math.PI * ms) / 4000);
    out.size *= smooth(share(ms, 0, 500));
    out.y -= 0.2;
    out.stretch = 1 + 0.4 * reach;
    out.lean = lively * 0.3 * reach * Math.sin((Math.PI * ms) / 4000);
  } else if (playing && act.thing) {
    const thing = standAt(place(act.name === 'stroke' ? HAND : act.thing), CENTRE_STAGE, true);
    thing.size = 0.3 * smooth(share(part, 0, 0.1)) * (1 - smooth(share(part, 0.9, 1)));
    thing.z += 0.1;
    if (act.name === 'eat') {
      const bites = share(part, 0.25, 0.7);
      thing.z += lively * 1.2 * (1 - smooth(share(part, 0, 0.25)));
      thing.size *= 1 - Math.floor(4 * bites) / 4;
      out.stretch = 1 - lively * 0.14 * Math.abs(Math.sin(4 * Math.PI * bites));
      hop(out, lively * share(part, 0.72, 1), 0.2);
    } else if (act.name === 'stroke') {
      const sway = lively * hump(part) * Math.sin(6 * Math.PI * part);
      thing.x += 0.16 * sway;
      thing.y += 0.5;
      thing.lean = 0.7;
      out.lean = -0.16 * sway;
      out.stretch = 1 - 0.14 * hump(part);
    } else {
      // The toy flies from the child to one side. The animal jumps for it, and heads it back.
      const side = act.startMs % 2 < 1 ? 1 : -1;
      const [there, back] = [share(part, 0, 0.45), share(part, 0.55, 1)];
      const away = lively * smooth(there - back);
      thing.x += 0.6 * side * away;
      thing.y += 0.62 * (there - back) ** 2 + lively * 0.08 * (hump(there) + hump(back));
      thing.z += lively * 1.3 * (1 - there + back);
      thing.lean = lively * 6 * part;
      out.x += 0.6 * side * away;
      hop(out, lively * share(part, 0.3, 0.7), 0.25);
    }
  }
}

function poseOne(place: Place, pet: Pet, index: number, state: RoomState, calm: boolean): void {
  const { act, look } = pet;
  const ms = state.time - (act?.startMs ?? 0);
  const spot = pet.spot === null ? CENTRE_STAGE : SPOTS[pet.spot];
  const acting = act && ms < ACT_MS[act.name];
  if (acting && ms < 0) place(look).near = true;
  else if (acting && act.name === 'leap') leap(place, look, spot, ms, calm);
  else if (acting && (act.name === 'come' || act.name === 'go')) {
    const done = share(ms, 0, ACT_MS.come);
    const part = act.name === 'come' ? done : 1 - done;
    const out = standAt(place(look), spot, part > (calm ? 0.5 : 0.1));
    between(out, spot, CENTRE_STAGE, calm ? Math.round(part) : smooth(part), calm ? 0 : 0.35);
    if (calm) out.size *= smooth(Math.abs(2 * part - 1));
  } else if (act && act.name !== 'leap' && act.name !== 'go' && act.name !== 'dance')
    perform(place, pet as Required<Pet>, ms, Number(!calm));
  else {
    const out = standAt(place(look), spot, false);
    const playing = index === playingPet(state);
    if (playing) play(out, state, calm);
    if (playing || calm || state.flashing || state.teacher === 'watch') return;
    if (act?.name === 'dance') {
      out.size *= smooth(share(ms, 0, 300));
      hop(out, ((ms + 130 * index) % IDLE.hopMs) / IDLE.hopMs, 0.35);
      out.lean = 0.2 * Math.sin((Math.PI * ms) / IDLE.hopMs + index);
    } else if (Math.floor(state.time / IDLE.everyMs) % Math.max(3, state.pets.length) === index)
      hop(out, share(state.time % IDLE.everyMs, 0, IDLE.hopMs), 0.3);
  }
}

/** Places every animal and what it plays with. While stimuli run, only the plan's distraction moves one. */
export function placePets(place: Place, state: RoomState, reducedMotion: boolean): void {
  for (let index = 0; index < state.pets.length; index++)
    poseOne(place, state.pets[index], index, state, reducedMotion);
}

const leaper: Placed = { look: STAR, x: 0, y: 0, z: 0, size: 0, stretch: 1, lean: 0, ground: NaN, near: false };
/** `leap` places the animal after its effects, so `leaper` ends up holding the animal's place. */
const placeLeaper: Place = () => leaper;

/** Writes where a leaping animal is, and gives how much the class is looking at it, from 0 to 1. */
export function followLeap({ pets, time }: RoomState, out: { x: number; z: number }): number {
  const pet = pets[pets.length - 1];
  if (pet?.act?.name !== 'leap' || pet.spot === null) return 0;
  const ms = time - pet.act.startMs;
  if (!(ms > 0 && ms < ACT_MS.leap)) return 0;
  leap(placeLeaper, pet.look, SPOTS[pet.spot], ms, false);
  out.x = leaper.x;
  out.z = leaper.z;
  return smooth(share(ms, 0, 400)) * (1 - smooth(share(ms, LANDS_MS, ACT_MS.leap)));
}
