import { GL } from '../../platform/gl/gl';
import type { AnyCall } from '../gpu/raw/arguments';
import { checkEnum, invalidEnum, refusal } from '../gpu/raw/checks';
import { checkExtent } from '../gpu/raw/pixel-calls';
import { bytesPerPixel } from '../gpu/raw/pixel-store';
import { bindingTargetOf } from '../gpu/raw/texture-calls';
import { type Bridge, bytesFrom, type Methods, toInteger } from './bridge';
import { WEBGL_1 } from './constants';
import { NO_SWIZZLE, toDesktopFormat } from './desktop-formats';
import { isImageSource, pixelsOf } from './image-sources';
import { convertPixels, unpack, type Unpacking } from './pixel-conversion';

const FLIP_Y = WEBGL_1.UNPACK_FLIP_Y_WEBGL;
const PREMULTIPLY = WEBGL_1.UNPACK_PREMULTIPLY_ALPHA_WEBGL;
const COLOR_SPACE = WEBGL_1.UNPACK_COLORSPACE_CONVERSION_WEBGL;

/** One upload, with its arguments sorted out. */
interface Upload {
  size: [width: number, height: number, depth?: number];
  format: number;
  type: number;
  /** An image, an array, an offset in the pixel buffer, or null. */
  source: unknown;
  start: unknown;
}

