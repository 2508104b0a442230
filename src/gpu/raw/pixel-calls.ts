import { GL } from '../../../platform/gl/gl';
import { checkInteger, invalid, pastLimit } from '../../core/validate';
import { bytesOf, checkCount, invalidEnum, refusal, standingFor } from './checks';
import { generateMipmap } from './mipmaps';
import { bytesPerPixel } from './pixel-store';
import type { Calls, Session } from './session';

export const MAX_SIDE = 16384;
export const MAX_LEVEL = 14;
const MAX_IMAGE_BYTES = 2 ** 30;
const MAX_PIXELS = 2 ** 28;

// prettier-ignore
const PROXIES: number[] = [
  GL.PROXY_TEXTURE_1D, GL.PROXY_TEXTURE_2D, GL.PROXY_TEXTURE_3D, GL.PROXY_TEXTURE_1D_ARRAY,
  GL.PROXY_TEXTURE_2D_ARRAY, GL.PROXY_TEXTURE_RECTANGLE, GL.PROXY_TEXTURE_CUBE_MAP,
];
// prettier-ignore
const DEPTH_FORMATS: number[] = [
  GL.DEPTH_COMPONENT, GL.DEPTH_STENCIL, GL.DEPTH_COMPONENT16, GL.DEPTH_COMPONENT24,
  GL.DEPTH_COMPONENT32, GL.DEPTH_COMPONENT32F, GL.DEPTH24_STENCIL8, GL.DEPTH32F_STENCIL8,
];

const DEEP_TARGETS: number[] = [GL.TEXTURE_3D, GL.TEXTURE_2D_ARRAY];

/** A place or a size, with a number for each dimension that its call has. */
type Extent = readonly [x: number, y?: number, z?: number];

/** Refuses an image that the driver would allocate at any price. */
export function checkExtent([width, height = 1, depth = 1]: Extent, samples = 1): void {
  checkCount('The width in pixels', width, MAX_SIDE);
  checkCount('The height in pixels', height, MAX_SIDE);
  checkCount('The depth in pixels', depth, MAX_SIDE);
  const pixels = width * height * depth * Math.max(1, checkCount('The samples', samples, 64));
  if (pixels > MAX_PIXELS) throw pastLimit('The number of pixels in an image', pixels, MAX_PIXELS);
}

function checkPlace(place: Extent, least = 0): void {
  for (const value of place) {
    checkInteger('A coordinate of the pixels', value as number, least, MAX_SIDE);
  }
}

function checkBorder(border: number): void {
  if (border !== 0) throw invalid('The border of a texture', '0', border);
}

