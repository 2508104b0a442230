import { type Color, type Rgba, toRgba } from '../../core/color';
import { appliesTo, CharFilter } from './char-filter';
import type { GlyphArt, PostProcessor } from './post-processor';

/** @internal Keys the method that does an effect's work, so that no name in a subclass replaces it. */
export const APPLY = Symbol('apply');

/** A post-processor that keeps to its character ranges. It never changes once it is made. */
export abstract class Effect extends CharFilter implements PostProcessor {
  readonly changesAdvance: boolean = false;

  /** Changes the glyph in place, if its character is within the ranges. */
  process(glyph: GlyphArt): void {
    if (appliesTo(this, glyph.charCode)) this[APPLY](glyph);
  }

  /** @internal */
  protected abstract [APPLY](glyph: GlyphArt): void;
}

/** A colour that later changes to the caller's array cannot reach. */
export function keepColor(color: Color): Rgba {
  return Object.freeze([...toRgba(color)] as const);
}
