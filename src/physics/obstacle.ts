import type * as planck from 'planck';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkBoolean, invalid } from '../core/validate';
import { type Body, type Engine, toInner, toOuter } from './engine';
import {
  type BodyDefinition,
  checkBits,
  checkPlace,
  checkType,
  frozenCopy,
  hasChain,
  OBSTACLE_OPTIONS,
  type ObstacleOptions,
  type ObstacleType,
  readObstacle,
} from './obstacle-options';
import { PlanckBody } from './planck/planck-body';
import { planckOnly } from './planck/planck-only';
import { checkObject, checkQuantity, pointToMeters, toMeters, toPixels } from './units';
import type { World } from './world';

/** What an obstacle can move: a scene node, or any object with these three. */
export interface LinkedNode {
  x: number;
  y: number;
  rotation: number;
}

const FILTER_OPTIONS = new OptionNames<Parameters<Obstacle['setFilter']>[0]>(
  'obstacle.setFilter()',
  { category: true, mask: true, group: true },
);

/** What a world shares with its obstacles. */
export interface WorldState {
  readonly engine: Engine;
  /** The obstacles that have a node. */
  readonly linked: Set<Obstacle>;
}

/** A rigid body and its shape, made by `world.add`. Once removed, it can be read but not changed. */
export class Obstacle {
  /** A frozen copy of what it was made from. */
  readonly options: Readonly<ObstacleOptions>;
  name: string;
  /** For the game's own use. */
  data: unknown;

  readonly #state: WorldState;
  readonly #body: Body;
  readonly #scale: number;
  /** The shape that decides which types it may have. */
  readonly #shape: ObstacleOptions['shape'];
  readonly #before: LinkedNode = { x: 0, y: 0, rotation: 0 };
  #node: LinkedNode | undefined;

