import { type Color, type Rgba, toRgba } from '../../core/color';
import { CharFilter } from './char-filter';
import type { GlyphArt, PostProcessor } from './post-processor';

/** A post-processor that keeps to its character ranges. It never changes once it is made. */
export abstract class Effect extends CharFilter implements PostProcessor {
  readonly changesAdvance: boolean = false;

  /** Changes the glyph in place, if its character is within the ranges. */
  process(glyph: GlyphArt): void {
    if (this.appliesTo(glyph.charCode)) this.apply(glyph);
  }

  /** @internal */
  protected abstract apply(glyph: GlyphArt): void;
}

/** A colour that later changes to the caller's array cannot reach. */
export function keepColor(color: Color): Rgba {
  return Object.freeze([...toRgba(color)] as const);
}
