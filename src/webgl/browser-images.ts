import { GL } from '../../platform/gl/gl';
import { messageOf } from '../core/errors';
import { Image } from '../image/image';
import { PIXELS, pixelsOf, type SourcePixels } from './image-sources';
import { unpack } from './pixel-conversion';

const NO_PIXELS: SourcePixels = { width: 0, height: 0, data: new Uint8Array(0) };

/** What the two stand-ins share: pixels that WebGL can upload. */
class PixelHolder extends EventTarget {
  [PIXELS] = NO_PIXELS;

  get width(): number {
    return this[PIXELS].width;
  }

  get height(): number {
    return this[PIXELS].height;
  }
}

export class ImageBitmap extends PixelHolder {
  close(): void {
    this[PIXELS] = NO_PIXELS;
  }
}

interface BitmapOptions {
  imageOrientation?: string;
  premultiplyAlpha?: string;
}

async function decode(source: Blob | Response): Promise<SourcePixels> {
  return pixelsOf(Image.decode(new Uint8Array(await source.arrayBuffer())));
}

/** After the source come the options, or an area and then the options. */
export async function createImageBitmap(source: unknown, ...rest: unknown[]): Promise<ImageBitmap> {
  let pixels = source instanceof Blob ? await decode(source) : pixelsOf(source);
  if (rest.length >= 4) {
    const [x, y, width, height] = rest.splice(0, 4) as number[];
    const whole = new Image(pixels.width, pixels.height, { data: pixels.data });
    pixels = pixelsOf(whole.crop({ x, y, width, height }));
  }
  const { imageOrientation, premultiplyAlpha } = (rest[0] ?? {}) as BitmapOptions;
  const rowBytes = pixels.width * 4;
  const data = unpack(
    pixels.data.slice(),
    { start: 0, rowBytes, rowStride: rowBytes, imageStride: 0, end: pixels.data.length },
    [GL.RGBA, GL.UNSIGNED_BYTE],
    {
      flip: imageOrientation === 'flipY',
      premultiply: premultiplyAlpha !== 'none' && !pixels.isFinal,
    },
  );
  return Object.assign(new ImageBitmap(), { [PIXELS]: { ...pixels, data, isFinal: true } });
}

/** Loads what its `src` is set to, and then sends `load` or `error`. */
export class HTMLImageElement extends PixelHolder {
  onload: ((event: Event) => void) | null = null;
  onerror: ((event: Event) => void) | null = null;
  complete = true;
  #src = '';
  #loading: Promise<SourcePixels> = Promise.resolve(NO_PIXELS);

  get naturalWidth(): number {
    return this.width;
  }

  get naturalHeight(): number {
    return this.height;
  }

  get src(): string {
    return this.#src;
  }

  set src(url: string) {
    this.#src = url;
    this.complete = false;
    const loading = (this.#loading = fetch(url).then(decode));
    const finish = (pixels: SourcePixels, event: Event): void => {
      if (loading !== this.#loading) return;
      this[PIXELS] = pixels;
      this.complete = true;
      this.dispatchEvent(event);
      this[event.type === 'load' ? 'onload' : 'onerror']?.(event);
    };
    loading.then(
      (pixels) => finish(pixels, new Event('load')),
      (error: unknown) =>
        finish(NO_PIXELS, Object.assign(new Event('error'), { error, message: messageOf(error) })),
    );
  }

  async decode(): Promise<void> {
    await this.#loading;
  }
}