  /** @internal */
  constructor(
    readonly world: World,
    state: WorldState,
    options: ObstacleOptions,
    createBody?: (owner: Obstacle, definition: BodyDefinition) => Body,
  ) {
    this.#state = state;
    this.#scale = world.pixelsPerMeter;
    OBSTACLE_OPTIONS.check(options);
    const usable = state.engine.usable(checkObject("An obstacle's options", options));
    const definition = readObstacle(usable, this.#scale, state.engine);
    this.#shape = hasChain(definition) ? 'chain' : options.shape;
    this.options = usable === options ? frozenCopy(options) : Object.freeze({ ...options });
    this.name = options.name ?? '';
    this.#body = createBody?.(this, definition) ?? state.engine.createBody(this, definition);
  }

  /** In a `new World()`, planck's own body, which works in metres. */
  get body(): planck.Body {
    if (this.#body instanceof PlanckBody) return this.#body.planck;
    throw planckOnly('obstacle.body');
  }

  /** @internal */
  get engineBody(): Body {
    return this.#body;
  }

  get removed(): boolean {
    return !this.world.obstacles.has(this);
  }

  get type(): ObstacleType {
    return this.#body.type;
  }
  set type(type: ObstacleType) {
    this.#changeable().setType(checkType(type, this.#shape));
  }

  /** Setting `x`, `y` or `rotation` is a jump, which is not interpolated. */
  get x(): number {
    return this.#body.x * this.#scale;
  }
  set x(x: number) {
    this.moveTo(x, this.y);
  }

  get y(): number {
    return this.#body.y * this.#scale;
  }
  set y(y: number) {
    this.moveTo(this.x, y);
  }

  /** Radians clockwise. It counts whole turns too. */
  get rotation(): number {
    return this.#body.angle;
  }
  set rotation(rotation: number) {
    this.moveTo(this.x, this.y, rotation);
  }

  /** Pixels a second, of the centre of mass. */
  get velocityX(): number {
    return this.#body.velocityX * this.#scale;
  }
  set velocityX(x: number) {
    this.setVelocity(x, this.velocityY);
  }

  get velocityY(): number {
    return this.#body.velocityY * this.#scale;
  }
  set velocityY(y: number) {
    this.setVelocity(this.velocityX, y);
  }

  /** Radians a second. */
  get angularVelocity(): number {
    return this.#body.spin;
  }
  set angularVelocity(speed: number) {
    this.#changeable().setSpin(checkQuantity("An obstacle's angularVelocity", speed));
  }

  /** In kilograms. It is 0 unless the obstacle is dynamic. */
  get mass(): number {
    return this.#body.mass;
  }

  /** How much of the world's gravity pulls on it. */
  get gravityScale(): number {
    return this.#body.gravityScale;
  }
  set gravityScale(scale: number) {
    const body = this.#changeable();
    if (checkQuantity("An obstacle's gravityScale", scale) === body.gravityScale) return;
    body.setGravityScale(scale);
    body.setAwake(true);
  }

  /** An obstacle at rest sleeps until something disturbs it. */
  get awake(): boolean {
    return this.#body.awake;
  }
  set awake(awake: boolean) {
    this.#changeable().setAwake(checkBoolean("An obstacle's awake", awake));
  }

  /** The node that follows it. Give a scene node `anchor: 'center'`, or wherever the shape's origin is. */
  get node(): LinkedNode | undefined {
    return this.#node;
  }
  set node(node: LinkedNode | undefined) {
    if (node !== undefined) {
      this.#changeable();
      checkObject("An obstacle's node", node);
      if (!this.#node) this.rememberPose();
      this.poseAt(1, node);
      this.#state.linked.add(this);
    } else this.#state.linked.delete(this);
    this.#node = node;
  }

  /** Jumps to a place, keeping its velocity. */
  moveTo(x: number, y: number, rotation = this.rotation): void {
    const body = this.#changeable();
    const place = checkPlace(x, y, this.#scale, this.#state.engine);
    body.place(place.x, place.y, checkQuantity("An obstacle's rotation", rotation));
    body.disturb();
    this.rememberPose();
    if (this.#node) this.poseAt(1, this.#node);
  }

  setVelocity(x: number, y: number): void {
    const body = this.#changeable();
    checkQuantity("The x of an obstacle's velocity", x);
    checkQuantity("The y of an obstacle's velocity", y);
    body.setVelocity(x / this.#scale, y / this.#scale);
  }

  /** Changes what it meets, from the next step. What is left out stays. */
  setFilter(filter: { category?: number; mask?: number; group?: number }): void {
    FILTER_OPTIONS.check(filter);
    const body = this.#changeable();
    const old = body.filter;
    const {
      category = old.category,
      mask = old.mask,
      group = old.group,
    } = checkObject('A filter', filter);
    body.setFilter({
      category: checkBits("An obstacle's category", category),
      mask: checkBits("An obstacle's mask", mask),
      group: checkQuantity("An obstacle's group", group),
    });
    body.disturb();
  }

  /** Pushes during the next step, in kg·px/s², at a point of the world or else the centre of mass. */
  applyForce(x: number, y: number, at?: Position): void {
    this.#changeable().applyForce(toMeters('a force', x, y, this.#scale), this.#point(at));
  }

  /** Strikes at once, in kg·px/s, at a point of the world or else the centre of mass. */
  applyImpulse(x: number, y: number, at?: Position): void {
    const impulse = toMeters('an impulse', x, y, this.#scale);
    this.#changeable().applyImpulse(impulse, this.#point(at));
  }

  /** Turns during the next step, in kg·px²/s². */
  applyTorque(torque: number): void {
    this.#changeable().applyTorque(checkQuantity('A torque', torque) / this.#scale ** 2);
  }

  /** Converts a point from the obstacle's coordinates to the world's. */
  toWorld(x: number, y: number): Position {
    return toPixels(toOuter(this.#body, toMeters('a point', x, y, this.#scale)), this.#scale);
  }

  /** Converts a point from the world's coordinates to the obstacle's. */
  toLocal(x: number, y: number): Position {
    return toPixels(toInner(this.#body, toMeters('a point', x, y, this.#scale)), this.#scale);
  }

  /** Takes it and its joints out of the world. Doing so again does nothing. */
  remove(): void {
    this.world.remove(this);
  }

  /** @internal Marks where interpolation starts. */
  rememberPose(): void {
    this.#before.x = this.x;
    this.#before.y = this.y;
    this.#before.rotation = this.rotation;
  }

  /** @internal Writes the pose that is `fraction` of the way through the last step. */
  poseAt(fraction: number, node: LinkedNode): void {
    const before = this.#before;
    node.x = before.x + (this.x - before.x) * fraction;
    node.y = before.y + (this.y - before.y) * fraction;
    node.rotation = before.rotation + (this.rotation - before.rotation) * fraction;
  }

  #changeable(): Body {
    const body = bodyIn(this.world, 'The obstacle', this);
    this.#state.engine.checkUnlocked();
    return body;
  }

  #point(at: Position | undefined): Position | undefined {
    return at ? pointToMeters('the point to push at', at, this.#scale) : undefined;
  }
}

/** The body of an obstacle, if it is in `world`. */
export function bodyIn(world: World, name: string, obstacle: Obstacle): Body {
  if (!(obstacle instanceof Obstacle) || obstacle.world !== world) {
    throw invalid(name, 'an obstacle of this world', obstacle);
  }
  if (obstacle.removed) {
    const which = obstacle.name
      ? `the obstacle "${obstacle.name}"`
      : `this ${obstacle.options.shape}`;
    throw new InkframeError(
      'disposed',
      `Cannot use ${which}: it was removed from its world. Check \`removed\` first.`,
    );
  }
  return obstacle.engineBody;
}
