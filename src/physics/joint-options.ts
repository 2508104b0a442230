import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkBoolean, checkChoice, checkNumber, invalid } from '../core/validate';
import type { Body } from './engine';
import type { Obstacle } from './obstacle';
import { distance, MIN_LENGTH } from './outline';
import { checkObject, checkQuantity, pointToMeters } from './units';

/** Makes a joint springy. */
export interface JointSpring {
  /** Oscillations a second. Keep it below half the rate of steps. */
  frequency?: number;
  /** From 0, which swings for ever, to 1, which does not overshoot. 0.7 by default. */
  damping?: number;
}

/** Drives a joint: in radians a second and kg·px²/s², or if prismatic in px/s and kg·px/s². */
export interface JointMotor {
  motorSpeed?: number;
  /** The greatest torque or force. With a `motorSpeed` there is no limit by default. */
  motorStrength?: number;
}

/** The two ends of a joint. */
export interface JointEnds {
  a: Obstacle;
  /** With none, `a` is joined to the world itself. */
  b?: Obstacle;
  /** Whether the two still collide. */
  collide?: boolean;
}

/** How far a joint may move: in radians, or if prismatic in pixels. */
export type Limits = readonly [min: number, max: number];

/**
 * Points are in the world's coordinates, and default to the obstacles' positions. Axes, limits and
 * motors describe how `a` moves against `b`, from where it is now.
 */
export type JointOptions =
  | ({ type: 'revolute'; anchor?: Position; limits?: Limits } & JointEnds & JointMotor)
  | ({ type: 'prismatic'; anchor?: Position; axis: Position; limits?: Limits } & JointEnds &
      JointMotor)
  | ({ type: 'wheel'; anchor?: Position; axis?: Position } & JointEnds & JointMotor & JointSpring)
  | ({ type: 'weld'; anchor?: Position } & JointEnds & JointSpring)
  | ({ type: 'distance'; anchorA?: Position; anchorB?: Position; length?: number } & JointEnds &
      JointSpring)
  | ({ type: 'rope'; anchorA?: Position; anchorB?: Position; length?: number } & JointEnds)
  | ({ type: 'mouse'; a: Obstacle; anchor?: Position; maxForce?: number } & JointSpring);

const JOINT_OPTIONS = new OptionNames<JointOptions>('world.addJoint()', {
  type: true,
  anchor: true,
  limits: true,
  a: true,
  b: true,
  collide: true,
  motorSpeed: true,
  motorStrength: true,
  axis: true,
  frequency: true,
  damping: true,
  anchorA: true,
  anchorB: true,
  length: true,
  maxForce: true,
});

const TYPES = ['revolute', 'prismatic', 'wheel', 'weld', 'distance', 'rope', 'mouse'] as const;

/** Finite, because the engines refuse infinity. */
const UNLIMITED = 1e12;

/** A joint's options, checked and in metres. Each type uses only some. */
export interface JointDefinition {
  type: JointOptions['type'];
  moving: Body;
  /** With none, the joint holds on to the world. */
  base: Body | undefined;
  /** In the world, on the moving body and on the base. */
  anchor: Position;
  baseAnchor: Position;
  collide: boolean;
  /** A unit vector in the world. */
  axis: Position;
  length: number;
  limits: Limits | undefined;
  frequency: number;
  damping: number;
  /** It is `undefined` if the motor is off. */
  motorSpeed: number | undefined;
  /** The greatest force or torque of a motor, or of a mouse joint. */
  strength: number;
}

function spring(options: JointSpring, frequency: number): Partial<JointDefinition> {
  return {
    frequency: checkNumber("A joint's frequency", options.frequency ?? frequency, 0, 1e4),
    damping: checkNumber("A joint's damping", options.damping ?? 0.7, 0, 1e4),
  };
}

