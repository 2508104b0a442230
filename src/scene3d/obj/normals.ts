import { vec3 } from 'gl-matrix';
import { NONE, type ObjGeometry } from './obj-geometry';
import { TripleSet } from './triples';

const [normal, back, ahead] = [0, 1, 2].map((): vec3 => [0, 0, 0]);

function edge(out: vec3, geometry: ObjGeometry, from: number, to: number): vec3 {
  const { data } = geometry.positions;
  const a = geometry.positionAt(from);
  const b = geometry.positionAt(to);
  return vec3.set(out, data[b] - data[a], data[b + 1] - data[a + 1], data[b + 2] - data[a + 2]);
}

/** The unit normal of a face, concave or bent, or 0 if it has no area. The next call reuses it. */
export function faceNormal(geometry: ObjGeometry, start: number, end: number): vec3 {
  vec3.zero(normal);
  for (let corner = start + 1; corner < end - 1; corner++) {
    vec3.cross(back, edge(back, geometry, start, corner), edge(ahead, geometry, start, corner + 1));
    vec3.add(normal, normal, back);
  }
  return vec3.normalize(normal, normal);
}

/** Gives every corner of a face a normal of unit length, keeping those that the file has. */
export function completeNormals(geometry: ObjGeometry): void {
  const { normals } = geometry;
  const corners = geometry.corners.data;
  for (let i = 0; i < normals.count; i++) normalize(normals.data, 3 * i, NaN);
  geometry.statedNormals = normals.count;
  // Keyed by position and smoothing group, so that a change of material leaves no crease.
  const shared = new TripleSet();
  const sharedNormals: number[] = [];

  for (const { primitive, elements } of geometry.groups) {
    if (primitive !== 'triangles') continue;
    for (const face of elements) {
      const start = geometry.startOf(face);
      const end = geometry.endOf(face);
      const smoothing = geometry.smoothingOf(face);
      let facing: vec3 | undefined;
      let flat = NONE;
      for (let corner = start; corner < end; corner++) {
        let index = corners[3 * corner + 2];
        if (index !== NONE && !Number.isNaN(normals.data[3 * index + 1])) continue;
        facing ??= faceNormal(geometry, start, end);
        if (smoothing === 0) {
          if (flat === NONE) flat = normals.push(facing[0], facing[1], facing[2]);
          index = flat;
        } else {
          const row = shared.numberOf(corners[3 * corner], smoothing, 0);
          index = sharedNormals[row] ??= normals.push(0, 0, 0);
          // Weighing by angle makes the result independent of how a surface is cut into faces.
          edge(back, geometry, corner, corner === start ? end - 1 : corner - 1);
          edge(ahead, geometry, corner, corner === end - 1 ? start : corner + 1);
          const angle = vec3.angle(back, ahead);
          for (let axis = 0; axis < 3; axis++)
            normals.data[3 * index + axis] += angle * facing[axis];
        }
        corners[3 * corner + 2] = index;
      }
    }
  }
  for (let i = geometry.statedNormals; i < normals.count; i++) normalize(normals.data, 3 * i, 1);
}

/** A normal with no direction becomes (0, `fallbackY`, 0). */
function normalize(data: Float32Array, at: number, fallbackY: number): void {
  const length = Math.sqrt(data[at] ** 2 + data[at + 1] ** 2 + data[at + 2] ** 2);
  const usable = length > 0 && length < Infinity;
  for (let i = at; i < at + 3; i++) data[i] = usable ? data[i] / length : 0;
  if (!usable) data[at + 1] = fallbackY;
}
