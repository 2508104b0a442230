import type { Obstacle } from '../../physics/obstacle';
import type { ByteReader, ByteWriter } from '../codec/bytes';
import type { PeerId } from '../transport';
import { Wedge } from './wedge';

/** A body's state in metres, as its owner reports it. */
export class Motion {
  resting = false;
  x = 0;
  y = 0;
  angle = 0;
  readonly velocity = { x: 0, y: 0 };
  spin = 0;

  read(input: ByteReader): this {
    this.resting = input.uint(1) === 1;
    this.x = input.float32(LIMIT);
    this.y = input.float32(LIMIT);
    this.angle = input.float32(LIMIT);
    this.velocity.x = this.resting ? 0 : input.float32(LIMIT);
    this.velocity.y = this.resting ? 0 : input.float32(LIMIT);
    this.spin = this.resting ? 0 : input.float32(LIMIT);
    return this;
  }
}

/** The most bytes that one body takes in a snapshot, with its id. */
export const MOTION_BYTES = 33;

const LIMIT = 1e7;
/** Errors below this, in metres or radians, are left alone so that bodies can fall asleep. */
const SLACK = 0.001;
/** Updates between checks that a body is still where its owner left it. */
const REST_CHECK = 30;
/** Updates between reports of a resting body, which mend a report lost to a change of owner. */
const REST_REPORT = 120;
/** Speeds below this, in metres or radians a second, count as none. */
const STILL = 0.01;

const bounded = (value: number): number => Math.min(Math.max(value || 0, -LIMIT), LIMIT);

/**
 * One player's copy of a shared obstacle. Every copy is simulated, so that it moves and collides
 * between snapshots; copies that are not the owner's are then eased towards what the owner saw.
 */
export class Replica {
  /** Whether the owner asked for it. The host merely looks after the rest. */
  held = false;
  /** Whether this player waits for the host to remove it. */
  leaving = false;
  /** The last pose that was reported, and whether the body rested there. */
  private readonly rest = { valid: false, x: 0, y: 0, angle: 0, at: 0 };
  private readonly error = { x: 0, y: 0, angle: 0, steps: 0 };
  private wedge = new Wedge();

  constructor(
    readonly id: number,
    readonly obstacle: Obstacle,
    /** Its factory and data as they were sent, for players who join later. */
    readonly recipe: Uint8Array,
    public owner: PeerId,
  ) {}

  handTo(owner: PeerId, held: boolean): void {
    if (owner !== this.owner)
      [this.rest.valid, this.error.steps, this.wedge] = [false, 0, new Wedge()];
    [this.owner, this.held] = [owner, held];
  }

  /** On the owner: writes the state, unless the others know it already. */
  report(out: ByteWriter, now: number): void {
    const body = this.obstacle.engineBody;
    const { x, y, angle } = body;
    const resting = !body.awake || body.type === 'static';
    const { rest } = this;
    const known = rest.valid && rest.x === x && rest.y === y && rest.angle === angle;
    if (resting && known && now - rest.at < REST_REPORT) return;
    this.remember(resting, x, y, angle, now);
    this.write(out, resting);
  }

  /** Writes its id and its motion. */
  write(out: ByteWriter, resting: boolean): void {
    const body = this.obstacle.engineBody;
    out.uint(this.id).uint(Number(resting));
    out.float32(bounded(body.x)).float32(bounded(body.y)).float32(bounded(body.angle));
    if (resting) return;
    out.float32(bounded(body.velocityX)).float32(bounded(body.velocityY));
    out.float32(bounded(body.spin));
  }

  /** For a player who joins late: starts from where the host has it. */
  start({ x, y, angle, velocity, spin }: Motion): void {
    const { obstacle } = this;
    const body = obstacle.engineBody;
    if (obstacle.removed) return;
    body.place(x, y, angle);
    body.setVelocity(velocity.x, velocity.y);
    body.setSpin(spin);
    obstacle.rememberPose();
    if (obstacle.node) obstacle.poseAt(1, obstacle.node);
  }

  /** On the others: takes the owner's velocity at once, and its pose over `steps` updates. */
  follow(motion: Motion, now: number, steps: number): void {
    const body = this.obstacle.engineBody;
    this.remember(motion.resting, motion.x, motion.y, motion.angle, now);
    // Any velocity but zero wakes a body: two owners' touching bodies would keep each other awake.
    const { velocity, spin } = motion;
    const still = Math.hypot(velocity.x, velocity.y) < STILL && Math.abs(spin) < STILL;
    body.setVelocity(still ? 0 : velocity.x, still ? 0 : velocity.y);
    body.setSpin(still ? 0 : spin);
    this.aim(motion, now, steps);
    this.wedge.reported(motion, now);
  }

  /** On the others, once an update. `jump` is the error, in metres, that is too large to ease. */
  ease(now: number, steps: number, jump: number): void {
    const { error, rest, obstacle } = this;
    // Something may have nudged this copy alone, and then the owner has nothing to report.
    if (rest.valid && now - rest.at >= REST_CHECK) {
      rest.at = now;
      if (this.aim(rest, now, steps)) {
        obstacle.setVelocity(0, 0);
        obstacle.angularVelocity = 0;
      }
    }
    const pinned = this.wedge.pins(now) && this.aim(rest, now, 1);
    if (error.steps === 0) return;
    const jumps = pinned || Math.hypot(error.x, error.y) > jump;
    if (jumps) error.steps = 1;
    const share = 1 / error.steps--;
    const body = obstacle.engineBody;
    body.place(
      body.x + error.x * share,
      body.y + error.y * share,
      body.angle + error.angle * share,
    );
    error.x *= 1 - share;
    error.y *= 1 - share;
    error.angle *= 1 - share;
    if (jumps) obstacle.rememberPose();
  }

  /** Returns whether there is anything to correct. */
  private aim(pose: { x: number; y: number; angle: number }, now: number, steps: number): boolean {
    const body = this.obstacle.engineBody;
    const { error } = this;
    error.x = pose.x - body.x;
    error.y = pose.y - body.y;
    const turn = pose.angle - body.angle;
    error.angle = Math.atan2(Math.sin(turn), Math.cos(turn));
    const off = Math.max(Math.abs(error.x), Math.abs(error.y), Math.abs(error.angle)) > SLACK;
    error.steps = off ? steps : 0;
    this.wedge.measured(Math.hypot(error.x, error.y, error.angle), now);
    return off;
  }

  private remember(valid: boolean, x: number, y: number, angle: number, now: number): void {
    const { rest } = this;
    rest.valid = valid;
    rest.x = x;
    rest.y = y;
    rest.angle = angle;
    rest.at = now;
  }
}
