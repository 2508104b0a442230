// Spreading a channel over its neighbours, for blurs, shadows and borders.

const MAX_KEPT = 1 << 16;

/** Working memory that small jobs reuse: for a glyph, allocating it costs as much as the work. */
export class Scratch {
  private kept: Float32Array | undefined;

  /** At least `length` numbers of any value, which are the caller's until the next call. */
  take(length: number): Float32Array {
    if (length > MAX_KEPT) return new Float32Array(length);
    return (this.kept ??= new Float32Array(MAX_KEPT));
  }
}

/** Cuts the bell where it is half height at half way, and lowers it to end at zero. */
const STEEPNESS = 2.5;
const FOOT = Math.exp(-STEEPNESS);

/**
 * The weight at `distance` within `radius`: 1 over the part that `strength` makes solid, then a
 * bell down to 0. The last pixel is never solid, so an edge is always smooth.
 */
export function falloff(distance: number, radius: number, strength: number): number {
  const soft = Math.max(1, radius * (1 - strength));
  const left = (radius - distance) / soft;
  if (left <= 0) return 0;
  if (left >= 1) return 1;
  // Over a single pixel, a straight ramp is the area that is covered.
  if (soft === 1) return left;
  return (Math.exp(-STEEPNESS * (1 - left) ** 2) - FOOT) / (1 - FOOT);
}

const between = new Scratch();

/** The weights of a blur along one axis. They are odd in number and add up to 1. */
export function blurKernel(radius: number, strength: number): Float32Array {
  const reach = Math.max(0, Math.ceil(radius - 0.5));
  const kernel = new Float32Array(2 * reach + 1);
  let sum = 0;
  for (let i = -reach; i <= reach; i++) {
    sum += kernel[reach + i] = falloff(Math.abs(i) - 0.5, radius, strength);
  }
  for (let i = 0; i < kernel.length; i++) kernel[i] /= sum;
  return kernel;
}

/**
 * Blurs one channel into `result`, which is larger by half a kernel on each side, so that nothing
 * is lost. It may be `plane` itself, if that is long enough.
 */
export function convolve(
  plane: Float32Array,
  width: number,
  height: number,
  across: Float32Array,
  down: Float32Array,
  result: Float32Array,
): void {
  const length = width + across.length - 1;
  const turned = between.take(length * height);
  spreadRows(plane, width, height, across, turned);
  spreadRows(turned, height, length, down, result);
}

/**
 * Blurs each row and stores it as a column, so that a second call does the other axis. Four rows
 * share a loop, as its upkeep outweighs a short kernel. At the end, the last row stands in for more.
 */
function spreadRows(
  plane: Float32Array,
  width: number,
  height: number,
  kernel: Float32Array,
  turned: Float32Array,
): void {
  const taps = kernel.length;
  const length = width + taps - 1;
  for (let y0 = 0; y0 < height; y0 += 4) {
    const y1 = Math.min(y0 + 1, height - 1);
    const y2 = Math.min(y0 + 2, height - 1);
    const y3 = Math.min(y0 + 3, height - 1);
    const row0 = y0 * width;
    const row1 = y1 * width;
    const row2 = y2 * width;
    const row3 = y3 * width;
    for (let x = 0, column = 0; x < length; x++, column += height) {
      const end = x < width ? x + 1 : width;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = x < taps ? 0 : x - taps + 1; i < end; i++) {
        const weight = kernel[x - i];
        a += plane[row0 + i] * weight;
        b += plane[row1 + i] * weight;
        c += plane[row2 + i] * weight;
        d += plane[row3 + i] * weight;
      }
      turned[column + y0] = a;
      turned[column + y1] = b;
      turned[column + y2] = c;
      turned[column + y3] = d;
    }
  }
}
