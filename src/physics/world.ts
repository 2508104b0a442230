import * as planck from 'planck';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkFunction, checkInteger, checkNumber, invalid } from '../core/validate';
import { type Contact, type ContactEvent, ContactTracker, seenFrom } from './planck/contacts';
import { type DebugGraphics, drawWorld } from './planck/debug-draw';
import { Joint } from './joint';
import type { JointOptions } from './joint-options';
import { bodyIn, Obstacle } from './obstacle';
import type { ObstacleOptions } from './obstacle-options';
import { checkUnlocked, groundOf } from './planck/planck-world';
import {
  castRay,
  overlapping,
  type QueryOptions,
  type RayHit,
  search,
  searchRect,
} from './planck/queries';
import { checkObject, checkQuantity, pointToMeters, toMeters, toPixels } from './units';

/** Options of a {@link World}. */
export interface WorldOptions {
  /** Choose it so that what moves is 0.1 to 10 metres across. 50 by default. */
  pixelsPerMeter?: number;
  /** In pixels a second squared. By default 9.8 m/s², downwards. */
  gravity?: Position;
  /** More make stacks and joints stiffer, and steps slower. 8 and 3 by default. */
  velocityIterations?: number;
  positionIterations?: number;
}

const WORLD_OPTIONS = new OptionNames<WorldOptions>('new World()', {
  pixelsPerMeter: true,
  gravity: true,
  velocityIterations: true,
  positionIterations: true,
});

interface Subscription {
  event: ContactEvent;
  listener: (contact: Contact) => void;
}

/**
 * Rigid bodies in the game's own units: logical pixels with y down, seconds and radians.
 *
 * @example
 * const world = new World();
 * const ball = world.add({ shape: 'circle', radius: 20, x: 100, y: 0 });
 * world.step(1 / 60);
 */
export class World {
  /** planck's own world, which works in metres. */
  readonly planck: planck.World;
  readonly pixelsPerMeter: number;

  readonly #obstacles = new Set<Obstacle>();
  readonly #joints = new Set<Joint>();
  readonly #jointOf = new WeakMap<planck.Joint, Joint>();
  readonly #contacts: ContactTracker;
  /** By the obstacle that they follow, or by the world for those that follow all. */
  readonly #subscriptions = new WeakMap<Obstacle | World, Set<Subscription>>();
  readonly #velocityIterations: number;
  readonly #positionIterations: number;
  #stepping = false;

  constructor(options: WorldOptions = {}) {
    WORLD_OPTIONS.checkNew(options, new.target, World);
    checkObject("A world's options", options);
    const { pixelsPerMeter = 50, velocityIterations = 8, positionIterations = 3 } = options;
    this.pixelsPerMeter = checkNumber('pixelsPerMeter', pixelsPerMeter, 0.001, 1e6);
    this.#velocityIterations = checkInteger('velocityIterations', velocityIterations, 1, 1000);
    this.#positionIterations = checkInteger('positionIterations', positionIterations, 1, 1000);
    this.planck = new planck.World();
    // Made first, so that the order of bodies does not depend on when a joint is added.
    groundOf(this);
    this.gravity = options.gravity ?? { x: 0, y: 9.8 * pixelsPerMeter };
    this.#contacts = new ContactTracker(this.planck, pixelsPerMeter);
    this.planck.on('remove-joint', (gone) => {
      const joint = this.#jointOf.get(gone);
      if (joint) this.#joints.delete(joint);
    });
  }

  /** In the order in which they were added. */
  get obstacles(): ReadonlySet<Obstacle> {
    return this.#obstacles;
  }

  get joints(): ReadonlySet<Joint> {
    return this.#joints;
  }

