import { InkframeError } from '../core/errors';
import { pastLimit } from '../core/validate';

export const MAX_DEPTH = 1024;
const WORDS = 6;

/** The current affine transform, (x, y) → (a·x + c·y + e, b·x + d·y + f), and a stack of them. */
export class Transform {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
  depth = 0;
  /** `pop` refuses to go below this depth. */
  floor = 0;

  private readonly stack = new Float64Array(MAX_DEPTH * WORDS);

  /** Replaces the current transform with a uniform scale. */
  reset(scale: number): void {
    this.a = this.d = scale;
    this.b = this.c = this.e = this.f = 0;
  }

  push(): void {
    if (this.depth === MAX_DEPTH) {
      throw pastLimit('The number of push() calls with no pop()', MAX_DEPTH + 1, MAX_DEPTH);
    }
    const { stack } = this;
    const at = this.depth++ * WORDS;
    stack[at] = this.a;
    stack[at + 1] = this.b;
    stack[at + 2] = this.c;
    stack[at + 3] = this.d;
    stack[at + 4] = this.e;
    stack[at + 5] = this.f;
  }

  pop(): void {
    if (this.depth === this.floor) {
      throw new InkframeError('invalid-state', 'Cannot pop(): there is no push() to match it.');
    }
    const { stack } = this;
    const at = --this.depth * WORDS;
    this.a = stack[at];
    this.b = stack[at + 1];
    this.c = stack[at + 2];
    this.d = stack[at + 3];
    this.e = stack[at + 4];
    this.f = stack[at + 5];
  }

  translate(x: number, y: number): void {
    this.e += this.a * x + this.c * y;
    this.f += this.b * x + this.d * y;
  }

  rotate(angle: number): void {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const { a, b, c, d } = this;
    this.a = a * cos + c * sin;
    this.b = b * cos + d * sin;
    this.c = c * cos - a * sin;
    this.d = d * cos - b * sin;
  }

  scale(x: number, y: number): void {
    this.a *= x;
    this.b *= x;
    this.c *= y;
    this.d *= y;
  }

  get isIdentity(): boolean {
    const { a, b, c, d, e, f } = this;
    return a === 1 && b === 0 && c === 0 && d === 1 && e === 0 && f === 0;
  }

  /** Whether it only moves, and scales both axes alike. Rotations that cancel leave a tiny rest. */
  get isUpright(): boolean {
    const rest = Math.abs(this.b) + Math.abs(this.c) + Math.abs(this.a - this.d);
    return rest < this.a * 1e-9;
  }
}
