import { extname } from 'node:path';
import { type Color, packColor, type Rgba, unpackColor } from '../core/color';
import { InkframeError, messageOf } from '../core/errors';
import { readFile, writeFile } from '../core/files';
import type { Rect } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { rereadable } from '../core/reload-hook';
import { checkChoice, checkInteger, invalid } from '../core/validate';
import { blend, type BlendFunction, type BlitOptions, checkPixelRect, copyPixels } from './blit';
import { blur, type BlurOptions } from './blur';
import type { FillOptions } from './channels';
import { decodeFile, decodeFrames } from './files/decode';
import { ENCODERS, type FileType } from './files/encode';
import { inspectImage } from './files/inspect';
import {
  colorKey,
  type ColorKeyOptions,
  fillColor,
  fillPattern,
  fillWith,
  type PatternOptions,
} from './fill';
import { BYTES_PER_PIXEL, IMAGE_FORMATS, type ImageFormat, readPixel, writePixel } from './format';
import { checkImageSize, MAX_FILE_BYTES } from './limits';
import {
  flipHorizontally,
  flipVertically,
  resample,
  resampleNearest,
  type ScaleOptions,
} from './transform';

const FORMAT_BY_EXTENSION = new Map<string, FileType>([
  ['.png', 'png'],
  ['.jpg', 'jpeg'],
  ['.jpeg', 'jpeg'],
  ['.bmp', 'bmp'],
  ['.webp', 'webp'],
]);

/** Options of a new {@link Image}. */
export interface ImageOptions {
  /** Default: `'rgba8'`. */
  format?: ImageFormat;
  /** The pixels, used without a copy. Default: all zero. */
  data?: Uint8Array;
}

const IMAGE_OPTIONS = new OptionNames<ImageOptions>('new Image()', { format: true, data: true });
const SCALE_OPTIONS = new OptionNames<ScaleOptions>('image.scale()', { filter: true });
const KEY_OPTIONS = new OptionNames<ColorKeyOptions>('image.colorKey()', { tolerance: true });
const BLIT_OPTIONS = new OptionNames<BlitOptions>('image.blit()', { source: true, mode: true });
const FILL_OPTIONS = new OptionNames<FillOptions>('image.fillColor()', {
  channels: true,
  mode: true,
});
const PATTERN_OPTIONS = new OptionNames<PatternOptions>('image.fillPattern()', {
  ...FILL_OPTIONS.names,
  x: true,
  y: true,
});
const BLUR_OPTIONS = new OptionNames<BlurOptions>('image.blur()', {
  strength: true,
  channels: true,
});

/** One picture of an animated file, as `Image.loadFrames` gives it. */
export interface ImageFrame {
  /** The whole picture as a viewer would show it, in RGBA. */
  readonly image: Image;
  /** How long it shows, in seconds. It is 0 for a file that is not animated. */
  readonly duration: number;
}

/**
 * Pixels in memory, top row first, with straight alpha and no padding. Needs no window.
 *
 * @example
 * const image = new Image(16, 16);
 * image.setPixel(3, 4, 'tomato');
 * image.save('dot.png');
 */
export class Image {
  readonly width: number;
  readonly height: number;
  readonly format: ImageFormat;
  readonly data: Uint8Array;

  constructor(width: number, height: number, options: ImageOptions = {}) {
    IMAGE_OPTIONS.checkNew(options, new.target, Image);
    const { format = 'rgba8', data } = options;
    const pixels = checkImageSize(width, height);
    this.width = width;
    this.height = height;
    this.format = checkChoice('The format of an image', format, IMAGE_FORMATS);
    const length = pixels * BYTES_PER_PIXEL[format];
    if (data && data.length !== length) {
      throw invalid(
        `The data length of a ${width}×${height} ${format} image`,
        `${length}`,
        data.length,
      );
    }
    this.data = data ?? new Uint8Array(length);
  }

  /** Reads a PNG, JPEG, BMP, WebP, GIF or TGA file as an RGBA image. */
  static load(path: string): Image {
    return rereadable([path], () =>
      decode(readFile('image', path, MAX_FILE_BYTES), `image "${path}"`),
    );
  }

