import { clipper, GRID, ringsOf } from './clipper';
import type { Path } from './path';

/** Crossings can grow with the square of this. */
const MAX_POINTS = 8192;

/**
 * Replaces the outline of a stroke that overlaps itself with the edge of what it covers: one ring,
 * then its holes. Returns false, and leaves the path alone, if it is too large for that.
 */
export function untangle(path: Path): boolean {
  const tangled = path.count <= MAX_POINTS && ringsOf(path);
  if (!tangled) return false;

  const { Clipper, PolyFillType } = clipper();
  const union = Clipper.SimplifyPolygons(tangled, PolyFillType.pftNonZero);
  const rings = Clipper.CleanPolygons(union, 2)
    .map((points) => ({ points, area: Clipper.Area(points) / GRID ** 2 }))
    .filter(({ area }) => Math.abs(area) > 0.25)
    .sort((a, b) => b.area - a.area);
  if (rings.filter(({ area }) => area > 0).length !== 1) return false;

  path.clear();
  for (const { points } of rings) {
    for (const { X, Y } of points) path.add(X / GRID, Y / GRID);
    path.finish(true);
  }
  return true;
}
