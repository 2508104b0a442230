import * as planck from 'planck';
import type { Position } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkBoolean, checkChoice, checkNumber, invalid } from '../core/validate';
import { bodyIn, type Obstacle } from './obstacle';
import { distance, MIN_LENGTH } from './outline';
import { groundOf, type PlanckWorld } from './planck/planck-world';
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

/** Finite, because planck refuses infinity. */
const UNLIMITED = 1e12;

function spring(options: JointSpring, frequency: number): planck.WeldJointOpt {
  return {
    frequencyHz: checkNumber("A joint's frequency", options.frequency ?? frequency, 0, 1e4),
    dampingRatio: checkNumber("A joint's damping", options.damping ?? 0.7, 0, 1e4),
  };
}

function motor(
  options: JointMotor,
  speedUnit: number,
  strengthUnit: number,
): planck.WheelJointOpt & planck.PrismaticJointOpt {
  const { motorSpeed, motorStrength } = options;
  const strength =
    motorStrength === undefined
      ? UNLIMITED
      : checkQuantity("A joint's motorStrength", motorStrength, 0) / strengthUnit;
  return {
    enableMotor: motorSpeed !== undefined || motorStrength !== undefined,
    motorSpeed: checkQuantity("A joint's motorSpeed", motorSpeed ?? 0) / speedUnit,
    maxMotorTorque: strength,
    maxMotorForce: strength,
  };
}

function range(limits: Limits | undefined, unit: number): Limits {
  if (limits === undefined) return [0, 0];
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

/** Checks the options, and makes a planck joint that is not yet in the world. */
export function buildJoint(world: PlanckWorld, options: JointOptions): planck.Joint {
  JOINT_OPTIONS.check(options);
  checkChoice("A joint's type", checkObject("A joint's options", options).type, TYPES);
  const scale = world.pixelsPerMeter;
  const point = (name: string, given: Position | undefined, fallback: Position): Position =>
    given ? pointToMeters(`a joint's ${name}`, given, scale) : { x: fallback.x, y: fallback.y };
  // planck measures its second body against its first, so ours go in the other way round.
  const moving = bodyIn(world, "A joint's a", options.a);
  const center = moving.getPosition();

  if (options.type === 'mouse') {
    checkChoice('The type of an obstacle to drag', options.a.type, ['dynamic']);
    checkNumber("A mouse joint's frequency", options.frequency ?? 5, 0.001);
    const { maxForce = Math.min(UNLIMITED, 1000 * moving.getMass() * scale) } = options;
    const force = checkQuantity("A joint's maxForce", maxForce, 0) / scale;
    const settings = { ...spring(options, 5), maxForce: force };
    return new planck.MouseJoint(
      settings,
      groundOf(world),
      moving,
      point('anchor', options.anchor, center),
    );
  }

  const base = options.b === undefined ? groundOf(world) : bodyIn(world, "A joint's b", options.b);
  if (base === moving) throw invalid("A joint's b", 'another obstacle than its a', options.b);
  const shared = { collideConnected: checkBoolean("A joint's collide", options.collide ?? false) };

  if (options.type === 'distance' || options.type === 'rope') {
    const from = point('anchorA', options.anchorA, center);
    const to = options.b
      ? point('anchorB', options.anchorB, base.getPosition())
      : pointToMeters('the anchorB of a joint with no b', options.anchorB!, scale);
    const pixels = options.length ?? distance(from, to) * scale;
    const length = checkQuantity("A joint's length", pixels, MIN_LENGTH * scale) / scale;
    const ends = {
      ...shared,
      bodyA: base,
      bodyB: moving,
      localAnchorA: base.getLocalPoint(to),
      localAnchorB: moving.getLocalPoint(from),
    };
    return options.type === 'rope'
      ? new planck.RopeJoint({ ...ends, maxLength: length })
      : new planck.DistanceJoint({ ...ends, ...spring(options, 0), length });
  }

  const anchor = point('anchor', options.anchor, center);
  switch (options.type) {
    case 'weld':
      return new planck.WeldJoint({ ...shared, ...spring(options, 0) }, base, moving, anchor);
    case 'wheel': {
      const settings = { ...shared, ...spring(options, 4), ...motor(options, 1, scale ** 2) };
      return new planck.WheelJoint(
        settings,
        base,
        moving,
        anchor,
        direction(options.axis ?? { x: 0, y: 1 }),
      );
    }
    case 'revolute': {
      const [lowerAngle, upperAngle] = range(options.limits, 1);
      const limits = { enableLimit: !!options.limits, lowerAngle, upperAngle };
      const settings = { ...shared, ...limits, ...motor(options, 1, scale ** 2) };
      return new planck.RevoluteJoint(settings, base, moving, anchor);
    }
    case 'prismatic': {
      const [lowerTranslation, upperTranslation] = range(options.limits, scale);
      const limits = { enableLimit: !!options.limits, lowerTranslation, upperTranslation };
      const settings = { ...shared, ...limits, ...motor(options, scale, scale) };
      return new planck.PrismaticJoint(settings, base, moving, anchor, direction(options.axis));
    }
  }
}
