import { sum } from '../../common/numbers';
import { seededRandom, shuffled } from '../../common/random';
import type { Cast } from '../../games/game';
import { CENTRE, INK, moved, picture, row, type Slide, shape, square } from '../../games/slide';
import { called, type Species } from '../../games/species';
import { drawAsleep, drawDressed } from '../../games/wardrobe';
import { text } from '../../text';
import { type HabitatName, habitatNames, habitats } from '../../world/habitats';
import { LANDS_MS, type Look } from '../../world/pets/pet';
import type { EventOf } from '../protocol';
import type { Header } from '../record';
import { roleIn } from '../rounds/roles';
import { playRound, type RoundPlan, type RoundResult } from '../rounds/flashes';
import type { Script, StageControl } from '../stage/stage-control';
import { cardFace, choose, withCards } from './choosing';
import { afterRound, animalsOpen, courseAfter, finishedIn, ringSize, wakesIn } from '../progress/course';
import type { Course, Fill } from '../progress/schema';
import { begin, fillRoom } from './room';
import { teachWhatIsNew } from './teaching';

const OFFERED = 3;
const PORTRAIT = 420;
const CHEER_MS = 900;
const HALO = square(CENTRE, 660);
const HEART_EVERY_MS = 180;

/** Those new to the album come first, then those seen least today, so that the three keep changing. */
function sleepers({ history }: StageControl, { seed }: Header, before: Course, habitat: HabitatName): Species[] {
  const { album } = courseAfter(before, history);
  const wakes = wakesIn(history);
  const staleness = ({ name }: Species): number =>
    album.some((look) => look.name === name) ? 1 + wakes.filter(({ look }) => look.name === name).length : 0;
  const random = seededRandom(seed, 'sleepers', wakes.length);
  const open = shuffled(random, animalsOpen(habitat, finishedIn(before, habitat)));
  return shuffled(random, open.sort((one, other) => staleness(one) - staleness(other)).slice(0, OFFERED));
}

function* chooseSleeper(stage: StageControl, header: Header, before: Course, habitat: HabitatName): Script<Species> {
  const offered = sleepers(stage, header, before, habitat);
  const { album } = courseAfter(before, stage.history);
  const cards = row(CENTRE, offered.length, 380).map((at, index) => {
    const [animal, popMs] = [offered[index], 90 * index];
    const box = { ...at, width: 350, height: 440 };
    const isNew = !album.some(({ name }) => name === animal.name);
    const items = [
      ...cardFace(box, INK.night, popMs),
      drawAsleep(animal, moved(at, 0, 30), 280, { popMs }),
      picture('zzz', moved(at, 100, -145), 100, { popMs, bob: true }),
      ...(isNew ? [picture('sparkles', moved(at, -120, -165), 120, { popMs: popMs + 300 })] : []),
    ];
    return { ...box, value: animal.name, label: called(animal), items };
  });
  const name = yield* choose(
    stage,
    header,
    'sleeper',
    withCards(text.story.whoToWake, habitats[habitat].colour, [], cards),
  );
  return offered.find((animal) => animal.name === name) as Species;
}

function castOf(sleeper: Species, habitat: HabitatName, seed: number): Cast {
  const { animals, scenery } = habitats[habitat];
  const visitors = habitatNames.filter((name) => name !== habitat).flatMap((name) => habitats[name].animals);
  const random = seededRandom(seed, 'cast');
  return {
    sleeper,
    scenery,
    others: [
      ...shuffled(
        random,
        animals.filter((animal) => animal !== sleeper),
      ),
      ...shuffled(random, visitors),
    ],
  };
}

const asleepIn = (sleeper: Species, background: string): Slide => ({
  background,
  items: [shape('circle', CENTRE, 700, INK.night), drawAsleep(sleeper, CENTRE, PORTRAIT)],
});

