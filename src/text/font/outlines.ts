import { FreeTypeFace } from '../../../platform/fonts/freetype';
import { staticOutlines } from '../../../platform/fonts/harfbuzz-instancer';
import type { FontData } from './typeface';
import type { Coordinates } from './variation-table';

/** Axes are applied to this many glyphs at a time, so that a CJK font pays for what it draws. */
const GLYPHS_PER_PART = 2048;

/** The FreeType faces that hold a font's outlines. The binding cannot set axes itself. */
export class Outlines {
  /** The font as its file has it. */
  readonly original: FreeTypeFace;
  private readonly parts: FreeTypeFace[] = [];

  constructor(
    private readonly data: FontData,
    private readonly coordinates: Coordinates | undefined,
  ) {
    this.original = new FreeTypeFace(data.bytes, data.faceIndex);
  }

  /** The face that draws a glyph. */
  of(glyphId: number): FreeTypeFace {
    const { data, coordinates } = this;
    if (!coordinates) return this.original;
    const part = Math.floor(glyphId / GLYPHS_PER_PART);
    const first = part * GLYPHS_PER_PART;
    return (this.parts[part] ??= new FreeTypeFace(
      staticOutlines(data.bytes, data.faceIndex, coordinates, first, first + GLYPHS_PER_PART),
      0,
    ));
  }
}
