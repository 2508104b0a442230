import { checkNumber, pastLimit } from '../core/validate';
import { type Channels, checkChannels } from './channels';
import { blurKernel, convolve } from './convolve';
import { BYTES_PER_PIXEL, type ImageFormat, type Pixels } from './format';

/** One number for both axes, or one for each. */
export type PerAxis = number | readonly [x: number, y: number];

/** Options of `Image.blur`. */
export interface BlurOptions {
  /** The part of the radius that has full weight, from 0 to 1, or one for each axis. Default: 0. */
  strength?: PerAxis;
  /** Default: `'rgba'`. Any of red, green and blue selects a luminance channel. */
  channels?: Channels;
}

const MAX_RADIUS = 512;

/** The letters of a mask that select each stored channel. */
const STORED: Record<ImageFormat, readonly RegExp[]> = {
  rgba8: [/r/, /g/, /b/, /a/],
  lumAlpha8: [/[rgb]/, /a/],
  alpha8: [/a/],
  lum8: [/[rgb]/],
};

function kernelFor(radius: PerAxis, strength: PerAxis, axis: number): Float32Array {
  const pick = (value: PerAxis): number => (typeof value === 'number' ? value : value?.[axis]);
  const reach = checkNumber('The radius of a blur', pick(radius), 0);
  if (reach > MAX_RADIUS) throw pastLimit('The radius of a blur', reach, MAX_RADIUS);
  return blurKernel(reach, checkNumber('The strength of a blur', pick(strength), 0, 1));
}

/**
 * Each channel becomes a weighted mean. Colours weigh by their alpha, so that transparent pixels
 * leave no dark fringe, and what is outside the image weighs nothing, so that edges do not fade.
 */
export function blur(image: Pixels, radius: PerAxis, options: BlurOptions): void {
  const { strength = 0, channels = 'rgba' } = options;
  checkChannels(channels);
  const across = kernelFor(radius, strength, 0);
  const down = kernelFor(radius, strength, 1);
  const { width, height, format, data } = image;
  const bytes = BYTES_PER_PIXEL[format];
  const plane = new Float32Array(width * height);
  const spread = (valueAt: (pixel: number) => number): Float32Array => {
    for (let i = 0; i < plane.length; i++) plane[i] = valueAt(i * bytes);
    const sums = new Float32Array((width + across.length - 1) * (height + down.length - 1));
    convolve(plane, width, height, across, down, sums);
    return sums;
  };
  const average = (channel: number, sums: Float32Array, weights: Float32Array): void => {
    for (let y = 0; y < height; y++) {
      let at = (y + (down.length >> 1)) * (width + across.length - 1) + (across.length >> 1);
      for (let x = 0; x < width; x++, at++) {
        if (weights[at] > 0) data[(y * width + x) * bytes + channel] = sums[at] / weights[at] + 0.5;
      }
    }
  };

  const last = bytes - 1;
  const alphas = spread((pixel) => data[pixel + last]);
  for (let channel = 0; channel < last; channel++) {
    if (!STORED[format][channel].test(channels)) continue;
    const sums = spread((pixel) => data[pixel + channel] * data[pixel + last]);
    average(channel, sums, alphas);
  }
  if (STORED[format][last].test(channels)) {
    const inside = spread(() => 1);
    average(last, alphas, inside);
  }
}
