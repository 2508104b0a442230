import { InkframeError } from '../../core/errors';
import type { Position } from '../../core/geometry';
import type { Obstacle } from '../obstacle';
import type { BodyDefinition, ObstacleType } from '../obstacle-options';
import { Box2dBody } from './box2d-body';
import type { Box2dEngine } from './box2d-engine';
import { clamp } from './structs';
import { Surroundings } from './surroundings';
import { FEEL, Walker } from './walker';

/** How a character moves, checked and in metres. */
export interface Gait {
  halfWidth: number;
  halfHeight: number;
  mass: number;
  maxSlope: number;
  stepHeight: number;
  maxFallSpeed: number;
  pushForce: number;
  coyoteTime: number;
  jumpBuffer: number;
}

/** In metres a second, as for Box2D's own bodies. */
const MAX_SPEED = 400;
/** Seconds for which a platform that was dropped through cannot catch it again. */
const DROP_TIME = 0.2;

/** To Box2D a kinematic box, which is put where it has walked to after each step. */
export class CharacterBody extends Box2dBody {
  readonly walker: Walker;
  wall: Box2dBody | undefined;
  wallSide: -1 | 0 | 1 = 0;
  ceiling: Box2dBody | undefined;
  airTime = 0;
  landingSpeed = 0;
  jumped = false;
  crushed = false;

  private readonly near: Surroundings;
  private readonly velocity: Position;
  private readonly force = { x: 0, y: 0 };
  /** The point of the ground that it rides on: in the ground's coordinates, and where that was. */
  private readonly seat = { localX: 0, localY: 0, x: 0, y: 0 };
  /** The jump that was asked for, and for how many seconds more the wish holds. */
  private readonly wish = { height: 0, time: -1 };
  /** Whether it has been on the ground since it last went up. */
  private mayJump = false;
  private dropping = false;
  private dropTime = 0;
  /** What it told the tracker that it touches: the ground, a wall and the ceiling. */
  private readonly touched: (Box2dBody | undefined)[] = [undefined, undefined, undefined];
  /** Of the step that is under way: its gravity, how fast the ground sinks, and its own velocity. */
  private readonly now = { gravity: 0, groundSpeed: 0, speedX: 0, speedY: 0 };
  private readonly push = { x: 0, y: 0 };

  constructor(
    engine: Box2dEngine,
    owner: Obstacle,
    definition: BodyDefinition,
    private readonly gait: Gait,
  ) {
    super(engine, owner, { ...definition, linearVelocity: { x: 0, y: 0 } }, true);
    this.velocity = { x: 0, y: 0 };
    this.setVelocity(definition.linearVelocity.x, definition.linearVelocity.y);
    this.near = new Surroundings(engine, gait.halfWidth, gait.halfHeight);
    this.walker = new Walker(this.near);
    this.walker.slopeSin = Math.sin(gait.maxSlope);
    this.walker.slopeCos = Math.cos(gait.maxSlope);
    this.walker.stepHeight = gait.stepHeight;
    engine.walkers.push(this);
  }

  override get isActive(): boolean {
    return true;
  }
  override get velocityX(): number {
    return this.velocity.x;
  }
  override get velocityY(): number {
    return this.velocity.y;
  }
  override get mass(): number {
    return this.gait.mass;
  }

  /** Its own pose is the exact one. */
  override moved(): void {}

  /** To Box2D it is immovable, so it would hold down a seesaw or a lift that it stands on. */
  override accepts(other: Box2dBody): boolean {
    return other !== this.walker.ground?.body;
  }

  override setType(type: ObstacleType): void {
    if (type !== 'kinematic') throw refusal('change its type');
  }

  override setSpin(spin: number): void {
    if (spin !== 0) throw refusal('turn');
  }

  override place(x: number, y: number, angle: number): void {
    if (angle !== 0) throw refusal('turn');
    super.place(x, y, 0);
  }

  override setVelocity(x: number, y: number): void {
    this.velocity.x = clamp(x, MAX_SPEED);
    this.velocity.y = clamp(y, MAX_SPEED);
  }

  override applyForce({ x, y }: Position): void {
    this.force.x += x;
    this.force.y += y;
  }

  override applyImpulse({ x, y }: Position): void {
    this.setVelocity(this.velocity.x + x / this.mass, this.velocity.y + y / this.mass);
  }

  override destroy(): void {
    const { walkers } = this.engine;
    walkers.splice(walkers.indexOf(this), 1);
    super.destroy();
  }

