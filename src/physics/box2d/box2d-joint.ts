import { InkframeError } from '../../core/errors';
import type { Position } from '../../core/geometry';
import { invalid } from '../../core/validate';
import { type Constraint, type Pose, toInner, toOuter } from '../engine';
import { ORIGIN } from '../geometry';
import type { JointDefinition } from '../joint-options';
import { distance } from '../outline';
import type { Piece } from './piece';
import { sizeOf } from './shapes';
import { type Box2dBody, MAX_SPEED, TURN } from './box2d-body';
import {
  clamp,
  DISTANCE_DEF,
  DRIVEN_DEF,
  type Heap,
  type Id,
  JOINT_DEF,
  MOTOR_DEF,
  WELD_DEF,
  WHEEL_DEF,
} from './structs';

/** Box2D has no mouse joint. A motor joint with a spring does the same. */
const KINDS = {
  revolute: 'Revolute',
  prismatic: 'Prismatic',
  wheel: 'Wheel',
  weld: 'Weld',
  distance: 'Distance',
  rope: 'Distance',
  mouse: 'Motor',
} as const;

/** Box2D measures a hinge within half a turn either way. */
const MAX_SWING = 0.99 * TURN;
const MAX_LENGTH = 1e6;
const MAX_LEVER = 500;

const bounded = ({ x, y }: Position): Position => ({
  x: clamp(x, MAX_LENGTH),
  y: clamp(y, MAX_LENGTH),
});

/** Floats of 32 bits lose a body's mass beside the turning effect of a lever that is much longer. */
function checkLever({ type, pieces }: Box2dBody, anchor: Position): void {
  if (type !== 'dynamic') return;
  const isNear = (piece: Piece): boolean =>
    distance(anchor, piece.points[0]) <= MAX_LEVER * sizeOf(piece);
  if (pieces.some(isNear)) return;
  throw new InkframeError(
    'limit-exceeded',
    `A joint's anchor is over ${MAX_LEVER} times as far from its obstacle as that is large. Anchors are in the world's coordinates.`,
  );
}

/** Box2D measures its second body against its first, so the base goes first. */
export class Box2dJoint implements Constraint {
  private id: Id;
  /** The angles of its frames on the base and on the moving body. */
  private readonly angles: [number, number];
  private readonly middle: number;
  private readonly moving: Readonly<Pose>;
  private readonly base: Readonly<Pose>;
  private readonly onMoving: Position;
  private onBase: Position;
  private speed: number | undefined;
  private destroyed = false;
  /** How the moving body was turned against the base, and the axis on the base, at the start. */
  private readonly startAngle: number;
  private readonly axis: Position;

  constructor(
    private readonly heap: Heap,
    private readonly ground: Id,
    private readonly definition: JointDefinition,
  ) {
    const { type, moving, base, axis, limits } = definition;
    if (type === 'revolute' && limits && limits[1] - limits[0] > MAX_SWING) {
      throw invalid("A revolute joint's limits", 'less than a whole turn apart', limits);
    }
    this.moving = moving;
    this.base = base ?? ORIGIN;
    this.onMoving = bounded(toInner(moving, definition.anchor));
    this.onBase = bounded(toInner(this.base, definition.baseAnchor));
    checkLever(moving as Box2dBody, this.onMoving);
    if (base) checkLever(base as Box2dBody, this.onBase);
    this.speed = definition.motorSpeed;
    this.startAngle = moving.angle - this.base.angle;
    this.axis = toInner({ ...ORIGIN, angle: this.base.angle }, axis);

    const angle = Math.atan2(axis.y, axis.x);
    // A hinge is measured from the middle of its limits, so that they may lie anywhere.
    this.middle = type === 'revolute' && limits ? (limits[0] + limits[1]) / 2 : 0;
    this.angles = [angle + this.middle - this.base.angle, angle - moving.angle];
    this.id = this.create();
  }

  get anchor(): Position {
    return toOuter(this.moving, this.onMoving);
  }

  get baseAnchor(): Position {
    return toOuter(this.base, this.onBase);
  }

  get motorSpeed(): number | undefined {
    return this.speed;
  }
  set motorSpeed(speed: number | undefined) {
    if (speed === this.speed) return;
    this.speed = speed;
    const { heap, id } = this;
    const kind = KINDS[this.definition.type] as 'Revolute' | 'Prismatic' | 'Wheel';
    heap.c[`b2${kind}Joint_SetMotorSpeed`](heap.id(id), clamp(speed ?? 0, MAX_SPEED));
    heap.c[`b2${kind}Joint_EnableMotor`](heap.id(id), speed === undefined ? 0 : 1);
    heap.c.b2Joint_WakeBodies(heap.id(id));
  }

  setTarget(target: Position): void {
    const { heap, id } = this;
    if (target.x === this.onBase.x && target.y === this.onBase.y) return;
    this.onBase = bounded(target);
    this.writeFrame(heap.shape, this.onBase, 0);
    heap.c.b2Joint_SetLocalFrameA(heap.id(id), heap.shape);
    heap.c.b2Joint_WakeBodies(heap.id(id));
  }

  /** Says whether the joint is gone, and if so undoes what it did to its base. */
  retire(): boolean {
    const base = this.definition.base as Box2dBody | undefined;
    const isGone = this.destroyed || (this.moving as Box2dBody).destroyed || !!base?.destroyed;
    if (isGone) base?.unbrace();
    return isGone;
  }