/** The sleeper in its ring. A right answer's hearts fly into the places that sparks have left empty. */
function* showRing(
  stage: StageControl,
  sleeper: Species,
  background: string,
  size: number,
  { sparks, hearts }: Fill,
  line: string,
): Script {
  const ring = {
    box: HALO,
    round: true,
    large: true,
    places: size,
    glow: 1,
    sparks: Math.min(sparks, size),
    hearts: 0,
  };
  const shown = Math.max(0, Math.min(hearts, size - sparks));
  const began = stage.playedMs;
  stage.state.ring = ring;
  stage.show({ line, slide: asleepIn(sleeper, background) }, 'point', shown > 0 ? 'star' : undefined);
  for (const _ of stage.wait(800 + HEART_EVERY_MS * shown)) {
    ring.hearts = Math.min(shown, (stage.playedMs - began) / HEART_EVERY_MS);
    yield;
  }
}

function* free(
  stage: StageControl,
  before: Course,
  sleeper: Species,
  look: Look,
  background: string,
  isNew: boolean,
): Script {
  const { state } = stage;
  const glow = shape('circle', CENTRE, 700, INK.card, { popMs: 0 });
  const line = text.story.freed[isNew ? 'first' : look.golden ? 'golden' : 'again'](called(sleeper));
  const awake: Slide = { background, items: [glow, ...drawDressed(sleeper, CENTRE, PORTRAIT, look)] };
  fillRoom(stage, before);
  const pet = state.pets[state.pets.length - 1];
  // It waits unseen while its cut-out is made, so that the leap starts smoothly.
  pet.act = { name: 'leap', startMs: Infinity };
  state.ring = null;
  stage.show({ line, slide: awake }, 'cheer', 'keepsake');
  yield* stage.wait(500);
  stage.show({ line, slide: { background, items: [{ ...glow, popMs: undefined }] } }, 'point', 'cheer');
  begin(stage, pet, 'leap');
  yield* stage.wait(LANDS_MS);
  state.teacher = 'cheer';
  state.cues.push('tap');
  yield* stage.wait(CHEER_MS);
  yield* stage.until(() => !stage.frame.speaking);
}

/** A round of the story: choose a sleeper, watch it, answer, and free it if its ring is full. */
export function* playWaking(
  stage: StageControl,
  header: Header,
  plan: RoundPlan,
  before: Course,
  habitat: HabitatName,
): Script<RoundResult> {
  const { history } = stage;
  const { programme, seed } = header;
  const { game } = plan.block;
  const sleeper = yield* chooseSleeper(stage, header, before, habitat);
  const { ring: held, album } = courseAfter(before, history);
  const size = ringSize(before, history);
  // Counted from the log, so that a pause or a crash in the round loses none.
  const sparksSince = (): number => stage.ring.earned - sum(wakesIn(history).map(({ sparks }) => sparks));
  const scored = roleIn(game, stage, header) === 'scored';

  const result = yield* playRound(stage, header, {
    ...plan,
    teach: (trial) => teachWhatIsNew(stage, header, game, trial),
    cast: castOf(sleeper, habitat, seed),
    ring: () => ({ held: held.sparks + sparksSince(), places: Math.max(1, size - held.hearts) }),
  });
  stage.moveItemsWith(undefined);

  const trial = result.trial ?? 0;
  const judged = history.findLast(
    (event): event is EventOf<'judged'> => event.type === 'judged' && event.trial === trial,
  );
  // With no EEG, or too poor a signal, a right answer is enough.
  const heard = scored && judged?.signal?.readable !== false;
  const [right, sparks] = [result.right > 0, sparksSince()];
  const { fill, full, left } = heard
    ? afterRound(held, size, sparks, right)
    : { fill: held, full: right, left: { ...held, sparks: held.sparks + sparks } };
  const look = { name: sleeper.name, hat: result.wore, golden: result.attentionStar };
  stage.send({ type: 'wake', trial, look, right, heard, sparks, ringSize: size, freed: full, left });

  const background = habitats[habitat].colour;
  function* feedback(): Script {
    const ringed = heard && !programme.hideRing;
    const line = full ? '' : text.story.stillAsleep[ringed ? 'ring' : 'plain'];
    if (ringed) yield* showRing(stage, sleeper, background, size, fill, line);
    if (full)
      return yield* free(stage, before, sleeper, look, background, !album.some(({ name }) => name === look.name));
    const items = [
      ...asleepIn(sleeper, background).items,
      picture('zzz', moved(CENTRE, 150, -170), 130, { popMs: 0, bob: true }),
    ];
    yield* stage.say({ line, slide: { background, items } }, 'comfort');
    stage.state.ring = null;
  }
  return { ...result, feedback };
}
