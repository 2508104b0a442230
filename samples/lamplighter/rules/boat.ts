import type { Position } from 'inkframe';
import type { Obstacle, World } from 'inkframe/physics';
import { HARBOUR } from './chart';

const THRUST = 330;
const KEEL = 3.2;
const DASH_SPEED = 270;
const DASH_REST = 1.3;

/** A hull that turns towards the helm, and slides until its keel bites. */
export class Boat {
  readonly hull: Obstacle;
  /** Where to draw it: the world keeps this between the last two steps. */
  readonly pose = { ...HARBOUR, rotation: 0 };
  /** Seconds until it can dash again. */
  rest = 0;

  constructor(world: World) {
    const feel = { linearDamping: 1.25, restitution: 0.45, friction: 0, density: 3 };
    this.hull = world.add({ shape: 'capsule', width: 50, height: 22, ...HARBOUR, ...feel });
    this.hull.node = this.pose;
  }

  get speed(): number {
    return Math.hypot(this.hull.velocityX, this.hull.velocityY);
  }

  steer(helm: Position, step: number): void {
    const { hull } = this;
    const cos = Math.cos(hull.rotation);
    const sin = Math.sin(hull.rotation);
    const effort = Math.hypot(helm.x, helm.y);
    const off = effort && Math.atan2(helm.y * cos - helm.x * sin, helm.x * cos + helm.y * sin);
    const turn = Math.max(-4.6, Math.min(4.6, off * 6));
    hull.angularVelocity += (turn - hull.angularVelocity) * 11 * step;
    const ahead = THRUST * effort * (0.65 + 0.35 * Math.cos(off)) * hull.mass;
    const slip = (hull.velocityY * cos - hull.velocityX * sin) * KEEL * hull.mass;
    hull.applyForce(cos * ahead + sin * slip, sin * ahead - cos * slip);
    this.rest = Math.max(0, this.rest - step);
  }

  /** Returns whether it was ready to. */
  dash(): boolean {
    if (this.rest > 0) return false;
    const { hull } = this;
    const impulse = DASH_SPEED * hull.mass;
    hull.applyImpulse(Math.cos(hull.rotation) * impulse, Math.sin(hull.rotation) * impulse);
    this.rest = DASH_REST;
    return true;
  }
}
