import type * as FreeType from 'freetype2';

/** How to draw one glyph. */
export interface OutlineRequest {
  /** Pixels per em. */
  size: number;
  hinting: 'none' | 'light' | 'normal' | 'mono';
  antialias: boolean;
  /** Scales the outline along x, after hinting. */
  stretch: number;
  /** x moves by this much for each unit of height. */
  slant: number;
  /** Moves the outline right, in pixels of the result. */
  shift: number;
}

/** Coverage, a byte a pixel. `left` and `top` lead from the pen to its top left corner, y up. */
export interface Coverage {
  width: number;
  height: number;
  left: number;
  top: number;
  data: Uint8Array;
}

/** The box around a glyph's outline, in font units, y up. */
export interface Extents {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const TARGET = { none: 0, normal: 0, light: 1, mono: 2 } as const;
const RENDER_GRAY = 0;
const RENDER_MONO = 2;
const PIXEL_MONO = 1;
const UNSCALED = 2;
const FIXED_ONE = 0x10000;

/** A font face inside FreeType. Methods throw FreeType's own errors. */
export class FreeTypeFace {
  private readonly face: FreeType.FontFace;
  private size = 0;
  private stretch = 1;
  private slant = 0;
  private shift = 0;

  /** FreeType reads `bytes` for as long as the face lives, so they must not change. */
  constructor(bytes: Uint8Array, faceIndex: number) {
    const { NewMemoryFace } = require('freetype2') as typeof FreeType;
    this.face = NewMemoryFace(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), faceIndex);
  }

  /** The hinted size and advance of a glyph in pixels, without drawing it. */
  measure(glyphId: number, request: OutlineRequest): { side: number; advance: number } {
    const { width, height, horiAdvance } = this.load(glyphId, request, false).metrics;
    return { side: Math.max(width, height) / 64, advance: horiAdvance / 64 };
  }

  extents(glyphId: number): Extents {
    const { metrics } = this.face.loadGlyph(glyphId, { noScale: true, noBitmap: true });
    const { horiBearingX: left, horiBearingY: top, width, height } = metrics;
    return { left, right: left + width, top, bottom: top - height };
  }

  /** Draws a glyph, or returns nothing for a blank one. */
  render(glyphId: number, request: OutlineRequest): Coverage | undefined {
    // Loading can render too, but only in the mode that goes with the hinting.
    const inOneCall = request.antialias === (request.hinting !== 'mono');
    const loaded = this.load(glyphId, request, inOneCall);
    const { bitmap, bitmapLeft, bitmapTop } = inOneCall
      ? loaded
      : this.face.renderGlyph(request.antialias ? RENDER_GRAY : RENDER_MONO);
    if (!bitmap || bitmap.width === 0 || bitmap.height === 0) return undefined;
    const { width, height, pitch, buffer } = bitmap;
    const mono = bitmap.pixelMode === PIXEL_MONO;
    let data: Uint8Array = new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
    if (mono || pitch !== width) {
      data = new Uint8Array(width * height);
      for (let y = 0, to = 0; y < height; y++) {
        for (let x = 0, row = y * pitch; x < width; x++) {
          data[to++] = mono
            ? ((buffer[row + (x >> 3)] >> (7 - (x & 7))) & 1) * 255
            : buffer[row + x];
        }
      }
    }
    return { width, height, left: bitmapLeft ?? 0, top: bitmapTop ?? 0, data };
  }

  /** The pair's entry in the old `kern` table, in font units. */
  kerning(left: number, right: number): number {
    // The package's typings say that this is an array; it is an object.
    return (this.face.getKerning(left, right, UNSCALED) as unknown as { x: number }).x;
  }

  private load(glyphId: number, request: OutlineRequest, render: boolean): FreeType.Glyph {
    const { size, stretch, slant, shift, hinting } = request;
    if (size !== this.size) {
      // The binding takes whole points only. At 1 dpi, a point is 1/72 of a pixel.
      const points = Math.max(72, Math.round(size * 72));
      this.face.setCharSize(points, points, 1, 1);
      this.size = size;
    }
    if (stretch !== this.stretch || slant !== this.slant || shift !== this.shift) {
      const shear = Math.round(slant * stretch * FIXED_ONE);
      this.face.setTransform(
        [stretch * FIXED_ONE, shear, 0, FIXED_ONE],
        [Math.round(shift * 64), 0],
      );
      this.stretch = stretch;
      this.slant = slant;
      this.shift = shift;
    }
    return this.face.loadGlyph(glyphId, {
      render,
      noBitmap: true,
      noHinting: hinting === 'none',
      loadTarget: TARGET[hinting],
    });
  }
}
