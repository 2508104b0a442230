import { clipper, GRID, type Ring, ringsOf } from './clipper';
import { countCrossings } from './crossings';
import { OutlineCache } from './outline-cache';
import type { Path } from './path';

/** An outline and its holes, as `[x, y, …]` from the first point of the polygon that it came from. */
export type Piece = readonly (readonly number[])[];

const MAX_CROSSINGS = 4096;

/** Stands for the pieces of a polygon that crosses itself too often to be cut up quickly. */
export const TOO_TANGLED: readonly Piece[] = [];

/** `null` stands for a polygon that can be filled as it is. */
const recent = new OutlineCache<readonly Piece[] | null>();

/**
 * Cuts a polygon whose edges cross into pieces whose edges do not. They cover what its outline
 * winds about, by the non-zero rule, less its holes. Gives `null` if there is nothing to cut.
 */
export function simplePieces(path: Path): readonly Piece[] | null {
  if (path.count < 4 || path.isConvex()) return null;
  const known = recent.find(path.xy, 2, path.ends, path.rings);
  if (known !== undefined) return known;
  const crossings = countCrossings(path, MAX_CROSSINGS);
  if (crossings > MAX_CROSSINGS) return recent.keep(TOO_TANGLED);
  const rings = crossings > 0 && ringsOf(path, path.xy[0], path.xy[1]);
  return rings ? recent.keep(cut(rings), 4 * crossings) : recent.keep(null);
}

function cut([outline, ...holes]: Ring[]): Piece[] {
  const { Clipper, PolyTree, JS, ClipType, PolyType, PolyFillType } = clipper();
  const rule = PolyFillType.pftNonZero;
  const job = new Clipper();
  job.StrictlySimple = true;
  job.AddPaths([outline], PolyType.ptSubject, true);
  // Holes that run opposite ways would cancel where they overlap.
  for (const hole of holes)
    job.AddPaths(Clipper.SimplifyPolygons([hole], rule), PolyType.ptClip, true);
  const tree = new PolyTree();
  job.Execute(ClipType.ctDifference, tree, rule, rule);
  return JS.PolyTreeToExPolygons(tree).map((piece) =>
    [piece.outer, ...piece.holes].map((ring) => ring.flatMap(({ X, Y }) => [X / GRID, Y / GRID])),
  );
}
