import { fillsExactly, triangulate } from '../../gpu/triangulate';
import { type Brush, STRIDE } from './brush';
import type { Fringe } from './fringe';
import { OutlineCache } from './outline-cache';
import type { Path } from './path';

const recent = new OutlineCache<number[]>();

function trianglesOf(path: Path, { vertices }: Fringe): number[] {
  const known = recent.find(vertices, 2 * STRIDE, path.ends, path.rings);
  if (known) return known;
  const holes = path.ends.slice(0, path.rings - 1);
  const inner = new Float64Array(2 * path.count);
  for (let point = 0; point < path.count; point++) {
    inner[2 * point] = vertices[2 * STRIDE * point];
    inner[2 * point + 1] = vertices[2 * STRIDE * point + 1];
  }
  // Slivers of the true outline can turn over as the fringe moves their corners in, and blend
  // twice. So the inner outline is cut up, unless a thin part has made it cross itself.
  const triangles = triangulate(inner, holes);
  if (fillsExactly(inner, holes, triangles)) return recent.keep(triangles);
  return triangulate(path.xy.subarray(0, 2 * path.count), holes);
}

/** Fills a path in device pixels, for which `fringe` is prepared. Rings after the first are holes. */
export function fillPath(brush: Brush, fringe: Fringe, path: Path): void {
  const { vertices } = fringe;
  for (let ring = 0; ring < path.rings; ring++) {
    fringe.draw(brush, path, ring, path.isClockwise(ring) === (ring === 0) ? 1 : -1);
  }
  if (path.isConvex()) {
    const last = path.count - 1;
    for (let point = 1; point < last; point += 2) {
      brush.quad(vertices, 0, 2 * point, 2 * point + 2, 2 * Math.min(point + 2, last));
    }
    return;
  }
  const corners = trianglesOf(path, fringe);
  for (let at = 0; at < corners.length; at += 3) {
    const third = 2 * corners[at + 2];
    brush.quad(vertices, 2 * corners[at], 2 * corners[at + 1], third, third);
  }
}
