import { z } from 'zod';
import { range, sum } from '../../common/numbers';
import { between, pick, type Random } from '../../common/random';
import { text } from '../../text';
import { labels } from '../../text/labels';
import { defineGame } from '../game';
import type { Step } from '../round';
import { type Item, moved, picture, pointer, row, type Slide, shape } from '../slide';
import { dotField, FIELD } from './field';
import type { WatchTarget } from './round';

const about = labels(() => text.games.dots.settings);

export const STEP_MS = 47;
const WAITS_MS = [3100, 4200, 5700];
const COHERENCES = [0.19, 0.25];
const PRACTICES = [
  [0.8, 0.6],
  [0.4, 0.3],
  [0.25, 0.2],
];
const PRACTICE_TARGETS = 6;
const BACKGROUND = '#3a3a3a';

const SIDES = ['left', 'right'] as const;
const BUTTONS = [150, 1050].map((x) => ({ x, y: 760, width: 220, height: 220 }));
const ARROWS = [picture('left-arrow', BUTTONS[0], 190), picture('right-arrow', BUTTONS[1], 190)];
const withArrows = (items: Item[]): Slide => ({ background: BACKGROUND, items: [...ARROWS, ...items] });

const settings = z.strictObject({
  practices: z.boolean().default(true).meta(about('practices')),
  targets: z.int().min(2).max(80).default(40).meta(about('targets')),
});

function signal(coherences: number[], random: Random): WatchTarget {
  const [right, strength] = [pick(random, SIDES), pick(random, coherences)];
  // The simulated player is surer and quicker the more dots agree.
  const value = random() < Math.min(1, 3.5 * strength) ? right : pick(random, SIDES);
  return {
    waitMs: pick(random, WAITS_MS),
    lastsMs: 1900,
    right,
    strength,
    simulated: { value, afterMs: between(random, 600, 2100) * (1 - strength / 2) },
  };
}

const lesson = (): Step[] =>
  [-1, 1].map((direction, index) => ({
    line: direction < 0 ? text.games.dots.lesson.left : text.games.dots.lesson.right,
    slide: withArrows([
      ...range(3).flatMap((line) =>
        row(moved(FIELD, 0, 130 * (line - 1)), 4, 130).map((at, place) =>
          shape('circle', at, 26 + 10 * (direction < 0 ? 3 - place : place), '#ffffff', {
            popMs: 250 * (direction < 0 ? 3 - place : place),
          }),
        ),
      ),
      pointer(moved(BUTTONS[index], 60, 0), { popMs: 1200 }),
    ]),
  }));

/** The continuous random-dot motion task of Arvaneh et al. (2019): three practices, then the test. */
export const dots = defineGame({
  name: () => text.games.dots.name,
  icon: 'milky-way',
  settings,
  trial({ practices, targets }, { random, past }) {
    const lines = text.games.dots;
    const rounds = [...(practices ? PRACTICES : []), COHERENCES];
    const coherences = rounds[past.length];
    if (!coherences) return null;
    const practising = coherences !== COHERENCES;
    const move = dotField(random);
    const intro = { line: practising ? lines.practice : lines.test, slide: withArrows(move(null)) };
    const signals = range(practising ? PRACTICE_TARGETS : targets).map(() => signal(coherences, random));
    return {
      kind: 'target-watch',
      phase: practising ? `practice-${past.length + 1}` : 'test',
      lesson: past.length === 0 ? lesson() : [],
      intro,
      choices: SIDES.map((value, index) => ({
        ...BUTTONS[index],
        value,
        label: text.games.dots[value],
        key: index ? 'ArrowRight' : 'ArrowLeft',
      })),
      signals,
      stimuliMs: sum(signals.map(({ waitMs, lastsMs }) => waitMs + lastsMs)),
      stepMs: STEP_MS,
      step: (now) => withArrows(move(now && { direction: now.right === 'left' ? -1 : 1, coherence: now.strength })),
      remarks: practising ? lines.remarks : undefined,
    };
  },
  aroundMs: 5000,
});
