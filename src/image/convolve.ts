import { falloff } from './falloff';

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

/** Blurs one channel. The result is larger by half a kernel on each side, so nothing is lost. */
export function convolve(
  plane: Float32Array,
  width: number,
  height: number,
  across: Float32Array,
  down: Float32Array,
): Float32Array {
  const turned = spreadRows(plane, width, height, across);
  return spreadRows(turned, height, width + across.length - 1, down);
}

/** Blurs each row and stores it as a column, so that a second call does the other axis. */
function spreadRows(
  plane: Float32Array,
  width: number,
  height: number,
  kernel: Float32Array,
): Float32Array {
  const taps = kernel.length;
  const length = width + taps - 1;
  const turned = new Float32Array(length * height);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < length; x++) {
      const end = x < width ? x + 1 : width;
      let sum = 0;
      for (let i = x < taps ? 0 : x - taps + 1; i < end; i++) sum += plane[row + i] * kernel[x - i];
      turned[x * height + y] = sum;
    }
  }
  return turned;
}
