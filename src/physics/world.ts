import type * as planck from 'planck';
import { Box2d } from '../../platform/box2d';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  disposedError,
  invalid,
} from '../core/validate';
import { Box2dEngine } from './box2d/box2d-engine';
import { Character, type CharacterOptions } from './character';
import { type Contact, type ContactEvent, ContactTracker } from './contacts';
import type { DebugGraphics } from './debug-graphics';
import { type Body, type Constraint, type Engine, ENGINE_NAME } from './engine';
import { ORIGIN, readShape } from './geometry';
import { Joint } from './joint';
import { type JointOptions, readJoint } from './joint-options';
import { type ColliderOptions, collidersOf, type ColliderSource } from './levels/colliders';
import { bodyIn, Obstacle, type WorldState } from './obstacle';
import type { ObstacleOptions, ObstacleShape } from './obstacle-options';
import { PlanckEngine } from './planck/planck-engine';
import { planckOnly } from './planck/planck-only';
import { Hits, type QueryOptions, type RayHit, search, selector } from './queries';
import { checkObject, checkQuantity, pointToMeters, toMeters, toPixels } from './units';

/** Options of a {@link World}. */
export interface WorldOptions {
  /** Choose it so that what moves is 0.1 to 10 metres across. 50 by default. */
  pixelsPerMeter?: number;
  /** In pixels a second squared. By default 9.8 m/s², downwards. */
  gravity?: Position;
  /** For `World.create`. More make stacks and joints stiffer, and steps slower. 4 by default. */
  substeps?: number;
  /** The same for `new World()`. 8 and 3 by default. */
  velocityIterations?: number;
  positionIterations?: number;
}

/** A shape that `world.castShape` can move. */
export type CastShape = Exclude<ObstacleShape, { shape: 'chain' }> & {
  rotation?: number;
};

const PLANCK_OPTIONS = new OptionNames<Omit<WorldOptions, 'substeps'>>(
  'new World()',
  { pixelsPerMeter: true, gravity: true, velocityIterations: true, positionIterations: true },
  { substeps: 'It is for World.create().' },
);

const BOX2D_OPTIONS = new OptionNames<Omit<WorldOptions, `${string}Iterations`>>(
  'World.create()',
  { pixelsPerMeter: true, gravity: true, substeps: true },
  { velocityIterations: 'Use "substeps".', positionIterations: 'Use "substeps".' },
);

const CAST_OPTIONS = new OptionNames<CastShape>('world.castShape()', {
  shape: true,
  width: true,
  height: true,
  radius: true,
  points: true,
  rotation: true,
});

/** The key under which `World.create` hands its engine to the constructor. */
const BOX2D = Symbol('Box2D');

const rememberPose = (obstacle: Obstacle): void => obstacle.rememberPose();

/**
 * Rigid bodies in the game's own units: logical pixels with y down, seconds and radians.
 *
 * @example
 * const world = await World.create();
 * const ball = world.add({ shape: 'circle', radius: 20, x: 100, y: 0 });
 * world.step(1 / 60);
 */
export class World {
  readonly pixelsPerMeter: number;

  readonly #engine: Engine;
  readonly #state: WorldState;
  readonly #obstacles = new Set<Obstacle>();
  readonly #joints = new Set<Joint>();
  readonly #constraints = new WeakMap<Joint, Constraint>();
  readonly #jointsOf = new WeakMap<Obstacle, Set<Joint>>();
  readonly #contacts = new ContactTracker();
  #fraction = 1;
  #stepping = false;
  #disposed = false;

  /**
   * Makes a world on Box2D 3.
   *
   * @example
   * const world = await World.create({ gravity: { x: 0, y: 900 } });
   */
  static async create(options: WorldOptions = {}): Promise<World> {
    BOX2D_OPTIONS.check(options);
    const { pixelsPerMeter, gravity, substeps } = checkObject("A world's options", options);
    const all = { pixelsPerMeter, gravity, substeps, [BOX2D]: await Box2d.open() };
    return new World(all);
  }

