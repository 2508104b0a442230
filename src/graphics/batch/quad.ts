import type { Texture } from '../../gpu/texture';
import { type Batch, QUAD_WORDS, VERTEX_WORDS, vertexFloats, vertexInts } from './batch';
import type { Transform } from '../transform';

const floats = vertexFloats;
const ints = vertexInts;

// Math.sin and Math.cos would take half of a sprite's time. A table, corrected by the first terms
// of the Taylor series, is exact to more digits than a vertex holds.
const STEPS = 256;
const STEP = (2 * Math.PI) / STEPS;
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

    const { left, top, right, bottom, u0, v0, u1, v1, color } = this;
    const at = batch.end;
    batch.end = at + QUAD_WORDS;
    floats[at] = x + a * left + c * top;
    floats[at + 1] = y + b * left + d * top;
    floats[at + 2] = u0;
    floats[at + 3] = v0;
    ints[at + 4] = color;
    floats[at + 5] = slot;
    floats[at + 6] = x + a * right + c * top;
    floats[at + 7] = y + b * right + d * top;
    floats[at + 8] = u1;
    floats[at + 9] = v0;
    ints[at + 10] = color;
    floats[at + 11] = slot;
    floats[at + 12] = x + a * right + c * bottom;
    floats[at + 13] = y + b * right + d * bottom;
    floats[at + 14] = u1;
    floats[at + 15] = v1;
    ints[at + 16] = color;
    floats[at + 17] = slot;
    floats[at + 18] = x + a * left + c * bottom;
    floats[at + 19] = y + b * left + d * bottom;
    floats[at + 20] = u0;
    floats[at + 21] = v1;
    ints[at + 22] = color;
    floats[at + 23] = slot;

    // Between pixels, samples fall on the edges of texels, and pixel art doubles some and loses
    // others. So an upright quad moves its corners to the nearest corners of pixels.
    if (texture === null || texture.filter !== 'nearest') return;
    if (Math.abs(b) + Math.abs(c) < UPRIGHT) {
      floats[at] = floats[at + 18] = Math.floor(x + a * left + HALF);
      floats[at + 6] = floats[at + 12] = Math.floor(x + a * right + HALF);
      floats[at + 1] = floats[at + 7] = Math.floor(y + d * top + HALF);
      floats[at + 13] = floats[at + 19] = Math.floor(y + d * bottom + HALF);
    } else if (Math.abs(a) + Math.abs(d) < UPRIGHT) {
      floats[at] = floats[at + 6] = Math.floor(x + c * top + HALF);
      floats[at + 12] = floats[at + 18] = Math.floor(x + c * bottom + HALF);
      floats[at + 1] = floats[at + 19] = Math.floor(y + b * left + HALF);
      floats[at + 7] = floats[at + 13] = Math.floor(y + b * right + HALF);
    }
  }

  /** Swaps the texture coordinates of the top right and bottom left of the quad just drawn. */
  transposeLast(): void {
    const u = this.batch.end - QUAD_WORDS + 2;
    floats[u + VERTEX_WORDS] = this.u0;
    floats[u + VERTEX_WORDS + 1] = this.v1;
    floats[u + 3 * VERTEX_WORDS] = this.u1;
    floats[u + 3 * VERTEX_WORDS + 1] = this.v0;
  }
}
