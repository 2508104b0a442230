import { Image } from '../image/image';
import type { ImageBlendCallback, ImageLoadCallback } from './callbacks';
import { answer, attempt, status } from './calls';
import { contextOf } from './context-object';
import {
  checkCallback,
  FORMATS,
  fromChannels,
  fromColor,
  fromFill,
  fromFormat,
  toColor,
} from './conversions';
import { type ErrorCode, Format } from './enums';
import type { ContextHandle, ImageHandle } from './handles';
import { ImageObject, imageOf } from './image-object';
import type { Color, ImageModes, Out } from './structures';

/** Paints on a copy, so that a callback that throws leaves the image as it was. */
function repaint(object: ImageObject, paint: (copy: Image) => void): void {
  const pixels = object.writable;
  const copy = pixels.clone();
  paint(copy);
  pixels.data.set(copy.data);
}

/** An image with no pixels, in `FormatEmpty`. */
export function ltsImageCreate(context: ContextHandle | null): ImageHandle | null {
  return attempt(null, () => new ImageObject(contextOf(context)).handle);
}

/** Whether the image has no pixels. */
export function ltsImageIsEmpty(image: ImageHandle | null, out: Out<boolean>): ErrorCode {
  return answer(out, () => imageOf(image).readable.isEmpty);
}

/** The width in pixels. */
export function ltsImageGetWidth(image: ImageHandle | null): number {
  return attempt(-1, () => imageOf(image).readable.width);
}

/** The height in pixels. */
export function ltsImageGetHeight(image: ImageHandle | null): number {
  return attempt(-1, () => imageOf(image).readable.height);
}

/** The bytes in a row. Rows have no padding. */
export function ltsImageGetLineSize(image: ImageHandle | null): number {
  return attempt(-1, () => imageOf(image).readable.bytesPerLine);
}

/** The bytes in all rows. */
export function ltsImageGetDataSize(image: ImageHandle | null): number {
  return attempt(-1, () => imageOf(image).readable.data.length);
}

/** How the pixels are stored. */
export function ltsImageGetFormat(image: ImageHandle | null, out: Out<Format>): ErrorCode {
  return answer(out, () => FORMATS.indexOf(imageOf(image).pixels?.format));
}

/** The image's own bytes, until it is resized, assigned or created anew. */
export function ltsImageGetData(image: ImageHandle | null): Uint8Array | null {
  return attempt(null, () => imageOf(image).readable.data);
}

/** A view of one row of the image's own bytes. */
export function ltsImageGetScanline(image: ImageHandle | null, index: number): Uint8Array | null {
  return attempt(null, () => imageOf(image).readable.scanline(index));
}

/** The colour of one pixel. */
export function ltsImageGetPixelAt(
  image: ImageHandle | null,
  x: number,
  y: number,
  out: Out<Color>,
): ErrorCode {
  return answer(out, () => toColor(imageOf(image).readable.getPixel(x, y)));
}

/** Makes the image a copy of `source`. */
export function ltsImageAssign(image: ImageHandle | null, source: ImageHandle | null): ErrorCode {
  return status(() => {
    const object = imageOf(image).idle();
    object.pixels = imageOf(source).pixels?.clone();
  });
}

/** Starts afresh with all bytes zero. `FormatEmpty` drops the pixels, whatever the size. */
export function ltsImageCreateEmpty(
  image: ImageHandle | null,
  format: Format,
  width: number,
  height: number,
): ErrorCode {
  return status(() => {
    const object = imageOf(image).idle();
    object.pixels =
      format === Format.FormatEmpty
        ? undefined
        : new Image(width, height, { format: fromFormat(format) });
  });
}

/** Lets a callback set each pixel. */
export function ltsImageLoadFromFunc<Args>(
  image: ImageHandle | null,
  callback: ImageLoadCallback<Args>,
  userArgs?: Args,
): ErrorCode {
  return status(() => {
    const object = imageOf(image);
    checkCallback('of a load', callback);
    repaint(object, (copy) =>
      copy.fillWith((x, y) => {
        const pixel = toColor(copy.getPixel(x, y));
        callback(object.handle, x, y, pixel, userArgs as Args);
        return fromColor(pixel);
      }),
    );
  });
}

/** Changes the canvas and puts the picture at (x, y). It does not scale. */
export function ltsImageResize(
  image: ImageHandle | null,
  width: number,
  height: number,
  x: number,
  y: number,
): ErrorCode {
  return status(() => imageOf(image).writable.resize(width, height, x, y));
}

/** Fills the `ColorChannels` in `mask` with a colour. */
export function ltsImageFillColor(
  image: ImageHandle | null,
  color: Color,
  mask: number,
  modes: ImageModes,
): ErrorCode {
  return status(() => imageOf(image).writable.fillColor(fromColor(color), fromFill(mask, modes)));
}

/** Fills the `ColorChannels` in `mask` with tiles, one of which starts at (x, y). */
export function ltsImageFillPattern(
  image: ImageHandle | null,
  pattern: ImageHandle | null,
  x: number,
  y: number,
  mask: number,
  modes: ImageModes,
): ErrorCode {
  return status(() =>
    imageOf(image).writable.fillPattern(imageOf(pattern).readable, {
      x,
      y,
      ...fromFill(mask, modes),
    }),
  );
}

/** Lays `source` at (x, y), and lets a callback mix each pixel that it covers. */
export function ltsImageBlend<Args>(
  image: ImageHandle | null,
  source: ImageHandle | null,
  x: number,
  y: number,
  blendFunc: ImageBlendCallback<Args>,
  userArgs?: Args,
): ErrorCode {
  return status(() => {
    const object = imageOf(image);
    const { readable } = imageOf(source);
    checkCallback('of a blend', blendFunc);
    repaint(object, (copy) =>
      copy.blend(readable, x, y, (over, under) => {
        const result = toColor(under);
        blendFunc(object.handle, toColor(over), toColor(under), result, userArgs as Args);
        return fromColor(result);
      }),
    );
  });
}

/** Blurs the `ColorChannels` in `mask`. A strength is the solid part of its radius, from 0 to 1. */
export function ltsImageBlur(
  image: ImageHandle | null,
  horzRadius: number,
  horzStrength: number,
  vertRadius: number,
  vertStrength: number,
  mask: number,
): ErrorCode {
  return status(() =>
    imageOf(image).writable.blur([horzRadius, vertRadius], {
      strength: [horzStrength, vertStrength],
      channels: fromChannels(mask),
    }),
  );
}

/** Destroys an image. */
export function ltsImageDestroy(image: ImageHandle | null): ErrorCode {
  return status(() => imageOf(image).destroy());
}
