import { readPixel } from '../../image/format';
import type { GlyphPainter } from '../font/glyph-painter';
import type { Strike } from '../font/strike';
import type { Layout } from '../layout/layout';
import { CLIPPED, DISPLACED, HIDDEN } from '../shaping/glyph-buffer';
import { propertiesOf, UNSPACED } from '../unicode/properties';

/** Glyphs are examined at about this many pixels to the em. */
const PROBE_SIZE = 96;
/** Round letters dip below the baseline by less than this many ems. */
const OVERSHOOT = 0.04;
/** The room on each side of a descender, in ems. */
const CLEARANCE = 0.06;
const MAX_KEPT = 4096;

/** Where a glyph's ink crosses the underline, in logical pixels from the pen. */
interface Crossing {
  readonly left: number;
  readonly right: number;
}

const crossings = new WeakMap<GlyphPainter, Map<number, Crossing | null>>();

/** The gaps that an underline leaves for descenders, from left to right and apart from each other. */
export class DescenderGaps {
  count = 0;
  /** In logical pixels from the left end of the line. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  /** Finds the gaps that the glyphs `[from, to)` need in an underline of `barFont`. */
  find(barFont: Strike, text: string, { glyphs, fonts }: Layout, from: number, to: number): void {
    const { starts, ends } = this;
    const clearance = Math.max(1, barFont.size * CLEARANCE);
    this.count = 0;
    for (let i = from; i < to; i++) {
      // Nearly every ideograph reaches the underline, so browsers let it run through them.
      const isIdeograph = propertiesOf(text.codePointAt(glyphs.clusters[i]) ?? 0) & UNSPACED;
      if (glyphs.flags[i] & (HIDDEN | CLIPPED) || isIdeograph) continue;
      const displaced = glyphs.flags[i] & DISPLACED;
      const drop = displaced ? Math.round(glyphs.dy[i]) : 0;
      const crossing = crossingOf(fonts.strikes[glyphs.fonts[i]], glyphs.ids[i], drop, barFont);
      if (!crossing) continue;
      const x = glyphs.x[i] + (displaced ? glyphs.dx[i] : 0);
      let start = x + crossing.left - clearance;
      let end = x + crossing.right + clearance;
      while (this.count > 0 && start <= ends[this.count - 1]) {
        start = Math.min(start, starts[--this.count]);
        end = Math.max(end, ends[this.count]);
      }
      starts[this.count] = start;
      ends[this.count++] = end;
    }
  }
}

function crossingOf(font: Strike, glyphId: number, drop: number, barFont: Strike): Crossing | null {
  const { underlineOffset, underlineThickness } = barFont.face.typeface.metrics;
  const top = Math.max(1, underlineOffset * barFont.unit, barFont.size * OVERSHOOT);
  let known = crossings.get(font.painter);
  if (!known) crossings.set(font.painter, (known = new Map<number, Crossing | null>()));
  // Underlines whose tops round to the same pixel cross a glyph in much the same place.
  const key = glyphId * 64 + ((Math.round(top) - drop) & 63);
  let crossing = known.get(key);
  if (crossing === undefined) {
    if (known.size >= MAX_KEPT) known.clear();
    const thickness = Math.max(1, underlineThickness * barFont.unit);
    known.set(key, (crossing = probe(font.painter, glyphId, top - drop, thickness)));
  }
  return crossing;
}

/** Finds the glyph's ink in a band that starts `top` pixels below its baseline. */
function probe(
  { face, style }: GlyphPainter,
  glyphId: number,
  top: number,
  height: number,
): Crossing | null {
  const scale = Math.ceil(PROBE_SIZE / style.size);
  const bitmap = face.typeface.rasterize(glyphId, {
    size: style.size * scale,
    shift: 0,
    embolden: style.embolden * scale,
    slant: style.slant,
    hinting: 'none',
    antialias: true,
  });
  if (!bitmap || bitmap.colored) return null;
  const { width, format, data } = bitmap.image;
  const endRow = Math.min(bitmap.image.height, Math.ceil(bitmap.top + (top + height) * scale));
  let left = Infinity;
  let right = -Infinity;
  for (let y = Math.max(0, Math.round(bitmap.top + top * scale)); y < endRow; y++) {
    for (let x = 0; x < width; x++) {
      if (readPixel(format, data, y * width + x) >>> 24 < 128) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
    }
  }
  return left < right
    ? { left: (bitmap.left + left) / scale, right: (bitmap.left + right) / scale }
    : null;
}
