import type { Position } from '../../core/geometry';
import { pastLimit } from '../../core/validate';
import { TouchList } from '../contacts';
import type { Body } from '../engine';
import type { Obstacle } from '../obstacle';
import type { BodyDefinition, Filter, ObstacleType } from '../obstacle-options';
import type { Box2dEngine } from './box2d-engine';
import type { Piece } from './piece';
import { bulkOf, checkPieces, ShapeMaker } from './shapes';
import { BODY_DEF, clamp, type Heap, type Id, MASS_DATA } from './structs';

const TYPES = { static: 0, kinematic: 1, dynamic: 2 };
/** In metres or radians a second. It is far past what Box2D lets a body keep. */
export const MAX_SPEED = 1e4;
const MAX_ACCELERATION = 1e7;
/** In kilograms. The square of the force on anything heavier may overflow. */
const MAX_MASS = 1e12;
/** The least inertia of a braced body, as a share of that which its load has about it. */
const BRACING = 0.1;
export const TURN = 2 * Math.PI;

/** A slow platform must not fall asleep, so a kinematic body sleeps only when it stands still. */
const sleepingSpeed = (type: ObstacleType): number => (type === 'kinematic' ? 0 : 0.05);

/** A body of Box2D's. Its pose is copied here as it moves, so that reading it costs no call. */
export class Box2dBody implements Body, Id {
  readonly index: number;
  readonly generation: number;
  readonly touches = new TouchList();
  readonly sensor: boolean;
  readonly oneWay: boolean;
  readonly pieces: readonly Piece[];
  type: ObstacleType;
  filter: Filter;
  gravityScale: number;
  // V8 would box every value of a field that started as `undefined`.
  x = 0;
  y = 0;
  angle = 0;
  cos = 1;
  sin = 0;
  /** Its pose before the step in which it last moved. A jump counts with the step that follows. */
  readonly before = { x: 0, y: 0, cos: 0, sin: 0, step: -1 };
  protected readonly heap: Heap;
  private readonly bulk: number;
  private braced = false;
  /** What it had when it was destroyed. */
  private last: { velocityX: number; velocityY: number; spin: number; mass: number } | undefined;

  constructor(
    protected readonly engine: Box2dEngine,
    readonly owner: Obstacle,
    definition: BodyDefinition,
    choosy = definition.oneWay,
  ) {
    engine.checkRoom(checkPieces(definition));
    this.bulk = bulkOf(definition);
    this.checkBulk(definition.type);
    const { type, position, angle, parts, linearVelocity } = definition;
    this.sensor = definition.sensor;
    this.oneWay = definition.oneWay;
    this.type = type;
    this.filter = definition.filter;
    this.gravityScale = definition.gravityScale;
    this.x = position.x;
    this.y = position.y;
    this.angle = angle;
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
    this.keepPose();

    const heap = (this.heap = engine.heap);
    const { c, def } = heap;
    c.b2DefaultBodyDef(def);
    heap.setInt(def + BODY_DEF.type, TYPES[type]);
    heap.setPair(def + BODY_DEF.position, this.x, this.y);
    heap.setPair(def + BODY_DEF.rotation, this.cos, this.sin);
    heap.setFloat(def + BODY_DEF.linearDamping, definition.linearDamping);
    heap.setFloat(def + BODY_DEF.angularDamping, definition.angularDamping);
    heap.setFloat(def + BODY_DEF.gravityScale, definition.gravityScale);
    heap.setFloat(def + BODY_DEF.sleepThreshold, sleepingSpeed(type));
    heap.setFlag(def + BODY_DEF.lockRotation, definition.fixedRotation);
    heap.setFlag(def + BODY_DEF.isBullet, definition.bullet);
    // Anything else may turn by an eighth in a step, which is too slow for a wheel.
    const isWheel = parts.length === 1 && parts[0].geometry.kind === 'circle';
    heap.setFlag(def + BODY_DEF.allowFastRotation, isWheel);
    c.b2CreateBody(heap.out, heap.world, def);
    ({ index: this.index, generation: this.generation } = heap.newId);
    this.pieces = new ShapeMaker(heap, this, choosy).make(parts);
    c.b2Body_ApplyMassFromShapes(heap.id(this));
    this.sendVelocity(linearVelocity.x, linearVelocity.y);
    c.b2Body_SetAngularVelocity(heap.id(this), clamp(definition.angularVelocity, MAX_SPEED));
    engine.admit(this, definition);
    this.wakeOverlapped();
  }

