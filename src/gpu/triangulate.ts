import type * as Earcut from 'earcut' with { 'resolution-mode': 'import' };

let library: typeof Earcut | undefined;

function earcut(): typeof Earcut {
  return (library ??= require('earcut') as typeof Earcut);
}

/** The indices of triangles that fill `[x, y, …]`. `holes` has the first point of each hole. */
export function triangulate(points: ArrayLike<number>, holes?: ArrayLike<number>): number[] {
  return earcut().default(points, holes);
}

/** Whether the triangles have the polygon's own area, as they do unless it crosses itself. */
export function fillsExactly(
  points: ArrayLike<number>,
  holes: ArrayLike<number>,
  triangles: number[],
): boolean {
  return earcut().deviation(points, holes, 2, triangles) < 1e-9;
}
