import { range } from '../../common/numbers';
import { sample, shuffled, wholeBetween } from '../../common/random';
import { text } from '../../text';
import { safeOrder } from '../flash-limit';
import type { TrialContext } from '../game';
import { isFloor, repetitionsAt } from '../game';
import { setRiddle } from '../riddle';
import { rack, rolling } from '../rolling-balls';
import type { Trial } from '../round';
import { CENTRE, INK, type Item, type Slide, shape, square } from '../slide';
import { called, type Species } from '../species';
import { drawAsleep, drawDressed } from '../wardrobe';

const BUBBLES = 5;
/** Fewer would leave too few of the target's flashes to ask about. */
export const FEWEST_REPETITIONS = 5;
const TANK = 850;
const DIAMETER = 236;
const ANIMAL = { at: { x: 0, y: 18 }, size: 148 };
const MIDDLE = { x: 0, y: 0 };
const WATER = '#081530';
const FILM = '#4a78c4';

/** Who plays outside the story. */
const FACES = ['panda', 'lion', 'koala', 'fox', 'bear', 'pig-face', 'frog'].map(
  (name): Species => ({ name, hat: [0, -0.3, 0.5, 0], patch: [-0.25, 0.18] }),
);

type Settings = {
  paceMs: number;
  litMs: number;
  repetitions: number;
  /** Units of a slide a second. */
  speed: number;
};

export function trial({ paceMs, litMs, speed, ...settings }: Settings, context: TrialContext): Trial {
  const { random, cast } = context;
  const level = cast && context.level;
  const bubbles = isFloor(level) ? BUBBLES - 1 : BUBBLES;
  const repetitions = repetitionsAt(level, settings.repetitions, FEWEST_REPETITIONS);
  const order = safeOrder(
    range(bubbles).map((bubble) => [bubble]),
    repetitions,
    paceMs,
    random,
  );
  const target = wholeBetween(random, 0, bubbles - 1);
  const riddle = setRiddle(repetitions, context);
  const table = rack(TANK, DIAMETER, speed, random);
  table.balls = sample(random, table.balls, bubbles);
  const [sleeper, ...others] = cast ? [cast.sleeper, ...cast.others] : shuffled(random, FACES);
  const animals = others.slice(0, bubbles - 1).toSpliced(target, 0, sleeper);
  const outfits = range(bubbles).map((bubble) => (bubble === target ? [...riddle.outfits] : riddle.decoy()));

  const asleep = animals.map((animal, rides): Item[] => [
    shape('bubble', MIDDLE, DIAMETER, rides === target && !context.ringed ? INK.gold : FILM, { rides }),
    drawAsleep(animal, ANIMAL.at, ANIMAL.size, { rides }),
  ]);
  const inWater = (items: Item[]): Slide => ({ background: WATER, items: [...riddle.hint, ...items] });
  const stimuli = order.map((rides) => ({
    stimulus: rides + 1,
    target: rides === target,
    slide: inWater([
      ...asleep.toSpliced(rides, 1).flat(),
      shape('circle', MIDDLE, 1.06 * DIAMETER, INK.white, { rides }),
      ...drawDressed(animals[rides], ANIMAL.at, ANIMAL.size, outfits[rides].shift() ?? {}, { rides }),
    ]),
  }));

  return {
    kind: 'trial',
    lesson: [riddle.lesson(sleeper, text.story.lessons.bubbles)],
    cue: {
      line: text.story.riddles[riddle.task].cue(called(sleeper)),
      slide: inWater([
        shape('circle', MIDDLE, 1.2 * DIAMETER, INK.gold, { rides: target }),
        shape('circle', MIDDLE, 1.06 * DIAMETER, INK.dusk, { rides: target }),
        ...asleep.flat(),
      ]),
    },
    rest: inWater(asleep.flat()),
    ringAround: square(CENTRE, DIAMETER),
    ringRides: target,
    rule: riddle.rule(sleeper),
    wore: riddle.wore,
    stimuli,
    repetitions,
    paceMs,
    litMs,
    questions: [riddle.question(sleeper)],
    bodiesAt: rolling(table, CENTRE),
  };
}
