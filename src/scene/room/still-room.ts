import { BufferGeometry, Group, Mesh } from 'three';
import { type HabitatName, habitats } from '../../world/habitats';
import type { Habitat } from '../../world/habitats/habitat';
import type { Keepsake } from '../../world/keepsakes/earning';
import { keepsakeModel } from '../../world/keepsakes/places';
import { indoors, surroundings } from '../../world/room/classroom';
import type { Decor } from '../../world/room/decor';
import { plain } from '../../world/room/plain';
import type { RoomState } from '../../world/room-state';
import { group } from '../../world/solid';
import { bake, indoorLight, outdoorLight, showcaseLight } from './baking';
import { bakedMaterial } from './materials';
import { coverOf } from './occlusion';
import { tessellate } from './tessellate';

const SHADED_BOX_CELL = 0.3;
/** The game waits this long for a habitat. One that comes later is put up between trials. */
const PATIENCE_MS = 4000;

/** By the function that fetched each. With them a headset's first frame has its room, and is not black. */
const fetched = new Map<Habitat['room'], Decor>();

/** All that never moves, with its light baked in: three draw calls. The first `follow` says which room to build. */
export function createStillRoom(keepsakes: readonly Keepsake[]) {
  const material = bakedMaterial();
  const meshes = [0, 1, 2].map((renderOrder) =>
    Object.assign(new Mesh(new BufferGeometry(), material), { renderOrder, frustumCulled: false }),
  );
  const [earned, inside, outside] = meshes;
  let asked: HabitatName | undefined;
  let waitUntil = -Infinity;
  let wanted = plain;
  let shown: Decor | undefined;
  let waiting = false;

  function replace(mesh: Mesh, geometry: BufferGeometry): void {
    mesh.geometry.dispose();
    mesh.geometry = geometry;
  }

  function build(decor: Decor): void {
    const { geometry } = tessellate(indoors(decor), SHADED_BOX_CELL);
    replace(inside, bake(geometry, indoorLight(coverOf(geometry), decor.light)));
    replace(outside, bake(tessellate(surroundings(decor)).geometry, outdoorLight(decor.land.haze)));
    shown = decor;
  }

  async function ask(name: HabitatName | undefined): Promise<void> {
    asked = name;
    waiting = true;
    const room = name && habitats[name].room;
    const decor = room ? (fetched.get(room) ?? (await room().catch(() => undefined))?.decor) : plain;
    if (room && decor) fetched.set(room, decor);
    if (asked !== name) return;
    wanted = decor ?? wanted;
    waiting = false;
  }

  replace(earned, bake(tessellate(group(keepsakes.map(keepsakeModel))).geometry, showcaseLight));
  return {
    object: new Group().add(...meshes),
    /** Call it on every frame. Tells whether the room has just changed, which it never does while stimuli run. */
    follow({ habitat, flashing }: RoomState): boolean {
      if (habitat !== asked) {
        waitUntil = performance.now() + PATIENCE_MS;
        void ask(habitat);
      }
      waiting &&= performance.now() < waitUntil;
      if (waiting || wanted === shown || (flashing && shown)) return false;
      build(wanted);
      return true;
    },
    /** False while the first room is on its way: baking a plain one meanwhile would delay the start. */
    get built(): boolean {
      return shown !== undefined;
    },
    get settled(): boolean {
      return !waiting && wanted === shown;
    },
    dispose(): void {
      for (const { geometry } of meshes) geometry.dispose();
      material.dispose();
    },
  };
}
