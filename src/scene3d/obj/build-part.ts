import type { ObjBounds, ObjMaterial, ObjPart } from './model-data';
import { type Group, NONE, type ObjGeometry } from './obj-geometry';
import { triangulateFace } from './triangulate-face';
import { type Triples, TripleSet } from './triples';

/** Gives each distinct corner of a group one vertex, and indexes its primitives. */
export function buildPart(geometry: ObjGeometry, group: Group, material: ObjMaterial): ObjPart {
  const { name, object, primitive, elements } = group;
  const corners = geometry.corners.data;
  const vertices = new TripleSet();
  const indices = new Uint32Array(indexCount(geometry, group));
  const ring: number[] = [];
  let at = 0;
  for (const element of elements) {
    const start = geometry.startOf(element);
    const end = geometry.endOf(element);
    for (let i = start; i < end; i++) {
      const normal = primitive === 'triangles' ? corners[3 * i + 2] : NONE;
      // A flat face's own normal is in no other face, so there is nothing to look up.
      ring[i - start] =
        normal >= geometry.statedNormals && geometry.smoothingOf(element) === 0
          ? vertices.rows.push(corners[3 * i], corners[3 * i + 1], normal)
          : vertices.numberOf(corners[3 * i], corners[3 * i + 1], normal);
    }
    if (primitive === 'triangles') {
      for (const corner of triangulateFace(geometry, start, end)) indices[at++] = ring[corner];
      continue;
    }
    for (let i = 0; i < end - start; i++) {
      if (primitive === 'lines' && i > 1) indices[at++] = ring[i - 1];
      indices[at++] = ring[i];
    }
  }
  const { rows } = vertices;
  return {
    name,
    object,
    material,
    primitive,
    positions: gather(geometry.positions.data, 3, rows, 0),
    uvs: gather(geometry.uvs.data, 2, rows, 1),
    normals: gather(geometry.normals.data, 3, rows, 2),
    ...(geometry.colors.count > 0 && { colors: gather(geometry.colors.data, 3, rows, 0) }),
    indices,
  };
}

/** Brings vertex colours into 0..1, as scanners may write them in 0..255, and makes absent ones white. */
export function completeColors({ colors: { data } }: ObjGeometry): void {
  const inBytes = data.some((value) => value > 1) && !data.some((value) => value % 1 > 0);
  for (let i = 0; i < data.length; i++) {
    data[i] = Number.isNaN(data[i]) ? 1 : Math.min(1, Math.max(0, data[i] / (inBytes ? 255 : 1)));
  }
}

export function boundsOf(parts: readonly ObjPart[]): ObjBounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { positions } of parts) {
    for (let i = 0; i < positions.length; i++) {
      const axis = i % 3;
      if (positions[i] < min[axis]) min[axis] = positions[i];
      if (positions[i] > max[axis]) max[axis] = positions[i];
    }
  }
  return { min, max };
}

function indexCount(geometry: ObjGeometry, { primitive, elements }: Group): number {
  let corners = 0;
  for (const element of elements) corners += geometry.endOf(element) - geometry.startOf(element);
  if (primitive === 'points') return corners;
  return primitive === 'lines'
    ? 2 * (corners - elements.length)
    : 3 * (corners - 2 * elements.length);
}

function gather(
  source: Float32Array,
  size: number,
  { data, count }: Triples<Int32Array>,
  column: number,
): Float32Array {
  const values = new Float32Array(size * count);
  for (let vertex = 0; vertex < count; vertex++) {
    const index = data[3 * vertex + column];
    if (index === NONE) continue;
    for (let i = 0; i < size; i++) values[size * vertex + i] = source[3 * index + i];
  }
  return values;
}