/** Textures, and pixels on their way in and out. */
export function textureMethods(bridge: Bridge): Methods {
  const { gl, session, settings, constants, version, isDesktop } = bridge;
  const { unpacking } = session;
  const targets: number[] = [GL.TEXTURE_2D, GL.TEXTURE_CUBE_MAP];
  if (version === 2) targets.push(GL.TEXTURE_3D, GL.TEXTURE_2D_ARRAY);
  const swizzled = new WeakSet<object>();
  settings.set(FLIP_Y, false).set(PREMULTIPLY, false);
  settings.set(COLOR_SPACE, WEBGL_1.BROWSER_DEFAULT_WEBGL);

  const flags = (): Unpacking => ({
    flip: settings.get(FLIP_Y) as boolean,
    premultiply: settings.get(PREMULTIPLY) as boolean,
  });

  function sendImage(
    { size, format, type, source }: Upload,
    send: (pixels: unknown) => void,
  ): void {
    const { width, height, data, isFinal } = pixelsOf(source);
    if (unpacking.get('SKIP_PIXELS') + size[0] > width) {
      throw refusal('take the pixels', 'the area is not inside the image');
    }
    const rowBytes = width * 4;
    const layout = { start: 0, rowBytes, rowStride: rowBytes, imageStride: 0, end: data.length };
    const rgba = isFinal ? data : unpack(data, layout, [GL.RGBA, GL.UNSIGNED_BYTE], flags());
    const pixels = convertPixels(rgba, format, type);
    // An image brings its own rows, whatever the pixel store says.
    const alignment = unpacking.get('ALIGNMENT');
    const rowLength = unpacking.get('ROW_LENGTH');
    try {
      gl.pixelStorei(GL.UNPACK_ALIGNMENT, 1);
      if (version === 2 && height > 0) gl.pixelStorei(GL.UNPACK_ROW_LENGTH, width);
      send(pixels);
    } finally {
      gl.pixelStorei(GL.UNPACK_ALIGNMENT, alignment);
      if (version === 2) gl.pixelStorei(GL.UNPACK_ROW_LENGTH, rowLength);
    }
  }

  /** Calls `send` with the pixels as `gl` takes them. */
  function sendPixels(upload: Upload, send: (pixels: unknown) => void): void {
    const { size, format, type, source, start } = upload;
    checkExtent(size);
    if (isImageSource(source)) return sendImage(upload, send);
    if (typeof source !== 'object' || source === null) return send(source ?? null);
    const bytes = bytesFrom(source, start);
    const unpacked = flags();
    if (size[2] !== undefined && (unpacked.flip || unpacked.premultiply)) {
      throw refusal('flip or premultiply', 'the pixels are an array for a 3D texture');
    }
    const layout = unpacking.layout(bytesPerPixel(format, type), size[0], size[1], size[2]);
    if (layout.rowStride < layout.rowBytes) throw refusal('take the pixels', 'their rows overlap');
    send(bytes.length < layout.end ? bytes : unpack(bytes, layout, [format, type], unpacked));
  }

  function setSwizzle(target: number, swizzle: readonly number[] | undefined): void {
    const texture = session.objects.Texture.infoOf(session.boundTexture(target));
    if (!swizzle && !swizzled.delete(texture)) return;
    if (swizzle) swizzled.add(texture);
    gl.texParameteriv(bindingTargetOf(target), GL.TEXTURE_SWIZZLE_RGBA, swizzle ?? NO_SWIZZLE);
  }

  /** `texImage` and `texSubImage`, which end with a format, a type, the pixels and maybe a start. */
  function uploader(dimensions: 2 | 3, isPart: boolean): AnyCall {
    const call = gl[`tex${isPart ? 'Sub' : ''}Image${dimensions}D`] as AnyCall;
    const sizeAt = isPart ? 2 + dimensions : 3;
    const formatAt = sizeAt + dimensions + (isPart ? 0 : 1);
    return (...values) => {
      // The short form leaves out the size, which is the image's, and the border.
      if (dimensions === 2 && values.length === sizeAt + 3) {
        const { width, height } = pixelsOf(values[sizeAt + 2]);
        values.splice(sizeAt, 0, width, height, ...(isPart ? [] : [0]));
      }
      const numbers = Array.from({ length: formatAt + 2 }, (_, i) => toInteger(values[i]));
      const [format, type] = numbers.slice(formatAt);
      const [source, start] = values.slice(formatAt + 2);
      const size = numbers.slice(sizeAt, sizeAt + dimensions) as Upload['size'];
      checkEnum('The target', bindingTargetOf(numbers[0]), targets);
      const desktop = isDesktop && toDesktopFormat(isPart ? 0 : numbers[2], format, type);
      if (desktop) numbers.splice(formatAt, 2, desktop.format, desktop.type);
      if (desktop && !isPart) numbers[2] = desktop.internalFormat;
      sendPixels({ size, format, type, source, start }, (pixels) => call(...numbers, pixels));
      if (desktop && !isPart) setSwizzle(numbers[0], desktop.swizzle);
    };
  }

  /** The compressed calls end with an array and its range, or with a size and an offset. */
  function compressedUploader(dimensions: 2 | 3, isPart: boolean): AnyCall {
    const call = gl[`compressedTex${isPart ? 'Sub' : ''}Image${dimensions}D`] as AnyCall;
    const count = isPart ? 3 + 2 * dimensions : 4 + dimensions;
    return (...values) => {
      const numbers = Array.from({ length: count }, (_, i) => toInteger(values[i]));
      const [data, start, length] = values.slice(count);
      if (typeof data === 'object') call(...numbers, bytesFrom(data, start, length));
      else call(...numbers, toInteger(data), toInteger(start));
    };
  }

  const parameterSetter = (call: 'texParameteri' | 'texParameterf') => {
    return (target: number, name: number, value: number): void => {
      checkEnum('The target', target, targets);
      if (!session.boundTexture(target)) throw refusal('set the parameter', 'no texture is bound');
      if (!constants.has(name)) throw invalidEnum('The parameter', 'one of WebGL', name);
      gl[call](target, name, value);
    };
  };

  return {
    bindTexture: (target: number, texture: number) =>
      gl.bindTexture(checkEnum('The target', target, targets), texture),
    texParameteri: parameterSetter('texParameteri'),
    texParameterf: parameterSetter('texParameterf'),
    pixelStorei(name: number, value: number): void {
      if (name === FLIP_Y || name === PREMULTIPLY) settings.set(name, Boolean(value));
      else if (name === COLOR_SPACE) settings.set(name, value);
      else if (constants.has(name)) gl.pixelStorei(name, value);
      else throw invalidEnum('The pixel store setting', 'one of WebGL', name);
    },
    texImage2D: uploader(2, false),
    texImage3D: uploader(3, false),
    texSubImage2D: uploader(2, true),
    texSubImage3D: uploader(3, true),
    compressedTexImage2D: compressedUploader(2, false),
    compressedTexImage3D: compressedUploader(3, false),
    compressedTexSubImage2D: compressedUploader(2, true),
    compressedTexSubImage3D: compressedUploader(3, true),
    copyTexImage2D(...values: Parameters<typeof gl.copyTexImage2D>): void {
      if (!isDesktop) return gl.copyTexImage2D(...values);
      const [target, , format] = values;
      // The core has none of these formats, so all of the colour is copied, and a part of it shown.
      const part = toDesktopFormat(format, format, GL.UNSIGNED_BYTE).swizzle;
      if (part) values[2] = GL.RGBA8;
      gl.copyTexImage2D(...values);
      setSwizzle(target, part && [...part.slice(0, 3), part[3] === GL.ONE ? GL.ONE : GL.ALPHA]);
    },
    readPixels(...values: unknown[]): void {
      const [x, y, width, height, format, type] = [0, 1, 2, 3, 4, 5].map((i) =>
        toInteger(values[i]),
      );
      const [out, start] = values.slice(6);
      const pixels = typeof out === 'object' ? bytesFrom(out, start) : toInteger(out);
      const read = isDesktop && type === GL.HALF_FLOAT_OES ? GL.HALF_FLOAT : type;
      gl.readPixels(x, y, width, height, format, read, pixels);
    },
  };
}
