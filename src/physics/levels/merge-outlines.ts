import type { Position } from '../../core/geometry';
import { areaOf, turn } from '../outline';

/** Points are rounded to this many to a pixel, so that shared corners are equal. */
const GRID = 64;

interface ClipperPoint {
  X: number;
  Y: number;
}

/** The part of clipper-lib that unites polygons. */
interface ClipperLib {
  Clipper: new () => {
    AddPaths(paths: ClipperPoint[][], type: number, closed: boolean): void;
    Execute(operation: number, result: ClipperPoint[][], subject: number, clip: number): void;
  };
  ClipType: { ctUnion: number };
  PolyType: { ptSubject: number };
  PolyFillType: { pftNonZero: number };
}

interface Corner extends Position {
  /** Where the edges that start here lead. */
  readonly next: Corner[];
}

/** Unites areas into the outlines of the whole: clockwise round what is solid, and not round holes. */
export class OutlineMerger {
  private rows = new Map<number, Map<number, Corner>>();
  private mayOverlap = false;

  /** `isCell` promises that it fills one cell of the grid that all such areas are on. */
  add(points: readonly number[], isCell: boolean): void {
    const outline: Position[] = [];
    for (let at = 0; at < points.length; at += 2) {
      outline.push({ x: Math.round(points[at] * GRID), y: Math.round(points[at + 1] * GRID) });
    }
    const area = areaOf(outline);
    if (area === 0) return;
    this.addEdges(area > 0 ? outline : outline.reverse());
    this.mayOverlap ||= !isCell;
  }

  /** As `[x0, y0, x1, y1, …]`. Points closer than `least` pixels count as one. */
  outlines(least: number): number[][] {
    // Edges that two areas share have cancelled, which is all that a grid needs and takes no search.
    let loops = this.takeLoops();
    if (this.mayOverlap) {
      for (const loop of unite(loops)) this.addEdges(loop);
      loops = this.takeLoops();
    }
    return loops
      .map((loop) => spaced(loop, least * GRID))
      .filter((loop) => loop.length >= 3)
      .map((loop) => loop.flatMap(({ x, y }) => [x / GRID + 0, y / GRID + 0]));
  }

  private addEdges(outline: readonly Position[]): void {
    let from = this.cornerAt(outline.at(-1)!);
    for (const point of outline) {
      const to = this.cornerAt(point);
      const opposite = to.next.indexOf(from);
      if (opposite >= 0) to.next.splice(opposite, 1);
      else if (to !== from) from.next.push(to);
      from = to;
    }
  }

  private cornerAt({ x, y }: Position): Corner {
    let row = this.rows.get(y);
    if (!row) this.rows.set(y, (row = new Map<number, Corner>()));
    let corner = row.get(x);
    if (!corner) row.set(x, (corner = { x, y, next: [] }));
    return corner;
  }

  private takeLoops(): Position[][] {
    const loops: Position[][] = [];
    for (const row of this.rows.values()) {
      for (const start of row.values()) while (start.next.length > 0) loops.push(follow(start));
    }
    this.rows = new Map();
    return loops.map(withoutStraights).filter((loop) => loop.length >= 3);
  }
}

/** Where two areas meet at a corner, it turns most to the right, and so stays with its own. */
function follow(start: Corner): Position[] {
  const loop = [start];
  for (let at = start.next.pop()!; at !== start;) {
    const [from, here] = [loop.at(-1)!, at];
    const bend = (to: Corner): number => {
      const ahead = (here.x - from.x) * (to.x - here.x) + (here.y - from.y) * (to.y - here.y);
      return Math.atan2(turn(from, here, to), ahead);
    };
    let best = 0;
    for (let i = 1; i < at.next.length; i++) if (bend(at.next[i]) > bend(at.next[best])) best = i;
    loop.push(at);
    [at] = at.next.splice(best, 1);
  }
  return loop;
}

function withoutStraights(loop: Position[]): Position[] {
  const kept: Position[] = [];
  for (const point of loop) {
    while (kept.length >= 2 && turn(kept.at(-2)!, kept.at(-1)!, point) === 0) kept.pop();
    kept.push(point);
  }
  while (kept.length >= 3) {
    if (turn(kept.at(-2)!, kept.at(-1)!, kept[0]) === 0) kept.pop();
    else if (turn(kept.at(-1)!, kept[0], kept[1]) === 0) kept.shift();
    else break;
  }
  return kept;
}

function spaced(loop: Position[], least: number): Position[] {
  const isApart = (a: Position, b: Position): boolean => Math.hypot(a.x - b.x, a.y - b.y) > least;
  const kept = [loop[0]];
  for (const point of loop) if (isApart(point, kept.at(-1)!)) kept.push(point);
  while (kept.length > 1 && !isApart(kept[0], kept.at(-1)!)) kept.pop();
  return kept;
}

function unite(loops: Position[][]): Position[][] {
  const { Clipper, ClipType, PolyType, PolyFillType } = require('clipper-lib') as ClipperLib;
  const clipper = new Clipper();
  const paths = loops.map((loop) => loop.map(({ x, y }) => ({ X: x, Y: y })));
  const united: ClipperPoint[][] = [];
  clipper.AddPaths(paths, PolyType.ptSubject, true);
  clipper.Execute(ClipType.ctUnion, united, PolyFillType.pftNonZero, PolyFillType.pftNonZero);
  return united.map((path) => path.map(({ X, Y }) => ({ x: X, y: Y })));
}
