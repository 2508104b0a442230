import { GL } from '../../platform/gl/gl';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkInteger, checkSize, invalid } from '../core/validate';
import type { Image } from '../image/image';
import type { Gpu } from './gpu';
import { GpuResource } from './resource';
import type { TextureOptions } from './texture';
import {
  checkFormat,
  checkSource,
  pixelsOf,
  setSampling,
  STORAGES,
  storePixels,
  type TextureData,
  type TextureFormat,
} from './texture-format';

const CUBE_OPTIONS = new OptionNames<Omit<TextureOptions, 'wrap'>>('g.createCubeMap()', {
  filter: true,
  mipmaps: true,
  premultiply: true,
  format: true,
});

/**
 * Six square pictures around a point, which a shader's `samplerCube` reads by direction. The faces
 * are in the order +x, −x, +y, −y, +z, −z.
 *
 * @example
 * const sides = ['right', 'left', 'up', 'down', 'front', 'back'];
 * shader.set({ sky: g.createCubeMap(sides.map((side) => Image.load(`${side}.png`))) });
 */
export class CubeMap extends GpuResource {
  /** The width and height of each face. */
  readonly size: number;
  readonly format: TextureFormat;
  readonly #handle: number;
  readonly #mipmaps: boolean;
  readonly #premultiplied: boolean;

  /** @internal */
  constructor(
    gpu: Gpu,
    faces: readonly (Image | TextureData)[],
    options?: Omit<TextureOptions, 'wrap'>,
  ) {
    super(gpu);
    CUBE_OPTIONS.check(options);
    const { filter = 'linear', mipmaps = false, premultiply = true, format } = options ?? {};
    checkChoice('The filter of a cube map', filter, ['linear', 'nearest']);
    if (!Array.isArray(faces as unknown) || faces.length !== 6) {
      throw invalid('The faces of a cube map', 'an array of six images', faces);
    }
    const { gl } = gpu;
    this.format = checkFormat(gpu, format);
    const limit = gl.getParameter(GL.MAX_CUBE_MAP_TEXTURE_SIZE);
    this.size = checkSize(
      'The size of a cube map',
      checkSource(faces[0], this.format).width,
      limit,
    );
    for (const face of faces) this.#check(face);
    this.#mipmaps = mipmaps;
    this.#premultiplied = premultiply;
    this.#handle = gl.createTexture();
    gl.bindTexture(GL.TEXTURE_CUBE_MAP, this.#handle);
    setSampling(gpu, GL.TEXTURE_CUBE_MAP, filter === 'linear', mipmaps, GL.CLAMP_TO_EDGE);
    faces.forEach((face, index) => this.#store(index, face));
    if (mipmaps) gl.generateMipmap(GL.TEXTURE_CUBE_MAP);
  }

  /** Replaces one face, from 0 to 5. Earlier draws keep the old one. */
  update(face: number, source: Image | TextureData): void {
    this.checkUsable('the cube map');
    checkInteger('The face of a cube map', face, 0, 5);
    this.#check(source);
    this.gpu.pending?.flush();
    const { gl } = this.gpu;
    gl.bindTexture(GL.TEXTURE_CUBE_MAP, this.#handle);
    this.#store(face, source);
    if (this.#mipmaps) gl.generateMipmap(GL.TEXTURE_CUBE_MAP);
  }

  /** @internal Readies it for a draw. */
  bind(unit: number): void {
    this.checkUsable('the cube map');
    const { gl } = this.gpu;
    gl.activeTexture(GL.TEXTURE0 + unit);
    gl.bindTexture(GL.TEXTURE_CUBE_MAP, this.#handle);
  }

  /** @internal */
  protected free(): void {
    this.gpu.pending?.flush();
    this.gpu.gl.deleteTexture(this.#handle);
  }

  #check(source: Image | TextureData): void {
    const { width, height } = checkSource(source, this.format);
    const { size } = this;
    if (width === size && height === size) return;
    throw invalid('Each face of the cube map', `${size}×${size}`, `${width}×${height}`);
  }

  #store(face: number, source: Image | TextureData): void {
    const storage = STORAGES[this.format];
    const pixels = pixelsOf(source, storage, this.#premultiplied);
    const target = GL.TEXTURE_CUBE_MAP_POSITIVE_X + face;
    storePixels(this.gpu, target, storage, pixels, this.size, this.size);
  }
}

const whiteCubes = new WeakMap<Gpu, CubeMap>();

/** @internal What a `samplerCube` with no cube map reads. Making it leaves the units as they are. */
export function whiteCubeOf(gpu: Gpu): CubeMap {
  let white = whiteCubes.get(gpu);
  if (!white) {
    const bound = gpu.gl.getParameter(GL.TEXTURE_BINDING_CUBE_MAP);
    const face = { width: 1, height: 1, data: new Uint8Array(4).fill(255) };
    whiteCubes.set(gpu, (white = new CubeMap(gpu, new Array<TextureData>(6).fill(face))));
    gpu.gl.bindTexture(GL.TEXTURE_CUBE_MAP, bound);
  }
  return white;
}
