import type { Rect } from '../../core/geometry';

/** A position, and the place on a page that it reads. */
export type Corner = readonly [x: number, y: number, u: number, v: number];

/** The part of a convex polygon that lies on one side of a line. `side` is 1 for the greater values. */
function cut(polygon: readonly Corner[], axis: 0 | 1, edge: number, side: 1 | -1): Corner[] {
  const kept: Corner[] = [];
  polygon.forEach((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const [depth, nextDepth] = [(from[axis] - edge) * side, (to[axis] - edge) * side];
    if (depth >= 0) kept.push(from);
    if (depth * nextDepth >= 0) return;
    const share = depth / (depth - nextDepth);
    const mix = (n: number): number => (n === axis ? edge : from[n] + (to[n] - from[n]) * share);
    kept.push([mix(0), mix(1), mix(2), mix(3)]);
  });
  return kept;
}

/**
 * The part of a quad that lies in an area, as quads. An upright one gives one or none. A turned one
 * may have up to eight corners left, and a triangle among its pieces repeats its last corner.
 */
export function trimQuad(quad: readonly Corner[], { x, y, width, height }: Rect): Corner[][] {
  if (width === 0 || height === 0) return [];
  const columns = cut(cut(quad, 0, x, 1), 0, x + width, -1);
  const polygon = cut(cut(columns, 1, y, 1), 1, y + height, -1);
  // A cut can change which corner comes first, and that must be the image's top left.
  const texels = polygon.map(([, , u, v]) => u + v);
  const first = texels.indexOf(Math.min(...texels));
  const last = polygon.length - 1;
  const corner = (n: number): Corner => polygon[(first + Math.min(n, last)) % polygon.length];
  const pieces: Corner[][] = [];
  for (let n = 1; n < last; n += 2) pieces.push([0, n, n + 1, n + 2].map(corner));
  return pieces;
}
