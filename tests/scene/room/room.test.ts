import { Box3, Mesh, MeshBasicMaterial, Raycaster, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { median, range } from '../../../src/common/numbers';
import { distractionActors } from '../../../src/scene/distractions/actors';
import { projectorRect } from '../../../src/scene/render/composition';
import { residents } from '../../../src/scene/room/residents';
import { createStillRoom } from '../../../src/scene/room/still-room';
import { tessellate } from '../../../src/scene/room/tessellate';
import { KEEPSAKES } from '../../../src/world/keepsakes/earning';
import { keepsakeModel } from '../../../src/world/keepsakes/places';
import { EYE, FRONT_SEAT, ROOM, SCREEN, SEATS } from '../../../src/world/layout';
import { indoors, surroundings } from '../../../src/world/room/classroom';
import { chairOf } from '../../../src/world/room/desks';
import { group } from '../../../src/world/solid';
import { CELL, cameraAt, depthMap, MONITOR, shapeOf } from '../distractions/depth-map';

const camera = cameraAt();
const movingChairs = Object.values(FRONT_SEAT).map((seat) => group([chairOf(seat)], { at: SEATS[seat] }));
const everything = group([indoors(), surroundings(), ...KEEPSAKES.map(keepsakeModel), ...movingChairs]);
const still = createStillRoom(KEEPSAKES);
still.follow({});
const stillDepths = depthMap(camera, [tessellate(everything)]);

const count = (model, name) =>
  Number(model.name === name) + (model.children ?? []).reduce((total, child) => total + count(child, name), 0);

/** The model without all that lies outside the groups of that name. */
const only = (model, name) =>
  model.name === name
    ? model
    : { ...model, children: model.children.filter(({ children }) => children).map((child) => only(child, name)) };

/** The actors, posed for a mood, as the depth map takes them. */
function actorsIn(teacher, time = 0) {
  const actors = [...distractionActors(), ...residents(false)];
  for (const at of [0, time])
    for (const actor of actors) actor.update({ time: at, teacher, flashing: false, distractions: [], pets: [] });
  return actors.filter(({ bounds }) => !bounds.isEmpty()).map(shapeOf);
}

const watching = depthMap(camera, actorsIn('watch'), stillDepths);

/** Monitor pixels that something would fill on its own, and those of them in which it is the nearest thing. */
function sight(name) {
  const alone = depthMap(camera, [tessellate(only(everything, name))]);
  const cells = range(alone.length).filter((cell) => alone[cell] < 1);
  return {
    whole: cells.length * CELL ** 2,
    seen: cells.filter((cell) => alone[cell] <= watching[cell]).length * CELL ** 2,
  };
}

test.each([
  ['desk', 7],
  ['chair', 14],
  ['screen', 1],
  ['projector', 1],
  ['fluorescent light', 6],
  ['fan', 1],
  ["teacher's desk", 1],
  ['computer', 1],
  ['blackboard', 1],
  ['bookshelf', 4],
  ['clock', 1],
  ['first-aid kit', 1],
  ['football', 1],
  ['hula hoops', 1],
  ['doorway', 1],
  ['window', 2],
  ['poster', 17],
])("a researcher finds the paper's %s in the room, %i of them", (name, wanted) => {
  expect(count(everything, name)).toBe(wanted);
  const box = new Box3().setFromBufferAttribute(tessellate(only(everything, name)).geometry.attributes.position);
  const room = new Box3(new Vector3(ROOM.left, 0, ROOM.front), new Vector3(ROOM.right, ROOM.height, ROOM.back));
  expect(box.isEmpty()).toBe(false);
  expect(room.expandByScalar(ROOM.wall + 0.05).containsBox(box)).toBe(true);
});

describe('a child at a 1280×720 monitor', () => {
  test.each(['doorway', 'window', 'road', 'blackboard', 'clock', 'fan', 'computer'])('sees the %s', (name) => {
    expect(sight(name).seen).toBeGreaterThan(500);
  });

  test.each(KEEPSAKES)('sees the %s that they earned, with nothing in its way', (name) => {
    const { whole, seen } = sight(name);
    expect(seen).toBeGreaterThan(1000);
    expect(seen / whole).toBeGreaterThan(0.9);
  });

  test.each(['idle', 'talk', 'point', 'watch', 'cheer', 'comfort'])(
    'has the whole screen in view during %s',
    (mood) => {
      const { x, y, width, height } = projectorRect(MONITOR.width, MONITOR.height);
      const screenDepth = new Vector3(...SCREEN.centre).project(camera).z;
      const columns = MONITOR.width / CELL;
      const isOnScreen = (cell) => {
        const [across, down] = [CELL * (cell % columns) - x, CELL * Math.floor(cell / columns) - y];
        return across >= 0 && across <= width && down >= 0 && down <= height;
      };
      const cells = range(stillDepths.length).filter(isOnScreen);
      for (const time of [0, 470, 9300]) {
        const depths = depthMap(camera, actorsIn(mood, time), stillDepths);
        expect(cells.filter((cell) => depths[cell] < screenDepth)).toEqual([]);
      }
    },
  );
});

test('a child who looks all round finds no hole in the room', () => {
  const meshes = still.object.children.map(({ geometry }) => new Mesh(geometry, new MeshBasicMaterial()));
  for (const index of range(60)) {
    const direction = new Vector3().setFromSphericalCoords(1, Math.acos(1 - (index + 0.5) / 30), index * 2.4);
    expect(new Raycaster(new Vector3(...EYE), direction).intersectObjects(meshes)).not.toEqual([]);
  }
});

test("with every keepsake and every distraction, the room is within a standalone headset's budget", () => {
  const meshes = [];
  for (const { object } of [still, ...distractionActors(), ...residents(false)])
    object.traverse((child) => child.isMesh && meshes.push(child));
  expect(meshes.length).toBeLessThan(100);
  expect(meshes.reduce((total, { geometry }) => total + geometry.index.count / 3, 0)).toBeLessThan(300_000);
});

test('the baked light makes the floor darker under a desk, and brighter in the sun, than in the open', () => {
  const { position, tint } = still.object.children[1].geometry.attributes;
  const floorAt = (x, z) => {
    const near = range(position.count).filter(
      (vertex) =>
        Math.hypot(position.getX(vertex) - x, position.getZ(vertex) - z) < 0.25 &&
        Math.abs(position.getY(vertex)) < 1e-4,
    );
    // The undersides of legs and rugs lie at the same height, so a mean would mislead.
    return median(near.map((vertex) => tint.getX(vertex)));
  };
  const open = floorAt(-0.15, 3.9);
  expect(floorAt(0.3, 2.8)).toBeLessThan(0.95 * open);
  expect(floorAt(-0.95, 1.55)).toBeGreaterThan(1.05 * open);
});