  /** In pixels a second squared. Setting it wakes every obstacle. */
  get gravity(): Readonly<Position> {
    return toPixels(this.planck.getGravity(), this.pixelsPerMeter);
  }
  set gravity(gravity: Position) {
    this.planck.setGravity(pointToMeters('gravity', gravity, this.pixelsPerMeter));
    for (const { body } of this.#obstacles) body.setAwake(true);
  }

  add(options: ObstacleOptions): Obstacle {
    checkUnlocked(this);
    const obstacle = new Obstacle(this, options);
    this.#obstacles.add(obstacle);
    return obstacle;
  }

  addJoint(options: JointOptions): Joint {
    const joint = new Joint(this, options);
    this.#joints.add(joint);
    this.#jointOf.set(joint.planck, joint);
    return joint;
  }

  /** Removes a joint, or an obstacle with its joints. Doing so again does nothing. */
  remove(item: Obstacle | Joint): void {
    if (item?.world !== this)
      throw invalid('What to remove', 'an obstacle or joint of this world', item);
    if (item.removed) return;
    checkUnlocked(this);
    if (item instanceof Joint) {
      this.planck.destroyJoint(item.planck);
      this.#joints.delete(item);
    } else {
      this.planck.destroyBody(item.body);
      this.#obstacles.delete(item);
    }
  }

  /** Removes every obstacle and joint. */
  clear(): void {
    for (const obstacle of this.#obstacles) this.remove(obstacle);
  }

  /** Advances by up to a second, moves linked nodes and reports contacts. Call it in `fixedUpdate`. */
  step(seconds: number): void {
    checkNumber('A physics step, in seconds,', seconds, 0, 1);
    if (this.#stepping) {
      throw new InkframeError(
        'invalid-state',
        'Cannot step a world from within its own step. Call step() in fixedUpdate.',
      );
    }
    // The solver divides by the step.
    if (seconds < 1e-9) return;
    this.#stepping = true;
    try {
      for (const obstacle of this.#obstacles) obstacle.rememberPose();
      this.planck.step(seconds, this.#velocityIterations, this.#positionIterations);
      this.interpolate(1);
      this.#contacts.report(this.#emit);
    } finally {
      this.#stepping = false;
    }
  }

  /** Puts linked nodes part of the way through the last step. Pass `fixedRemainder / fixedStep`. */
  interpolate(fraction: number): void {
    const part = Math.min(1, checkNumber('The fraction of a step', fraction, 0));
    for (const obstacle of this.#obstacles) if (obstacle.node) obstacle.poseAt(part, obstacle.node);
  }

  /** Listens to all contacts. The listener may change the world. Returns a function that stops it. */
  on(event: ContactEvent, listener: (contact: Contact) => void): () => void;
  /** Listens to the contacts of one obstacle, which is always their `a`. */
  on(event: ContactEvent, obstacle: Obstacle, listener: (contact: Contact) => void): () => void;
  on(
    event: ContactEvent,
    ...rest: [Subscription['listener']] | [Obstacle, Subscription['listener']]
  ): () => void {
    checkChoice('A physics event', event, ['beginContact', 'endContact']);
    if (rest.length === 2) bodyIn(this, 'What to listen to', rest[0]);
    const [subject, listener] = rest.length === 2 ? rest : [this, rest[0]];
    checkFunction('A listener', listener);
    const subscription = { event, listener };
    const subscriptions = this.#subscriptions.get(subject) ?? new Set();
    this.#subscriptions.set(subject, subscriptions.add(subscription));
    return () => void subscriptions.delete(subscription);
  }

  /** The obstacles that touch this one, or that are in it if it is a sensor. */
  touching(obstacle: Obstacle): Obstacle[] {
    bodyIn(this, 'What is touched', obstacle);
    return this.#contacts.touching(obstacle);
  }

  /** The first hit on the way between two points. A ray ignores obstacles in which it starts. */
  raycast(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    options: QueryOptions = {},
  ): RayHit | undefined {
    return castRay(this, [x1, y1, x2, y2], options, true)[0];
  }

  /** A hit for each obstacle on the way between two points, nearest first. */
  raycastAll(x1: number, y1: number, x2: number, y2: number, options: QueryOptions = {}): RayHit[] {
    return castRay(this, [x1, y1, x2, y2], options, false);
  }

  /** The obstacles that contain a point. */
  queryPoint(x: number, y: number, options: QueryOptions = {}): Obstacle[] {
    const point = toMeters('a point', x, y, this.pixelsPerMeter);
    return search(this, point, point, options, (fixture) => fixture.testPoint(point));
  }

  /** The obstacles whose shapes overlap a rectangle, given by its top left and its size. */
  queryRect(
    x: number,
    y: number,
    width: number,
    height: number,
    options: QueryOptions = {},
  ): Obstacle[] {
    return searchRect(this, [x, y, width, height], options);
  }

  /** The obstacles whose shapes overlap a circle. */
  queryCircle(x: number, y: number, radius: number, options: QueryOptions = {}): Obstacle[] {
    const center = toMeters('an area', x, y, this.pixelsPerMeter);
    const reach = checkQuantity("An area's radius", radius, 0) / this.pixelsPerMeter;
    const low = { x: center.x - reach, y: center.y - reach };
    const high = { x: center.x + reach, y: center.y + reach };
    return search(this, low, high, options, overlapping(new planck.Circle(center, reach)));
  }

  /** Outlines every shape and joint as of the last step, under the current transform. */
  debugDraw(g: DebugGraphics): void {
    drawWorld(g, this);
  }

  readonly #emit = (event: ContactEvent, contact: Contact): void => {
    for (const subject of [this, contact.a, contact.b]) {
      const subscriptions = this.#subscriptions.get(subject);
      if (!subscriptions) continue;
      const seen = subject instanceof Obstacle ? seenFrom(subject, contact) : contact;
      for (const one of [...subscriptions]) {
        if (one.event === event && subscriptions.has(one)) one.listener(seen);
      }
    }
  };
}
