import { BufferAttribute, type BufferGeometry, MathUtils, Vector3 } from 'three';
import { LIGHTS, ROOM, WINDOWS } from '../../world/layout';
import { TRANSOM } from '../../world/room/windows';
import type { Colour } from '../../world/solid';
import type { Cover } from './occlusion';

const { smoothstep, lerp } = MathUtils;

/** Changes `colour` (sRGB, 0 to 1) to how a surface looks in the light. */
type Lighting = (colour: Vector3, point: Vector3, normal: Vector3, glows: boolean) => void;

const TO_SUN = new Vector3(-1, 0.6, 0.55).normalize();
const TO_KEY = new Vector3(-0.5, 0.62, 0.6).normalize();
const SHADE = new Vector3(0.62, 0.5, 0.48);
const FULL = new Vector3(1, 0.99, 0.97);
const SUNLIGHT = new Vector3(0.34, 0.26, 0.1);
const WHITE = new Vector3(1, 0.98, 0.9);
/** How much each grid of cover darkens, finest first. */
const OCCLUSION = [0.26, 0.3, 0.34, 0.34];
const light = new Vector3();

const channelsOf = (colour: Colour): Vector3 =>
  new Vector3(colour >> 16, (colour >> 8) & 255, colour & 255).divideScalar(255);

const within = (value: number, low: number, high: number, soft: number): number =>
  smoothstep(value, low - soft, low + soft) * (1 - smoothstep(value, high - soft, high + soft));

/** From 0 to 1: through a window, and past whatever stands between. */
function sunlight(cover: Cover, point: Vector3, normal: Vector3): number {
  const facing = smoothstep(normal.dot(TO_SUN), 0, 0.4);
  if (facing === 0) return 0;
  const distance = (ROOM.left - point.x) / TO_SUN.x;
  const y = point.y + distance * TO_SUN.y;
  const z = point.z + distance * TO_SUN.z;
  let through = 0;
  for (const { from, to, sill, top } of WINDOWS)
    through += within(z, from, to, 0.07) * within(y, sill, top - 0.08, 0.08);
  if (through === 0) return 0;
  let blocked = 0;
  for (let along = 0.12; along < distance - 0.3 && blocked < 4; along += 0.05)
    blocked += cover[0].touch(
      point.x + along * TO_SUN.x + 0.07 * normal.x,
      point.y + along * TO_SUN.y + 0.07 * normal.y,
      point.z + along * TO_SUN.z + 0.07 * normal.z,
    );
  return facing * through * (1 - 0.7 * within(y, TRANSOM - 0.05, TRANSOM + 0.05, 0.09)) * Math.exp(-blocked);
}

/** Looks for surfaces at growing distances along the normal, as in voxel cone tracing. */
function openness(cover: Cover, point: Vector3, normal: Vector3): number {
  let open = 1;
  for (let level = 0; level < cover.length; level++) {
    const reach = 1.7 * cover[level].cell;
    const near = cover[level].touch(point.x + reach * normal.x, point.y + reach * normal.y, point.z + reach * normal.z);
    open *= 1 - OCCLUSION[level] * (near / (near + 0.8));
  }
  return open;
}

/** The halo that the tubes throw on the ceiling. */
function lamplight({ x, y, z }: Vector3): number {
  let total = 0;
  if (y > ROOM.height - 0.2)
    for (const lamp of LIGHTS) total += 1 / (1 + ((x - lamp[0]) / 0.9) ** 2 + ((z - lamp[2]) / 0.55) ** 2);
  return total;
}

export function indoorLight(cover: Cover, tint: Colour): Lighting {
  const filter = channelsOf(tint);
  return (colour, point, normal, glows) => {
    if (glows) return;
    const key = lerp(0.8, 1.02, smoothstep(normal.dot(TO_KEY), -0.9, 0.7)) + 0.11 * lamplight(point);
    // Light thins out towards the floor, and what lies under something gets least.
    const low = 1 - smoothstep(point.y, 0, 1.6);
    light.lerpVectors(SHADE, FULL, key * (1 - 0.14 * low) * openness(cover, point, normal) ** (0.9 + 1.3 * low));
    colour.multiply(light.multiply(filter).addScaledVector(SUNLIGHT, sunlight(cover, point, normal)));
    // Clipping one channel would change the hue, so what is too bright pales instead.
    const peak = Math.max(colour.x, colour.y, colour.z);
    if (peak > 1) colour.divideScalar(peak).lerp(WHITE, Math.min(1, 1.3 * (peak - 1)));
  };
}

/** Keepsakes are kept out of the shade, to catch the eye. */
export const showcaseLight: Lighting = (colour, _point, normal, glows) => {
  if (!glows)
    colour.multiply(light.lerpVectors(SHADE, FULL, lerp(0.4, 1.1, smoothstep(normal.dot(TO_KEY), -0.5, 0.9))));
};

/** Plain daylight, which pales towards the horizon. */
export function outdoorLight(haze: Colour): Lighting {
  const horizon = channelsOf(haze);
  return (colour, point, normal, glows) => {
    if (!glows)
      colour.multiplyScalar(
        lerp(0.74, 1.03, smoothstep(0.6 * normal.y + 0.45 * normal.x + 0.66 * normal.z, -0.5, 0.7)),
      );
    const distance = point.length();
    colour.lerp(horizon, 0.8 * smoothstep(distance, 10, 130) * (1 - smoothstep(point.y / distance, 0, 0.3)));
  };
}

/** Replaces a tessellated model's normals and tints with the colours that it has in the light. */
export function bake(geometry: BufferGeometry, lighting: Lighting): BufferGeometry {
  const { position, normal, tint, rig } = geometry.attributes;
  const colours = new Uint8ClampedArray(4 * position.count);
  const [colour, point, facing] = [new Vector3(), new Vector3(), new Vector3()];
  for (let vertex = 0; vertex < position.count; vertex++) {
    colour.fromArray(tint.array, 4 * vertex);
    point.fromArray(position.array, 3 * vertex);
    lighting(colour, point, facing.fromArray(normal.array, 3 * vertex), rig.array[2 * vertex + 1] === 1);
    colour.multiplyScalar(255).toArray(colours, 4 * vertex);
    colours[4 * vertex + 3] = 255;
  }
  geometry.setAttribute('tint', new BufferAttribute(new Uint8Array(colours.buffer), 4, true));
  return geometry.deleteAttribute('normal').deleteAttribute('rig');
}
