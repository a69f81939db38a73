import { range } from '../../common/numbers';
import { shuffled, wholeBetween } from '../../common/random';
import { text } from '../../text';
import { safeOrder } from '../flash-limit';
import type { Cast, TrialContext } from '../game';
import { isFloor, repetitionsAt } from '../game';
import { setRiddle } from '../riddle';
import type { Trial } from '../round';
import { CENTRE, gridCells, grown, INK, type Item, moved, panel, rowsAndColumns, type Slide } from '../slide';
import { called } from '../species';
import { drawAsleep, drawDressed } from '../wardrobe';
import type { Settings } from './settings';
import { frame } from './trial';

const GRID_SIDE = 880;
const SMALLEST_GRID = 3;
/** Of a cell. An animal stands low in it, which leaves room for a hat. */
const ANIMAL = { size: 0.7, down: 0.09 };

/** ANISPELL with a habitat's animals, of which one is to be woken. */
export function storyTrial(settings: Settings, context: TrialContext, { sleeper, others }: Cast): Trial {
  const { random, level } = context;
  const { paceMs, litMs } = settings;
  const grid = isFloor(level) ? SMALLEST_GRID : settings.grid;
  const repetitions = repetitionsAt(level, settings.repetitions, 2);
  const groups = rowsAndColumns(grid);
  const order = safeOrder(groups, repetitions, paceMs, random);
  const target = wholeBetween(random, 0, grid * grid - 1);
  const riddle = setRiddle(2 * repetitions, context);
  const animals = shuffled(random, others.slice(0, grid * grid - 1)).toSpliced(target, 0, sleeper);
  const outfits = range(animals.length).map((cell) => (cell === target ? [...riddle.outfits] : riddle.decoy()));

  const cells = gridCells(CENTRE, GRID_SIDE, grid);
  const side = ANIMAL.size * cells[0].width;
  const places = cells.map((cell) => moved(cell, 0, ANIMAL.down * cell.width));
  const greys = animals.map((animal, cell) => drawAsleep(animal, places[cell], side));
  const mark = context.ringed ? [] : frame(cells[target], INK.marker, 8);
  const onBlack = (items: Item[]): Slide => ({ background: INK.black, items: [...riddle.hint, ...mark, ...items] });

  const stimuli = order.map((group) => {
    const lit = groups[group];
    const items = [
      ...greys.filter((_, cell) => !lit.includes(cell)),
      ...lit.map((cell) => panel(cells[cell], INK.white)),
      ...lit.flatMap((cell) => drawDressed(animals[cell], places[cell], side, outfits[cell].shift() ?? {})),
    ];
    return { stimulus: group + 1, target: lit.includes(target), slide: onBlack(items) };
  });

  const spotlight = [
    panel(grown(cells[target], -2), INK.gold, 44, { popMs: 0 }),
    panel(grown(cells[target], -16), INK.dusk, 32, { popMs: 0 }),
  ];
  return {
    kind: 'trial',
    lesson: [riddle.lesson(sleeper, text.story.lessons.anispell)],
    cue: {
      line: text.story.riddles[riddle.task].cue(called(sleeper)),
      slide: onBlack([
        ...greys.toSpliced(target, 1),
        ...spotlight,
        drawAsleep(sleeper, places[target], side, { bob: true }),
      ]),
    },
    rest: onBlack(greys),
    ringAround: cells[target],
    rule: riddle.rule(sleeper),
    wore: riddle.wore,
    stimuli,
    repetitions,
    paceMs,
    litMs,
    questions: [riddle.question(sleeper)],
  };
}
