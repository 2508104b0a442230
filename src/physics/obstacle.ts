import type { Body } from 'planck';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkBoolean, invalid } from '../core/validate';
import {
  bodyDefinition,
  checkBits,
  checkType,
  fixtureDefinition,
  OBSTACLE_OPTIONS,
  type ObstacleOptions,
  type ObstacleType,
} from './obstacle-options';
import { placeBody } from './planck/place-body';
import { checkUnlocked, type PlanckWorld } from './planck/planck-world';
import { buildShapes, capsuleMass } from './planck/shapes';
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

const obstacles = new WeakMap<Body, Obstacle>();

/** The obstacle of a body, unless the game made that body with planck itself. */
export function obstacleOf(body: Body): Obstacle | undefined {
  return obstacles.get(body);
}

/** A rigid body and its shape, made by `world.add`. Once removed, it can be read but not changed. */
export class Obstacle {
  /** planck's own body, which works in metres. */
  readonly body: Body;
  /** A frozen copy of what it was made from. */
  readonly options: Readonly<ObstacleOptions>;
  name: string;
  /** For the game's own use. */
  data: unknown;

  readonly #scale: number;
  readonly #before: LinkedNode = { x: 0, y: 0, rotation: 0 };
  #node: LinkedNode | undefined;

  /** @internal */
  constructor(
    readonly world: World,
    options: ObstacleOptions,
  ) {
    this.#scale = world.pixelsPerMeter;
    OBSTACLE_OPTIONS.check(options);
    // Everything is checked before the body exists, so that a refusal leaves nothing behind.
    const shapes = buildShapes(checkObject("An obstacle's options", options), this.#scale);
    const fixture = fixtureDefinition(options);
    const definition = bodyDefinition(options, this.#scale);
    const copy = { ...options };
    if (copy.shape === 'polygon' || copy.shape === 'chain') {
      copy.points = Object.freeze([...copy.points]);
    }
    this.options = Object.freeze(copy);
    this.name = options.name ?? '';
    this.body = world.planck.createBody(definition);
    placeBody(this.body, definition.position!, definition.angle!);
    for (const shape of shapes) this.body.createFixture(shape, { ...fixture });
    this.#correctMass();
    // planck takes the shift of the centre of mass, as shapes are added, for a change of velocity.
    this.body.setLinearVelocity(definition.linearVelocity!);
    obstacles.set(this.body, this);
    this.rememberPose();
  }

  get removed(): boolean {
    return !this.world.obstacles.has(this);
  }

  get type(): ObstacleType {
    return this.body.getType();
  }
  set type(type: ObstacleType) {
    this.#changeable().setType(checkType(type, this.options.shape));
    this.#correctMass();
  }

  /** Setting `x`, `y` or `rotation` is a jump, which is not interpolated. */
  get x(): number {
    return this.body.getPosition().x * this.#scale;
  }
  set x(x: number) {
    this.moveTo(x, this.y);
  }

  get y(): number {
    return this.body.getPosition().y * this.#scale;
  }
  set y(y: number) {
    this.moveTo(this.x, y);
  }

  /** Radians clockwise. It counts whole turns too. */
  get rotation(): number {
    return this.body.getAngle();
  }
  set rotation(rotation: number) {
    this.moveTo(this.x, this.y, rotation);
  }

  /** Pixels a second, of the centre of mass. */
  get velocityX(): number {
    return this.body.getLinearVelocity().x * this.#scale;
  }
  set velocityX(x: number) {
    this.setVelocity(x, this.velocityY);
  }

  get velocityY(): number {
    return this.body.getLinearVelocity().y * this.#scale;
  }
  set velocityY(y: number) {
    this.setVelocity(this.velocityX, y);
  }

  /** Radians a second. */
  get angularVelocity(): number {
    return this.body.getAngularVelocity();
  }
  set angularVelocity(speed: number) {
    this.#changeable().setAngularVelocity(checkQuantity("An obstacle's angularVelocity", speed));
  }

  /** In kilograms. It is 0 unless the obstacle is dynamic. */
  get mass(): number {
    return this.body.getMass();
  }

  /** An obstacle at rest sleeps until something disturbs it. */
  get awake(): boolean {
    return this.body.isAwake();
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
      this.poseAt(1, checkObject("An obstacle's node", node));
    }
    this.#node = node;
  }

  /** Jumps to a place, keeping its velocity. */
  moveTo(x: number, y: number, rotation = this.rotation): void {
    const body = this.#changeable();
    const position = toMeters('an obstacle', x, y, this.#scale);
    placeBody(body, position, checkQuantity("An obstacle's rotation", rotation));
    this.#wakeWithNeighbours();
    this.rememberPose();
    if (this.#node) this.poseAt(1, this.#node);
  }

  setVelocity(x: number, y: number): void {
    this.#changeable().setLinearVelocity(toMeters("an obstacle's velocity", x, y, this.#scale));
  }

  /** Changes what it meets, from the next step. What is left out stays. */
  setFilter(filter: { category?: number; mask?: number; group?: number }): void {
    FILTER_OPTIONS.check(filter);
    const first = this.#changeable().getFixtureList();
    if (!first) return;
    const {
      category = first.getFilterCategoryBits(),
      mask = first.getFilterMaskBits(),
      group = first.getFilterGroupIndex(),
    } = checkObject('A filter', filter);
    const data = {
      categoryBits: checkBits("An obstacle's category", category),
      maskBits: checkBits("An obstacle's mask", mask),
      groupIndex: checkQuantity("An obstacle's group", group),
    };
    for (let part = this.body.getFixtureList(); part; part = part.getNext())
      part.setFilterData(data);
    this.#wakeWithNeighbours();
  }

  /** Pushes during the next step, in kg·px/s², at a point of the world or else the centre of mass. */
  applyForce(x: number, y: number, at?: Position): void {
    this.#changeable().applyForce(toMeters('a force', x, y, this.#scale), this.#point(at), true);
  }

  /** Strikes at once, in kg·px/s, at a point of the world or else the centre of mass. */
  applyImpulse(x: number, y: number, at?: Position): void {
    const impulse = toMeters('an impulse', x, y, this.#scale);
    this.#changeable().applyLinearImpulse(impulse, this.#point(at), true);
  }

  /** Turns during the next step, in kg·px²/s². */
  applyTorque(torque: number): void {
    this.#changeable().applyTorque(checkQuantity('A torque', torque) / this.#scale ** 2, true);
  }

  /** Converts a point from the obstacle's coordinates to the world's. */
  toWorld(x: number, y: number): Position {
    return toPixels(this.body.getWorldPoint(toMeters('a point', x, y, this.#scale)), this.#scale);
  }

  /** Converts a point from the world's coordinates to the obstacle's. */
  toLocal(x: number, y: number): Position {
    return toPixels(this.body.getLocalPoint(toMeters('a point', x, y, this.#scale)), this.#scale);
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
    return bodyIn(this.world, 'The obstacle', this);
  }

  #point(at: Position | undefined): Position {
    return at ? pointToMeters('the point to push at', at, this.#scale) : this.body.getWorldCenter();
  }

  #wakeWithNeighbours(): void {
    this.body.setAwake(true);
    for (let edge = this.body.getContactList(); edge; edge = edge.next) edge.other?.setAwake(true);
  }

  #correctMass(): void {
    const { options } = this;
    if (options.shape !== 'capsule') return;
    const [width, height] = [options.width / this.#scale, options.height / this.#scale];
    this.body.setMassData(capsuleMass(width, height, options.density ?? 1));
  }
}

/** The body of an obstacle, if it is in `world` and may be changed now. */
export function bodyIn(world: PlanckWorld, name: string, obstacle: Obstacle): Body {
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
  checkUnlocked(world);
  return obstacle.body;
}
