import { InkframeError } from '../../core/errors';
import type { Position } from '../../core/geometry';
import { cornersOf, type Geometry } from '../geometry';
import type { BodyDefinition, Part } from '../obstacle-options';
import { areaOf, distance, MIN_LENGTH } from '../outline';
import type { Box2dBody } from './box2d-body';
import { Piece, type Sides } from './piece';
import { CHAIN_DEF, type Heap, type Id, MATERIAL_BYTES, POLYGON, SHAPE_DEF } from './structs';

/** In metres from a body's position. A float of 32 bits is coarser than 10 cm beyond it. */
const MAX_OFFSET = 1e6;

/** A geometry as points and a radius about them. */
export function skeletonOf(geometry: Geometry): { points: Position[]; radius: number } {
  if (geometry.kind === 'circle') return { points: [geometry.center], radius: geometry.radius };
  if (geometry.kind === 'capsule') return { points: geometry.ends, radius: geometry.radius };
  return { points: geometry.kind === 'box' ? cornersOf(geometry) : geometry.points, radius: 0 };
}

/** About the greatest distance across a convex shape. */
export function sizeOf({
  points,
  radius,
}: {
  points: readonly Position[];
  radius: number;
}): number {
  return 2 * radius + Math.max(...points.map((point) => distance(point, points[0])));
}

/** The mass that a body would have if each of its pieces were a square. */
export function bulkOf({ parts }: BodyDefinition): number {
  let bulk = 0;
  for (const { geometry, density } of parts) {
    if (geometry.kind === 'chain' || geometry.kind === 'terrain') continue;
    bulk += density * sizeOf(skeletonOf(geometry)) ** 2;
  }
  return bulk;
}

/** Counts the pieces of a body, and refuses any that would collapse in floats of 32 bits. */
export function checkPieces({ parts }: BodyDefinition): number {
  let count = 0;
  for (const { geometry } of parts) {
    const { kind } = geometry;
    const points = skeletonOf(geometry).points.map(({ x, y }) => ({
      x: Math.fround(x),
      y: Math.fround(y),
    }));
    const isSound = (point: Position, i: number): boolean =>
      Math.max(Math.abs(point.x), Math.abs(point.y)) <= MAX_OFFSET &&
      (i === 0 || distance(point, points[i - 1]) > MIN_LENGTH / 4);
    const isFlat = (kind === 'box' || kind === 'polygon') && areaOf(points) < MIN_LENGTH ** 2 / 8;
    if (isFlat || !points.every(isSound)) {
      throw new InkframeError(
        'invalid-argument',
        "A shape lies too far from its obstacle's position for its size. Give its points from the obstacle's x and y.",
      );
    }
    count += kind === 'chain' ? 2 * points.length : kind === 'terrain' ? points.length : 1;
  }
  return count;
}

