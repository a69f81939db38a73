import { describe, expect, test } from 'vitest';
import { mean, range } from '../../../src/common/numbers';
import { seededRandom } from '../../../src/common/random';
import { tessellate } from '../../../src/scene/room/tessellate';
import { kinds } from '../../../src/world/distractions';
import { habitats } from '../../../src/world/habitats';
import { KEEPSAKES } from '../../../src/world/keepsakes/earning';
import { keepsakeModel } from '../../../src/world/keepsakes/places';
import { ROAD } from '../../../src/world/layout';
import { placePets } from '../../../src/world/pets/motion';
import { SPOTS } from '../../../src/world/pets/spots';
import { indoors, surroundings } from '../../../src/world/room/classroom';
import { box, group } from '../../../src/world/solid';
import { posed, stateAt, stateWith } from './cast';
import { depthMap, shapeOf } from './depth-map';
import { SEATS } from './seats';

/** In square degrees. That is a square of 4.5°, or some 85 px on a 1280×720 monitor. */
const LARGE = 20;
const NOTICEABLE = 4;
const FIRST_SECONDS = 0.15;
const STEPS = 8;

/** The middle of each animal's picture, with one in every spot. */
function animalsIn(state, reducedMotion = false) {
  const all = [];
  const place = (look) => all[all.push({ look, size: 0, stretch: 1, lean: 0 }) - 1];
  placePets(place, { ...state, pets: SPOTS.map((_, spot) => ({ look: {}, spot })) }, reducedMotion);
  return all.map(({ x, y, z, size }) => box([0.8 * size, 0.8 * size, 0.02], 0, [x, y + 0.45 * size, z]));
}
const standing = animalsIn(stateWith());
const hasMoved = (animal, index) => JSON.stringify(animal) !== JSON.stringify(standing[index]);

const decors = await Promise.all(Object.values(habitats).map(async ({ room }) => (await room()).decor));
/** Worse than any real room: every keepsake and animal, among the ornaments and landscapes of all the habitats at once. */
const fullest = tessellate(
  group([
    indoors(),
    surroundings(),
    ...KEEPSAKES.map(keepsakeModel),
    ...standing,
    ...decors.flatMap(({ ornaments }) => ornaments()),
    group(
      decors.flatMap(({ landscape }) => landscape(seededRandom(1, 'outdoors'))),
      { at: [0, ROAD.y, 0] },
    ),
  ]),
  Infinity,
  0.6,
);

describe.each(SEATS)('from the seat at a $name, with the class in place', ({ name, camera, page, area }) => {
  const onMonitor = name === 'monitor';
  const room = depthMap(camera, [fullest], page);
  const maps = new Map();
  /** Each actor at rest is drawn once. */
  const restOf = (actor) => maps.get(actor) ?? maps.set(actor, depthMap(camera, [shapeOf(actor)])).get(actor);

  function nearest(actors, from) {
    const all = from.slice();
    for (const one of actors.map(restOf))
      for (let cell = 0; cell < all.length; cell++) if (one[cell] < all[cell]) all[cell] = one[cell];
    return all;
  }

  function sightOf(kind, settings) {
    const { own, others } = posed(kind, { ...settings, onMonitor });
    const behind = nearest(others, room);
    const atRest = nearest(own, behind);
    return (share) => {
      const animals = animalsIn(stateAt(kind, { ...settings, share }), settings.reducedMotion).filter(hasMoved);
      const actors = posed(kind, { ...settings, share, onMonitor }).own;
      const alone = depthMap(camera, [...actors.map(shapeOf), tessellate(group(animals))]);
      return {
        changed: area((cell) => Math.abs(Math.min(alone[cell], behind[cell]) - atRest[cell]) > 1e-5),
        whole: area((cell) => alone[cell] < 1),
        seen: area((cell) => alone[cell] < behind[cell]),
      };
    };
  }

  test.each(kinds)('a child plainly sees the $name from its start to near its end', (kind) => {
    for (const side of kind.sides) {
      const weakest = sightOf(kind, { side, strength: 0.1 });
      const sights = range(STEPS).map((step) => weakest((step + 0.5) / STEPS));
      const calm = sightOf(kind, { side, strength: 0.1, reducedMotion: true })(0.4);
      expect.soft(mean(sights.map(({ changed }) => Number(changed > LARGE))), side).toBeGreaterThanOrEqual(0.75);
      expect
        .soft(mean(sights.map(({ seen }) => seen)) / mean(sights.map(({ whole }) => whole)), side)
        .toBeGreaterThan(0.5);
      expect.soft(weakest(FIRST_SECONDS / kind.seconds).changed, side).toBeGreaterThan(NOTICEABLE);
      expect.soft(calm.changed, side).toBeGreaterThan(LARGE);
      for (const share of [0, 1]) expect.soft(weakest(share).changed, 'a jump').toBeLessThan(0.1);
    }
  });
});