  jump(height: number): void {
    this.wish.height = height;
    this.wish.time = this.gait.jumpBuffer;
  }

  dropThrough(): boolean {
    const ground = this.walker.ground?.body;
    return (this.dropping = !!ground && ground.oneWay && !ground.destroyed);
  }

  advance(seconds: number): void {
    const { near, walker, velocity, force, gait, seat, engine, now } = this;
    // A jump to another place leaves the ground behind.
    const stayed = Math.abs(this.x - seat.x) + Math.abs(this.y - seat.y) < gait.halfWidth;
    const ground = stayed && !walker.ground?.body.destroyed ? walker.ground?.body : undefined;
    let carryX = 0;
    let carryY = 0;
    if (ground) {
      carryX = ground.x + ground.cos * seat.localX - ground.sin * seat.localY - seat.x;
      carryY = ground.y + ground.sin * seat.localX + ground.cos * seat.localY - seat.y;
    }

    now.gravity = engine.gravity.y * this.gravityScale;
    now.groundSpeed = carryY / seconds;
    const pull = now.gravity + force.y / gait.mass;
    const pullX = engine.gravity.x * this.gravityScale + force.x / gait.mass;
    force.x = force.y = 0;
    this.takeOff(seconds);
    const startY = velocity.y;
    const fastest = Math.min(MAX_SPEED, Math.max(gait.maxFallSpeed, pull > 0 ? 0 : startY));
    velocity.x = clamp(velocity.x + pullX * seconds, MAX_SPEED);
    velocity.y = Math.max(-MAX_SPEED, Math.min(startY + pull * seconds, fastest));
    const across = velocity.x * seconds;
    // The mean of the two speeds makes a jump as high at any rate of steps.
    const down = ((Math.min(startY, fastest) + velocity.y) / 2) * seconds;
    const dip = (Math.abs(across) * walker.slopeSin) / walker.slopeCos + gait.stepHeight + FEEL;
    const way = Math.abs(carryX) + Math.abs(carryY) + Math.abs(across) + Math.abs(down) + dip;
    near.reach = way + 2 * Math.max(gait.halfWidth, gait.halfHeight);
    near.gather(this);
    walker.across = across;
    walker.down = down;
    walker.dip = dip;

    if (ground && Math.abs(carryX) + Math.abs(carryY) > 1e-12) {
      near.passedBody = ground;
      near.aim(carryX, carryY).slide();
      near.passedBody = undefined;
    }
    this.crushed = walker.escape(engine.steps);
    const dropped = this.drop(ground !== undefined, seconds);
    const grounded = ground !== undefined && !dropped && startY >= 0 && pull > 0;

    walker.ground = undefined;
    walker.walk(grounded);
    now.speedX = velocity.x;
    now.speedY = velocity.y;
    if (walker.blocker?.type === 'dynamic') this.shove(walker.blocker, seconds);
    else if (walker.blocker) velocity.x = 0;
    if (!grounded || !walker.settle()) {
      walker.fall();
      walker.dip = FEEL;
      if (walker.blocker && down * velocity.y > 0) velocity.y = 0;
      if (!walker.ground && velocity.y >= 0 && pull >= 0) walker.settle();
    }
    if (walker.ground) velocity.y = 0;
    this.landingSpeed = walker.ground && !ground ? Math.max(0, now.speedY) : 0;
    this.finish(seconds);
    this.feel();
  }

  /** Grants the wish for a jump, if it may. A rising platform adds its own speed. */
  private takeOff(seconds: number): void {
    const { wish } = this;
    const { gravity, groundSpeed } = this.now;
    const may = this.mayJump && this.airTime <= this.gait.coyoteTime && !this.dropping;
    this.jumped = wish.time >= 0 && may && gravity > 0;
    if (this.jumped) {
      this.velocity.y = Math.min(0, groundSpeed) - Math.sqrt(2 * gravity * wish.height);
    }
    wish.time = this.jumped || this.dropping ? -1 : Math.max(-1, wish.time - seconds);
    if (this.velocity.y < 0) this.mayJump = false;
  }