function motor(
  { motorSpeed, motorStrength }: JointMotor,
  speedUnit: number,
  strengthUnit: number,
): Partial<JointDefinition> {
  if (motorSpeed === undefined && motorStrength === undefined) return {};
  return {
    motorSpeed: checkQuantity("A joint's motorSpeed", motorSpeed ?? 0) / speedUnit,
    strength:
      motorStrength === undefined
        ? UNLIMITED
        : checkQuantity("A joint's motorStrength", motorStrength, 0) / strengthUnit,
  };
}

function range(limits: Limits | undefined, unit: number): Limits | undefined {
  if (limits === undefined) return undefined;
  if (!Array.isArray(limits)) throw invalid("A joint's limits", '[min, max]', limits);
  const min = checkQuantity("A joint's lower limit", limits[0]);
  return [min / unit, checkQuantity("A joint's upper limit", limits[1], min) / unit];
}

function direction(axis: Position): Position {
  const { x, y } = pointToMeters("a joint's axis", axis, 1);
  const length = Math.hypot(x, y);
  if (length === 0) throw invalid("A joint's axis", 'a direction', [x, y]);
  return { x: x / length, y: y / length };
}

/** Checks the options. `bodyOf` checks that an obstacle may be joined. */
export function readJoint(
  options: JointOptions,
  scale: number,
  bodyOf: (name: string, obstacle: Obstacle) => Body,
): JointDefinition {
  JOINT_OPTIONS.check(options);
  checkChoice("A joint's type", checkObject("A joint's options", options).type, TYPES);
  const point = (name: string, given: Position | undefined, fallback: Position): Position =>
    given ? pointToMeters(`a joint's ${name}`, given, scale) : { x: fallback.x, y: fallback.y };
  const moving = bodyOf("A joint's a", options.a);
  const { b, collide }: JointEnds = options.type === 'mouse' ? { a: options.a } : options;
  const base = b === undefined ? undefined : bodyOf("A joint's b", b);
  if (base === moving) throw invalid("A joint's b", 'another obstacle than its a', b);
  const anchor =
    options.type === 'distance' || options.type === 'rope'
      ? point('anchorA', options.anchorA, moving)
      : point('anchor', options.anchor, moving);
  const joint: JointDefinition = {
    type: options.type,
    moving,
    base,
    anchor,
    baseAnchor: anchor,
    collide: checkBoolean("A joint's collide", collide ?? false),
    axis: { x: 1, y: 0 },
    length: 0,
    limits: undefined,
    frequency: 0,
    damping: 0,
    motorSpeed: undefined,
    strength: UNLIMITED,
  };

  switch (options.type) {
    case 'mouse': {
      checkChoice('The type of an obstacle to drag', moving.type, ['dynamic']);
      checkNumber("A mouse joint's frequency", options.frequency ?? 5, 0.001);
      const { maxForce = Math.min(UNLIMITED, 1000 * moving.mass * scale) } = options;
      const strength = checkQuantity("A joint's maxForce", maxForce, 0) / scale;
      return { ...joint, ...spring(options, 5), strength };
    }
    case 'distance':
    case 'rope': {
      const baseAnchor = base
        ? point('anchorB', options.anchorB, base)
        : pointToMeters('the anchorB of a joint with no b', options.anchorB!, scale);
      const pixels = options.length ?? distance(anchor, baseAnchor) * scale;
      const length = checkQuantity("A joint's length", pixels, MIN_LENGTH * scale) / scale;
      return {
        ...joint,
        ...(options.type === 'distance' && spring(options, 0)),
        baseAnchor,
        length,
      };
    }
    case 'weld':
      return { ...joint, ...spring(options, 0) };
    case 'wheel': {
      const axis = direction(options.axis ?? { x: 0, y: 1 });
      return { ...joint, ...spring(options, 4), ...motor(options, 1, scale ** 2), axis };
    }
    case 'revolute':
      return { ...joint, ...motor(options, 1, scale ** 2), limits: range(options.limits, 1) };
    case 'prismatic': {
      const [axis, limits] = [direction(options.axis), range(options.limits, scale)];
      return { ...joint, ...motor(options, scale, scale), axis, limits };
    }
  }
}
