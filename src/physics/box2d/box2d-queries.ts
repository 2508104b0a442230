import type { Position } from '../../core/geometry';
import type { Area, Body, HitListener } from '../engine';
import { cornersOf, type Geometry } from '../geometry';
import { distance, turn } from '../outline';
import type { Piece } from './piece';
import { skeletonOf } from './shapes';
import { CAST_HIT, clamp, type Heap, PROXY } from './structs';
import type { TerrainInside } from './terrain-inside';

/** In metres. A shape is cast this much smaller, so that it slides along what it rests on. */
const INSET = 0.012;
/** In metres. What lies beyond is left out, so that products stay finite. */
const FAR = 2e6;

/** Finds the pieces in an area or along a line. */
export class Box2dQueries {
  readonly terrains = new Map<Body, TerrainInside>();
  /** The result of the latest search, which keeps its room. */
  private readonly found = { pieces: [] as Piece[], count: 0 };

  constructor(
    private readonly heap: Heap,
    private readonly pieces: readonly (Piece | undefined)[],
  ) {}

  /** The pieces whose boxes meet the box at an address. The next search reuses the result. */
  inBounds(box: number): { readonly pieces: readonly Piece[]; readonly count: number } {
    const { heap } = this;
    this.found.count = 0;
    heap.box2d.callback = this.keep;
    heap.c.b2World_OverlapAABB(heap.out, heap.world, box, heap.everything, heap.callback);
    return this.found;
  }

  clear(): void {
    this.found.pieces.length = 0;
  }

  anyContains(body: Body, x: number, y: number): boolean {
    let contains = false;
    this.atPoint(x, y, (other) => (contains ||= other === body));
    return contains;
  }

  overlap(area: Area, visit: (body: Body) => void): void {
    const { heap, found } = this;
    const { center } = area;
    if (area.kind === 'point') this.atPoint(center.x, center.y, visit);
    else {
      if (area.kind === 'circle') this.writeProxy([center], Math.min(area.radius, FAR));
      else this.writeProxy(cornersOf({ ...area, kind: 'box', pose: { ...center, angle: 0 } }), 0);
      found.count = 0;
      heap.box2d.callback = this.keep;
      heap.c.b2World_OverlapShape(heap.out, heap.world, heap.shape, heap.everything, heap.callback);
      for (let i = 0; i < found.count; i++) visit(found.pieces[i].body);
    }
    for (const [body, inside] of this.terrains) if (inside.contains(center)) visit(body);
  }

  castRay(from: Position, to: Position, listener: HitListener): void {
    const { heap } = this;
    // Floats of 32 bits would lose a near hit on a ray that is meant to be endless.
    const share = Math.min(1, FAR / distance(from, to));
    const hits: Parameters<HitListener>[] = [];
    // The listener may call Box2D, so it hears of the hits afterwards.
    heap.box2d.callback = (at): number => {
      const [body, point, normal, fraction] = this.readHit(at);
      // A ray that starts within a piece is given no normal.
      if (normal.x !== 0 || normal.y !== 0) hits.push([body, point, normal, fraction * share]);
      return 1;
    };
    const origin = heap.vector(0, clamp(from.x, FAR), clamp(from.y, FAR));
    const way = heap.vector(1, (to.x - from.x) * share, (to.y - from.y) * share);
    heap.c.b2World_CastRay(heap.out, heap.world, origin, way, heap.everything, heap.callback);
    for (const hit of hits) listener(...hit);
  }

  castShape(geometry: Geometry, from: Position, to: Position, listener: HitListener): void {
    const { heap } = this;
    const skeleton = skeletonOf(geometry);
    const { radius } = skeleton;
    const points = skeleton.points.map(({ x, y }) => ({ x: x + from.x, y: y + from.y }));
    const length = distance(from, to);
    const [x, y] = length > 0 ? [(to.x - from.x) / length, (to.y - from.y) / length] : [0, 0];
    if (radius > 0) this.writeProxy(points, radius - Math.min(INSET, radius / 2));
    else this.writeProxy(inset(points), 0);
    heap.box2d.callback = (at): number => {
      const [body, point, normal] = this.readHit(at);
      const closing = -(normal.x * x + normal.y * y);
      if (normal.x === 0 && normal.y === 0) listener(body, from, { x: 0 - x, y: 0 - y }, 0);
      else if (closing > 0) {
        // This is how far the shape goes at its full size.
        const gaps = points.map((p) => (p.x - point.x) * normal.x + (p.y - point.y) * normal.y);
        const gone = Math.max(0, Math.min(...gaps) - radius) / closing;
        if (gone <= length) listener(body, point, normal, gone / length);
      }
      return 1;
    };
    const reach = Math.min(length, FAR) + 3 * INSET;
    const way = heap.vector(0, x * reach, y * reach);
    heap.c.b2World_CastShape(heap.out, heap.world, heap.shape, way, heap.everything, heap.callback);
  }

  private readonly keep = (at: number): number => {
    this.found.pieces[this.found.count++] = this.pieces[this.heap.int(at)]!;
    return 1;
  };

  private atPoint(x: number, y: number, visit: (body: Body) => void): void {
    const { heap } = this;
    heap.setPair(heap.shape, x, y);
    heap.setPair(heap.shape + 8, x, y);
    const { pieces, count } = this.inBounds(heap.shape);
    for (let i = 0; i < count; i++) {
      if (heap.c.b2Shape_TestPoint(heap.id(pieces[i]), heap.vector(0, x, y))) visit(pieces[i].body);
    }
  }

  private readHit(at: number): Parameters<HitListener> {
    const { heap } = this;
    const pair = (field: number): Position => ({
      x: heap.float(at + field) + 0,
      y: heap.float(at + field + 4) + 0,
    });
    const { body } = this.pieces[heap.int(at)]!;
    return [body, pair(CAST_HIT.point), pair(CAST_HIT.normal), heap.float(at + CAST_HIT.fraction)];
  }

  private writeProxy(points: readonly Position[], radius: number): void {
    const { heap } = this;
    points.forEach(({ x, y }, i) => heap.setPair(heap.shape + 8 * i, clamp(x, FAR), clamp(y, FAR)));
    heap.setInt(heap.shape + PROXY.count, points.length);
    heap.setFloat(heap.shape + PROXY.radius, radius);
  }
}

/** Moves each edge of a convex polygon inwards, by less if the polygon is thin. */
function inset(points: readonly Position[]): Position[] {
  const count = points.length;
  const center = { x: 0, y: 0 };
  for (const { x, y } of points)
    [center.x, center.y] = [center.x + x / count, center.y + y / count];
  let depth = INSET;
  const normals = points.map((from, i) => {
    const to = points[(i + 1) % count];
    const length = distance(from, to) || 1;
    depth = Math.min(depth, turn(from, to, center) / length / 2);
    return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  });
  return points.map(({ x, y }, i) => {
    const [a, b] = [normals.at(i - 1)!, normals[i]];
    const step = depth / Math.max(1e-6, 1 + a.x * b.x + a.y * b.y);
    return { x: x - (a.x + b.x) * step, y: y - (a.y + b.y) * step };
  });
}
