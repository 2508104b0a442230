import type * as Planck from 'planck';
import type { Position } from '../../core/geometry';
import type { Constraint } from '../engine';
import type { JointDefinition } from '../joint-options';
import { planck } from './load-planck';
import type { PlanckBody } from './planck-body';

/** planck measures its second body against its first, so the base goes first. */
function buildJoint(definition: JointDefinition, ground: Planck.Body): Planck.Joint {
  const library = planck();
  const moving = (definition.moving as PlanckBody).planck;
  const base = (definition.base as PlanckBody | undefined)?.planck ?? ground;
  const { anchor, axis, length, limits, strength, motorSpeed } = definition;
  const shared = { collideConnected: definition.collide };
  const spring = { frequencyHz: definition.frequency, dampingRatio: definition.damping };
  const motor = {
    enableMotor: motorSpeed !== undefined,
    motorSpeed: motorSpeed ?? 0,
    maxMotorTorque: strength,
    maxMotorForce: strength,
  };
  const [lower, upper] = limits ?? [0, 0];
  const driven = { ...shared, ...motor, enableLimit: !!limits };
  const ends = {
    ...shared,
    bodyA: base,
    bodyB: moving,
    localAnchorA: base.getLocalPoint(definition.baseAnchor),
    localAnchorB: moving.getLocalPoint(anchor),
  };
  switch (definition.type) {
    case 'mouse':
      return new library.MouseJoint({ ...spring, maxForce: strength }, base, moving, anchor);
    case 'rope':
      return new library.RopeJoint({ ...ends, maxLength: length });
    case 'distance':
      return new library.DistanceJoint({ ...ends, ...spring, length });
    case 'weld':
      return new library.WeldJoint({ ...shared, ...spring }, base, moving, anchor);
    case 'wheel':
      return new library.WheelJoint({ ...shared, ...spring, ...motor }, base, moving, anchor, axis);
    case 'revolute': {
      const settings = { ...driven, lowerAngle: lower, upperAngle: upper };
      return new library.RevoluteJoint(settings, base, moving, anchor);
    }
    case 'prismatic': {
      const settings = { ...driven, lowerTranslation: lower, upperTranslation: upper };
      return new library.PrismaticJoint(settings, base, moving, anchor, axis);
    }
  }
}

export class PlanckJoint implements Constraint {
  readonly planck: Planck.Joint;

  constructor(
    private readonly world: Planck.World,
    ground: Planck.Body,
    definition: JointDefinition,
  ) {
    this.planck = buildJoint(definition, ground);
    world.createJoint(this.planck);
  }

  get anchor(): Position {
    return this.planck.getAnchorB();
  }

  get baseAnchor(): Position {
    return this.planck.getAnchorA();
  }

  get motorSpeed(): number | undefined {
    const motor = this.planck as Planck.RevoluteJoint;
    return motor.isMotorEnabled() ? motor.getMotorSpeed() : undefined;
  }
  set motorSpeed(speed: number | undefined) {
    const motor = this.planck as Planck.RevoluteJoint;
    motor.setMotorSpeed(speed ?? 0);
    motor.enableMotor(speed !== undefined);
  }

  setTarget(target: Position): void {
    (this.planck as Planck.MouseJoint).setTarget(target);
  }

  destroy(): void {
    this.world.destroyJoint(this.planck);
  }
}