/** The calls that move pixels. The driver is given memory only if that is long enough. */
export function pixelCalls(session: Session): Calls {
  const { native, packing, unpacking, buffers, isDesktop } = session;

  function checkLevel(target: number, level: number): void {
    checkCount('The level of a texture', level, MAX_LEVEL);
    if (session.boundTexture(target) || PROXIES.includes(target)) return;
    throw refusal('use the texture', 'no texture is bound to that target');
  }

  function countImage(target: number): void {
    const texture = session.objects.Texture.get(session.boundTexture(target));
    if (texture) texture.images++;
  }

  /** What C takes for `length` bytes of pixels: memory, or an offset if a buffer is bound to `target`. */
  function pointer(target: number, pixels: unknown, length: number): Uint8Array | number {
    const buffer = buffers.get(target);
    if (length > MAX_IMAGE_BYTES) throw pastLimit('The bytes of an image', length, MAX_IMAGE_BYTES);
    if (!buffer && typeof pixels !== 'number') {
      const bytes = bytesOf('The pixels', pixels);
      if (bytes.length >= length) return bytes;
      const error = invalid('The length of the pixels', `${length} bytes or more`, bytes.length);
      throw standingFor(GL.INVALID_OPERATION, error);
    }
    if (!buffer) throw refusal('take the pixels as an offset', 'no pixel buffer is bound');
    if (typeof pixels === 'object' && pixels) {
      throw refusal('use an array of pixels', 'a pixel buffer is bound');
    }
    const offset = checkCount('The offset of the pixels', (pixels ?? 0) as number);
    if (offset + length > buffer.size) {
      const cause = `${length} bytes from byte ${offset} overrun a buffer of ${buffer.size}`;
      throw refusal('move the pixels', cause);
    }
    if (target === GL.PIXEL_PACK_BUFFER) buffer.forgetContent();
    return offset;
  }

  function unpackedLength(size: Extent, format: number, type: number): number {
    checkExtent(size);
    return unpacking.layout(bytesPerPixel(format, type), size[0], size[1] ?? 1, size[2]).end;
  }

  /** The pixels of a whole level. With none, it is filled with zeros. */
  function whole(
    [target, level, border]: [number, number, number],
    size: Extent,
    [format, type, pixels]: [number, number, unknown],
  ): unknown {
    checkLevel(target, level);
    checkBorder(border);
    countImage(target);
    if (PROXIES.includes(target)) return null;
    const length = unpackedLength(size, format, type);
    if (pixels !== null || buffers.get(GL.PIXEL_UNPACK_BUFFER)) {
      return pointer(GL.PIXEL_UNPACK_BUFFER, pixels, length);
    }
    if (length > MAX_IMAGE_BYTES) throw pastLimit('The bytes of an image', length, MAX_IMAGE_BYTES);
    // ANGLE takes no pixels for a depth texture.
    return !isDesktop && DEPTH_FORMATS.includes(format) ? null : new Uint8Array(length);
  }

  function part(
    [target, level]: [number, number],
    place: Extent,
    size: Extent,
    [format, type, pixels]: [number, number, unknown],
  ): unknown {
    checkLevel(target, level);
    checkPlace(place);
    return pointer(GL.PIXEL_UNPACK_BUFFER, pixels, unpackedLength(size, format, type));
  }

  /** A compressed call ends with an array, or with a length and an offset in the pixel buffer. */
  function compressed(dimensions: 1 | 2 | 3, isPart: boolean): (...values: unknown[]) => void {
    const name = `compressedTex${isPart ? 'Sub' : ''}Image${dimensions}D` as const;
    const count = isPart ? 3 + 2 * dimensions : 4 + dimensions;
    return (...values) => {
      const numbers = Array.from({ length: count }, (_, i) =>
        checkCount(`Argument ${i + 1} of gl.${name}`, values[i] as number),
      );
      const [data, offset] = values.slice(count);
      checkLevel(numbers[0], numbers[1]);
      checkExtent(numbers.slice(-1 - dimensions, -1) as unknown as Extent);
      if (isPart) checkPlace(numbers.slice(2, 2 + dimensions) as unknown as Extent);
      else countImage(numbers[0]);
      const isOffset = typeof data === 'number';
      const length = isOffset ? checkCount('The size', data) : bytesOf('The pixels', data).length;
      const source = isOffset ? checkCount('The offset of the pixels', offset as number) : data;
      native[name](...numbers, length, pointer(GL.PIXEL_UNPACK_BUFFER, source, length));
    };
  }

  /** Whether the framebuffer that is read from has colour, or depth. */
  function canRead(isDepth: boolean): boolean {
    const point = isDepth ? GL.DEPTH_ATTACHMENT : session.integer(GL.READ_BUFFER);
    if (point === GL.NONE || !session.state.readFramebuffer) return point !== GL.NONE;
    const query = native.getFramebufferAttachmentParameteriv;
    const name = GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
    return session.ask(query, GL.READ_FRAMEBUFFER, point, name) !== GL.NONE;
  }

  /** `to` is the format of a new image, or a place in the one that is there. */
  function checkCopy(
    target: number,
    level: number,
    from: Extent,
    size: Extent,
    to: Extent | number,
  ): void {
    checkLevel(target, level);
    checkPlace(from, -MAX_SIDE);
    checkExtent(size);
    if (typeof to === 'number') countImage(target);
    else checkPlace(to);
    if (!isDesktop) return;
    // Mesa crashes on a copy from a buffer that is not there.
    const isDepth =
      typeof to === 'number'
        ? DEPTH_FORMATS.includes(to)
        : session.ask(native.getTexLevelParameteriv, target, level, GL.TEXTURE_DEPTH_SIZE) > 0;
    if (!canRead(isDepth)) throw refusal('copy the pixels', 'there is no buffer to read them from');
  }

  function pixelStore(name: number, value: number): void {
    if (packing.set(name, value) || unpacking.set(name, value)) return;
    throw invalidEnum('The pixel store setting', 'one that this context has', name);
  }

  return {
    generateMipmap: (target) => generateMipmap(session, target),
    pixelStorei: pixelStore,
    pixelStoref: (name, value) => pixelStore(name, Math.round(value)),

    texImage1D(target, level, stored, width, border, format, type, pixels): void {
      const data = whole([target, level, border], [width], [format, type, pixels]);
      native.texImage1D(target, level, stored, width, 0, format, type, data);
    },
    texImage2D(target, level, stored, width, height, border, format, type, pixels): void {
      const data = whole([target, level, border], [width, height], [format, type, pixels]);
      native.texImage2D(target, level, stored, width, height, 0, format, type, data);
    },
    texImage3D(target, level, stored, width, height, depth, border, format, type, pixels): void {
      const data = whole([target, level, border], [width, height, depth], [format, type, pixels]);
      native.texImage3D(target, level, stored, width, height, depth, 0, format, type, data);
    },
    texSubImage1D(target, level, x, width, format, type, pixels): void {
      const data = part([target, level], [x], [width], [format, type, pixels]);
      native.texSubImage1D(target, level, x, width, format, type, data);
    },
    texSubImage2D(target, level, x, y, width, height, format, type, pixels): void {
      const data = part([target, level], [x, y], [width, height], [format, type, pixels]);
      native.texSubImage2D(target, level, x, y, width, height, format, type, data);
    },
    texSubImage3D(target, level, x, y, z, width, height, depth, format, type, pixels): void {
      const data = part([target, level], [x, y, z], [width, height, depth], [format, type, pixels]);
      native.texSubImage3D(target, level, x, y, z, width, height, depth, format, type, data);
    },
    compressedTexImage1D: compressed(1, false),
    compressedTexImage2D: compressed(2, false),
    compressedTexImage3D: compressed(3, false),
    compressedTexSubImage1D: compressed(1, true),
    compressedTexSubImage2D: compressed(2, true),
    compressedTexSubImage3D: compressed(3, true),

    copyTexImage1D(target, level, stored, x, y, width, border): void {
      checkCopy(target, level, [x, y], [width], stored);
      native.copyTexImage1D(target, level, stored, x, y, width, border);
    },
    copyTexImage2D(target, level, stored, x, y, width, height, border): void {
      checkCopy(target, level, [x, y], [width, height], stored);
      native.copyTexImage2D(target, level, stored, x, y, width, height, border);
    },
    copyTexSubImage1D(target, level, toX, x, y, width): void {
      checkCopy(target, level, [x, y], [width], [toX]);
      native.copyTexSubImage1D(target, level, toX, x, y, width);
    },
    copyTexSubImage2D(target, level, toX, toY, x, y, width, height): void {
      checkCopy(target, level, [x, y], [width, height], [toX, toY]);
      native.copyTexSubImage2D(target, level, toX, toY, x, y, width, height);
    },
    copyTexSubImage3D(target, level, toX, toY, toZ, x, y, width, height): void {
      checkCopy(target, level, [x, y], [width, height], [toX, toY, toZ]);
      native.copyTexSubImage3D(target, level, toX, toY, toZ, x, y, width, height);
    },

    texStorage2D(target, levels, format, width, height): void {
      checkLevel(target, 0);
      checkExtent([width, height]);
      native.texStorage2D(target, levels, format, width, height);
    },
    texStorage3D(target, levels, format, width, height, depth): void {
      checkLevel(target, 0);
      checkExtent([width, height, depth]);
      native.texStorage3D(target, levels, format, width, height, depth);
    },
    texImage2DMultisample(target, samples, format, width, height, fixed): void {
      checkExtent([width, height], samples);
      native.texImage2DMultisample(target, samples, format, width, height, fixed);
    },
    texImage3DMultisample(target, samples, format, width, height, depth, fixed): void {
      checkExtent([width, height, depth], samples);
      native.texImage3DMultisample(target, samples, format, width, height, depth, fixed);
    },

    readPixels(x, y, width, height, format, type, pixels): void {
      checkPlace([x, y], -MAX_SIDE);
      checkExtent([width, height]);
      const { end } = packing.layout(bytesPerPixel(format, type), width, height);
      const data = pointer(GL.PIXEL_PACK_BUFFER, pixels, end);
      if (end > 0) native.readPixels(x, y, width, height, format, type, data);
    },
    getTexImage(target, level, format, type, pixels): void {
      checkLevel(target, level);
      const [width, height, depth] = [GL.TEXTURE_WIDTH, GL.TEXTURE_HEIGHT, GL.TEXTURE_DEPTH].map(
        (name) => session.ask(native.getTexLevelParameteriv, target, level, name),
      );
      const layers = DEEP_TARGETS.includes(target) || depth > 1 ? depth : undefined;
      const { end } = packing.layout(bytesPerPixel(format, type), width, height, layers);
      const data = pointer(GL.PIXEL_PACK_BUFFER, pixels, end);
      if (end === 0) return;
      const read = (): unknown => native.getTexImage(target, level, format, type, data);
      // Drivers skip images even in a flat texture, and Mesa takes the rows of a 1D array for images.
      if (layers === undefined) packing.withoutImages(read);
      else read();
    },
    getCompressedTexImage(target, level, pixels): void {
      checkLevel(target, level);
      const name = GL.TEXTURE_COMPRESSED_IMAGE_SIZE;
      const length = session.ask(native.getTexLevelParameteriv, target, level, name);
      const data = pointer(GL.PIXEL_PACK_BUFFER, pixels, length);
      if (length > 0) native.getCompressedTexImage(target, level, data);
    },
  };
}
