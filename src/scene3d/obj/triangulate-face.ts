import { triangulate } from '../../gpu/triangulate';
import { faceNormal } from './normals';
import type { ObjGeometry } from './obj-geometry';

const TRIANGLE = [0, 1, 2];

/** Cuts a face of n corners into n − 2 triangles that wind as it does. Corners count from `start`. */
export function triangulateFace(geometry: ObjGeometry, start: number, end: number): number[] {
  const count = end - start;
  if (count === 3) return TRIANGLE;
  const outline = flatten(geometry, start, end);
  let dents = 0;
  let hub = 0;
  for (let i = 0; i < count; i++) {
    if (turn(outline, (i + count - 1) % count, i, (i + 1) % count) >= 0) continue;
    dents++;
    hub = i;
  }
  if (dents > 1) return clipEars(outline);
  // A polygon's only dent sees all of its other corners.
  const fan: number[] = [];
  for (let i = 1; i < count - 1; i++) fan.push(hub, (hub + i) % count, (hub + i + 1) % count);
  return fan;
}

/** The face seen along the axis that it faces most, from the side where it runs anticlockwise. */
function flatten(geometry: ObjGeometry, start: number, end: number): number[] {
  const normal = faceNormal(geometry, start, end);
  let axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
  if (Math.abs(normal[2]) > Math.abs(normal[axis])) axis = 2;
  const mirror = normal[axis] < 0 ? -1 : 1;
  const { data } = geometry.positions;
  const outline: number[] = [];
  for (let corner = start; corner < end; corner++) {
    const at = geometry.positionAt(corner);
    outline.push(mirror * data[at + ((axis + 1) % 3)], data[at + ((axis + 2) % 3)]);
  }
  return outline;
}

function turn(xy: number[], a: number, b: number, c: number): number {
  const x = xy[2 * a];
  const y = xy[2 * a + 1];
  return (xy[2 * b] - x) * (xy[2 * c + 1] - y) - (xy[2 * b + 1] - y) * (xy[2 * c] - x);
}

function clipEars(outline: number[]): number[] {
  const triangles = triangulate(outline);
  // Corners on a straight edge may be dropped. Empty triangles keep the count predictable.
  while (triangles.length < 3 * (outline.length / 2 - 2)) triangles.push(0, 0, 0);
  return triangles;
}