  /** Decodes the bytes of a PNG, JPEG, BMP, WebP, GIF or TGA file as an RGBA image. */
  static decode(bytes: Uint8Array): Image {
    return decode(bytes, 'image');
  }

  /**
   * Reads every frame of an animated GIF, PNG or WebP file. Any other picture gives one frame.
   *
   * @example
   * const textures = Image.loadFrames('torch.gif').map(({ image }) => g.createTexture(image));
   */
  static loadFrames(path: string): ImageFrame[] {
    return framesOf(readFile('image', path, MAX_FILE_BYTES), `image "${path}"`);
  }

  /** Decodes every frame from the bytes of a file, as {@link Image.loadFrames} does. */
  static decodeFrames(bytes: Uint8Array): ImageFrame[] {
    return framesOf(bytes, 'image');
  }

  /** Whether the image has no pixels. */
  get isEmpty(): boolean {
    return this.data.length === 0;
  }

  /** The length of a row of `data`, in bytes. */
  get bytesPerLine(): number {
    return this.width * BYTES_PER_PIXEL[this.format];
  }

  /** The bytes of one row. It is a view of `data`, not a copy. */
  scanline(y: number): Uint8Array {
    const start = checkInteger("A scanline's y", y, 0, this.height - 1) * this.bytesPerLine;
    return this.data.subarray(start, start + this.bytesPerLine);
  }

