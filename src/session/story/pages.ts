import { range } from '../../common/numbers';
import { games } from '../../games';
import type { Step } from '../../games/round';
import {
  CENTRE,
  INK,
  type Item,
  moved,
  type Point,
  panel,
  picture,
  row,
  shape,
  square,
  words,
} from '../../games/slide';
import { called, type Species } from '../../games/species';
import { drawAsleep, drawDressed } from '../../games/wardrobe';
import { text } from '../../text';
import { type HabitatName, habitatNames, habitats, speciesNamed } from '../../world/habitats';
import type { Look } from '../../world/pets/pet';
import type { Player } from '../player';
import type { Programme } from '../programme';
import { animalsOpen, finishedIn, openHabitats, SESSIONS_IN_A_HABITAT } from '../progress/course';
import type { Course } from '../progress/schema';
import { type Card, cardFace, withCards } from './choosing';

const SEA = '#2a78b8';
const SAND = '#f3dfae';
const ISLAND = 270;
const ACROSS = 3;

/** The islands lie on a path that winds there and back. */
const islandAt = (index: number): Point => {
  const line = Math.floor(index / ACROSS);
  const column = line % 2 ? ACROSS - 1 - (index % ACROSS) : index % ACROSS;
  return { x: CENTRE.x + (column - 1) * 385, y: 235 + 410 * line + (column === 1 ? -25 : 15) };
};

/** The map. Where `here` is null, the child chooses among the habitats that are open. */
export function mapStep(course: Course, { avatar }: Player, here: HabitatName | null): Step {
  const open = openHabitats(course);
  const path = range(habitatNames.length - 1).flatMap((index) => {
    const [from, to] = [islandAt(index), islandAt(index + 1)];
    return range(12).map((step) =>
      shape('circle', moved(from, ((to.x - from.x) * step) / 12, ((to.y - from.y) * step) / 12), 18, SAND),
    );
  });
  const islands = habitatNames.map((name, index): Card => {
    const [at, done] = [islandAt(index), finishedIn(course, name)];
    const motion = { popMs: 70 * index };
    const items = [
      shape('circle', at, ISLAND + 50, name === here ? INK.gold : SAND, motion),
      shape('circle', at, ISLAND + 14, habitats[name].colour, motion),
      picture(habitats[name].icon, moved(at, 0, -8), 170, { ...motion, bob: name === here }),
      ...row(moved(at, 0, 172), SESSIONS_IN_A_HABITAT, 50).map((place, session) =>
        session < done
          ? shape('tick', place, 44, INK.gold, motion)
          : shape('circle', place, 34, name === here && session === done ? INK.white : '#1d5688', motion),
      ),
      ...(name === here ? [picture(avatar, moved(at, 112, -108), 130, { popMs: 600, bob: true })] : []),
      ...(done >= SESSIONS_IN_A_HABITAT ? [picture('trophy', moved(at, -108, -100), 100, motion)] : []),
    ];
    return { ...square(at, ISLAND + 30), value: name, label: text.habitats.names[name], items };
  });
  const line = here ? text.story.today(text.habitats.names[here]) : text.story.whereTo;
  const offered = islands.filter(({ value }) => !here && open.includes(value as HabitatName));
  return withCards(
    line,
    SEA,
    [...path, ...islands.filter((one) => !offered.includes(one)).flatMap(({ items }) => items)],
    offered,
  );
}

export const premiseStep = (animals: readonly Species[]): Step => ({
  line: text.story.premise,
  slide: {
    background: INK.night,
    items: [
      picture('film-projector', moved(CENTRE, 0, -230), 280, { popMs: 0 }),
      ...row(moved(CENTRE, 0, 170), 3, 350).flatMap((at, index) => [
        drawAsleep(animals[index], at, 280, { popMs: 400 + 250 * index }),
        picture('zzz', moved(at, 110, -130), 90, { popMs: 700 + 250 * index, bob: true }),
      ]),
    ],
  },
});