  /**
   * Box2D's limits are soft, and a strong motor drives through them. So before each step the motor of
   * a joint with limits is slowed to what reaches them.
   */
  govern(seconds: number): void {
    const { heap, speed, definition } = this;
    const moving = definition.moving as Box2dBody;
    const base = definition.base as Box2dBody | undefined;
    const { type } = definition;
    if (type === 'wheel' || type === 'weld') base?.brace(moving, this.onBase);
    if (base && (type === 'wheel' || type === 'prismatic')) this.calm(base, seconds);
    if (speed === undefined || !definition.limits) return;
    const lower = definition.limits[0];
    const upper = definition.limits[1];
    const { c } = heap;
    const isHinge = type === 'revolute';
    let position = isHinge ? moving.angle - this.base.angle - this.startAngle : this.translation;
    if (isHinge) position -= TURN * Math.round((position - (lower + upper) / 2) / TURN);
    const reaching = Math.min(speed, (upper - position) / seconds);
    const allowed = clamp(Math.max(reaching, (lower - position) / seconds), MAX_SPEED);
    if (isHinge) c.b2RevoluteJoint_SetMotorSpeed(heap.id(this.id), allowed);
    else c.b2PrismaticJoint_SetMotorSpeed(heap.id(this.id), allowed);
  }

  private create(): Id {
    const { heap } = this;
    const { c, def } = heap;
    const { type, moving, base, collide } = this.definition;
    c[`b2Default${KINDS[type]}JointDef`](def);
    heap.id((base as Box2dBody | undefined) ?? this.ground, def + JOINT_DEF.bodyA);
    heap.id(moving as Box2dBody, def + JOINT_DEF.bodyB);
    this.writeFrame(def + JOINT_DEF.frameA, this.onBase, this.angles[0]);
    this.writeFrame(def + JOINT_DEF.frameB, this.onMoving, this.angles[1]);
    heap.setFlag(def + JOINT_DEF.collide, collide);
    this.writeSettings(this.middle);
    c[`b2Create${KINDS[type]}Joint`](heap.out, heap.world, def);
    return heap.newId;
  }

  /**
   * A sliding joint far from a small base can spin it ever faster, until the numbers overflow. What
   * feeds that is the impulse that the joint carries from step to step, and a new joint has none.
   */
  private calm(base: Box2dBody, seconds: number): void {
    if (base.type !== 'dynamic' || Math.abs(base.spin) * seconds < Math.PI) return;
    this.heap.c.b2DestroyJoint(this.heap.id(this.id), 1);
    this.id = this.create();
    base.setSpin(0);
  }

  private get translation(): number {
    const { onMoving, onBase, axis } = this;
    const moving = this.definition.moving as Box2dBody;
    const base = this.definition.base as Box2dBody | undefined;
    const x = moving.x + moving.cos * onMoving.x - moving.sin * onMoving.y - this.base.x;
    const y = moving.y + moving.sin * onMoving.x + moving.cos * onMoving.y - this.base.y;
    const cos = base ? base.cos : 1;
    const sin = base ? base.sin : 0;
    return (cos * x + sin * y - onBase.x) * axis.x + (cos * y - sin * x - onBase.y) * axis.y;
  }

  destroy(): void {
    this.destroyed = true;
    this.heap.c.b2DestroyJoint(this.heap.id(this.id), 1);
  }

  private writeFrame(at: number, { x, y }: Position, angle: number): void {
    this.heap.setPair(at, x, y);
    this.heap.setPair(at + 8, Math.cos(angle), Math.sin(angle));
  }

  private writeSettings(middle: number): void {
    const { heap } = this;
    const { def } = heap;
    const { type, frequency, damping, limits, strength } = this.definition;
    const length = Math.min(this.definition.length, MAX_LENGTH);
    const speed = clamp(this.speed ?? 0, MAX_SPEED);
    switch (type) {
      case 'mouse':
        heap.setPair(def + MOTOR_DEF.hertz, frequency, damping);
        return heap.setFloat(def + MOTOR_DEF.maxSpringForce, strength);
      case 'weld':
        heap.setFloat(def + WELD_DEF.angularHertz, frequency);
        return heap.setFloat(def + WELD_DEF.angularDamping, damping);
      case 'distance':
      case 'rope':
        // A rope is a spring with no stiffness, and a limit.
        heap.setFloat(def + DISTANCE_DEF.length, length);
        heap.setFlag(def + DISTANCE_DEF.spring, type === 'rope' || frequency > 0);
        heap.setPair(def + DISTANCE_DEF.hertz, frequency, damping);
        heap.setFlag(def + DISTANCE_DEF.limit, type === 'rope');
        if (type === 'rope') heap.setPair(def + DISTANCE_DEF.range, 0, length);
        return;
      case 'wheel':
        heap.setFlag(def + WHEEL_DEF.spring, frequency > 0);
        heap.setPair(def + WHEEL_DEF.hertz, frequency, damping);
        heap.setFlag(def + WHEEL_DEF.motor, this.speed !== undefined);
        heap.setPair(def + WHEEL_DEF.strength, strength, speed);
        return;
      case 'revolute':
      case 'prismatic': {
        const [lower, upper] = (limits ?? [0, 0]).map((end) => clamp(end - middle, MAX_LENGTH));
        heap.setFlag(def + DRIVEN_DEF.limit, !!limits);
        heap.setPair(def + DRIVEN_DEF.range, lower, upper);
        heap.setFlag(def + DRIVEN_DEF.motor, this.speed !== undefined);
        heap.setPair(def + DRIVEN_DEF.strength, strength, speed);
      }
    }
  }
}
