import { TOYS, TREATS } from '../../games/art';
import type { Step } from '../../games/round';
import { CENTRE, INK, type Item, moved, picture, row, shape, square } from '../../games/slide';
import { text } from '../../text';
import { type HabitatName, habitats } from '../../world/habitats';
import type { Pet } from '../../world/pets/pet';
import { ACT_MS, isSameLook } from '../../world/pets/pet';
import { TODAYS_SPOTS } from '../../world/pets/spots';
import { DOTS, dots } from '../flows/break';
import type { Course } from '../progress/schema';
import type { Header } from '../record';
import type { Script, StageControl } from '../stage/stage-control';
import { type Card, cardFace, choose, withCards } from './choosing';
import { drawLook, whoStaysStep } from './pages';

const FREE_PLAY_MS = 60_000;
const FINALE_MS = 10_000;

const spotlight = (): Item => shape('circle', moved(CENTRE, 0, -110), 640, INK.card);

function playStep(treat: string, toy: string, next: Pet | undefined, shareLeft: number, background: string): Step {
  const tools = Object.entries({ eat: treat, stroke: 'raised-back-of-hand', fetch: toy, ...(next && { next: '' }) });
  const cards = row({ x: CENTRE.x, y: 775 }, tools.length, 240).map((at, index): Card => {
    const [value, name] = tools[index];
    const face =
      next && !name
        ? [...drawLook(next.look, moved(at, -14, 0), 180), shape('play', moved(at, 70, 0), 50, INK.night)]
        : [picture(name, at, 140)];
    return {
      ...square(at, 200),
      value,
      label: text.story.play[value as 'eat'],
      items: [...cardFace(square(at, 200)), ...face],
    };
  });
  const clock = dots(0, Math.ceil(DOTS * shareLeft)).map((dot) => ({ ...dot, x: 70, y: dot.x - 260 }));
  return withCards(text.story.play.line, background, [spotlight(), ...clock], cards);
}

/** A minute with today's animals, and then the choice of the one who stays. */
export function* playFreely(stage: StageControl, header: Header, habitat: HabitatName): Script {
  const today = stage.state.pets.filter(({ spot }) => spot !== null && spot < TODAYS_SPOTS.length);
  if (today.length === 0) return;
  const { colour } = habitats[habitat];
  const won = (kind: string): string[] =>
    stage.history.flatMap((event) => (event.type === 'present' && event.kind === kind ? event.name : []));
  const [treats, toy] = [won('treat'), won('toy')[0] ?? TOYS[0]];
  const end = stage.playedMs + FREE_PLAY_MS;
  let [turn, fed] = [today.length - 1, 0];
  stage.setActing(today[turn], 'come');

  while (stage.playedMs < end) {
    const [pet, next] = [today[turn], today[(turn + 1) % today.length]];
    const treat = treats[fed % treats.length] ?? TREATS[0];
    const step = playStep(treat, toy, next === pet ? undefined : next, (end - stage.playedMs) / FREE_PLAY_MS, colour);
    const chosen = yield* choose(stage, header, 'play', step, end);
    if (chosen === 'next') {
      stage.setActing(pet, 'go');
      stage.setActing(next, 'come');
      turn = today.indexOf(next);
    } else if (chosen === 'eat' || chosen === 'stroke' || chosen === 'fetch') {
      fed += Number(chosen === 'eat');
      // The buttons stay alive, so that a child can press again at once.
      stage.setActing(pet, chosen, { name: chosen === 'fetch' ? toy : treat });
      stage.state.cues.push('right');
    }
  }
  stage.setActing(today[turn], 'go');
  yield* stage.wait(ACT_MS.go);

  const looks = today
    .map(({ look }) => look)
    .filter((look, index, all) => all.findIndex((other) => isSameLook(look, other)) === index);
  const look = looks[Number(yield* choose(stage, header, 'stays', whoStaysStep(looks, colour)))];
  stage.send({ type: 'stays', look });
  const items = [
    spotlight(),
    ...drawLook(look, moved(CENTRE, 0, -110), 520, 0),
    picture('house', moved(CENTRE, 0, 320), 190, { popMs: 400 }),
  ];
  yield* stage.say({ line: text.story.stays, slide: { background: colour, items } }, 'cheer', { cue: 'cheer' });
}

/** A habitat's last session ends with everyone who was freed there. */
export function* playFinale(stage: StageControl, { album }: Course, habitat: HabitatName): Script {
  const { state } = stage;
  const { animals, colour, icon } = habitats[habitat];
  const freed = album.filter((look) => animals.some(({ name }) => name === look.name));
  state.pets = [
    ...state.pets.filter(({ spot }) => spot !== null && spot >= TODAYS_SPOTS.length),
    ...freed.map((look, spot) => ({ look, spot })),
  ];
  for (const pet of state.pets) stage.setActing(pet, 'dance');
  const ring = freed.flatMap((look, index) => {
    const angle = (2 * Math.PI * index) / freed.length;
    return drawLook(look, moved(CENTRE, 470 * Math.sin(angle), -340 * Math.cos(angle)), 220, 300 + 200 * index).map(
      (item) => ({ ...item, bob: true }),
    );
  });
  const items = [
    shape('circle', CENTRE, 440, INK.gold, { popMs: 0 }),
    picture(icon, moved(CENTRE, 0, -50), 190, { popMs: 100 }),
    picture('trophy', moved(CENTRE, 0, 110), 130, { popMs: 250 }),
    ...ring,
  ];
  yield* stage.say(
    { line: text.story.finale(text.habitats.names[habitat]), slide: { background: colour, items } },
    'cheer',
    { leastMs: FINALE_MS, cue: 'cheer' },
  );
  for (const pet of state.pets) pet.act = undefined;
}
