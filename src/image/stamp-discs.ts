import type { Pixels } from './format';

/** Fainter pixels, such as the haze around a scaled emoji, are not part of a shape. */
export const FAINTEST = 8;

/** Up to this radius, a solid disc is quicker to stamp than distances are to measure. */
export const MAX_STAMPED = 4;

const SIDE = 2 * MAX_STAMPED + 1;
const CENTRE = MAX_STAMPED * SIDE + MAX_STAMPED;

/** For each pixel of a disc, what it adds to the coverage of the centre. */
const gains = new Int32Array(SIDE * SIDE);

/** Stamps a small disc with a smooth edge on each pixel of ink, and keeps the highest coverage. */
export function stampDiscs({ width, data }: Pixels, shape: Pixels, radius: number): void {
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
