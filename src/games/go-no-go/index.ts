import { z } from 'zod';
import { mean, range } from '../../common/numbers';
import { type Random, sample, shuffled } from '../../common/random';
import { text } from '../../text';
import { defineGame } from '../game';
import { CENTRE, SLIDE } from '../slide';
import type { GoPicture } from './round';
import { pictureSlide, restSlide, rightStep, rule } from './slides';

export const STRETCHES = 8;
const PICTURES_IN_A_STRETCH = 30;
const ONE_NO_GO_IN = 5;
/** From one onset to the next. They vary, so that tapping in rhythm does not do. */
const GAPS_MS = [1300, 1400, 1500, 1600, 1700];
const SHOWN_MS = 400;
const PRACTICE = [true, true, false, true, true, false];

/** Thue and Morse's order, Q D D Q D Q Q D: neither a steady nor a curved decline favours quiet or distracted stretches. */
const isDistracted = (stretch: number): boolean => stretch.toString(2).replaceAll('0', '').length % 2 === 1;

/** Every no-go follows a go, so there is always a habit to hold back. */
export function stretchOf(random: Random): GoPicture[] {
  const noGos = PICTURES_IN_A_STRETCH / ONE_NO_GO_IN;
  const gos = range(PICTURES_IN_A_STRETCH - noGos);
  const followed = sample(random, gos, noGos);
  const gaps = shuffled(
    random,
    range(PICTURES_IN_A_STRETCH).map((index) => GAPS_MS[index % GAPS_MS.length]),
  );
  return gos
    .flatMap((index) => (followed.includes(index) ? [true, false] : [true]))
    .map((go, index) => ({ go, lastsMs: gaps[index] }));
}

/** Press for the fish, and not for the shark. It has no settings, so that any two sittings can be compared. */
export const goNoGo = defineGame({
  name: () => text.checkUp.game.name,
  icon: 'fish',
  settings: z.strictObject({}),
  trial: (_, { random, past }) => ({
    kind: 'stretch',
    number: past.length,
    distracted: isDistracted(past.length),
    lesson: [rule(true), rule(false)],
    practice: PRACTICE.map((go) => ({ go, lastsMs: Math.max(...GAPS_MS) })),
    remark: (go, pressed) => (go === pressed ? rightStep() : rule(go)),
    choices: [{ ...CENTRE, ...SLIDE, value: 'press', label: text.checkUp.game.button, key: 'Enter', timed: true }],
    pictures: stretchOf(random),
    stimuliMs: PICTURES_IN_A_STRETCH * mean(GAPS_MS),
    shownMs: SHOWN_MS,
    slides: { rest: restSlide(), go: pictureSlide(true), noGo: pictureSlide(false) },
  }),
  aroundMs: 0,
});
