import { Box3, BufferAttribute, BufferGeometry, Euler, Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
import type { Part, Placing, Solid } from '../../world/solid';
import { geometryOf } from './shapes';

export interface Bone {
  name: string;
  /** An index into the same list, or -1. */
  parent: number;
  /** From this bone's space to its parent's, at rest. */
  rest: Matrix4;
  /** Round its own vertices, in its own space. */
  box: Box3;
}

interface PlacedPart {
  part: Part;
  /** To the space of its bone, or of the whole model when that is -1. */
  matrix: Matrix4;
  bone: number;
}

const SHADOW_OPACITY = 0.36;

function matrixOf({ at = [0, 0, 0], turn = [0, 0, 0], scale = 1 }: Placing): Matrix4 {
  const sizes = typeof scale === 'number' ? new Vector3().setScalar(scale) : new Vector3(...scale);
  return new Matrix4().compose(new Vector3(...at), new Quaternion().setFromEuler(new Euler(...turn, 'YXZ')), sizes);
}

function flatten(root: Solid): { parts: PlacedPart[]; bones: Bone[] } {
  const parts: PlacedPart[] = [];
  const bones: Bone[] = [];
  const visit = (model: Solid, outer: Matrix4, bone: number): void => {
    const matrix = matrixOf(model).premultiply(outer);
    if ('shape' in model) parts.push({ part: model, matrix, bone });
    else if (model.joint === undefined) for (const child of model.children) visit(child, matrix, bone);
    else {
      const own = bones.push({ name: model.joint, parent: bone, rest: matrix, box: new Box3() }) - 1;
      for (const child of model.children) visit(child, new Matrix4(), own);
    }
  };
  visit(root, new Matrix4(), -1);
  return { parts, bones };
}

/** A model as one indexed geometry: position, normal, tint (sRGB and opacity), and rig (its bone, and 1 if it glows). */
export function tessellate(model: Solid, boxCell = Infinity, detail = 1): { geometry: BufferGeometry; bones: Bone[] } {
  const { parts, bones } = flatten(model);
  const known = new Map<string, BufferGeometry>();
  const sources = parts.map(({ part }) => {
    const key = JSON.stringify(part.shape);
    const source = known.get(key) ?? geometryOf(part.shape, boxCell, detail);
    known.set(key, source);
    return source;
  });
  const usedOf = (source: BufferGeometry) => Math.min(source.attributes.position.count, source.drawRange.count);
  const total = sources.reduce((count, source) => count + usedOf(source), 0);
  const [positions, normals] = [new Float32Array(3 * total), new Float32Array(3 * total)];
  const [tints, rigs] = [new Float32Array(4 * total), new Float32Array(2 * total)];
  const indices: number[] = [];
  const [point, normalMatrix] = [new Vector3(), new Matrix3()];
  let first = 0;
  parts.forEach(({ part: { colour, glows, shape }, matrix, bone }, which) => {
    const source = sources[which];
    const { position, normal, uv } = source.attributes;
    const count = usedOf(source);
    const isShadow = shape.kind === 'shadow';
    normalMatrix.getNormalMatrix(matrix);
    for (let own = 0; own < count; own++) {
      const vertex = first + own;
      point.fromArray(position.array, 3 * own).applyMatrix4(matrix);
      point.toArray(positions, 3 * vertex);
      if (bone >= 0) bones[bone].box.expandByPoint(point);
      point.fromArray(normal.array, 3 * own).applyNormalMatrix(normalMatrix);
      point.toArray(normals, 3 * vertex);
      for (let channel = 0; channel < 3; channel++)
        tints[4 * vertex + channel] = ((colour >> (16 - 8 * channel)) & 255) / 255;
      const fromMiddle = isShadow ? 2 * Math.hypot(uv.getX(own) - 0.5, uv.getY(own) - 0.5) : 0;
      tints[4 * vertex + 3] = isShadow ? SHADOW_OPACITY * (1 - fromMiddle ** 2) : 1;
      rigs[2 * vertex] = bone;
      rigs[2 * vertex + 1] = glows || isShadow ? 1 : 0;
    }
    if (source.index) for (let own = 0; own < source.index.count; own++) indices.push(first + source.index.array[own]);
    else for (let own = 0; own < count; own++) indices.push(first + own);
    first += count;
  });
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('tint', new BufferAttribute(tints, 4))
    .setAttribute('rig', new BufferAttribute(rigs, 2))
    .setIndex(indices);
  return { geometry, bones };
}
