import { repetitionsToGuess } from '../../bci/secret-choice';
import { range } from '../../common/numbers';
import { pick, seededRandom } from '../../common/random';
import { TOYS, TREATS } from '../../games/art';
import { drawPresent, mindTrick, PRESENT_PLACES, PRESENTS } from '../../games/mind-trick';
import type { Step } from '../../games/round';
import { CENTRE, INK, moved, picture, row, shape, square } from '../../games/slide';
import { text } from '../../text';
import type { EventOf } from '../protocol';
import { eventsOf } from '../protocol';
import type { Header } from '../record';
import { playTrial, resultOf } from '../rounds/flashes/trial';
import { nextTrial } from '../rounds/round';
import type { Script, StageControl } from '../stage/stage-control';
import { cardFace, choose, withCards } from './choosing';

const LONGEST_TRICK_MS = 30_000;
const ALL = range(PRESENTS.length);

export const mostTrickRepetitions = (paceMs: number): number =>
  Math.floor(LONGEST_TRICK_MS / (PRESENTS.length * paceMs));

function* unwrap(stage: StageControl, wrapping: number, present: Pick<EventOf<'present'>, 'kind' | 'name'>): Script {
  stage.send({ type: 'present', ...present });
  const line = text.story.presents[present.kind];
  const items = [
    ...drawPresent(wrapping, square(moved(CENTRE, 0, 230), 420), true, { popMs: 0 }),
    shape('circle', moved(CENTRE, 0, -170), 460, INK.card, { popMs: 450 }),
    picture(present.name, moved(CENTRE, 0, -170), 300, { popMs: 550, bob: true }),
    ...[-1, 1].map((side) => picture('sparkles', moved(CENTRE, 300 * side, -200), 170, { popMs: 750 })),
  ];
  yield* stage.say({ line, slide: { background: INK.night, items } }, 'cheer', { leastMs: 2600, cue: 'keepsake' });
}

/** Something to feed the animals in free play. */
export function* giveTreat(stage: StageControl, { seed }: Header): Script {
  const random = seededRandom(seed, 'treat', stage.history.filter(({ type }) => type === 'present').length);
  yield* unwrap(stage, pick(random, ALL), { kind: 'treat', name: pick(random, TREATS) });
}

const presentsStep = (line: string, offered: number[]): Step =>
  withCards(
    line,
    INK.night,
    [],
    offered.map((index) => ({
      ...PRESENT_PLACES[index],
      value: String(index),
      label: text.story.trick.signs[PRESENTS[index].sign],
      items: [
        ...cardFace(PRESENT_PLACES[index], INK.card, 80 * index),
        ...drawPresent(index, PRESENT_PLACES[index], true, { popMs: 80 * index }),
      ],
    })),
  );

function guessStep(guess: number): Step {
  const words = text.story.trick;
  const cards = row(moved(CENTRE, 0, 280), 2, 340).map((at, index) => ({
    ...square(at, 240),
    value: index ? 'no' : 'yes',
    label: index ? words.no : words.yes,
    items: [
      ...cardFace(square(at, 240), INK.card, 700),
      picture(index ? 'thumbs-down' : 'thumbs-up', at, 170, { popMs: 700 }),
    ],
  }));
  const at = moved(CENTRE, 0, -160);
  return withCards(
    words.guess,
    INK.night,
    [shape('circle', at, 560, INK.card, { popMs: 0 }), ...drawPresent(guess, square(at, 440), true, { popMs: 150 })],
    cards,
  );
}

/** The EEG names the child's secret present before they say anything. Gives the one that they say they picked. */
function* playTrick(stage: StageControl, header: Header, repetitions: number, paceMs: number): Script<number> {
  const words = text.story.trick;
  const logged = { block: -1, level: null, pair: null, quiet: true };
  for (;;) {
    const number = nextTrial(stage.history);
    const trial = mindTrick(repetitions, paceMs, seededRandom(header.seed, 'trick', number));
    const whole = yield* playTrial(stage, header, number, trial, {
      game: 'mind-trick',
      role: 'trick',
      logged,
      distractions: () => [],
    });
    if (!whole) continue;

    const guess = resultOf(stage.history, number, trial).outcome.picked;
    const hit =
      guess !== null &&
      (yield* stage.ask(guessStep(guess), 'yes', { forSecret: (secret) => (secret - 1 === guess ? 'yes' : 'no') })) ===
        'yes';
    stage.state.cues.push(hit ? 'right' : 'kind');
    const others = ALL.filter((index) => index !== guess);
    const secret = hit
      ? guess
      : Number(yield* stage.ask(presentsStep(words.missed, others), '', { forSecret: (mine) => String(mine - 1) }));
    stage.send({ type: 'trick', trial: number, guess, secret });
    const items = [
      picture('eyes', moved(CENTRE, -250, 0), 280, { popMs: 0 }),
      ...drawPresent(secret, square(moved(CENTRE, 220, 0), 440), true, { popMs: 200 }),
    ];
    yield* stage.say({ line: words.explained, slide: { background: INK.night, items } }, hit ? 'cheer' : 'talk');
    return secret;
  }
}

/** The mind trick where today's signal is clear enough for it, and otherwise a plain choice. Either way there is a toy. */
export function* giveToy(stage: StageControl, header: Header, sessionsBefore: number): Script {
  const { programme, player } = header;
  const paceMs = programme.childPace ? player.paceMs : 250;
  const { separation = 0 } = eventsOf(stage.history, 'judged').at(-1)?.signal ?? {};
  const repetitions = repetitionsToGuess(separation, mostTrickRepetitions(paceMs));
  const wrapping = repetitions
    ? yield* playTrick(stage, header, repetitions, paceMs)
    : Number(yield* choose(stage, header, 'present', presentsStep(text.story.presents.choose, ALL)));
  yield* unwrap(stage, wrapping, { kind: 'toy', name: TOYS[sessionsBefore % TOYS.length] });
}
