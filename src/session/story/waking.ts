import { sum } from '../../common/numbers';
import { seededRandom, shuffled } from '../../common/random';
import type { Cast } from '../../games/game';
import { CENTRE, INK, moved, picture, row, type Slide, shape, square } from '../../games/slide';
import { called, type Species } from '../../games/species';
import { drawAsleep, drawDressed } from '../../games/wardrobe';
import { text } from '../../text';
import { type HabitatName, habitatNames, habitats } from '../../world/habitats';
import { LANDS_MS, type Look } from '../../world/pets/pet';
import { afterRound, animalsOpen, finishedIn, ringSize } from '../progress/course';
import { courseAfter } from '../progress/fold';
import type { Course, Fill } from '../progress/schema';
import { eventsOf } from '../protocol';
import type { Header } from '../record';
import { playRound } from '../rounds';
import { answeredStart } from '../rounds/flashes';
import { roleIn, showsRing } from '../rounds/roles';
import type { RoundPlan, RoundResult } from '../rounds/round';
import type { Script, StageControl } from '../stage/stage-control';
import { cardFace, choose, withCards } from './choosing';
import { fillRoom } from './room';
import { teachWhatIsNew } from './teaching';

const OFFERED = 3;
const RIGHT_IN_A_ROW_FOR_GOLD = 3;
const PORTRAIT = 420;
const CHEER_MS = 900;
const HALO = square(CENTRE, 660);
const HEART_EVERY_MS = 180;

/** Those new to the album come first, then those seen least today, so that the three keep changing. */
function sleepers({ history }: StageControl, header: Header, habitat: HabitatName): Species[] {
  const { album } = courseAfter(header, history);
  const wakes = eventsOf(history, 'wake');
  const staleness = ({ name }: Species): number =>
    album.some((look) => look.name === name) ? 1 + wakes.filter(({ look }) => look.name === name).length : 0;
  const random = seededRandom(header.seed, 'sleepers', wakes.length);
  const open = shuffled(random, animalsOpen(habitat, finishedIn(courseAfter(header, []), habitat)));
  return shuffled(random, open.sort((one, other) => staleness(one) - staleness(other)).slice(0, OFFERED));
}

function* chooseSleeper(stage: StageControl, header: Header, habitat: HabitatName): Script<Species> {
  // A round that was answered before a crash keeps its sleeper.
  const kept = answeredStart(stage.history) && eventsOf(stage.history, 'choice').at(-1)?.value;
  const chosen = habitats[habitat].animals.find(({ name }) => name === kept);
  if (chosen) return chosen;
  const offered = sleepers(stage, header, habitat);
  const { album } = courseAfter(header, stage.history);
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
  stage.setActing(pet, 'leap');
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
  habitat: HabitatName,
): Script<RoundResult> {
  const { history } = stage;
  const { game } = plan.block;
  const sleeper = yield* chooseSleeper(stage, header, habitat);
  const course = courseAfter(header, history);
  const { ring: held, album } = course;
  const size = ringSize(course);
  // Counted from the log, so that a pause or a crash in the round loses none.
  const sparksSince = (): number => stage.ring.earned - sum(eventsOf(history, 'wake').map(({ sparks }) => sparks));
  const scored = roleIn(game, stage, header) === 'scored';

  const result = yield* playRound(stage, header, {
    ...plan,
    teach: (trial) => teachWhatIsNew(stage, header, game, trial),
    cast: castOf(sleeper, habitat, header.seed),
    ring: () => ({ held: held.sparks + sparksSince(), places: Math.max(1, size - held.hearts) }),
  });

  const trial = result.trial ?? 0;
  const judged = eventsOf(history, 'judged').findLast((event) => event.trial === trial);
  // With no EEG, or too poor a signal, a right answer is enough.
  const heard = scored && judged?.signal?.readable !== false;
  const [right, sparks] = [result.right > 0, sparksSince()];
  const { fill, full, left } = heard
    ? afterRound(course, sparks, right)
    : { fill: held, full: right, left: { ...held, sparks: held.sparks + sparks } };
  // Where no decoder can judge the round, the answers do, so that every child can win a golden animal.
  const isJudged = eventsOf(history, 'verdict').some((verdict) => verdict.trial === trial && verdict.evidence !== null);
  const golden = isJudged ? result.attentionStar : stage.state.tally.streak >= RIGHT_IN_A_ROW_FOR_GOLD;
  const look = { name: sleeper.name, hat: result.wore, golden };
  stage.send({ type: 'wake', trial, look, right, heard, sparks, ringSize: size, freed: full, left });

  const background = habitats[habitat].colour;
  function* feedback(): Script {
    stage.moveItemsWith(undefined);
    const ringed = heard && showsRing(header, {}, 'scored');
    const line = full ? '' : text.story.stillAsleep[ringed ? 'ring' : 'plain'];
    if (ringed) yield* showRing(stage, sleeper, background, size, fill, line);
    if (full)
      return yield* free(
        stage,
        courseAfter(header, []),
        sleeper,
        look,
        background,
        !album.some(({ name }) => name === look.name),
      );
    const items = [
      ...asleepIn(sleeper, background).items,
      picture('zzz', moved(CENTRE, 150, -170), 130, { popMs: 0, bob: true }),
    ];
    yield* stage.say({ line, slide: { background, items } }, 'comfort');
    stage.state.ring = null;
  }
  return { ...result, feedback };
}
