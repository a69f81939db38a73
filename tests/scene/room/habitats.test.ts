import { Box3, Vector3 } from 'three';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { range } from '../../../src/common/numbers';
import { seededRandom } from '../../../src/common/random';
import { distractionActors } from '../../../src/scene/distractions/actors';
import { residents } from '../../../src/scene/room/residents';
import { createStillRoom } from '../../../src/scene/room/still-room';
import { tessellate } from '../../../src/scene/room/tessellate';
import { habitats } from '../../../src/world/habitats';
import { KEEPSAKES } from '../../../src/world/keepsakes/earning';
import { keepsakeModel } from '../../../src/world/keepsakes/places';
import { ROAD, ROOM, SCREEN } from '../../../src/world/layout';
import { SPOTS } from '../../../src/world/pets/spots';
import { indoors, surroundings } from '../../../src/world/room/classroom';
import { plain } from '../../../src/world/room/plain';
import { box, group } from '../../../src/world/solid';
import { cameraAt, depthMap, shapeOf } from '../distractions/depth-map';

// Following the state does not depend on the furniture, which is slow to bake.
vi.mock('../../../src/world/room/classroom', async (original) => {
  const real = await original();
  return { ...real, indoors: vi.fn(real.indoors), surroundings: vi.fn(real.surroundings) };
});

const camera = cameraAt();
const depthsOf = (...models) => depthMap(camera, [tessellate(group(models))]);
const trianglesOf = ({ geometry }) => geometry.index.count / 3;

/** The share of something on the monitor that is still in view with other things there. */
function shareSeen(alone, others) {
  const cells = range(alone.length).filter((cell) => alone[cell] < 1);
  return cells.filter((cell) => alone[cell] <= others[cell]).length / cells.length;
}

const [teacher] = residents(false);
teacher.update({ time: 0, teacher: 'watch', flashing: false, distractions: [], pets: [] });
const inView = {
  screen: [depthsOf(box([SCREEN.width, SCREEN.height, 0.001], 0, SCREEN.centre)), 1],
  teacher: [depthMap(camera, [shapeOf(teacher)]), 0.85],
  ...Object.fromEntries(KEEPSAKES.map((name) => [name, [depthsOf(keepsakeModel(name)), 0.85]])),
};
const carsPath = depthsOf(box([1.7, 1.5, 8], 0, [ROAD.farLaneX, ROAD.y + 1, -15]));

const between = (low, high) => new Box3(new Vector3(...low), new Vector3(...high));
const animalsPlaces = SPOTS.map(([x, y, z, size]) =>
  between([x - size * 0.45, y, z - 0.02], [x + size * 0.45, y + size, z + 0.1]),
);
const ofEveryRoom = [
  tessellate(group(KEEPSAKES.map(keepsakeModel))),
  ...[...distractionActors(), ...residents(false)].map(shapeOf),
].reduce((total, shape) => total + trianglesOf(shape), 0);

const decors = await Promise.all(
  Object.entries(habitats).map(async ([name, { room }]) => [name, (await room()).decor]),
);

describe.each(decors)('in the habitat %s', (_, decor) => {
  const ornaments = tessellate(group(decor.ornaments()));

  test('a child still sees the screen, the teacher, their keepsakes and the road', () => {
    const depths = depthMap(camera, [ornaments]);
    for (const [name, [alone, least]] of Object.entries(inView))
      expect.soft(shareSeen(alone, depths), name).toBeGreaterThanOrEqual(least);
    expect(
      shareSeen(carsPath, depthsOf(group(decor.landscape(seededRandom(1, 'outdoors')), { at: [0, ROAD.y, 0] }))),
    ).toBeGreaterThan(0.99);
  });

  test("nothing stands where the child's animals do, or outside the walls", () => {
    const { position } = ornaments.geometry.attributes;
    const room = between([ROOM.left, 0, ROOM.front], [ROOM.right, ROOM.height, ROOM.back]).expandByScalar(0.5);
    const points = range(position.count).map((vertex) => new Vector3().fromBufferAttribute(position, vertex));
    const isMisplaced = (point) =>
      !room.containsPoint(point) || animalsPlaces.some((place) => place.containsPoint(point));
    expect(points.find(isMisplaced)).toBeUndefined();
  });

  test('every animal that is on the monitor has its head in view', () => {
    const room = depthMap(camera, [tessellate(indoors(decor), 10)]);
    const headSeen = ([x, y, z, size]) =>
      shareSeen(depthsOf(box([0.7 * size, 0.5 * size, 0.001], 0, [x, y + 0.7 * size, z])), room);
    expect(SPOTS.filter((spot) => spot[2] < 1 && headSeen(spot) < 0.9)).toEqual([]);
  });

  test("the fullest room is within a standalone headset's budget, with some left for the animals", () => {
    const still = trianglesOf(tessellate(indoors(decor), 0.3)) + trianglesOf(tessellate(surroundings(decor)));
    expect(still + ofEveryRoom).toBeLessThan(270_000);
  });
});

describe('the room', () => {
  const { sea, farm } = Object.fromEntries(decors);
  afterEach(() => vi.restoreAllMocks());

  /** `frames` plays two frames, with time for a fetch between them. `built` lists each room that was baked. */
  function emptyRoom() {
    const built = [];
    const block = box([1, 1, 1], 0);
    vi.mocked(indoors).mockImplementation((decor) => built.push(decor) && block);
    vi.mocked(surroundings).mockReturnValue(block);
    const room = createStillRoom([]);
    async function frames(state) {
      room.follow(state);
      await vi.dynamicImportSettled();
      room.follow(state);
    }
    return { room, built, frames };
  }

  test('is baked once for a child who starts in a habitat, and follows them to the next and out', async () => {
    const { room, built, frames } = emptyRoom();
    room.follow({ habitat: 'sea' });
    expect([room.built, room.settled]).toEqual([false, false]);
    for (const habitat of ['sea', 'sea', 'farm', undefined]) await frames({ habitat });
    expect(built).toEqual([sea, farm, plain]);
    expect(room.settled).toBe(true);

    // Putting on a headset makes a second room.
    expect(emptyRoom().room.follow({ habitat: 'sea' })).toBe(true);
  });

  test('never changes while stimuli run', async () => {
    const { room, built, frames } = emptyRoom();
    await frames({});
    await frames({ habitat: 'sea', flashing: true });
    expect([built, room.settled]).toEqual([[plain], false]);
    await frames({ habitat: 'sea' });
    expect([built, room.settled]).toEqual([[plain, sea], true]);
  });

  test.each([
    [undefined, [plain]],
    ['farm', [farm]],
  ])('stays as it is (%s) when a habitat cannot be fetched, and the game goes on', async (before, wanted) => {
    const { room, built, frames } = emptyRoom();
    vi.spyOn(habitats.sea, 'room').mockRejectedValue(new TypeError('Failed to fetch'));
    if (before) await frames({ habitat: before });
    await frames({ habitat: 'sea' });
    expect([built, room.settled]).toEqual([wanted, true]);
  });

  test('does not keep a child waiting on a slow network, and puts the habitat up when it comes', async () => {
    const { room, built, frames } = emptyRoom();
    let arrive = (_) => {};
    vi.spyOn(habitats.sea, 'room').mockReturnValue(
      new Promise((resolve) => {
        arrive = resolve;
      }),
    );
    await frames({ habitat: 'sea' });
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000);
    await frames({ habitat: 'sea' });
    expect([built, room.settled]).toEqual([[plain], true]);
    arrive({ decor: sea });
    await frames({ habitat: 'sea' });
    expect(built).toEqual([plain, sea]);
  });
});
