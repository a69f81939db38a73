import { clamp, range } from '../../common/numbers';
import { sample, wholeBetween } from '../../common/random';
import { text } from '../../text';
import { atLevel, type Cast, LEVELS, repetitionsAt, type TrialContext } from '../game';
import { setRiddle } from '../riddle';
import type { Trial } from '../round';
import { CENTRE, type Item, moved, type Point, picture, pointer, type Slide, shape } from '../slide';
import { called } from '../species';
import { drawDressed, type Outfit } from '../wardrobe';
import { COMPARTMENTS, drawLetter, inks, scatter } from './pictures';
import type { Settings } from './settings';
import { orderOfPictures, PICTURES } from './trial';

/** One picture in four, at every level, so that the level changes the search and never the targets' times. */
const BLUE_TS = 3;
const BOARD = 860;
const NIGHT = '#06070f';
const SCENE_BRIGHTNESS = 0.25;
const PEEKER = { size: 150, up: 40, edge: 130 };

/** T-SEARCH over the habitat at night. Now and then the sleeper peeks out from behind a letter. */
export function storyTrial(settings: Settings, context: TrialContext, { sleeper, scenery }: Cast): Trial {
  const { random, colourBlind, level = LEVELS.first } = context;
  const { paceMs, letters } = settings;
  const repetitions = repetitionsAt(level, settings.repetitions, 2);
  const order = orderOfPictures(BLUE_TS, repetitions, random);
  const riddle = setRiddle(BLUE_TS * repetitions, context, 'patch');
  const colours = inks(colourBlind);
  const places = sample(random, range(COMPARTMENTS.length), BLUE_TS);
  const pictures = range(PICTURES).map((index) =>
    scatter({ letters, redTs: wholeBetween(random, 1, 2), blueIn: places[index] }, colours, random),
  );

  const scene = scenery.map(([name, right, down, size]) =>
    picture(name, moved(CENTRE, (right - 0.5) * BOARD, (down - 0.5) * BOARD), size * BOARD, {
      brightness: SCENE_BRIGHTNESS,
    }),
  );
  const inScene = (items: Item[]): Slide => ({ background: NIGHT, items: [...riddle.hint, ...scene, ...items] });
  const peeking = ({ x, y }: Point, outfit: Outfit, motion = {}): Item[] =>
    outfit.hat ? drawDressed(sleeper, { x, y: Math.max(PEEKER.edge, y - PEEKER.up) }, PEEKER.size, outfit, motion) : [];

  // From the middle levels on it also peeks from behind a red T, which does not count. So the search is needed.
  const decoyShare = clamp(atLevel(level, -0.1, 0.5), 0, 1 / 3);
  const outfits = [...riddle.outfits];
  const stimuli = order.map((index) => {
    const target = index < BLUE_TS;
    const decoys = riddle.decoy();
    const outfit = target
      ? outfits.shift()
      : random() < decoyShare
        ? decoys[wholeBetween(random, 0, decoys.length - 1)]
        : {};
    const [first] = pictures[index];
    return {
      stimulus: index + 1,
      target,
      slide: inScene([...peeking(first.at, outfit ?? {}), ...pictures[index].map(drawLetter)]),
    };
  });

  const example = [
    ...drawDressed(sleeper, moved(CENTRE, 0, -90), 330, { hat: riddle.example }, { popMs: 500 }),
    shape('T', moved(CENTRE, 0, 110), 250, colours.blue, { popMs: 0 }),
  ];
  const [blue] = pictures[0];
  return {
    kind: 'trial',
    lesson: [
      {
        line: text.story.lessons['t-search'],
        slide: inScene([
          ...peeking(blue.at, { hat: 'top-hat' }, { popMs: 1500 }),
          ...pictures[0].map(drawLetter),
          pointer(moved(blue.at, 0, 40)),
        ]),
      },
    ],
    cue: { line: text.story.atBlueT(text.story.riddles[riddle.task].cue(called(sleeper))), slide: inScene(example) },
    rest: inScene([]),
    rule: riddle.rule(sleeper),
    wore: riddle.wore,
    stimuli,
    repetitions,
    paceMs,
    litMs: paceMs,
    questions: [riddle.question(sleeper)],
  };
}