  /** The colour of one pixel. An `alpha8` image is white, and a `lum8` image opaque. */
  getPixel(x: number, y: number): Rgba {
    return unpackColor(readPixel(this.format, this.data, this.#indexOf(x, y)));
  }

  /** Sets one pixel, dropping the channels that the format lacks. */
  setPixel(x: number, y: number, color: Color): void {
    writePixel(this.format, this.data, this.#indexOf(x, y), packColor(color));
  }

  /** Takes on the size and format of `source`, and a copy of its pixels as a new `data`. */
  assign(source: Image): this {
    return this.#become(checkImage('The source', source).clone());
  }

  /** Starts afresh, with a new `data` of all zeros. */
  reset(width: number, height: number, format: ImageFormat = this.format): this {
    return this.#become(new Image(width, height, { format }));
  }

  /** Changes the canvas, with a new `data`, and puts the picture at (x, y). It does not scale. */
  resize(width: number, height: number, x = 0, y = 0): this {
    const canvas = new Image(width, height, { format: this.format });
    copyPixels(canvas, this, checkInteger("A picture's x", x), checkInteger("A picture's y", y));
    return this.#become(canvas);
  }

  /** Keeps only `area`, with a new `data`. Any of it outside the image becomes all zeros. */
  crop(area: Rect): this {
    const { x, y, width, height } = checkPixelRect('The crop rectangle', area);
    return this.resize(width, height, -x, -y);
  }

  /** Stretches or shrinks the picture to a size, with a new `data`. */
  scale(width: number, height: number, options: ScaleOptions = {}): this {
    SCALE_OPTIONS.check(options);
    const { filter = 'area' } = options;
    checkChoice('The filter to scale with', filter, ['area', 'nearest']);
    const scaled = new Image(width, height, { format: this.format });
    if (!this.isEmpty) (filter === 'area' ? resample : resampleNearest)(scaled, this);
    return this.#become(scaled);
  }

  /** Swaps left and right, or top and bottom. */
  flip(direction: 'horizontal' | 'vertical'): this {
    checkChoice('The direction of a flip', direction, ['horizontal', 'vertical']);
    (direction === 'horizontal' ? flipHorizontally : flipVertically)(this);
    return this;
  }

  /** Makes each pixel of a colour transparent black. A `lum8` image becomes `lumAlpha8`. */
  colorKey(color: Color, options: ColorKeyOptions = {}): this {
    KEY_OPTIONS.check(options);
    const keyed = this.format === 'lum8' ? this.convert('lumAlpha8') : this;
    colorKey(keyed, color, options);
    return this.#become(keyed);
  }

  /** Puts `image`, or a part of it, at (x, y), as far as it fits. It may be this very image. */
  blit(image: Image, x = 0, y = 0, options: BlitOptions = {}): this {
    BLIT_OPTIONS.check(options);
    const { source, mode = 'blend' } = options;
    checkChoice('The mode of a blit', mode, ['blend', 'copy']);
    const pixels = this.#apart(checkImage('The image to blit', image));
    if (mode === 'copy') copyPixels(this, pixels, x, y, source);
    else blend(this, pixels, x, y, undefined, source);
    return this;
  }

  /** Sets each pixel to the colour that a function gives for it. */
  fillWith(colorAt: (x: number, y: number) => Color): this {
    fillWith(this, colorAt);
    return this;
  }

  /** Fills with one colour. The default mode is `'replace'`. */
  fillColor(color: Color, options: FillOptions = {}): this {
    FILL_OPTIONS.check(options);
    fillColor(this, color, options);
    return this;
  }

  /** Fills with tiles of `pattern`. The default mode is `'replace'`. */
  fillPattern(pattern: Image, options: PatternOptions = {}): this {
    PATTERN_OPTIONS.check(options);
    fillPattern(this, this.#apart(checkImage('A pattern', pattern)), options);
    return this;
  }

  /** Lays `source` over this image at (x, y), or mixes the two with a function. */
  blend(source: Image, x = 0, y = 0, mix?: BlendFunction): this {
    blend(this, this.#apart(checkImage('The source', source)), x, y, mix);
    return this;
  }

  /** Blurs by a radius of up to 512 pixels, or by one for each axis. */
  blur(radius: number | readonly [x: number, y: number], options: BlurOptions = {}): this {
    BLUR_OPTIONS.check(options);
    blur(this, radius, options);
    return this;
  }

  /** A copy that shares no pixels with this image. */
  clone(): Image {
    return this.convert(this.format);
  }

  /** A copy in the given format. */
  convert(format: ImageFormat): Image {
    const copy = new Image(this.width, this.height, { format });
    if (format === this.format) copy.data.set(this.data);
    else {
      for (let i = 0, count = this.width * this.height; i < count; i++) {
        writePixel(format, copy.data, i, readPixel(this.format, this.data, i));
      }
    }
    return copy;
  }

  /** The bytes of a file that holds this image. */
  encode(type: 'png' | 'jpeg' | 'bmp' | 'webp' = 'png'): Uint8Array {
    checkChoice('The file type', type, ['png', 'jpeg', 'bmp', 'webp']);
    if (this.data.length === 0) {
      throw new InkframeError('invalid-argument', 'Cannot encode an image that has no pixels.');
    }
    try {
      return ENCODERS[type](this.format === 'rgba8' ? this : this.convert('rgba8'));
    } catch (cause) {
      const message = `Cannot encode the image as ${type}: ${messageOf(cause)}`;
      throw new InkframeError('unsupported', message, { cause });
    }
  }

  /** Writes a file, of the type that the extension names: .png, .jpg, .bmp or .webp. */
  save(path: string): void {
    const type = typeof path === 'string' && FORMAT_BY_EXTENSION.get(extname(path).toLowerCase());
    if (!type)
      throw invalid('The path of an image', 'one that ends in .png, .jpg, .bmp or .webp', path);
    writeFile('image', path, this.encode(type));
  }

  #become({ width, height, format, data }: Image): this {
    return Object.assign(this, { width, height, format, data });
  }

  /** An image that is safe to read while this one is written. */
  #apart(source: Image): Image {
    return source.data.buffer === this.data.buffer ? source.clone() : source;
  }

  #indexOf(x: number, y: number): number {
    checkInteger("A pixel's x", x, 0, this.width - 1);
    checkInteger("A pixel's y", y, 0, this.height - 1);
    return y * this.width + x;
  }
}

/** Returns `value` if it is an image. */
export function checkImage(name: string, value: Image): Image {
  if (value instanceof Image) return value;
  throw invalid(name, 'an Image', value);
}

function decode(bytes: Uint8Array, what: string): Image {
  const { width, height, data } = decodeFile(inspectImage(what, bytes));
  return new Image(width, height, { data });
}

function framesOf(bytes: Uint8Array, what: string): ImageFrame[] {
  return decodeFrames(inspectImage(what, bytes)).map(({ width, height, data, duration }) => ({
    image: new Image(width, height, { data }),
    duration,
  }));
}
