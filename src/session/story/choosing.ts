import { between, pick, seededRandom } from '../../common/random';
import type { Step } from '../../games/round';
import { type Box, type Choice, INK, type Item, panel } from '../../games/slide';
import { kindOf } from '../kind';
import type { EventOf } from '../protocol';
import type { Header } from '../record';
import type { Script, StageControl } from '../stage/stage-control';

/** How long a simulated child takes over a choice. The demo's is quick, since a visitor is waiting. */
const THINKING_MS = { usual: [1500, 4000], demo: [1000, 1400] } as const;

export interface Card extends Choice {
  items: Item[];
}

export const cardFace = (box: Box, colour: string = INK.card, popMs?: number): Item[] => [
  panel({ ...box, y: box.y + 10 }, '#141c3f', 44, { popMs }),
  panel(box, colour, 44, { popMs }),
];

export const withCards = (line: string, background: string, items: Item[], cards: Card[]): Step => ({
  line,
  slide: {
    background,
    items: [...items, ...cards.flatMap((card) => card.items)],
    choices: cards.map(({ items: _, ...choice }) => choice),
  },
});

/** Lets the child choose something that has no right answer. Gives '' where `playedMs` reaches `untilMs` first. */
export function* choose(
  stage: StageControl,
  { seed, programme }: Header,
  kind: EventOf<'choice'>['kind'],
  step: Step,
  untilMs?: number,
): Script<string> {
  const random = seededRandom(seed, 'whim', stage.history.filter(({ type }) => type === 'choice').length);
  const [least, most] = THINKING_MS[kindOf(programme).forVisitors ? 'demo' : 'usual'];
  const simulated = { value: pick(random, step.slide.choices ?? []).value, afterMs: between(random, least, most) };
  const value = yield* stage.ask(step, simulated.value, { simulated }, untilMs);
  if (value === '') return value;
  stage.send({ type: 'choice', kind, value });
  stage.state.cues.push('tap');
  return value;
}