/** Gives a body its shapes. */
export class ShapeMaker {
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly body: Box2dBody,
    /** Whether each of its contacts must be approved before it is solved. */
    private readonly choosy: boolean,
  ) {}

  make(parts: readonly Part[]): Piece[] {
    for (const part of parts) {
      const { geometry } = part;
      if (geometry.kind === 'terrain') this.chain(part, geometry.points, true, 'front');
      else if (geometry.kind === 'chain') {
        this.chain(part, geometry.points, geometry.closed, 'both');
        if (this.body.sensor || geometry.points.length === 2) continue;
        this.chain(part, [...geometry.points].reverse(), geometry.closed, 'twin');
      } else {
        const { points, radius } = skeletonOf(geometry);
        this.single(part, points, radius);
      }
    }
    return this.pieces;
  }

  private single(part: Part, points: Position[], radius: number): void {
    const { heap, body } = this;
    const { c, def, shape } = heap;
    c.b2DefaultShapeDef(def);
    heap.setPair(def + SHAPE_DEF.material, part.friction, part.restitution);
    heap.setFloat(def + SHAPE_DEF.density, part.density);
    heap.filter(body.filter, def + SHAPE_DEF.filter);
    heap.setFlag(def + SHAPE_DEF.isSensor, body.sensor);
    heap.setFlag(def + SHAPE_DEF.sensorEvents, true);
    heap.setFlag(def + SHAPE_DEF.contactEvents, true);
    heap.setFlag(def + SHAPE_DEF.preSolveEvents, this.choosy);
    heap.setFlag(def + SHAPE_DEF.updateBodyMass, false);
    // Every kind of shape starts with its points, and a round one goes on with its radius.
    points.forEach(({ x, y }, i) => heap.setPair(shape + 8 * i, x, y));
    let create = c.b2CreatePolygonShape;
    if (points.length > 2) this.finishPolygon(points);
    else if (radius === 0) create = c.b2CreateSegmentShape;
    else {
      heap.setFloat(shape + 8 * points.length, radius);
      create = points.length === 1 ? c.b2CreateCircleShape : c.b2CreateCapsuleShape;
    }
    create(heap.out, heap.id(body), def, shape);
    this.pieces.push(new Piece(heap.newId, body, points, radius, part.restitution, 'both'));
  }

  private finishPolygon(points: Position[]): void {
    const { heap } = this;
    const center = { x: 0, y: 0 };
    points.forEach((from, i) => {
      const to = points[(i + 1) % points.length];
      const length = distance(from, to);
      const at = heap.shape + POLYGON.normals + 8 * i;
      heap.setPair(at, (to.y - from.y) / length, (from.x - to.x) / length);
      center.x += from.x / points.length;
      center.y += from.y / points.length;
    });
    // Box2D takes the centre of mass from the corners, and needs only some point within here.
    heap.setPair(heap.shape + POLYGON.centroid, center.x, center.y);
    heap.setFloat(heap.shape + POLYGON.radius, 0);
    heap.setInt(heap.shape + POLYGON.count, points.length);
  }

  private chain(part: Part, given: Position[], closed: boolean, sides: Sides): void {
    const { heap, body } = this;
    const { box2d, c, def } = heap;
    const edge = (i: number): Position[] => [given[i], given[(i + 1) % given.length]];
    const edges = closed ? given.length : given.length - 1;
    // One edge has no seams, and Box2D's chains cannot be sensors.
    if (body.sensor || edges <= 1) {
      for (let i = 0; i < edges; i++) this.single(part, edge(i), 0);
      return;
    }
    const ends = closed
      ? [given.at(-1)!, given[0], given[1]]
      : [behind(given[0], given[1], 1), behind(given.at(-1)!, given.at(-2)!, -1)];
    // The first and last points only tell Box2D how the line goes on.
    const points = [ends[0], ...given, ...ends.slice(1)];
    const material = box2d.malloc(MATERIAL_BYTES + 8 * points.length);
    box2d.u8.fill(0, material, material + MATERIAL_BYTES);
    heap.setPair(material, part.friction, part.restitution);
    points.forEach(({ x, y }, i) => heap.setPair(material + MATERIAL_BYTES + 8 * i, x, y));
    c.b2DefaultChainDef(def);
    heap.setInt(def + CHAIN_DEF.points, material + MATERIAL_BYTES);
    heap.setInt(def + CHAIN_DEF.count, points.length);
    heap.setInt(def + CHAIN_DEF.materials, material);
    heap.filter(body.filter, def + CHAIN_DEF.filter);
    heap.setFlag(def + CHAIN_DEF.sensorEvents, true);
    c.b2CreateChain(heap.out, heap.id(body), def);
    box2d.free(material);

    const ids: Id[] = [];
    box2d.collector = (at): void => {
      ids.push({ index: heap.int(at), generation: heap.int(at + 4) });
    };
    c.b2Chain_GetSegments(heap.out, heap.id(heap.newId), edges);
    box2d.collector = undefined;
    ids.forEach((id, i) => {
      if (this.choosy) c.b2Shape_EnablePreSolveEvents(heap.id(id), 1);
      this.pieces.push(new Piece(id, body, edge(i), 0, part.restitution, sides));
    });
  }
}

/** A point that makes an end of a line a sharp corner, so that the tip is solid. */
function behind(end: Position, next: Position, way: number): Position {
  const length = distance(end, next);
  const [x, y] = [(next.x - end.x) / length, (next.y - end.y) / length];
  return { x: end.x + x - (way * y) / 8, y: end.y + y + (way * x) / 8 };
}