  /** Whether its meeting with a sensor is a contact, whatever the sensor's type. */
  get isActive(): boolean {
    return this.type === 'dynamic';
  }

  get velocityX(): number {
    return this.last ? this.last.velocityX : this.heap.float(this.fetchVelocity());
  }
  get velocityY(): number {
    return this.last ? this.last.velocityY : this.heap.float(this.fetchVelocity() + 4);
  }
  get spin(): number {
    return this.last?.spin ?? this.heap.c.b2Body_GetAngularVelocity(this.heap.id(this));
  }
  get mass(): number {
    return this.last?.mass ?? this.heap.c.b2Body_GetMass(this.heap.id(this));
  }
  get inertia(): number {
    return this.heap.c.b2Body_GetRotationalInertia(this.heap.id(this));
  }
  get awake(): boolean {
    return !this.last && this.heap.c.b2Body_IsAwake(this.heap.id(this)) !== 0;
  }
  get destroyed(): boolean {
    return this.last !== undefined;
  }

  /** Takes the transform that Box2D wrote at an address. */
  moved(at: number): void {
    const { f32 } = this.heap.box2d;
    const cos = f32[(at >> 2) + 2];
    const sin = f32[(at >> 2) + 3];
    if (!Number.isFinite(f32[at >> 2] + f32[(at >> 2) + 1] + cos)) {
      this.heap.box2d.fail('its numbers overflowed, as with masses or forces that are far apart');
    }
    if (this.before.step !== this.engine.steps) this.keepPose();
    this.x = f32[at >> 2];
    this.y = f32[(at >> 2) + 1];
    if (cos === Math.fround(this.cos) && sin === Math.fround(this.sin)) return;
    this.cos = cos;
    this.sin = sin;
    // Box2D does not count whole turns.
    const angle = Math.atan2(sin, cos);
    this.angle = angle + TURN * Math.round((this.angle - angle) / TURN);
  }

  /** Whether it takes part in a contact with a body. It is asked only if one of them is choosy. */
  accepts(_other: Box2dBody): boolean {
    return true;
  }

  setType(type: ObstacleType): void {
    if (type === this.type) return;
    this.checkBulk(type);
    const { heap } = this;
    this.disturb();
    this.type = type;
    heap.c.b2Body_SetType(heap.id(this), TYPES[type]);
    heap.c.b2Body_SetSleepThreshold(heap.id(this), sleepingSpeed(type));
    if (!this.isActive) return;
    for (let end = this.touches.first; end; end = end.next) this.engine.contacts.unmute(end.touch);
  }

  place(x: number, y: number, angle: number): void {
    if (this.before.step !== this.engine.steps) this.keepPose();
    this.x = x;
    this.y = y;
    if (angle !== this.angle) {
      this.angle = angle;
      this.cos = Math.cos(angle);
      this.sin = Math.sin(angle);
    }
    this.sendPose();
  }

  setVelocity(x: number, y: number): void {
    this.sendVelocity(x, y);
  }

  setSpin(spin: number): void {
    this.heap.c.b2Body_SetAngularVelocity(this.heap.id(this), clamp(spin, MAX_SPEED));
  }

  /**
   * Makes it hard enough to turn for a load at a point of its own. Box2D's wheel and weld joints
   * overshoot ever further if their base swings much within a step, as a small one does on a long
   * lever. A body whose load is close by has inertia enough, and is left as it is.
   */
  brace(load: Box2dBody, point: Position): void {
    if (this.type !== 'dynamic') return;
    const { heap } = this;
    const { c, out } = heap;
    const loadGive = load.type === 'dynamic' ? 1 / c.b2Body_GetMass(heap.id(load)) : 0;
    c.b2Body_GetMassData(out, heap.id(this));
    const x = point.x - heap.float(out + MASS_DATA.center);
    const y = point.y - heap.float(out + MASS_DATA.center + 4);
    const give = loadGive + 1 / heap.float(out + MASS_DATA.mass);
    const least = Math.fround((BRACING * (x * x + y * y)) / give);
    const inertia = heap.float(out + MASS_DATA.inertia);
    // A body that cannot turn has no inertia.
    if (inertia === 0 || inertia >= least) return;
    heap.setFloat(out + MASS_DATA.inertia, least);
    c.b2Body_SetMassData(heap.id(this), out);
    this.braced = true;
  }

