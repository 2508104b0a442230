import { Kind, Word } from '../../gpu/quad-record';
import type { Texture } from '../../gpu/texture';
import { type Batch, quadFloats, quadInts } from './batch';
import type { Transform } from '../transform';

const floats = quadFloats;
const ints = quadInts;

const TURN = 2 * Math.PI;

// Math.sin and Math.cos would take half of a sprite's time. A table, corrected by the first terms
// of the Taylor series, is exact to more digits than a vertex holds.
const STEPS = 256;
const STEP = TURN / STEPS;
const SINES = Float64Array.from({ length: STEPS }, (_, step) => Math.sin(step * STEP));

/** Less slant than this is what rounding leaves of a quarter turn. */
const UPRIGHT = 1e-7;
/** The nudge sends both edges of a sprite at half a pixel the same way, whatever their rounding errors. */
const HALF = 0.500001;

/**
 * A rectangle on its way into the batch: set the fields, then `draw`. They are fields and not
 * arguments because V8 allocates for each fraction that is passed to a function it does not inline.
 */
export class Quad {
  /** The pivot, in the units of the transform. */
  x = 0;
  y = 0;
  rotation = 0;
  /** The edges, measured from the pivot before rotation. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The edges in the texture, from 0 to 1. */
  u0 = 0;
  v0 = 0;
  u1 = 0;
  v1 = 0;
  /** Packed, with straight alpha. */
  color = 0;

  constructor(
    readonly batch: Batch,
    readonly transform: Transform,
  ) {}

  draw(texture: Texture | null): void {
    // This comes first: what is read before a call has to be saved on the stack around it.
    const slot = this.batch.reserve(texture) | 0;
    const { batch, transform, rotation } = this;
    const at = batch.end;
    batch.end = at + Word.Count;
    floats[at + Word.Uv] = this.u0;
    floats[at + Word.Uv + 1] = this.v0;
    floats[at + Word.Uv + 2] = this.u1;
    floats[at + Word.Uv + 3] = this.v1;
    ints[at + Word.Color] = this.color;
    const snaps = texture !== null && texture.filter === 'nearest';
    const { a } = transform;
    if (rotation === 0 || snaps || transform.b !== 0 || transform.c !== 0 || transform.d !== a) {
      ints[at + Word.Info] = Kind.Corners | slot;
      return this.placeCorners(at, snaps);
    }
    floats[at + Word.Diagonal] = this.left;
    floats[at + Word.Diagonal + 1] = this.top;
    floats[at + Word.Diagonal + 2] = this.right;
    floats[at + Word.Diagonal + 3] = this.bottom;
    floats[at + Word.Sides] = a * this.x + transform.e;
    floats[at + Word.Sides + 1] = a * this.y + transform.f;
    floats[at + Word.Sides + 2] = rotation - Math.floor(rotation * (1 / TURN) + 0.5) * TURN;
    floats[at + Word.Sides + 3] = a;
    ints[at + Word.Info] = Kind.Turned | slot;
  }

  /** Like `draw`, with the picture mirrored in its diagonal by a swap of the other two corners. */
  drawTransposed(texture: Texture): void {
    this.draw(texture);
    const at = this.batch.end - Word.Count;
    if (ints[at + Word.Info] >= Kind.Turned) this.placeCorners(at, false);
    ints[at + Word.Info] = Kind.Corners | texture.slot;
    for (let word = at + Word.Sides; word < at + Word.Sides + 2; word++) {
      const second = floats[word];
      floats[word] = floats[word + 2];
      floats[word + 2] = second;
    }
  }

  /** Works the corners out here, for what the vertex shader cannot turn or must not round. */
  private placeCorners(at: number, snaps: boolean): void {
    const { transform, rotation } = this;
    let { a, b, c, d } = transform;
    const x = a * this.x + c * this.y + transform.e;
    const y = b * this.x + d * this.y + transform.f;

    if (rotation !== 0) {
      const step = Math.floor(rotation * (1 / STEP) + 0.5);
      const rest = rotation - step * STEP;
      const restCos = 1 - rest * rest * 0.5;
      const restSin = rest - rest * rest * rest * (1 / 6);
      const index = step & (STEPS - 1);
      const stepSin = SINES[index];
      const stepCos = SINES[(index + STEPS / 4) & (STEPS - 1)];
      const sin = stepSin * restCos + stepCos * restSin;
      const cos = stepCos * restCos - stepSin * restSin;
      a = transform.a * cos + transform.c * sin;
      b = transform.b * cos + transform.d * sin;
      c = transform.c * cos - transform.a * sin;
      d = transform.d * cos - transform.b * sin;
    }

    const { left, top, right, bottom } = this;
    floats[at + Word.Diagonal] = x + a * left + c * top;
    floats[at + Word.Diagonal + 1] = y + b * left + d * top;
    floats[at + Word.Diagonal + 2] = x + a * right + c * bottom;
    floats[at + Word.Diagonal + 3] = y + b * right + d * bottom;
    floats[at + Word.Sides] = x + a * right + c * top;
    floats[at + Word.Sides + 1] = y + b * right + d * top;
    floats[at + Word.Sides + 2] = x + a * left + c * bottom;
    floats[at + Word.Sides + 3] = y + b * left + d * bottom;

    // Between pixels, samples fall on the edges of texels, and pixel art doubles some and loses
    // others. So an upright quad moves its corners to the nearest corners of pixels.
    if (!snaps) return;
    if (Math.abs(b) + Math.abs(c) < UPRIGHT) {
      floats[at] = floats[at + 6] = Math.floor(x + a * left + HALF);
      floats[at + 1] = floats[at + 5] = Math.floor(y + d * top + HALF);
      floats[at + 2] = floats[at + 4] = Math.floor(x + a * right + HALF);
      floats[at + 3] = floats[at + 7] = Math.floor(y + d * bottom + HALF);
    } else if (Math.abs(a) + Math.abs(d) < UPRIGHT) {
      floats[at] = floats[at + 4] = Math.floor(x + c * top + HALF);
      floats[at + 1] = floats[at + 7] = Math.floor(y + b * left + HALF);
      floats[at + 2] = floats[at + 6] = Math.floor(x + c * bottom + HALF);
      floats[at + 3] = floats[at + 5] = Math.floor(y + b * right + HALF);
    }
  }
}
