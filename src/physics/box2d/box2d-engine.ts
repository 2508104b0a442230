import type { Box2d } from '../../../platform/box2d';
import { InkframeError } from '../../core/errors';
import type { Position } from '../../core/geometry';
import { pastLimit } from '../../core/validate';
import type { ContactTracker } from '../contacts';
import { BodyPen, type DebugGraphics, drawJoint } from '../debug-graphics';
import { type Area, type Body, type Engine, type HitListener, toOuter } from '../engine';
import type { JointDefinition } from '../joint-options';
import type { Obstacle } from '../obstacle';
import type { BodyDefinition, ObstacleOptions } from '../obstacle-options';
import { Box2dBody } from './box2d-body';
import { Box2dEvents } from './box2d-events';
import { Box2dJoint } from './box2d-joint';
import { Box2dQueries } from './box2d-queries';
import { holds } from './one-way';
import type { Piece } from './piece';
import { Heap, type Id, PRE_SOLVE } from './structs';
import { TerrainInside } from './terrain-inside';

const MAX_PIECES = 1_000_000;

/** The engine of `World.create`. */
export class Box2dEngine implements Engine {
  readonly name = 'Box2D 3';
  readonly maxCorners = 8;
  readonly reach = 1e6;
  readonly heap: Heap;
  readonly queries: Box2dQueries;
  /** What moves by itself once Box2D has moved the rest. */
  readonly walkers: { advance(seconds: number): void }[] = [];
  /** The number of the step that is under way, or that comes next. */
  steps = 0;

  /** Both are by Box2D's index, so they are no longer than the most that existed at once. */
  private readonly bodies: (Box2dBody | undefined)[] = [undefined, undefined];
  private readonly pieces: (Piece | undefined)[] = [undefined];
  private readonly governed: Box2dJoint[] = [];
  private readonly events: Box2dEvents;
  /** What a joint with one obstacle holds. */
  private readonly ground: Id;
  private readonly preSolver: number;
  private pull = { x: 0, y: 0 };
  private pieceCount = 0;

  constructor(
    box2d: Box2d,
    readonly contacts: ContactTracker,
    readonly scale: number,
    private readonly substeps: number,
  ) {
    const heap = (this.heap = new Heap(box2d));
    this.queries = new Box2dQueries(heap, this.pieces);
    this.events = new Box2dEvents(heap, this.bodies, this.pieces, contacts, scale);
    heap.c.b2DefaultBodyDef(heap.def);
    heap.c.b2CreateBody(heap.out, heap.world, heap.def);
    this.ground = heap.newId;
    this.preSolver = heap.c.b2World_SetPreSolveCallback(heap.world, heap.callback);
  }

  get gravity(): Position {
    return this.pull;
  }
  set gravity({ x, y }: Position) {
    this.pull = { x, y };
    this.heap.c.b2World_SetGravity(this.heap.world, this.heap.vector(0, x, y));
  }

  /** None of the game's code runs within Box2D, so only a failure leaves it locked. */
  checkUnlocked(): void {
    if (!this.heap.box2d.broken) return;
    throw new InkframeError('invalid-state', 'Cannot use a world that failed. Create a new one.');
  }

  usable(options: ObstacleOptions): ObstacleOptions {
    return options;
  }

  createBody(owner: Obstacle, definition: BodyDefinition): Body {
    return new Box2dBody(this, owner, definition);
  }

  checkRoom(pieces: number): void {
    const count = this.pieceCount + pieces;
    if (count > MAX_PIECES) throw pastLimit("The number of a world's pieces", count, MAX_PIECES);
  }

  admit(body: Box2dBody, definition: BodyDefinition): void {
    this.bodies[body.index] = body;
    for (const piece of body.pieces) this.pieces[piece.index] = piece;
    this.pieceCount += body.pieces.length;
    const inside = TerrainInside.of(body, definition);
    if (inside) this.queries.terrains.set(body, inside);
  }

  dismiss(body: Box2dBody): void {
    this.bodies[body.index] = undefined;
    for (const piece of body.pieces) this.pieces[piece.index] = piece.heldBy = undefined;
    this.pieceCount -= body.pieces.length;
    this.queries.terrains.delete(body);
    this.contacts.endAll(body);
  }

  createJoint(definition: JointDefinition): Box2dJoint {
    const joint = new Box2dJoint(this.heap, this.ground, definition);
    if (definition.limits || ['wheel', 'prismatic', 'weld'].includes(definition.type))
      this.governed.push(joint);
    return joint;
  }

  step(seconds: number): void {
    const { heap, walkers, governed } = this;
    this.checkUnlocked();
    for (let i = governed.length - 1; i >= 0; i--) {
      if (!governed[i].retire()) continue;
      governed[i] = governed[governed.length - 1];
      governed.pop();
    }
    for (let i = 0; i < governed.length; i++) governed[i].govern(seconds);
    heap.box2d.callback = this.preSolve;
    heap.c.b2World_Step(heap.world, seconds, this.substeps);
    this.events.read();
    for (let i = 0; i < walkers.length; i++) walkers[i].advance(seconds);
    this.steps++;
  }

  castRay(from: Position, to: Position, listener: HitListener): void {
    this.queries.castRay(from, to, listener);
  }

  overlap(area: Area, visit: (body: Body) => void): void {
    this.queries.overlap(area, visit);
  }

  draw(g: DebugGraphics, scale: number, joints: Iterable<readonly Position[]>): void {
    for (const body of this.bodies) {
      if (!body) continue;
      const pen = new BodyPen(g, scale, body);
      const place = (point: Position): Position => toOuter(body, point);
      for (const piece of body.pieces) {
        const { points, radius } = piece;
        const [{ x, y }] = points;
        if (points.length === 1) pen.circle(place({ x, y }), place({ x: x + radius, y }), radius);
        else if (piece.outline.length > 2) pen.polygon(piece.outline.map(place));
        else if (piece.sides !== 'twin') pen.line(points.map(place));
      }
    }
    for (const ends of joints) drawJoint(g, scale, ends);
  }

  dispose(): void {
    const { box2d, c } = this.heap;
    if (!box2d.broken) {
      c.b2DestroyWorld(this.heap.world);
      c.b2World_DeleteCallback(this.preSolver);
    }
    this.bodies.length = this.pieces.length = this.governed.length = 0;
    this.queries.clear();
    this.heap.close();
  }

  /** Says whether a contact of a one-way platform or of a character is to be solved. */
  private readonly preSolve = (at: number): number => {
    const { heap, steps } = this;
    const a = this.pieces[heap.int(at)]!;
    const b = this.pieces[heap.int(at + PRE_SOLVE.shapeB)]!;
    const x = heap.float(at + PRE_SOLVE.normal);
    const y = heap.float(at + PRE_SOLVE.normal + 4);
    if (!a.body.accepts(b.body) || !b.body.accepts(a.body)) return 0;
    if (a.body.oneWay && !holds(a, b, x, y, steps)) return 0;
    return b.body.oneWay && !holds(b, a, -x, -y, steps) ? 0 : 1;
  };
}
