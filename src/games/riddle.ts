import { clamp, range } from '../common/numbers';
import { pick, type Random, sample, shuffled, wholeBetween } from '../common/random';
import { text } from '../text';
import type { ColourName } from './colours';
import { atLevel, isFloor, LEVELS, type TrialContext } from './game';
import { cardQuestion, countOption, type Option, questionMark, SUBJECT, swatch } from './question';
import type { Question, Step, Trial } from './round';
import { CENTRE, INK, type Item, moved, type Point, panel, picture, pointer, row, shape, square } from './slide';
import { called, type Species } from './species';
import { drawAsleep, drawDressed, HATS, type Hat, type Outfit } from './wardrobe';

/** From the easiest to the hardest, each with the levels at which it is set. */
const TASKS = {
  count: [1, 6],
  last: [1, 8],
  patch: [3, 7],
  'count-crowns': [6, 10],
  'before-last': [8, 10],
} as const;
export type Task = keyof typeof TASKS;

const OPTIONS = 4;
/** These stay apart in protan, deutan and tritan vision. */
const PATCHES: ColourName[] = ['blue', 'yellow', 'black', 'white'];
const BRIGHT_PATCHES: ColourName[] = ['blue', 'yellow', 'red', 'purple'];
/** No animal wears it, so the sign cannot be taken for an answer. */
const ANY_HAT = 'graduation-cap';
const SIGN = '#56689f';
const EXAMPLE_STEP_MS = 600;
const HINT = { x: 78, size: 120, step: 135 };

/** What a round of the story asks. The child is told beforehand, and the answer needs the whole round. */
export interface Riddle {
  task: Task;
  /** What the target has on in each of its flashes. Most have nothing. */
  outfits: Outfit[];
  /** The same kind of thing for a stimulus that is no target, so that the target's flashes look like any other. */
  decoy(): Outfit[];
  /** Says the task in pictures, beside the board. */
  hint: Item[];
  wore: Hat | undefined;
  /** One to show as an example, which gives nothing away. */
  example: Hat;
  lesson(sleeper: Species, line: string): Step;
  rule(sleeper: Species): Trial['rule'];
  question(sleeper: Species): Question;
}

const isCounting = (task: Task): boolean => task === 'count' || task === 'count-crowns';

function hintOf(task: Task, hat: Hat, at: (place: number) => Point, size: number): Item[] {
  const signs = {
    count: [hat, 'input-numbers'],
    'count-crowns': ['crown', 'input-numbers'],
    last: [ANY_HAT, '?', 'chequered-flag'],
    patch: ['artist-palette', '?', 'chequered-flag'],
    'before-last': ['?', ANY_HAT, 'chequered-flag'],
  }[task];
  return signs.flatMap((sign, index) => {
    const place = at(index - (signs.length - 1) / 2);
    return sign === '?'
      ? questionMark(place, size)
      : [shape('circle', place, 1.15 * size, SIGN), picture(sign, place, 0.8 * size)];
  });
}

const hatOption = (hat: Hat): Option => ({
  value: hat,
  label: text.games.anispell.things[hat],
  draw: (at) => [picture(hat, at, 190)],
});

/** All that an animal wore, in order, with what makes the answer on white. */
function inOrder(sleeper: Species, things: Outfit[], telling: Outfit[], stepMs: number): Item[] {
  const side = Math.min(230, 1120 / things.length);
  return row(SUBJECT, things.length, side).flatMap((at, index) => {
    const motion = { popMs: stepMs * index };
    return [
      panel(square(at, side - 10), telling.includes(things[index]) ? INK.white : '#7f8ab3', side / 6, motion),
      ...drawDressed(sleeper, moved(at, 0, 0.1 * side), 0.64 * side, things[index], motion),
    ];
  });
}

/** Three flashes, and under them the task's signs beside the answer. */
function workedExample(task: Task, sleeper: Species, hat: Hat, patches: ColourName[]): Step {
  const things: Outfit[] = {
    count: [{ hat }, {}, { hat }],
    'count-crowns': [{ hat }, { hat: HATS[2] }, { hat }],
    last: HATS.slice(0, 3).map((one) => ({ hat: one })),
    'before-last': HATS.slice(0, 3).map((one) => ({ hat: one })),
    patch: patches.slice(0, 3).map((patch) => ({ patch })),
  }[task];
  const asked = things[task === 'before-last' ? 1 : 2];
  const telling = isCounting(task) ? things.filter((one) => one.hat === hat) : [asked];
  const answer = isCounting(task)
    ? countOption(telling.length, (at, size) => picture(hat, at, size))
    : asked.hat
      ? hatOption(asked.hat)
      : swatch(patches[2]);
  const below = moved(SUBJECT, 0, 380);
  const card = square(moved(below, 340, 0), 250);
  return {
    line: text.story.riddles[task].cue(called(sleeper)),
    slide: {
      background: INK.night,
      items: [
        ...inOrder(sleeper, things, telling, EXAMPLE_STEP_MS),
        ...hintOf(task, hat, (place) => moved(below, -200 + 190 * place, 0), 150),
        ...[panel(card, INK.card, 30), ...answer.draw(card), pointer(moved(card, 70, 70))].map((item) => ({
          ...item,
          popMs: EXAMPLE_STEP_MS * things.length,
        })),
      ],
    },
  };
}

