import { loadError, readFile } from '../core/files';
import type { Rect } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkInteger, invalid } from '../core/validate';
import { forEachBlitRow, sourceOver } from './blit';
import { decodeFile } from './files/decode';
import { inspectImage } from './files/inspect';
import { readPixel } from './format';
import { DATA } from './hidden-keys';
import { Image } from './image';
import { checkImageSize, MAX_FILE_BYTES } from './limits';
import { cachedNearestIn } from './nearest-color';
import { checkIndex, checkPalette, Palette, PALETTE_SIZE } from './palette';

/** Options of a new {@link IndexedImage}. */
export interface IndexedImageOptions {
  /** Shared, not copied. Default: a new one, all black. */
  palette?: Palette;
  /** The indices, used without a copy. Default: all zero. */
  data?: Uint8Array;
}

/** Options of `IndexedImage.blit`. */
export interface IndexedBlitOptions {
  /** The part of the image to take. Default: all of it. */
  source?: Rect;
  /** An index that is not copied. Default: none. */
  key?: number;
  /** For an `Image`: `'blend'`, the default, lays it over what is there, and `'copy'` replaces that. */
  mode?: 'blend' | 'copy';
}

const IMAGE_OPTIONS = new OptionNames<IndexedImageOptions>('new IndexedImage()', {
  palette: true,
  data: true,
});
const BLIT_OPTIONS = new OptionNames<IndexedBlitOptions>('indexedImage.blit()', {
  source: true,
  key: true,
  mode: true,
});

/**
 * Pixels that each name one entry of a palette: a byte each, top row first. Needs no window.
 *
 * @example
 * const palette = new Palette(['navy', 'white']);
 * const stripes = new IndexedImage(16, 16, { palette }).fillWith((x) => x % 2);
 */
export class IndexedImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  readonly palette: Palette;

  constructor(width: number, height: number, options: IndexedImageOptions = {}) {
    IMAGE_OPTIONS.checkNew(options, new.target, IndexedImage);
    const { palette = new Palette(), data } = options;
    const length = checkImageSize(width, height);
    if (data && data.length !== length) {
      const name = `The data length of a ${width}×${height} indexed image`;
      throw invalid(name, `${length}`, data.length);
    }
    this.width = width;
    this.height = height;
    this.palette = checkPalette(palette);
    this.data = data ?? new Uint8Array(length);
  }

  /** Reads an indexed PNG, BMP, GIF or TGA file, with its indices and palette as they were saved. */
  static load(path: string): IndexedImage {
    return decode(readFile('image', path, MAX_FILE_BYTES), `image "${path}"`);
  }

  /** Decodes the bytes of an indexed PNG, BMP, GIF or TGA file. */
  static decode(bytes: Uint8Array): IndexedImage {
    return decode(bytes, 'image');
  }

  /** The palette index of one pixel. */
  getIndex(x: number, y: number): number {
    return this.data[this.#offsetOf(x, y)];
  }

  /** Sets the palette index of one pixel. */
  setIndex(x: number, y: number, index: number): void {
    this.data[this.#offsetOf(x, y)] = checkIndex(index);
  }

  /** Sets each pixel to the index that a function gives for it. */
  fillWith(indexAt: (x: number, y: number) => number): this {
    if (typeof indexAt !== 'function') throw invalid('A fill', 'a function of x and y', indexAt);
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) this.data[at++] = checkIndex(indexAt(x, y));
    }
    return this;
  }

  /**
   * Puts an image at (x, y), as far as it fits. An indexed one, which may be this one, has its
   * indices copied. Each pixel of an `Image` becomes the nearest entry of the palette.
   */
  blit(image: IndexedImage | Image, x = 0, y = 0, options: IndexedBlitOptions = {}): this {
    BLIT_OPTIONS.check(options);
    const { source, key } = options;
    if (key !== undefined) checkIndex(key);
    if (image instanceof Image) return this.#blitColors(image, x, y, options);
    if (!(image instanceof IndexedImage)) {
      throw invalid('The image to blit', 'an IndexedImage or an Image', image);
    }
    const { data } = this;
    const indices = image.data.buffer === data.buffer ? Uint8Array.from(image.data) : image.data;
    forEachBlitRow(this, image, x, y, source, (from, to, length) => {
      for (let i = 0; i < length; i++) {
        if (indices[from + i] !== key) data[to + i] = indices[from + i];
      }
    });
    return this;
  }

  /** A copy with pixels and a palette of its own. */
  clone(): IndexedImage {
    const options = { palette: this.palette.clone(), data: Uint8Array.from(this.data) };
    return new IndexedImage(this.width, this.height, options);
  }

  /** An RGBA image of the colours that the palette has now. */
  toImage(): Image {
    const image = new Image(this.width, this.height);
    const colors = new Uint32Array(this.palette[DATA].buffer);
    const pixels = new Uint32Array(image.data.buffer);
    for (let i = 0; i < pixels.length; i++) pixels[i] = colors[this.data[i]];
    return image;
  }

  #blitColors(image: Image, x: number, y: number, options: IndexedBlitOptions): this {
    const { source, key, mode = 'blend' } = options;
    const blends = checkChoice('The mode of a blit', mode, ['blend', 'copy']) === 'blend';
    const { data } = this;
    const entries = this.palette[DATA];
    const nearest = cachedNearestIn(entries);
    forEachBlitRow(this, image, x, y, source, (from, to, length) => {
      for (let i = 0; i < length; i++) {
        let color = readPixel(image.format, image.data, from + i);
        if (blends) {
          // The index stays, even where an earlier entry has the same colour.
          if (color >>> 24 === 0) continue;
          color = sourceOver(color, readPixel('rgba8', entries, data[to + i]));
        }
        const index = nearest(color);
        if (index !== key) data[to + i] = index;
      }
    });
    return this;
  }

  #offsetOf(x: number, y: number): number {
    checkInteger("A pixel's x", x, 0, this.width - 1);
    checkInteger("A pixel's y", y, 0, this.height - 1);
    return y * this.width + x;
  }
}

/** Returns `value` if it is an indexed image. */
export function checkIndexedImage(name: string, value: IndexedImage): IndexedImage {
  if (value instanceof IndexedImage) return value;
  throw invalid(name, 'an IndexedImage', value);
}

function decode(data: Uint8Array, what: string): IndexedImage {
  const file = inspectImage(what, data);
  if (!file.palette) {
    const reason = `this ${file.formatName} file is not indexed. Save it as an indexed PNG, BMP, GIF or TGA, or use Image.load.`;
    throw loadError(what, reason, 'unsupported');
  }
  // With a ramp of greys for a palette, each pixel decodes to its own index.
  const ramp = Uint8Array.from({ length: PALETTE_SIZE * 4 }, (_, at) => at >> 2);
  const greys = decodeFile(file, ramp);
  const image = new IndexedImage(greys.width, greys.height);
  for (let i = 0; i < image.data.length; i++) image.data[i] = greys.data[i * 4];
  image.palette[DATA].set(file.palette);
  return image;
}