/** One card for each act that is left. */
export function actsStep({ blocks }: Programme, left: number[], habitat: HabitatName): Step {
  const width = Math.min(350, 1140 / left.length - 30);
  const cards = row(CENTRE, left.length, width + 30).map((at, place): Card => {
    const block = blocks[left[place]];
    const game = games[block.game];
    const name = text.story.gameNames[block.game] ?? game.name();
    const [box, motion] = [{ ...at, width, height: 420 }, { popMs: 90 * place }];
    const items = [
      ...cardFace(box, INK.card, motion.popMs),
      picture(game.icon, moved(at, 0, -50), 0.66 * width, motion),
      words(name, moved(at, 0, 135), Math.min(52, (1.6 * width) / name.length), INK.night, motion),
    ];
    return { ...box, value: String(left[place]), label: name, items };
  });
  return withCards(text.story.whichGame, habitats[habitat].colour, [], cards);
}

export const drawLook = (look: Look, at: Point, size: number, popMs?: number): Item[] => {
  const species = speciesNamed(look.name);
  return species ? drawDressed(species, moved(at, 0, 0.1 * size), 0.68 * size, look, { popMs }) : [];
};

/** Up to fourteen boxes, in rows of four or five. */
function boxesFor(count: number): (Point & { width: number; height: number })[] {
  const across = count <= 12 ? Math.min(count, 4) : 5;
  const lines = Math.ceil(count / across);
  const side = Math.min(1130 / across, 840 / lines, 360);
  return range(lines).flatMap((line) =>
    row(moved(CENTRE, 0, (line - (lines - 1) / 2) * side), Math.min(across, count - line * across), side).map((at) =>
      square(at, side - 26),
    ),
  );
}

export function whoStaysStep(looks: Look[], background: string): Step {
  const cards = boxesFor(looks.length).map(
    (box, index): Card => ({
      ...box,
      value: String(index),
      label: called(looks[index]),
      items: [
        ...cardFace(box, looks[index].golden ? INK.gold : INK.card, 50 * index),
        ...drawLook(looks[index], box, box.width, 50 * index),
      ],
    }),
  );
  return withCards(text.story.whoStays, background, [], cards);
}

/** A habitat's page of the album. Those still missing are shadows. */
export function albumStep({ album }: Course, before: Course, habitat: HabitatName): Step {
  const { animals, colour } = habitats[habitat];
  const found = animals.map(({ name }) => album.find((look) => look.name === name));
  const items = boxesFor(animals.length).flatMap((box, index) => {
    const look = found[index];
    if (!look)
      return [panel(box, INK.dusk, 44), picture(animals[index].name, box, 0.66 * box.width, { brightness: 0 })];
    const isNew = !before.album.some(({ name }) => name === look.name);
    const popMs = isNew ? 900 + 120 * index : 40 * index;
    const badges = [...(look.golden ? ['sports-medal'] : []), ...(isNew ? ['sparkles'] : [])];
    return [
      ...cardFace(box, look.golden ? INK.gold : INK.card),
      ...drawLook(look, box, box.width, popMs),
      ...badges.map((badge) =>
        picture(badge, moved(box, (badge === 'sparkles' ? -0.4 : 0.4) * box.width, -0.4 * box.width), 80, { popMs }),
      ),
    ];
  });
  return { line: text.story.album(found.filter(Boolean).length, animals.length), slide: { background: colour, items } };
}

/** The shadows of those who come next time, or of the places that are left. */
export function glimpseStep(course: Course): Step {
  const { habitat } = course;
  const done = habitat ? finishedIn(course, habitat) : 0;
  const names = habitat
    ? animalsOpen(habitat, done)
        .slice(done > 0 ? animalsOpen(habitat, done - 1).length : 0)
        .map(({ name }) => name)
    : openHabitats(course)
        .slice(0, 3)
        .map((name) => habitats[name].icon);
  const items = row(CENTRE, names.length, 370).flatMap((at, index) => [
    shape('circle', at, 370, '#8794c9', { popMs: 250 * index }),
    picture(names[index], at, 240, { brightness: 0, popMs: 250 * index }),
    words('?', moved(at, 120, -130), 130, INK.gold, { popMs: 250 * index + 300, bob: true }),
  ]);
  return { line: text.story.glimpse[habitat ? 'animals' : 'places'], slide: { background: INK.night, items } };
}
