import { nextCapacity, resized } from '../../core/typed-arrays';
import { FIXED_SPACE, SPACE } from '../unicode/properties';

/** Cutting the text before this glyph would change the shaping. */
export const UNSAFE = 1;
/** A space or a tab: it never makes a line too long. */
export const WHITESPACE = 1 << 1;
/** Justification widens it. */
export const STRETCHES = 1 << 2;
/** Its `dx` and `dy` count; without this flag they hold stale values. */
export const DISPLACED = 1 << 3;
/** It only marks the place of a character that draws nothing. */
export const HIDDEN = 1 << 4;
export const TAB = 1 << 5;
/** Its advance includes the letter spacing of its cluster. */
export const SPACED = 1 << 6;
/** It trails a line, and counts for neither its width nor its alignment. */
export const HANGING = 1 << 7;
export const CLIPPED = 1 << 8;
/** Part of an ellipsis, which stands for text that is left out. */
export const ELLIPSIS = 1 << 9;
/** The bits from here up hold the bidi level, so the lowest of them means right to left. */
export const LEVEL_SHIFT = 16;
export const RTL = 1 << LEVEL_SHIFT;

/** The flags that a cluster of one character gets from that character's properties. */
export function spaceFlags(properties: number): number {
  if (properties & SPACE) return WHITESPACE | STRETCHES;
  return properties & FIXED_SPACE ? STRETCHES : 0;
}

/** Glyphs as parallel arrays, so that text makes no object for each. Lengths are pixels, y down. */
export class GlyphBuffer {
  count = 0;
  ids = new Int32Array(0);
  /** The offset of the first character that each glyph stands for. */
  clusters = new Int32Array(0);
  flags = new Int32Array(0);
  /** Indices into the layout's font table. */
  fonts = new Uint16Array(0);
  advances = new Float64Array(0);
  dx = new Float32Array(0);
  dy = new Float32Array(0);

  /** Makes room for `extra` more glyphs. It may replace the arrays. */
  reserve(extra: number): void {
    const needed = this.count + extra;
    if (needed > this.ids.length) this.resize(nextCapacity(this.ids.length, needed));
  }

  push(id: number, cluster: number, flags: number, font: number, advance: number): void {
    this.reserve(1);
    const at = this.count++;
    this.ids[at] = id;
    this.clusters[at] = cluster;
    this.flags[at] = flags;
    this.fonts[at] = font;
    this.advances[at] = advance;
  }

  /** Appends glyph `index` of `source` with another cluster. Room must have been reserved. */
  copy(source: GlyphBuffer, index: number, cluster: number, flags: number): void {
    const at = this.count++;
    this.ids[at] = source.ids[index];
    this.clusters[at] = cluster;
    this.flags[at] = flags;
    this.fonts[at] = source.fonts[index];
    this.advances[at] = source.advances[index];
    if (flags & DISPLACED) {
      this.dx[at] = source.dx[index];
      this.dy[at] = source.dy[index];
    }
  }

  protected resize(capacity: number): void {
    this.ids = resized(this.ids, capacity);
    this.clusters = resized(this.clusters, capacity);
    this.flags = resized(this.flags, capacity);
    this.fonts = resized(this.fonts, capacity);
    this.advances = resized(this.advances, capacity);
    this.dx = resized(this.dx, capacity);
    this.dy = resized(this.dy, capacity);
  }
}