  /** Sinks a little into a one-way platform, after which it does not stop the character. */
  private drop(grounded: boolean, seconds: number): boolean {
    const { near, walker } = this;
    const wanted = this.dropping && grounded;
    this.dropping = false;
    this.dropTime = Math.max(0, this.dropTime - seconds);
    if (this.dropTime === 0) near.passedPiece = undefined;
    if (!wanted) return false;
    near.passesOneWay = true;
    const isFree = !near.aim(0, 2 * FEEL).sweep();
    near.passesOneWay = false;
    if (!isFree) return false;
    near.y += 2 * FEEL;
    near.passedPiece = walker.ground;
    this.dropTime = DROP_TIME;
    this.velocity.y += Math.max(0, this.now.groundSpeed);
    this.mayJump = false;
    return true;
  }

  /** Brings a body up to its own speed, with no more than its strength. */
  private shove(body: Box2dBody, seconds: number): void {
    const lack = this.velocity.x - body.velocityX;
    if (lack * this.velocity.x <= 0) return;
    this.push.x = clamp(lack * body.mass, this.gait.pushForce * seconds);
    this.push.y = 0;
    body.applyImpulse(this.push, undefined);
  }

  /** Tells Box2D where it has got to, and notes where it stands. */
  private finish(seconds: number): void {
    const { near, seat, heap } = this;
    if (this.before.step !== this.engine.steps) this.keepPose();
    if (near.x !== this.x || near.y !== this.y) {
      this.x = near.x;
      this.y = near.y;
      this.sendPose();
      this.setAwake(true);
    }
    const ground = this.walker.ground?.body;
    this.airTime = ground ? 0 : this.airTime + seconds;
    if (!ground) return;
    this.mayJump = true;
    // Its own middle rides with the ground, so that a turning platform carries it round.
    seat.x = this.x;
    seat.y = this.y;
    seat.localX = ground.cos * (seat.x - ground.x) + ground.sin * (seat.y - ground.y);
    seat.localY = ground.cos * (seat.y - ground.y) - ground.sin * (seat.x - ground.x);
    if (ground.type !== 'dynamic') return;
    const weight = heap.vector(
      0,
      0,
      Math.min(this.mass, 10 * ground.mass) * clamp(this.now.gravity, 1e4),
    );
    const feet = heap.vector(1, this.x, this.y + this.gait.halfHeight);
    heap.c.b2Body_ApplyForce(heap.id(ground), weight, feet, this.x === this.before.x ? 0 : 1);
    if (this.landingSpeed > 0) ground.setAwake(true);
  }

  /** Finds the wall and the ceiling, and reports contacts, which Box2D has none of for two walls. */
  private feel(): void {
    const { near, walker } = this;
    near.normalX = walker.groundX;
    near.normalY = walker.groundY;
    this.touch(0, walker.ground?.body);

    const first = this.now.speedX < 0 ? -1 : 1;
    this.wallSide = this.feelsWall(first) ? first : this.feelsWall(-first) ? (-first as 1 | -1) : 0;
    this.wall = this.wallSide === 0 ? undefined : near.piece!.body;
    this.touch(1, this.wall);

    const isUnder = near.aim(0, -FEEL).sweep() && near.normalY >= walker.slopeCos - 1e-9;
    this.ceiling = isUnder ? near.piece!.body : undefined;
    this.touch(2, this.ceiling);
  }

  private feelsWall(side: number): boolean {
    const { near, walker } = this;
    return near.aim(side * FEEL, 0).sweep() && Math.abs(near.normalY) < walker.slopeCos - 1e-9;
  }

  /** The normal is the one that was found last. */
  private touch(slot: number, body: Box2dBody | undefined): void {
    const { contacts, scale } = this.engine;
    const old = this.touched[slot];
    if (body === old) return;
    this.touched[slot] = body;
    if (old) contacts.end(this, old);
    if (!body) return;
    const touch = contacts.begin(this, body);
    if (touch.state !== 'new' || touch.contact || !contacts.isHeard(this, body)) return;
    const { normalX, normalY } = this.near;
    const { speedX, speedY } = this.now;
    const contact = touch.describe();
    const way = contact.a === this.owner ? -1 : 1;
    contact.normalX = normalX * way + 0;
    contact.normalY = normalY * way + 0;
    contact.x = (this.x - Math.sign(normalX) * this.gait.halfWidth) * scale;
    contact.y = (this.y - Math.sign(normalY) * this.gait.halfHeight) * scale;
    contact.impulse = Math.max(0, -(speedX * normalX + speedY * normalY)) * this.mass * scale;
  }
}

function refusal(action: string): InkframeError {
  return new InkframeError('invalid-state', `A character cannot ${action}. Use world.add().`);
}
