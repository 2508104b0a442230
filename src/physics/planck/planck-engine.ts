import type * as Planck from 'planck';
import { InkframeError } from '../../core/errors';
import type { Position } from '../../core/geometry';
import { warnOnce } from '../../core/warn';
import type { ContactTracker, Touch } from '../contacts';
import type { DebugGraphics } from '../debug-graphics';
import type { Area, Body, Engine, HitListener } from '../engine';
import type { JointDefinition } from '../joint-options';
import type { Obstacle } from '../obstacle';
import type { BodyDefinition, ObstacleOptions } from '../obstacle-options';
import { drawWorld } from './debug-draw';
import { planck } from './load-planck';
import { bodyOf, PlanckBody } from './planck-body';
import { PlanckJoint } from './planck-joint';

/** The engine of `new World()`. */
export class PlanckEngine implements Engine {
  readonly name = 'planck';
  readonly maxCorners = planck().Settings.maxPolygonVertices;
  readonly reach = Infinity;
  readonly planck: Planck.World = new (planck().World)();
  /** What a joint with one obstacle holds. It is made first, so that the order of bodies is fixed. */
  private readonly ground = this.planck.createBody();
  private readonly touchOf = new Map<Planck.Contact, Touch>();

  constructor(
    private readonly contacts: ContactTracker,
    private readonly scale: number,
    private readonly velocityIterations: number,
    private readonly positionIterations: number,
  ) {
    this.planck.on('begin-contact', (piece) => this.begin(piece));
    this.planck.on('end-contact', (piece) => {
      const touch = this.touchOf.get(piece);
      this.touchOf.delete(piece);
      if (touch) contacts.end(touch.a.body!, touch.b.body!);
    });
    this.planck.on('post-solve', (piece, impulse) => {
      const touch = this.touchOf.get(piece);
      if (touch?.state !== 'new') return;
      for (const part of impulse.normalImpulses) touch.describe().impulse += part * scale;
    });
  }

  get gravity(): Position {
    return this.planck.getGravity();
  }
  set gravity(gravity: Position) {
    this.planck.setGravity(gravity);
  }

  /** planck ignores changes during its own callbacks, without a word. */
  checkUnlocked(): void {
    if (!this.planck.isLocked()) return;
    throw new InkframeError(
      'invalid-state',
      "Cannot change a world inside one of planck's own callbacks. Use world.on('beginContact', …).",
    );
  }

  usable(options: ObstacleOptions): ObstacleOptions {
    const { parts, oneWay, solid, ...rest } = options as ObstacleOptions & { solid?: boolean };
    if (!parts && !oneWay && !solid) return options;
    warnOnce('new World() ignores "parts", "oneWay" and "solid". Use await World.create().');
    return rest;
  }

  createBody(owner: Obstacle, definition: BodyDefinition): PlanckBody {
    return new PlanckBody(this.planck, owner, definition);
  }

  createJoint(definition: JointDefinition): PlanckJoint {
    return new PlanckJoint(this.planck, this.ground, definition);
  }

  step(seconds: number): void {
    this.planck.step(seconds, this.velocityIterations, this.positionIterations);
  }

  castRay(from: Position, to: Position, listener: HitListener): void {
    this.planck.rayCast(from, to, (fixture, point, normal, fraction) => {
      const body = bodyOf(fixture);
      return body ? listener(body, point, normal, fraction) : -1;
    });
  }

  overlap(area: Area, visit: (body: Body) => void): void {
    const { Box, Circle, testOverlap, Transform } = planck();
    const { center } = area;
    let [across, down] = [0, 0];
    let probe: Planck.Shape | undefined;
    if (area.kind === 'circle') probe = new Circle(center, (across = down = area.radius));
    else if (area.kind === 'rect') {
      [across, down] = [area.halfWidth, area.halfHeight];
      probe = new Box(across, down, center, 0);
    }
    const origin = Transform.identity();
    const overlaps = (fixture: Planck.Fixture): boolean => {
      if (!probe) return fixture.testPoint(center);
      const [shape, placement] = [fixture.getShape(), fixture.getBody().getTransform()];
      for (let child = 0; child < shape.getChildCount(); child++) {
        if (testOverlap(probe, 0, shape, child, origin, placement)) return true;
      }
      return false;
    };
    // A chain comes up once for each of its edges.
    const tested = new Set<Planck.Fixture>();
    const lowerBound = { x: center.x - across, y: center.y - down };
    const upperBound = { x: center.x + across, y: center.y + down };
    this.planck.queryAABB({ lowerBound, upperBound }, (fixture) => {
      const body = bodyOf(fixture);
      if (body && !tested.has(fixture) && overlaps(fixture)) visit(body);
      tested.add(fixture);
      return true;
    });
  }

  draw(g: DebugGraphics, scale: number): void {
    drawWorld(g, this.planck, scale);
  }

  dispose(): void {
    this.touchOf.clear();
  }

  private begin(piece: Planck.Contact): void {
    const [fixtureA, fixtureB] = [piece.getFixtureA(), piece.getFixtureB()];
    const [a, b] = [bodyOf(fixtureA), bodyOf(fixtureB)];
    if (!a || !b) return;
    const touch = this.contacts.begin(a, b);
    this.touchOf.set(piece, touch);
    if (touch.contact) return;
    const contact = touch.describe();
    // A game may have given a solid body a sensor through planck.
    contact.sensor = fixtureA.isSensor() || fixtureB.isSensor();
    ({ x: contact.x, y: contact.y } = (fixtureA.isSensor() ? b : a).owner);
    const manifold = contact.sensor ? undefined : piece.getWorldManifold(null);
    if (!manifold) return;
    const first = manifold.points[0];
    const last = manifold.points[piece.getManifold().pointCount - 1];
    contact.x = ((first.x + last.x) / 2) * this.scale;
    contact.y = ((first.y + last.y) / 2) * this.scale;
    contact.normalX = manifold.normal.x;
    contact.normalY = manifold.normal.y;
  }
}
