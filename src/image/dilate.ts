import { falloff, Scratch } from './convolve';
import type { Pixels } from './format';
import { Image } from './image';

/** Fainter pixels, such as the haze around a scaled emoji, are not part of a shape. */
const FAINTEST = 8;

/** Up to this radius, a solid disc is quicker to stamp than distances are to measure. */
const MAX_STAMPED = 4;

const SIDE = 2 * MAX_STAMPED + 1;
const CENTRE = MAX_STAMPED * SIDE + MAX_STAMPED;

/** For each pixel of a disc, what it adds to the coverage of the centre. */
const gains = new Int32Array(SIDE * SIDE);

const scratch = new Scratch();

/**
 * An `alpha8` shape grown by a disc, in an image that is larger by `ceil(radius)` on each side.
 * The cost of a pixel does not grow with the radius.
 */
export function dilate(shape: Image, radius: number, strength: number): Image {
  const pad = Math.ceil(radius);
  const grown = new Image(shape.width + 2 * pad, shape.height + 2 * pad, { format: 'alpha8' });
  if (radius <= MAX_STAMPED && radius * (1 - strength) <= 1) stampDiscs(grown, shape, radius);
  else measureDistances(grown, shape, radius, strength);
  return grown;
}

/** Two sweeps hand each pixel its nearest ink. */
function measureDistances(grown: Image, shape: Image, radius: number, strength: number): void {
  const pad = Math.ceil(radius);
  const { width, height, data } = grown;
  // A frame of one pixel spares the sweeps their bounds checks.
  const stride = width + 2;
  // For each pixel: its distance to the ink, then that ink's x, y and coverage.
  const length = stride * (height + 2) * 4;
  const field = scratch.take(length);
  for (let at = 0; at < length; at += 4) field[at] = radius;
  const ink = shape.data;
  for (let y = 0, i = 0; y < shape.height; y++) {
    for (let x = 0; x < shape.width; x++, i++) {
      if (ink[i] < FAINTEST) continue;
      const at = ((y + pad + 1) * stride + x + pad + 1) * 4;
      field[at + 1] = x + pad;
      field[at + 2] = y + pad;
      field[at] = -(field[at + 3] = ink[i] / 255);
    }
  }
  sweep(field, width, height, 1);
  sweep(field, width, height, -1);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, at = ((y + 1) * stride + 1) * 4; x < width; x++, i++, at += 4) {
      if (field[at] < radius) data[i] = falloff(field[at], radius, strength) * 255 + 0.5;
    }
  }
}

/** Goes down the rows, or up them if `step` is −1, and along each in both directions. */
function sweep(field: Float32Array, width: number, height: number, step: number): void {
  const row = (width + 2) * 4;
  for (let y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
    let at = (y + 1) * row + 4;
    for (let x = 0; x < width; x++, at += 4) {
      // Ink nearby cannot be nearer than a pixel's own.
      if (field[at] <= 0) continue;
      const behind = at - step * row;
      if (field[behind] < field[at]) adopt(field, at, behind, x, y);
      if (field[behind - 4] < field[at]) adopt(field, at, behind - 4, x, y);
      if (field[behind + 4] < field[at]) adopt(field, at, behind + 4, x, y);
      if (field[at - 4] < field[at]) adopt(field, at, at - 4, x, y);
    }
    for (let x = width - 1; x >= 0; x--) {
      at -= 4;
      if (field[at] > 0 && field[at + 4] < field[at]) adopt(field, at, at + 4, x, y);
    }
  }
}

/** Takes over a neighbour's ink if it is nearer. Partial coverage sets its edge further away. */
function adopt(field: Float32Array, at: number, from: number, x: number, y: number): void {
  const dx = field[from + 1] - x;
  const dy = field[from + 2] - y;
  const distance = Math.sqrt(dx * dx + dy * dy) - field[from + 3];
  if (distance >= field[at]) return;
  field[at] = distance;
  field[at + 1] = field[from + 1];
  field[at + 2] = field[from + 2];
  field[at + 3] = field[from + 3];
}

/** Stamps a small disc with a smooth edge on each pixel of ink, and keeps the highest coverage. */
function stampDiscs({ width, data }: Pixels, shape: Pixels, radius: number): void {
  const pad = Math.ceil(radius) | 0;
  for (let y = -pad; y <= pad; y++) {
    for (let x = -pad; x <= pad; x++) {
      gains[CENTRE + y * SIDE + x] = Math.round((radius - Math.sqrt(x * x + y * y)) * 255);
    }
  }
  const { data: ink, width: columns, height: rows } = shape;
  for (let y = 0, i = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, i++) {
      const alpha = ink[i];
      if (alpha < FAINTEST) continue;
      // A neighbour with as much ink outdoes this pixel on all of its side.
      const left = x > 0 && ink[i - 1] >= alpha ? 0 : -pad;
      const right = x + 1 < columns && ink[i + 1] >= alpha ? 0 : pad;
      const top = y > 0 && ink[i - columns] >= alpha ? 0 : -pad;
      const bottom = y + 1 < rows && ink[i + columns] >= alpha ? 0 : pad;
      for (let dy = top; dy <= bottom; dy++) {
        const row = (y + pad + dy) * width + x + pad;
        for (let dx = left; dx <= right; dx++) {
          const coverage = alpha + gains[CENTRE + dy * SIDE + dx];
          if (coverage > data[row + dx]) data[row + dx] = coverage < 255 ? coverage : 255;
        }
      }
    }
  }
}