  /** Makes a world on planck, which is slower and has no characters. Prefer {@link World.create}. */
  constructor(options: WorldOptions = {}) {
    const box2d = (checkObject("A world's options", options) as { [BOX2D]?: Box2d })[BOX2D];
    if (!box2d) PLANCK_OPTIONS.checkNew(options, new.target, World);
    const { pixelsPerMeter: scale = 50, substeps = 4 } = options;
    const { velocityIterations = 8, positionIterations = 3 } = options;
    this.pixelsPerMeter = checkNumber('pixelsPerMeter', scale, 0.001, 1e6);
    this.#engine = box2d
      ? new Box2dEngine(box2d, this.#contacts, scale, checkInteger('substeps', substeps, 1, 100))
      : new PlanckEngine(
          this.#contacts,
          scale,
          checkInteger('velocityIterations', velocityIterations, 1, 1000),
          checkInteger('positionIterations', positionIterations, 1, 1000),
        );
    this.#state = { engine: this.#engine, linked: new Set() };
    this.gravity = options.gravity ?? { x: 0, y: 9.8 * scale };
  }

  /** In a `new World()`, planck's own world, which works in metres. */
  get planck(): planck.World {
    if (this.#engine instanceof PlanckEngine) return this.#engine.planck;
    throw planckOnly('world.planck');
  }

  /** @internal */
  get [ENGINE_NAME](): string {
    return this.#engine.name;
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
    return toPixels(this.#engine.gravity, this.pixelsPerMeter);
  }
  set gravity(gravity: Position) {
    this.#live.gravity = pointToMeters('gravity', gravity, this.pixelsPerMeter);
    for (const { engineBody } of this.#obstacles) engineBody.setAwake(true);
  }

  /**
   * Makes an obstacle from plain data.
   *
   * @example
   * const floor = world.add({ shape: 'box', type: 'static', y: 500, width: 800, height: 20 });
   */
  add(options: ObstacleOptions): Obstacle {
    this.#live.checkUnlocked();
    const obstacle = new Obstacle(this, this.#state, options);
    this.#obstacles.add(obstacle);
    return obstacle;
  }

  /**
   * Makes an upright box that walks, climbs slopes and rides platforms as the world steps.
   *
   * @example
   * const hero = world.addCharacter({ x: 40, y: 100, width: 12, height: 20 });
   */
  addCharacter(options: CharacterOptions): Character {
    const character = new Character(this, this.#state, this.#box2d('addCharacter'), options);
    this.#obstacles.add(character);
    return character;
  }

  /**
   * Merges a level's tile layer, int grid or objects into one static obstacle with no seams.
   *
   * @example
   * world.addColliders(level.layer('Walls'));
   * world.addColliders(level.layer('Ledges'), { oneWay: true });
   */
  addColliders(source: ColliderSource, options: ColliderOptions = {}): Obstacle {
    this.#box2d('addColliders');
    return this.add(collidersOf(source, options, this.pixelsPerMeter));
  }

  /**
   * Joins two obstacles, or one to the world.
   *
   * @example
   * world.addJoint({ type: 'revolute', a: door, anchor: { x: 100, y: 40 } });
   */
  addJoint(options: JointOptions): Joint {
    this.#live.checkUnlocked();
    const bodyOf = (name: string, obstacle: Obstacle): Body => bodyIn(this, name, obstacle);
    const definition = readJoint(options, this.pixelsPerMeter, bodyOf);
    const constraint = this.#engine.createJoint(definition);
    const joint = new Joint(this, definition, constraint);
    this.#joints.add(joint);
    this.#constraints.set(joint, constraint);
    for (const end of joint.b ? [joint.a, joint.b] : [joint.a]) {
      this.#jointsOf.set(end, (this.#jointsOf.get(end) ?? new Set<Joint>()).add(joint));
      end.awake = true;
    }
    return joint;
  }

  /** Removes a joint, or an obstacle with its joints. Doing so again does nothing. */
  remove(item: Obstacle | Joint): void {
    if (item?.world !== this)
      throw invalid('What to remove', 'an obstacle or joint of this world', item);
    if (item.removed) return;
    this.#engine.checkUnlocked();
    if (item instanceof Joint) {
      this.#constraints.get(item)!.destroy();
      this.#forget(item);
    } else this.#destroy(item);
  }

  /** Removes every obstacle and joint. */
  clear(): void {
    for (const obstacle of this.#obstacles) this.remove(obstacle);
  }

  /** Removes everything, and frees the world's memory. Doing so again does nothing. */
  dispose(): void {
    if (this.#disposed) return;
    for (const obstacle of this.#obstacles) this.#destroy(obstacle);
    this.#contacts.clear();
    this.#engine.dispose();
    this.#disposed = true;
  }

  [Symbol.dispose](): void {
    this.dispose();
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
    const engine = this.#live;
    // The solver divides by the step.
    if (seconds < 1e-9) return;
    this.#stepping = true;
    try {
      this.#state.linked.forEach(rememberPose);
      engine.step(seconds);
      this.interpolate(1);
      this.#contacts.report();
    } finally {
      this.#stepping = false;
    }
  }

  /** Puts linked nodes part of the way through the last step. Pass `fixedRemainder / fixedStep`. */
  interpolate(fraction: number): void {
    this.#fraction = Math.min(1, checkNumber('The fraction of a step', fraction, 0));
    this.#state.linked.forEach(this.#pose);
  }

  /** Listens to all contacts. The listener may change the world. Returns a function that stops it. */
  on(event: ContactEvent, listener: (contact: Contact) => void): () => void;
  /** Listens to the contacts of one obstacle, which is always their `a`. */
  on(event: ContactEvent, obstacle: Obstacle, listener: (contact: Contact) => void): () => void;
  on(
    event: ContactEvent,
    ...rest: [(contact: Contact) => void] | [Obstacle, (contact: Contact) => void]
  ): () => void {
    checkChoice('A physics event', event, ['beginContact', 'endContact']);
    if (rest.length === 2) bodyIn(this, 'What to listen to', rest[0]);
    const [subject, listener] = rest.length === 2 ? rest : [undefined, rest[0]];
    checkFunction('A listener', listener);
    return this.#contacts.subscribe(subject, { event, listener });
  }

  /** The obstacles that touch this one, or that are in it if it is a sensor. */
  touching(obstacle: Obstacle): Obstacle[] {
    return this.#contacts.touching(bodyIn(this, 'What is touched', obstacle));
  }

  /** The first hit on the way between two points. A ray ignores obstacles in which it starts. */
  raycast(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    options: QueryOptions = {},
  ): RayHit | undefined {
    return this.#castRay(x1, y1, x2, y2, options, true)[0];
  }

  /** A hit for each obstacle on the way between two points, nearest first. */
  raycastAll(x1: number, y1: number, x2: number, y2: number, options: QueryOptions = {}): RayHit[] {
    return this.#castRay(x1, y1, x2, y2, options, false);
  }

  /**
   * What a shape first hits as it moves between two points. If it starts well within an obstacle,
   * that is a hit at a distance of 0.
   *
   * @example
   * const hit = world.castShape({ shape: 'circle', radius: 8 }, x, y, x + 100, y);
   */
  castShape(
    shape: CastShape,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    options: QueryOptions = {},
  ): RayHit | undefined {
    const engine = this.#box2d('castShape');
    const scale = this.pixelsPerMeter;
    CAST_OPTIONS.check(checkObject('A shape to cast', shape));
    checkChoice('A shape to cast', shape.shape, ['box', 'circle', 'capsule', 'polygon']);
    const angle = checkQuantity("A cast's rotation", shape.rotation ?? 0);
    const from = toMeters("a cast's start", x1, y1, scale);
    const to = toMeters("a cast's end", x2, y2, scale);
    const hits = new Hits(selector(options), Math.hypot(x2 - x1, y2 - y1), scale, true);
    for (const piece of readShape(shape, { ...ORIGIN, angle }, scale, engine.maxCorners)) {
      engine.queries.castShape(piece, from, to, hits.listener);
    }
    return hits.all[0];
  }

  /** The obstacles that contain a point. */
  queryPoint(x: number, y: number, options: QueryOptions = {}): Obstacle[] {
    const center = toMeters('a point', x, y, this.pixelsPerMeter);
    return search(this.#live, { kind: 'point', center }, options);
  }

  /** The obstacles whose shapes overlap a rectangle, given by its top left and its size. */
  queryRect(
    x: number,
    y: number,
    width: number,
    height: number,
    options: QueryOptions = {},
  ): Obstacle[] {
    const scale = this.pixelsPerMeter;
    const corner = toMeters('an area', x, y, scale);
    const halfWidth = checkQuantity("An area's width", width, 0) / scale / 2;
    const halfHeight = checkQuantity("An area's height", height, 0) / scale / 2;
    const center = { x: corner.x + halfWidth, y: corner.y + halfHeight };
    return search(this.#live, { kind: 'rect', center, halfWidth, halfHeight }, options);
  }

  /** The obstacles whose shapes overlap a circle. */
  queryCircle(x: number, y: number, radius: number, options: QueryOptions = {}): Obstacle[] {
    const center = toMeters('an area', x, y, this.pixelsPerMeter);
    const reach = checkQuantity("An area's radius", radius, 0) / this.pixelsPerMeter;
    return search(this.#live, { kind: 'circle', center, radius: reach }, options);
  }

  /** Outlines every shape and joint as of the last step, under the current transform. */
  debugDraw(g: DebugGraphics): void {
    const joints = Array.from(this.#joints, (joint) => {
      const { baseAnchor, anchor } = this.#constraints.get(joint)!;
      return [baseAnchor, anchor];
    });
    this.#live.draw(g, this.pixelsPerMeter, joints);
  }

  get #live(): Engine {
    if (this.#disposed) throw disposedError('this World');
    return this.#engine;
  }

  #box2d(method: string): Box2dEngine {
    const engine = this.#live;
    if (engine instanceof Box2dEngine) return engine;
    throw new InkframeError(
      'invalid-state',
      `Cannot call ${method}() on a new World(), which runs on planck. Use await World.create().`,
    );
  }

  readonly #pose = (obstacle: Obstacle): void => obstacle.poseAt(this.#fraction, obstacle.node!);

  #destroy(obstacle: Obstacle): void {
    obstacle.engineBody.destroy();
    for (const joint of this.#jointsOf.get(obstacle) ?? []) this.#forget(joint);
    this.#obstacles.delete(obstacle);
    this.#state.linked.delete(obstacle);
  }

  #forget(joint: Joint): void {
    this.#joints.delete(joint);
    this.#jointsOf.get(joint.a)!.delete(joint);
    if (joint.b) this.#jointsOf.get(joint.b)!.delete(joint);
  }

  #castRay(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    options: QueryOptions,
    nearest: boolean,
  ): RayHit[] {
    const scale = this.pixelsPerMeter;
    const from = toMeters("a ray's start", x1, y1, scale);
    const to = toMeters("a ray's end", x2, y2, scale);
    const selected = selector(options);
    // From inside an obstacle, a ray would hit the seams between its pieces.
    const wanted = (body: Body): boolean => selected(body) && !body.contains(from);
    const length = Math.hypot(x2 - x1, y2 - y1);
    const hits = new Hits(wanted, length, scale, nearest);
    if (length > 0) this.#live.castRay(from, to, hits.listener);
    return hits.all;
  }
}
