import type { Box2dBody } from './box2d-body';
import type { Piece } from './piece';
import { type Surroundings, TOUCH } from './surroundings';

/** In metres: how far off a surface may be and still be felt. */
export const FEEL = 1e-3;
/** In metres. A dynamic body rests about this deep in what it touches. */
const GIVE = 0.03;
const MAX_BOUNCES = 8;

/** The ways in which a character's box moves through its surroundings. Up is always -y. */
export class Walker {
  /** The sine and cosine of the steepest slope that is ground. */
  slopeSin = 0;
  slopeCos = 0;
  stepHeight = 0;
  /** How far `walk` and `fall` are to go, and how far down `settle` looks. */
  across = 0;
  down = 0;
  dip = 0;
  /** What it stands on, and the normal there. */
  ground: Piece | undefined;
  groundX = 0;
  groundY = 0;
  /** What stopped the latest `walk` or `fall`. */
  blocker: Box2dBody | undefined;

  constructor(private readonly near: Surroundings) {}

  /** Whether the surface that was found last is flat enough to stand on. */
  get foundGround(): boolean {
    return -this.near.normalY >= this.slopeCos - 1e-9;
  }

  /** Goes sideways and up slopes, at the same speed across. It climbs steps if it is `grounded`. */
  walk(grounded: boolean): void {
    const { near } = this;
    this.blocker = undefined;
    let rise = 0;
    for (let i = 0; i < MAX_BOUNCES && this.across !== 0; i++) {
      if (!near.aim(this.across, this.across * rise).go()) return;
      this.across *= 1 - near.fraction;
      const { body } = near.piece!;
      if (this.foundGround) rise = -near.normalX / near.normalY;
      else {
        if (!grounded || !this.climb()) this.blocker = body;
        return;
      }
    }
  }

  /** Goes up or down, and along what is too steep to stop it. */
  fall(): void {
    const { near, down } = this;
    this.blocker = undefined;
    let x = 0;
    let y = down;
    let lean = 0;
    for (let i = 0; i < MAX_BOUNCES && near.aim(x, y).go(); i++) {
      const isWedged = lean * near.normalX < 0;
      if (isWedged || Math.abs(near.normalY) >= this.slopeCos - 1e-9) {
        this.blocker = near.piece!.body;
        if (down > 0) this.stand(isWedged);
        return;
      }
      lean = near.normalX;
      y *= 1 - near.fraction;
      x = (-y * near.normalY) / near.normalX;
    }
  }

  /** Goes down to the ground, if there is any within `dip`. */
  settle(): boolean {
    const { near } = this;
    if (!near.aim(0, this.dip).sweep() || !this.foundGround) return false;
    near.y += this.dip * near.fraction;
    this.stand(false);
    return true;
  }

  /** Gets out of what has moved into it. Says whether there is no room to. */
  escape(step: number): boolean {
    const { near } = this;
    for (let pass = 0; pass < 4; pass++) {
      let deepest = 0;
      for (let i = 0; i < near.count; i++) {
        if (!near.measure(i)) continue;
        const { depth, normalX, normalY } = near;
        const { body } = near.piece!;
        if (body.oneWay || body.type === 'dynamic') {
          // These only lift it, and only by as much as they rose.
          if (!this.foundGround || near.piece === near.passedPiece) continue;
          const piece = near.piece!;
          const rose =
            piece.reach(normalX, normalY, false) -
            piece.reach(normalX, normalY, body.before.step === step);
          if (depth > rose + (body.oneWay ? 10 * TOUCH : GIVE)) continue;
        } else deepest = Math.max(deepest, depth);
        if (this.foundGround) near.aim(0, depth / normalY).slide();
        else near.aim(depth * normalX, depth * normalY).slide();
      }
      if (deepest < (pass === 3 ? GIVE : TOUCH)) return false;
    }
    return true;
  }

  private stand(wedged: boolean): void {
    const { near } = this;
    this.ground = near.piece;
    this.groundX = wedged ? 0 : near.normalX;
    this.groundY = wedged ? -1 : near.normalY;
  }

  /** Tries to go over what is in the way: up, across and down again. */
  private climb(): boolean {
    const { near } = this;
    const { x, y } = near;
    if (this.stepHeight === 0) return false;
    near.aim(0, -this.stepHeight).go();
    near.aim(this.across, 0).go();
    const advanced = Math.abs(near.x - x) > 2 * TOUCH;
    if (advanced && near.aim(0, y - near.y + FEEL).go() && this.foundGround) return true;
    near.x = x;
    near.y = y;
    return false;
  }
}
