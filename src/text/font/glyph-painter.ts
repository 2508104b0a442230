import { LruCache } from '../../core/lru-cache';
import { checkNumber, invalid, pastLimit } from '../../core/validate';
import { Image } from '../../image/image';
import type { GlyphArt, GlyphPicture, PostProcessor } from '../effects/post-processor';
import { MAX_FONT_SIZE, MAX_GLYPH_SIDE } from '../limits';
import type { Face } from './face';
import type { GlyphBitmap, Hinting, RasterOptions } from './typeface';

/** All that decides how the glyphs of a face look. Lengths are in logical pixels. */
export interface PaintStyle extends Pick<RasterOptions, 'palette' | 'paletteColors'> {
  readonly size: number;
  readonly embolden: number;
  readonly slant: number;
  readonly hinting: Hinting;
  readonly antialias: boolean;
  readonly effects: readonly PostProcessor[];
}

export type BarKind = 'underline' | 'strikeout';

const MAX_SHARED_PAINTERS = 256;
const SPACE = 0x20;

const painters = new WeakMap<Face, LruCache<string, GlyphPainter>>();
const effectIds = new WeakMap<PostProcessor, number>();
let nextEffectId = 0;

function idOf(effect: PostProcessor): number {
  if (!effectIds.has(effect)) effectIds.set(effect, nextEffectId++);
  return effectIds.get(effect) as number;
}

/** Makes glyph images: the font creator's bitmap, then the post-processors. */
export class GlyphPainter {
  /** Told when a font that uses this painter is disposed, so that they free its images. */
  readonly holders = new Set<(painter: GlyphPainter) => void>();
  private readonly unit: number;

  private constructor(
    readonly face: Face,
    readonly style: PaintStyle,
  ) {
    this.unit = style.size / face.typeface.unitsPerEm;
  }

  /** Fonts that look alike share a painter, and through it their cached images. */
  static of(face: Face, style: PaintStyle): GlyphPainter {
    let shared = painters.get(face);
    if (!shared) painters.set(face, (shared = new LruCache(MAX_SHARED_PAINTERS)));
    const { size, embolden, slant, hinting, antialias, effects } = style;
    const colors = face.typeface.colored && JSON.stringify([style.palette, style.paletteColors]);
    const key = [size, embolden, slant, hinting, antialias, colors, ...effects.map(idOf)].join();
    return shared.obtain(key, () => new GlyphPainter(face, style));
  }

  /** The advance in logical pixels, before effects. */
  bareAdvance(glyphId: number): number {
    const advance = this.face.typeface.advance(glyphId) * this.unit;
    return advance === 0 ? 0 : advance + this.style.embolden;
  }

  /** Draws a glyph at `scale` device pixels a pixel, with the pen `shift` right of a whole one. */
  paint(glyphId: number, charCode: number, scale: number, shift: number): GlyphArt {
    const { embolden, slant, hinting, antialias, palette, paletteColors } = this.style;
    const size = this.style.size * scale;
    if (size > MAX_FONT_SIZE) throw pastLimit('The size of a font as drawn', size, MAX_FONT_SIZE);
    const options = {
      size,
      shift,
      embolden: embolden * scale,
      slant,
      hinting,
      antialias,
      palette,
      paletteColors,
    };
    const bitmap = this.face.typeface.rasterize(glyphId, options);
    return this.process(bitmap, glyphId, charCode, scale, this.bareAdvance(glyphId) * scale);
  }

  /** Draws a piece of underline or strikeout, `width` device pixels long. */
  paintBar(kind: BarKind, scale: number, width: number): GlyphArt {
    const { typeface } = this.face;
    const unit = this.unit * scale;
    const thickness = typeface.metrics[`${kind}Thickness`] * unit;
    const height = Math.max(1, Math.round(thickness));
    const offset = Math.round(typeface.metrics[`${kind}Offset`] * unit + (thickness - height) / 2);
    const image = new Image(width, height, { format: 'alpha8' });
    image.data.fill(255);
    // A thin gap keeps an underline from merging with the feet of the letters.
    const top = -(kind === 'underline' ? Math.max(1, offset) : offset);
    return this.process({ image, left: 0, top }, typeface.glyphId(SPACE), SPACE, scale, width);
  }

  /** Frees this painter's images in every renderer. */
  evict(): void {
    for (const holder of [...this.holders]) holder(this);
  }

  private process(
    bitmap: GlyphBitmap | undefined,
    glyphId: number,
    charCode: number,
    scale: number,
    advance: number,
  ): GlyphArt {
    const { ascent, descent } = this.face.typeface.metrics;
    const art: GlyphArt = {
      charCode,
      glyphId,
      scale,
      ascent: ascent * this.unit * scale,
      descent: descent * this.unit * scale,
      colored: bitmap?.colored ?? false,
      image: bitmap ? bitmap.image : new Image(0, 0, { format: 'alpha8' }),
      origin: { x: bitmap?.left ?? 0, y: bitmap?.top ?? 0 },
      advance,
      layers: [],
    };
    for (const effect of this.style.effects) effect.process(art);
    checkNumber("A glyph's advance", art.advance);
    checkPicture(art);
    art.layers.forEach(checkPicture);
    return art;
  }
}

/** Font creators and post-processors may be users' code. */
function checkPicture({ image, origin }: GlyphPicture): void {
  if (!(image instanceof Image)) throw invalid("A glyph's image", 'an Image', image);
  const side = Math.max(image.width, image.height);
  if (side > MAX_GLYPH_SIDE) throw pastLimit('The longer side of a glyph', side, MAX_GLYPH_SIDE);
  origin.x = Math.round(checkNumber("A glyph's origin", origin.x));
  origin.y = Math.round(checkNumber("A glyph's origin", origin.y));
}
