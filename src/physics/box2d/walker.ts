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
  slopeSin = 0.5;
  slopeCos = 0.5;
  stepHeight = 0.5;
  /** What it stands on, and the normal there. */
  ground: Piece | undefined;
  groundX = 0.5;
  groundY = 0.5;
  /** What stopped the latest `walk` or `fall`. */
  blocker: Box2dBody | undefined;

  constructor(private readonly near: Surroundings) {}

  /** Whether the surface that was found last is flat enough to stand on. */
  get foundGround(): boolean {
    return -this.near.normalY >= this.slopeCos - 1e-9;
  }

  /** Goes straight, as far as it can. Says whether it hit anything. */
  go(x: number, y: number): boolean {
    const { near } = this;
    const hit = near.sweep(x, y);
    near.x += x * near.fraction;
    near.y += y * near.fraction;
    return hit;
  }

  /** Goes along whatever is in the way. */
  slide(x: number, y: number): void {
    const { near } = this;
    for (let i = 0; i < 3 && this.go(x, y); i++) {
      const into = x * near.normalX + y * near.normalY;
      x = (x - into * near.normalX) * (1 - near.fraction);
      y = (y - into * near.normalY) * (1 - near.fraction);
    }
  }

  /** Goes sideways and up slopes, at the same speed across. It climbs steps if it is `grounded`. */
  walk(across: number, grounded: boolean): void {
    const { near } = this;
    this.blocker = undefined;
    let rise = 0;
    for (let i = 0; i < MAX_BOUNCES && across !== 0 && this.go(across, across * rise); i++) {
      across *= 1 - near.fraction;
      const { body } = near.piece!;
      if (this.foundGround) rise = -near.normalX / near.normalY;
      else if (grounded && this.climb(across)) return;
      else {
        this.blocker = body;
        return;
      }
    }
  }

  /** Goes up or down, and along what is too steep to stop it. */
  fall(down: number): void {
    const { near } = this;
    this.blocker = undefined;
    let x = 0;
    let y = down;
    let lean = 0;
    for (let i = 0; i < MAX_BOUNCES && this.go(x, y); i++) {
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

  /** Goes down to the ground, if there is any within `depth`. */
  settle(depth: number): boolean {
    const { near } = this;
    if (!near.sweep(0, depth) || !this.foundGround) return false;
    near.y += depth * near.fraction;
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
        if (this.foundGround) this.slide(0, depth / normalY);
        else this.slide(depth * normalX, depth * normalY);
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
  private climb(across: number): boolean {
    const { near } = this;
    const { x, y } = near;
    if (this.stepHeight === 0) return false;
    this.go(0, -this.stepHeight);
    this.go(across, 0);
    const advanced = Math.abs(near.x - x) > 2 * TOUCH;
    if (advanced && this.go(0, y - near.y + FEEL) && this.foundGround) return true;
    near.x = x;
    near.y = y;
    return false;
  }
}
