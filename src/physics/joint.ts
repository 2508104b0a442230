import * as planck from 'planck';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { buildJoint, type JointOptions } from './joint-options';
import type { Obstacle } from './obstacle';
import { checkQuantity, toMeters, toPixels } from './units';
import type { World } from './world';

/** A constraint made by `world.addJoint`. It goes when either of its obstacles does. */
export class Joint {
  /** planck's own joint, which works in metres. Its body B is `a`, and its body A is `b`. */
  readonly planck: planck.Joint;
  readonly type: JointOptions['type'];
  readonly a: Obstacle;
  readonly b: Obstacle | undefined;

  /** @internal */
  constructor(
    readonly world: World,
    options: JointOptions,
  ) {
    this.planck = buildJoint(world, options);
    this.type = options.type;
    this.a = options.a;
    this.b = options.type === 'mouse' ? undefined : options.b;
    world.planck.createJoint(this.planck);
    this.a.awake = true;
    if (this.b) this.b.awake = true;
  }

  get removed(): boolean {
    return !this.world.joints.has(this);
  }

  /** Where it holds `a`, in the world. */
  get anchorA(): Position {
    return toPixels(this.planck.getAnchorB(), this.world.pixelsPerMeter);
  }

  /** Where it holds `b` or the world. For a mouse joint, that is its target. */
  get anchorB(): Position {
    return toPixels(this.planck.getAnchorA(), this.world.pixelsPerMeter);
  }

  /** The speed of a revolute, wheel or prismatic joint's motor. `undefined` turns it off. */
  get motorSpeed(): number | undefined {
    const motor = this.#motor;
    return motor?.isMotorEnabled() ? motor.getMotorSpeed() * this.#speedUnit : undefined;
  }
  set motorSpeed(speed: number | undefined) {
    this.#checkPresent();
    const motor = this.#motor;
    if (!motor) throw this.#lacks('motor', 'a revolute, wheel or prismatic');
    motor.setMotorSpeed(checkQuantity("A joint's motorSpeed", speed ?? 0) / this.#speedUnit);
    motor.enableMotor(speed !== undefined);
  }

  /** Moves the point that a mouse joint pulls towards. */
  setTarget(x: number, y: number): void {
    this.#checkPresent();
    if (!(this.planck instanceof planck.MouseJoint)) throw this.#lacks('target', 'a mouse');
    this.planck.setTarget(toMeters("a joint's target", x, y, this.world.pixelsPerMeter));
  }

  /** Lets go. Doing so again does nothing. */
  remove(): void {
    this.world.remove(this);
  }

  get #motor(): planck.RevoluteJoint | planck.WheelJoint | planck.PrismaticJoint | undefined {
    const joint = this.planck;
    const turns = joint instanceof planck.RevoluteJoint || joint instanceof planck.WheelJoint;
    return turns || joint instanceof planck.PrismaticJoint ? joint : undefined;
  }

  get #speedUnit(): number {
    return this.type === 'prismatic' ? this.world.pixelsPerMeter : 1;
  }

  #lacks(part: string, kind: string): InkframeError {
    return new InkframeError(
      'invalid-state',
      `A ${this.type} joint has no ${part}. Use ${kind} joint.`,
    );
  }

  #checkPresent(): void {
    if (!this.removed) return;
    throw new InkframeError(
      'disposed',
      `Cannot use this ${this.type} joint: it or one of its obstacles was removed. Check \`removed\` first.`,
    );
  }
}
