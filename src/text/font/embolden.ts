import type { Coverage } from '../../../platform/fonts/freetype';

/**
 * Thickens stems to the right by `spread` samples. `source` has `samples` columns for each pixel
 * of the result, which is what allows thickening by part of a pixel.
 */
export function embolden(source: Coverage, spread: number, samples: number): Coverage {
  const { height, top } = source;
  const left = Math.floor(source.left / samples);
  const padding = source.left - left * samples;
  const width = Math.ceil((padding + source.width + spread) / samples);
  const data = new Uint8Array(width * height);
  const row = new Uint8Array(width * samples);
  for (let y = 0; y < height; y++) {
    row.fill(0).set(source.data.subarray(y * source.width, (y + 1) * source.width), padding);
    // Each round doubles the reach of the maximum, so a wide spread takes few rounds.
    for (let reach = 0; reach < spread;) {
      const step = Math.min(reach + 1, spread - reach);
      for (let x = row.length - 1; x >= step; x--) row[x] = Math.max(row[x], row[x - step]);
      reach += step;
    }
    for (let x = 0; x < width; x++) {
      let sum = 0;
      for (let i = 0; i < samples; i++) sum += row[x * samples + i];
      data[y * width + x] = Math.round(sum / samples);
    }
  }
  return { width, height, left, top, data };
}