/** `flashes` is how often the target lights up. Every one of the four answers is as likely as the others. */
export function setRiddle(
  flashes: number,
  { random, colourBlind, cast, level = LEVELS.first }: TrialContext,
  without?: Task,
): Riddle {
  const tasks = (Object.keys(TASKS) as Task[]).filter(
    (one) => one !== without && level >= TASKS[one][0] && level <= TASKS[one][1],
  );
  const onFloor = !!cast && isFloor(level);
  const task = onFloor ? 'last' : pick(random, tasks);
  const counts = isCounting(task);
  const most = Math.max(OPTIONS, Math.floor(0.6 * flashes));
  const fewest = clamp(
    Math.round(task === 'count' ? atLevel(level, 1, 5.5) : atLevel(level, -2, 3)),
    1,
    most - OPTIONS + 1,
  );
  const patches = colourBlind ? PATCHES : BRIGHT_PATCHES;

  function worn(draw: Random): Outfit[] {
    const count = wholeBetween(draw, fewest, fewest + OPTIONS - 1);
    const kind = pick(draw, HATS);
    // Always the same hat, so that a child who sees any of them knows the last.
    if (onFloor) return range(Math.ceil(flashes / 3)).map(() => ({ hat: kind }));
    if (task === 'count') return range(count).map(() => ({ hat: kind }));
    if (task === 'count-crowns') {
      const others = range(Math.min(most - count, Math.round(atLevel(level, 0, 5)))).map(
        (): Outfit => ({
          hat: pick(
            draw,
            HATS.filter((hat) => hat !== 'crown'),
          ),
        }),
      );
      return shuffled(draw, [...range(count).map((): Outfit => ({ hat: 'crown' })), ...others]);
    }
    const length = Math.min(most, Math.round(atLevel(level, 2, 6)) + wholeBetween(draw, 0, 1));
    return range(length).map(() => (task === 'patch' ? { patch: pick(draw, patches) } : { hat: pick(draw, HATS) }));
  }

  /** Where the answer is the last thing worn, that may come long before the end, so the end alone is not enough. */
  function spread(things: Outfit[], draw: Random): Outfit[] {
    const until =
      counts || onFloor ? flashes : wholeBetween(draw, Math.max(things.length, Math.ceil(flashes / 3)), flashes);
    const places = sample(draw, range(until), things.length).sort((one, other) => one - other);
    return range(flashes).map((flash) => things[places.indexOf(flash)] ?? {});
  }

  const things = worn(random);
  const hat = task === 'count-crowns' ? 'crown' : (things[0].hat ?? 'top-hat');
  const order = shuffled(random, range(OPTIONS));
  const asked = things[things.length - (task === 'before-last' ? 2 : 1)];
  const counted = things.filter((one) => one.hat === hat);

  function question(sleeper: Species): Question {
    const options = counts
      ? range(OPTIONS).map((offset) => countOption(fewest + offset, (at, size) => picture(hat, at, size)))
      : order.map((index) => (task === 'patch' ? swatch(patches[index]) : hatOption(HATS[index])));
    return cardQuestion({
      kind: task,
      line: text.story.riddles[task].ask(called(sleeper)),
      subject: [
        panel(square(moved(SUBJECT, -290, 0), 380), INK.black, 50),
        drawAsleep(sleeper, moved(SUBJECT, -290, 0), 300),
        ...hintOf(task, hat, (place) => moved(SUBJECT, 230 + 200 * place, 0), 165),
      ],
      truth: inOrder(sleeper, things, counts ? counted : [asked], 60),
      options,
      right: counts ? String(counted.length) : (asked.hat ?? asked.patch ?? ''),
    });
  }

  return {
    task,
    outfits: spread(things, random),
    decoy: () => spread(worn(random), random),
    hint: hintOf(task, hat, (place) => ({ x: HINT.x, y: CENTRE.y + HINT.step * place }), HINT.size),
    example: counts ? hat : 'top-hat',
    wore: things[things.length - 1].hat,
    lesson: (sleeper, line) => ({
      line,
      slide: {
        background: INK.night,
        items: row(CENTRE, 4, 285).flatMap((at, index) => {
          const motion = { popMs: 550 * index };
          return index === 0
            ? [
                panel(square(at, 265), INK.black, 36),
                drawAsleep(sleeper, at, 200),
                picture('zzz', moved(at, 85, -85), 90, { bob: true }),
              ]
            : [
                panel(square(at, 265), INK.white, 36, motion),
                ...drawDressed(
                  sleeper,
                  moved(at, 0, 25),
                  180,
                  index === 2 ? {} : task === 'patch' ? { patch: patches[index] } : { hat: counts ? hat : HATS[index] },
                  motion,
                ),
              ];
        }),
      },
    }),
    rule: (sleeper) => ({ name: task, example: workedExample(task, sleeper, hat, patches) }),
    question,
  };
}
