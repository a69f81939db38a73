import {
  BoxGeometry,
  type BufferGeometry,
  CylinderGeometry,
  ExtrudeGeometry,
  Shape as Outline,
  PlaneGeometry,
  RingGeometry,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  Vector3,
} from 'three';
import { clamp } from '../../common/numbers';
import type { Shape, Vec3 } from '../../world/solid';

const MOST_CELLS = 8;

/** Small things get few sides: triangles are what a software renderer pays for. */
const sidesFor = (radius: number): number => 2 * Math.round(clamp(2.6 + 38 * radius, 3, 12));

const cellsOf = (size: Vec3, cell: number): number[] =>
  size.map((length) => clamp(Math.round(length / cell), 1, MOST_CELLS));

/** A grid box whose outer rows are wrapped round the edges. */
function roundedBox(size: Vec3, wanted: number, cell: number): BufferGeometry {
  const radius = Math.min(wanted, Math.min(...size) / 2);
  const cells = cellsOf(size, cell).map((count) => count + 2);
  const geometry = new BoxGeometry(cells[0], cells[1], cells[2], cells[0], cells[1], cells[2]);
  const { position, normal } = geometry.attributes;
  const [inner, outward] = [new Vector3(), new Vector3()];
  for (let vertex = 0; vertex < position.count; vertex++) {
    for (let axis = 0; axis < 3; axis++) {
      const place = position.getComponent(vertex, axis);
      const reach = cells[axis] / 2 - 1;
      const held = clamp(place, -reach, reach);
      inner.setComponent(axis, (held / reach) * (size[axis] / 2 - radius));
      outward.setComponent(axis, place - held);
    }
    inner.addScaledVector(outward.normalize(), radius);
    position.setXYZ(vertex, inner.x, inner.y, inner.z);
    normal.setXYZ(vertex, outward.x, outward.y, outward.z);
  }
  return geometry;
}

/** One that is flat, like an eye or a leaf, spends its triangles on its outline. */
function ellipsoid(radii: Vec3, detail: number): BufferGeometry {
  const widest = Math.max(...radii);
  const sides = Math.min(18, sidesFor(detail * widest));
  const flat = radii[2] < 0.5 * widest;
  const unit = flat
    ? new SphereGeometry(1, sides + 4, 4).rotateX(Math.PI / 2)
    : new SphereGeometry(1, sides, sides / 2 + 1);
  return unit.scale(...radii);
}

/** `boxCell` is the metres between a box's vertices, for baked light to vary over it. A `detail` under 1 gives round things fewer sides. */
export function geometryOf(shape: Shape, boxCell: number, detail: number): BufferGeometry {
  switch (shape.kind) {
    case 'box':
      return shape.rounding > 0
        ? roundedBox(shape.size, shape.rounding, boxCell)
        : new BoxGeometry(...shape.size, ...cellsOf(shape.size, boxCell));
    case 'sphere':
      return ellipsoid(shape.radii, detail);
    case 'cylinder': {
      const { topRadius, bottomRadius, height } = shape;
      return new CylinderGeometry(
        topRadius,
        bottomRadius,
        height,
        sidesFor(detail * Math.max(topRadius, bottomRadius)),
      );
    }
    case 'ring': {
      const along = Math.max(5, Math.ceil((sidesFor(shape.radius) * shape.arc) / 3.6));
      return new TorusGeometry(shape.radius, shape.thickness, shape.thickness < 0.01 ? 4 : 6, along, shape.arc);
    }
    case 'polygon': {
      const outline = new Outline(shape.points.map(([x, y]) => new Vector2(x, y)));
      const solid = new ExtrudeGeometry(outline, { depth: shape.depth, bevelEnabled: false });
      if (shape.depth === 0) solid.setDrawRange(0, solid.groups[0].count);
      return solid.translate(0, 0, -shape.depth / 2);
    }
    case 'sheet': {
      const { width, height, cell } = shape;
      return new PlaneGeometry(width, height, Math.ceil(width / cell), Math.ceil(height / cell));
    }
    case 'shadow':
      return new RingGeometry(0, 0.5, 14, 2).rotateX(-Math.PI / 2).scale(shape.width, 1, shape.length);
  }
}
