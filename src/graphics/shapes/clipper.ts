import type { Path } from './path';

export type Ring = { X: number; Y: number }[];

interface Clipper {
  StrictlySimple: boolean;
  AddPaths(rings: Ring[], role: number, closed: boolean): boolean;
  Execute(operation: number, result: object, subjectRule: number, clipRule: number): boolean;
}

interface ClipperLib {
  Clipper: {
    new (): Clipper;
    SimplifyPolygons(rings: Ring[], rule: number): Ring[];
    CleanPolygons(rings: Ring[], distance: number): Ring[];
    Area(ring: Ring): number;
  };
  PolyTree: new () => object;
  JS: { PolyTreeToExPolygons(tree: object): { outer: Ring; holes: Ring[] }[] };
  ClipType: { ctDifference: number };
  PolyType: { ptSubject: number; ptClip: number };
  PolyFillType: { pftNonZero: number };
}

/** Clipper works in whole numbers: this many to a device pixel. */
export const GRID = 256;
const MAX_COORDINATE = 1e9;

let library: ClipperLib | undefined;

export function clipper(): ClipperLib {
  return (library ??= require('clipper-lib') as ClipperLib);
}

/** The rings of a path on Clipper's grid, measured from (x, y), unless a point is too far out. */
export function ringsOf(path: Path, x = 0, y = 0): Ring[] | undefined {
  const { xy, count } = path;
  for (let at = 0; at < 2 * count; at++) if (!(Math.abs(xy[at]) < MAX_COORDINATE)) return undefined;
  const rings: Ring[] = [];
  for (let ring = 0; ring < path.rings; ring++) {
    rings.push([]);
    for (let at = 2 * path.startOf(ring); at < 2 * path.ends[ring]; at += 2) {
      rings[ring].push({
        X: Math.round((xy[at] - x) * GRID),
        Y: Math.round((xy[at + 1] - y) * GRID),
      });
    }
  }
  return rings;
}
