import type * as Earcut from 'earcut' with { 'resolution-mode': 'import' };

let earcut: typeof Earcut | undefined;

/** The indices of triangles that fill `[x, y, …]`. `holes` has the first point of each hole. */
export function triangulate(points: ArrayLike<number>, holes?: ArrayLike<number>): number[] {
  earcut ??= require('earcut') as typeof Earcut;
  return earcut.default(points, holes);
}