  /** Gives it the inertia of its shapes again. */
  unbrace(): void {
    if (this.braced && !this.destroyed) this.heap.c.b2Body_ApplyMassFromShapes(this.heap.id(this));
    this.braced = false;
  }

  setAwake(awake: boolean): void {
    if (this.type !== 'static') this.heap.c.b2Body_SetAwake(this.heap.id(this), awake ? 1 : 0);
  }

  disturb(): void {
    this.setAwake(true);
    if (this.sensor) return;
    for (let end = this.touches.first; end; end = end.next) end.other.setAwake(true);
    this.wakeOverlapped();
  }

  setGravityScale(scale: number): void {
    this.gravityScale = scale;
    this.heap.c.b2Body_SetGravityScale(this.heap.id(this), scale);
  }

  setFilter(filter: Filter): void {
    const { heap } = this;
    this.filter = filter;
    for (const piece of this.pieces) heap.c.b2Shape_SetFilter(heap.id(piece), heap.filter(filter));
  }

  applyForce(force: Position, at: Position | undefined): void {
    const { heap } = this;
    const limit = this.mass * MAX_ACCELERATION;
    const vector = heap.vector(0, clamp(force.x, limit), clamp(force.y, limit));
    if (at) heap.c.b2Body_ApplyForce(heap.id(this), vector, this.nearby(at), 1);
    else heap.c.b2Body_ApplyForceToCenter(heap.id(this), vector, 1);
  }

  applyImpulse(impulse: Position, at: Position | undefined): void {
    const { heap } = this;
    const limit = this.mass * MAX_SPEED;
    const vector = heap.vector(0, clamp(impulse.x, limit), clamp(impulse.y, limit));
    if (at) heap.c.b2Body_ApplyLinearImpulse(heap.id(this), vector, this.nearby(at), 1);
    else heap.c.b2Body_ApplyLinearImpulseToCenter(heap.id(this), vector, 1);
  }

  applyTorque(torque: number): void {
    const limited = clamp(torque, this.inertia * MAX_ACCELERATION);
    this.heap.c.b2Body_ApplyTorque(this.heap.id(this), limited, 1);
  }

  contains({ x, y }: Position): boolean {
    const { heap } = this;
    // Asking each edge of a large terrain would be slow, and an edge contains nothing.
    if (this.pieces.length > 16) return this.engine.queries.anyContains(this, x, y);
    return this.pieces.some((piece) =>
      heap.c.b2Shape_TestPoint(heap.id(piece), heap.vector(0, x, y)),
    );
  }

  destroy(): void {
    const { velocityX, velocityY, spin, mass, heap } = this;
    this.last = { velocityX, velocityY, spin, mass };
    if (!heap.box2d.broken) heap.c.b2DestroyBody(heap.id(this));
    this.engine.dismiss(this);
  }

  protected sendPose(): void {
    const { heap } = this;
    const position = heap.vector(0, this.x, this.y);
    heap.c.b2Body_SetTransform(heap.id(this), position, heap.vector(1, this.cos, this.sin));
  }

  protected keepPose(): void {
    const { before } = this;
    before.x = this.x;
    before.y = this.y;
    before.cos = this.cos;
    before.sin = this.sin;
    before.step = this.engine.steps;
  }

  private checkBulk(type: ObstacleType): void {
    if (type !== 'dynamic' || this.bulk <= MAX_MASS) return;
    throw pastLimit("A dynamic obstacle's density times its length squared", this.bulk, MAX_MASS);
  }

  private sendVelocity(x: number, y: number): void {
    const { heap } = this;
    const velocity = heap.vector(0, clamp(x, MAX_SPEED), clamp(y, MAX_SPEED));
    heap.c.b2Body_SetLinearVelocity(heap.id(this), velocity);
  }

  private fetchVelocity(): number {
    const { heap } = this;
    heap.c.b2Body_GetLinearVelocity(heap.out, heap.id(this));
    return heap.out;
  }

  private nearby({ x, y }: Position): number {
    return this.heap.vector(1, this.x + clamp(x - this.x, 1e6), this.y + clamp(y - this.y, 1e6));
  }

  /** Box2D does not compare a static body with a sleeping one. */
  private wakeOverlapped(): void {
    if (this.type !== 'static' || this.sensor || this.pieces.length === 0) return;
    const { heap } = this;
    heap.c.b2Body_ComputeAABB(heap.shape, heap.id(this));
    const near = this.engine.queries.inBounds(heap.shape);
    for (let i = 0; i < near.count; i++) near.pieces[i].body.setAwake(true);
  }
}
