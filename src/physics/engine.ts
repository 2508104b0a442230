// What a world needs of an engine. Everything here is in metres, and has been checked.
import type { Position } from '../core/geometry';
import type { TouchList } from './contacts';
import type { DebugGraphics } from './debug-graphics';
import type { JointDefinition } from './joint-options';
import type { Obstacle } from './obstacle';
import type { BodyDefinition, Filter, ObstacleOptions, ObstacleType } from './obstacle-options';

/** The key under which a world gives the name of its engine. */
export const ENGINE_NAME = Symbol('engine');

export interface Pose extends Position {
  angle: number;
}

/** An engine's side of an obstacle. It can still be read after `destroy`. */
export interface Body extends Readonly<Pose> {
  readonly owner: Obstacle;
  readonly touches: TouchList;
  readonly type: ObstacleType;
  readonly sensor: boolean;
  readonly velocityX: number;
  readonly velocityY: number;
  readonly spin: number;
  readonly mass: number;
  readonly awake: boolean;
  readonly gravityScale: number;
  readonly filter: Filter;
  setType(type: ObstacleType): void;
  /** Moves it, and wakes nothing. */
  place(x: number, y: number, angle: number): void;
  setVelocity(x: number, y: number): void;
  setSpin(spin: number): void;
  setAwake(awake: boolean): void;
  /** Wakes it, and whatever may have to notice that it moved or changed. */
  disturb(): void;
  setGravityScale(scale: number): void;
  setFilter(filter: Filter): void;
  applyForce(force: Position, at: Position | undefined): void;
  applyImpulse(impulse: Position, at: Position | undefined): void;
  applyTorque(torque: number): void;
  contains(point: Position): boolean;
  /** Its joints go with it. */
  destroy(): void;
}

/** An engine's side of a joint. */
export interface Constraint {
  /** Where it holds the moving body, in the world. */
  readonly anchor: Position;
  /** Where it holds the base. */
  readonly baseAnchor: Position;
  /** It is `undefined` while the motor is off. */
  motorSpeed: number | undefined;
  setTarget(target: Position): void;
  destroy(): void;
}

export type Area =
  | { kind: 'point'; center: Position }
  | { kind: 'circle'; center: Position; radius: number }
  | { kind: 'rect'; center: Position; halfWidth: number; halfHeight: number };

/** Returns the fraction of the way that is still of interest, or -1 to pass over this hit. */
export type HitListener = (
  body: Body,
  point: Position,
  normal: Position,
  fraction: number,
) => number;

export interface Engine {
  /** As messages and other players know it. */
  readonly name: string;
  /** The most corners of one convex piece. */
  readonly maxCorners: number;
  /** How far from the origin a body may be put. */
  readonly reach: number;
  gravity: Position;
  /** Throws unless the world may be changed. */
  checkUnlocked(): void;
  /** The options themselves, or a copy without those that this engine ignores. */
  usable(options: ObstacleOptions): ObstacleOptions;
  createBody(owner: Obstacle, definition: BodyDefinition): Body;
  createJoint(definition: JointDefinition): Constraint;
  step(seconds: number): void;
  castRay(from: Position, to: Position, listener: HitListener): void;
  /** Shows each body that overlaps, perhaps more than once. */
  overlap(area: Area, visit: (body: Body) => void): void;
  /** `joints` has the two ends of each joint, for an engine that keeps no list of them. */
  draw(g: DebugGraphics, scale: number, joints: Iterable<readonly Position[]>): void;
  /** Called when every body has been destroyed. */
  dispose(): void;
}

/** From the coordinates of a pose to those that it is in. */
export function toOuter(pose: Readonly<Pose>, { x, y }: Position): Position {
  const [cos, sin] = [Math.cos(pose.angle), Math.sin(pose.angle)];
  return { x: pose.x + cos * x - sin * y, y: pose.y + sin * x + cos * y };
}

export function toInner(pose: Readonly<Pose>, point: Position): Position {
  const [cos, sin] = [Math.cos(pose.angle), Math.sin(pose.angle)];
  const [x, y] = [point.x - pose.x, point.y - pose.y];
  return { x: cos * x + sin * y, y: cos * y - sin * x };
}
