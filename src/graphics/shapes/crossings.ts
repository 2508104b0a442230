import type { Path } from './path';

/** The most pairs of edges to compare. An outline that needs more is judged by those so far. */
const MAX_COMPARISONS = 1 << 22;

/** For each edge, the point where it ends. It starts at the point of its own number. */
let endOf = new Int32Array(64);
let lefts = new Float64Array(64);
const byLeft: number[] = [];
const compareLefts = (a: number, b: number): number => lefts[a] - lefts[b];

/** How many pairs of edges cross or touch, other than neighbours. It stops counting past `most`. */
export function countCrossings(path: Path, most: number): number {
  const { xy, count } = path;
  if (count > endOf.length) {
    endOf = new Int32Array(2 * count);
    lefts = new Float64Array(2 * count);
  }
  byLeft.length = count;
  for (let ring = 0; ring < path.rings; ring++) {
    for (let edge = path.startOf(ring); edge < path.ends[ring]; edge++) {
      endOf[edge] = edge + 1 === path.ends[ring] ? path.startOf(ring) : edge + 1;
      lefts[edge] = Math.min(xy[2 * edge], xy[2 * endOf[edge]]);
      byLeft[edge] = edge;
    }
  }
  byLeft.sort(compareLefts);

  let crossings = 0;
  for (let i = 0, comparisons = 0; i < count && comparisons < MAX_COMPARISONS; i++) {
    const a = byLeft[i];
    const right = Math.max(xy[2 * a], xy[2 * endOf[a]]);
    for (let j = i + 1; j < count && lefts[byLeft[j]] <= right; j++, comparisons++) {
      const b = byLeft[j];
      if (endOf[a] === b || endOf[b] === a) continue;
      if (meet(xy, 2 * a, 2 * endOf[a], 2 * b, 2 * endOf[b]) && ++crossings > most)
        return crossings;
    }
  }
  return crossings;
}

/** Whether the edges p–q and r–s, which overlap along x, have a point in common. */
function meet(xy: Float64Array, p: number, q: number, r: number, s: number): boolean {
  if (Math.max(xy[p + 1], xy[q + 1]) < Math.min(xy[r + 1], xy[s + 1])) return false;
  if (Math.max(xy[r + 1], xy[s + 1]) < Math.min(xy[p + 1], xy[q + 1])) return false;
  return side(xy, p, q, r) * side(xy, p, q, s) <= 0 && side(xy, r, s, p) * side(xy, r, s, q) <= 0;
}

function side(xy: Float64Array, from: number, to: number, point: number): number {
  const cross =
    (xy[to] - xy[from]) * (xy[point + 1] - xy[from + 1]) -
    (xy[to + 1] - xy[from + 1]) * (xy[point] - xy[from]);
  return cross > 1e-9 ? 1 : cross < -1e-9 ? -1 : 0;
}
