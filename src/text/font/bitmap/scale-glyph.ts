import { pastLimit } from '../../../core/validate';
import { writePixel } from '../../../image/format';
import { Image } from '../../../image/image';
import { MAX_GLYPH_SIDE } from '../../limits';
import type { GlyphBitmap, RasterOptions } from '../typeface';
import { type GlyphPixels, inkBounds, isGrey } from './glyph-sheet';

/** Keeps rounding errors from adding an empty row or column. */
const EPSILON = 1e-6;

/**
 * Draws a glyph at `scale`. Each pixel is the average of the area that it covers, so a whole
 * scale repeats pixels exactly. Bold and italic work in the font's own pixels to stay on its grid.
 */
export function scaleGlyph(
  original: GlyphPixels,
  origin: { readonly left: number; readonly top: number },
  scale: number,
  { embolden, slant, antialias }: RasterOptions,
): GlyphBitmap | undefined {
  const spread = embolden > 0 ? Math.max(1, Math.floor(embolden / scale + EPSILON)) : 0;
  const glyph = spread > 0 ? thicken(original, spread) : original;
  const ink = inkBounds(glyph);
  if (!ink) return undefined;

  // Pixel art leans in whole steps; a font with soft edges leans smoothly.
  const soft = antialias && glyph.pixels.some((color) => (color >>> 24) % 255 !== 0);
  const rowStarts = Float64Array.from({ length: glyph.height }, (_, row) => {
    const lean = (origin.top - row - 0.5) * slant;
    return origin.left + (soft ? lean : Math.round(lean));
  });
  const left = Math.floor((rowStarts[ink.y + ink.height - 1] + ink.x) * scale + EPSILON);
  const top = Math.ceil((origin.top - ink.y) * scale - EPSILON);
  const width = Math.ceil((rowStarts[ink.y] + ink.x + ink.width) * scale - EPSILON) - left;
  const height = top - Math.floor((origin.top - ink.y - ink.height) * scale + EPSILON);
  const side = Math.max(width, height);
  if (side > MAX_GLYPH_SIDE) throw pastLimit('The longer side of a glyph', side, MAX_GLYPH_SIDE);

  const image = new Image(width, height, { format: leanestFormat(glyph) });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let color = average(
        glyph,
        rowStarts,
        (left + x) / scale,
        origin.top + (y - top) / scale,
        1 / scale,
      );
      if (!antialias) color = color >>> 24 < 128 ? 0 : color | (255 << 24);
      writePixel(image.format, image.data, y * width + x, color);
    }
  }
  return { image, left, top, colored: glyph.colored };
}

function leanestFormat({ pixels, colored }: GlyphPixels): Image['format'] {
  const ink = pixels.filter((color) => color >>> 24 > 0);
  if (colored || !ink.every(isGrey)) return 'rgba8';
  return ink.every((color) => (color & 255) === 255) ? 'alpha8' : 'lumAlpha8';
}

/** The mean colour of a square, weighted by alpha so that blank pixels darken no edge. */
function average(
  { width, height, pixels }: GlyphPixels,
  rowStarts: Float64Array,
  left: number,
  top: number,
  side: number,
): number {
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(height, top + side); y++) {
    const tall = Math.min(y + 1, top + side) - Math.max(y, top);
    const from = left - rowStarts[y];
    for (let x = Math.max(0, Math.floor(from)); x < Math.min(width, from + side); x++) {
      const color = pixels[y * width + x];
      const weight = tall * (Math.min(x + 1, from + side) - Math.max(x, from)) * (color >>> 24);
      red += (color & 255) * weight;
      green += ((color >>> 8) & 255) * weight;
      blue += ((color >>> 16) & 255) * weight;
      alpha += weight;
    }
  }
  if (alpha < EPSILON) return 0;
  const rgb =
    Math.round(red / alpha) | (Math.round(green / alpha) << 8) | (Math.round(blue / alpha) << 16);
  return rgb | (Math.round(alpha / (side * side)) << 24);
}

/** Smears a glyph to the right. The brighter pixel wins, so a fill grows and not its dark outline. */
function thicken(glyph: GlyphPixels, spread: number): GlyphPixels {
  const width = glyph.width + spread;
  const pixels = new Int32Array(width * glyph.height);
  glyph.pixels.forEach((color, i) => {
    const start = i + Math.floor(i / glyph.width) * spread;
    for (let at = start; at <= start + spread; at++) {
      if (prominence(color) > prominence(pixels[at])) pixels[at] = color;
    }
  });
  return { ...glyph, width, pixels };
}

function prominence(color: number): number {
  return (color >>> 24) * (1 + (color & 255) + ((color >>> 8) & 255) + ((color >>> 16) & 255));
}
