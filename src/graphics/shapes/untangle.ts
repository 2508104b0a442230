import type { Path } from './path';

type Ring = { X: number; Y: number }[];

interface ClipperLib {
  Clipper: {
    SimplifyPolygons(rings: Ring[], rule: number): Ring[];
    CleanPolygons(rings: Ring[], distance: number): Ring[];
    Area(ring: Ring): number;
  };
  PolyFillType: { pftNonZero: number };
}

/** Clipper works in whole numbers: this many to a device pixel. */
const GRID = 256;
const MAX_COORDINATE = 1e9;
/** Crossings can grow with the square of this. */
const MAX_POINTS = 8192;

let library: ClipperLib | undefined;

/**
 * Replaces the outline of a stroke that overlaps itself with the edge of what it covers: one ring,
 * then its holes. Returns false, and leaves the path alone, if it is too large for that.
 */
export function untangle(path: Path): boolean {
  const { xy, count } = path;
  if (count > MAX_POINTS) return false;
  for (let at = 0; at < 2 * count; at++) if (!(Math.abs(xy[at]) < MAX_COORDINATE)) return false;

  const { Clipper, PolyFillType } = (library ??= require('clipper-lib') as ClipperLib);
  const tangled: Ring[] = [];
  for (let ring = 0; ring < path.rings; ring++) {
    tangled.push([]);
    for (let at = 2 * path.startOf(ring); at < 2 * path.ends[ring]; at += 2) {
      tangled[ring].push({ X: Math.round(xy[at] * GRID), Y: Math.round(xy[at + 1] * GRID) });
    }
  }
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
