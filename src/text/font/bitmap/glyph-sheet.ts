import { type Color, packColor, PACKED_WHITE } from '../../../core/color';
import type { Rect } from '../../../core/geometry';
import { readPixel } from '../../../image/format';
import type { Image } from '../../../image/image';

/** How the pictures of a bitmap font are read. */
export interface BitmapFontOptions {
  /** A colour that stands for transparent. Default: the background, in an image without alpha. */
  colorKey?: Color;
  /**
   * Whether glyphs keep their own colours, or are multiplied by the text colour.
   * Default: a glyph keeps them unless it is all white, grey or black.
   */
  colored?: boolean;
}

/** A glyph at its own size, as packed colours with straight alpha. */
export interface GlyphPixels {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
  readonly colored: boolean;
}

const RGB = 0xffffff;

export function isGrey(color: number): boolean {
  return (color & RGB) === (color & 255) * 0x010101;
}

/** An image of many glyphs, which works out what in it is ink. */
export class GlyphSheet {
  readonly width: number;
  readonly height: number;
  private readonly key: number | undefined;
  private readonly colored: boolean | undefined;
  private toInk: ((color: number) => number) | undefined;

  constructor(
    private readonly image: Image,
    { colorKey, colored }: BitmapFontOptions,
  ) {
    this.width = image.width;
    this.height = image.height;
    this.key = colorKey === undefined ? undefined : packColor(colorKey) & RGB;
    this.colored = colored;
  }

  contains({ x, y, width, height }: Rect): boolean {
    return (
      Math.min(x, y, width, height) >= 0 && x + width <= this.width && y + height <= this.height
    );
  }

  cut(area: Rect): GlyphPixels {
    const pixels = this.read(area).map((this.toInk ??= this.chooseInk()));
    const colored = this.colored ?? pixels.some((color) => color >>> 24 > 0 && !isGrey(color));
    return { width: area.width, height: area.height, pixels, colored };
  }

  /** Cuts a glyph from one channel. With an outline, the lower half of the range is the outline's. */
  cutChannel(area: Rect, channel: number, outlined: boolean): GlyphPixels {
    const pixels = this.read(area).map((color) => {
      const value = (color >>> (8 * channel)) & 255;
      if (!outlined) return RGB | (value << 24);
      return value < 128 ? (2 * value) << 24 : ((2 * value - 255) * 0x010101) | (255 << 24);
    });
    return { width: area.width, height: area.height, pixels, colored: false };
  }

  private read({ x, y, width, height }: Rect): Int32Array {
    return new Int32Array(width * height).map((_, i) =>
      this.at((y + Math.floor(i / width)) * this.width + x + (i % width)),
    );
  }

  private at(index: number): number {
    return readPixel(this.image.format, this.image.data, index);
  }

  private chooseInk(): (color: number) => number {
    let { key } = this;
    const tintable = this.colored !== true;
    if (key === undefined && this.every((color) => color >>> 24 === 255)) {
      key = this.commonestEdgeColor() & RGB;
      const black = key === 0;
      if (tintable && (black || key === RGB) && this.every(isGrey)) {
        return (color) => RGB | ((black ? color : ~color) << 24);
      }
    }
    const blank = (color: number): boolean => color >>> 24 === 0 || (color & RGB) === key;
    // Ink of one grey, such as black, is only a shape: as white it can take any text colour.
    let first: number | undefined;
    const flat = (color: number): boolean =>
      blank(color) || (isGrey(color) && (color & RGB) === (first ??= color & RGB));
    const whiten = tintable && this.every(flat) ? RGB : 0;
    return (color) => (blank(color) ? 0 : color | whiten);
  }

  private every(test: (color: number) => boolean): boolean {
    for (let i = 0, count = this.width * this.height; i < count; i++) {
      if (!test(this.at(i))) return false;
    }
    return true;
  }

  /** Glyphs crowd the top and the left of a sheet, so the other two edges show its background. */
  private commonestEdgeColor(): number {
    const { width, height } = this;
    const counts = new Map<number, number>();
    let best = PACKED_WHITE;
    for (let i = 0; i < width + height; i++) {
      const color = this.at(i < width ? (height - 1) * width + i : (i - width + 1) * width - 1);
      const count = (counts.get(color) ?? 0) + 1;
      counts.set(color, count);
      if (count > (counts.get(best) ?? 0)) best = color;
    }
    return best;
  }
}

/** The smallest rectangle around a glyph's ink, if it has any. */
export function inkBounds({ width, height, pixels }: GlyphPixels): Rect | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] >>> 24 === 0) continue;
    left = Math.min(left, i % width);
    right = Math.max(right, (i % width) + 1);
    bottom = Math.floor(i / width) + 1;
    top = Math.min(top, bottom - 1);
  }
  return right > 0 ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}
