import type * as planck from 'planck';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import type { Constraint } from './engine';
import type { JointDefinition, JointOptions } from './joint-options';
import type { Obstacle } from './obstacle';
import { PlanckJoint } from './planck/planck-joint';
import { planckOnly } from './planck/planck-only';
import { checkQuantity, toMeters, toPixels } from './units';
import type { World } from './world';

/** A constraint made by `world.addJoint`. It goes when either of its obstacles does. */
export class Joint {
  readonly type: JointOptions['type'];
  readonly a: Obstacle;
  readonly b: Obstacle | undefined;

  readonly #constraint: Constraint;

  /** @internal */
  constructor(
    readonly world: World,
    { type, moving, base }: JointDefinition,
    constraint: Constraint,
  ) {
    this.#constraint = constraint;
    this.type = type;
    this.a = moving.owner;
    this.b = base?.owner;
  }

  /** In a `new World()`, planck's own joint, in metres. Its body B is `a`, and its body A is `b`. */
  get planck(): planck.Joint {
    if (this.#constraint instanceof PlanckJoint) return this.#constraint.planck;
    throw planckOnly('joint.planck');
  }

  get removed(): boolean {
    return !this.world.joints.has(this);
  }

  /** Where it holds `a`, in the world. */
  get anchorA(): Position {
    return toPixels(this.#constraint.anchor, this.world.pixelsPerMeter);
  }

  /** Where it holds `b` or the world. For a mouse joint, that is its target. */
  get anchorB(): Position {
    return toPixels(this.#constraint.baseAnchor, this.world.pixelsPerMeter);
  }

  /** The speed of a revolute, wheel or prismatic joint's motor. `undefined` turns it off. */
  get motorSpeed(): number | undefined {
    const speed = this.#hasMotor ? this.#constraint.motorSpeed : undefined;
    return speed === undefined ? undefined : speed * this.#speedUnit;
  }
  set motorSpeed(speed: number | undefined) {
    this.#checkPresent();
    if (!this.#hasMotor) throw this.#lacks('motor', 'a revolute, wheel or prismatic');
    const converted = checkQuantity("A joint's motorSpeed", speed ?? 0) / this.#speedUnit;
    this.#constraint.motorSpeed = speed === undefined ? undefined : converted;
  }

  /** Moves the point that a mouse joint pulls towards. */
  setTarget(x: number, y: number): void {
    this.#checkPresent();
    if (this.type !== 'mouse') throw this.#lacks('target', 'a mouse');
    this.#constraint.setTarget(toMeters("a joint's target", x, y, this.world.pixelsPerMeter));
  }

  /** Lets go. Doing so again does nothing. */
  remove(): void {
    this.world.remove(this);
  }

  get #hasMotor(): boolean {
    return this.type === 'revolute' || this.type === 'wheel' || this.type === 'prismatic';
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
