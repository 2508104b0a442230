import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkChoice, disposedError, invalid } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import { Texture, type TextureFilter } from '../../gpu/texture';
import { Image } from '../../image/image';
import { LEVEL_FOR } from '../hidden-keys';
import { cutGrid, type GridGaps } from '../sprites/frame-grid';
import { packTiles } from './tile-atlas';

/** Options of `Tileset`. */
export interface TilesetOptions extends GridGaps {
  tileWidth: number;
  /** Default: `tileWidth`. */
  tileHeight?: number;
  /** How tiles are enlarged. They always shrink smoothly. Default: `'linear'`. */
  filter?: TextureFilter;
}

/** The tiles at one size, on the GPU. */
export interface TileLevel {
  texture: Texture;
  edges: Float64Array;
}

/** Shrinking by a sixth does less harm than the blur of the next smaller level. */
const LEVEL_BIAS = 0.25;

const TILESET_OPTIONS = new OptionNames<TilesetOptions>('new Tileset()', {
  tileWidth: true,
  tileHeight: true,
  margin: true,
  spacing: true,
  filter: true,
});

/**
 * The pictures of a `TileMap`, numbered row by row from 0. It takes an image and not a texture, as
 * it pads each tile and makes smaller copies of it: a texture's mipmaps would mix neighbours.
 */
export class Tileset {
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly tileCount: number;

  #image: Image | undefined;
  readonly #cells: readonly Rect[];
  readonly #filter: TextureFilter;
  readonly #lastLevel: number;
  readonly #levels: (TileLevel | undefined)[] = [];

  constructor(image: Image, options: TilesetOptions) {
    if (!(image instanceof Image)) throw invalid('The source of a tileset', 'an Image', image);
    if (!options) throw invalid("A tileset's options", 'an object such as { tileWidth }', options);
    TILESET_OPTIONS.checkNew(options, new.target, Tileset);
    const { tileWidth: width, tileHeight: height = width, filter = 'linear' } = options;
    this.#cells = cutGrid('tile', image, { width, height }, options);
    this.#filter = checkChoice('The filter of a tileset', filter, ['linear', 'nearest']);
    this.#image = image.clone().convert('rgba8');
    this.tileWidth = width;
    this.tileHeight = height;
    this.tileCount = this.#cells.length;
    this.#lastLevel = Math.ceil(Math.log2(Math.max(width, height)));
  }

  /** @internal The tiles to draw when a pixel of theirs covers `scale` device pixels. */
  [LEVEL_FOR](gpu: Gpu, scale: number): TileLevel {
    if (!this.#image) throw disposedError('the tileset');
    const index = Math.min(Math.max(Math.ceil(-Math.log2(scale) - LEVEL_BIAS), 0), this.#lastLevel);
    const level = this.#levels[index];
    if (level && !level.texture.disposed) return level;
    const { image, edges } = packTiles(this.#image, this.#cells, index);
    const texture = Texture.fromImage(gpu, image, {
      filter: index === 0 ? this.#filter : 'linear',
    });
    return (this.#levels[index] = { texture, edges });
  }

  /** Frees its textures. */
  dispose(): void {
    for (const level of this.#levels.splice(0)) level?.texture.dispose();
    this.#image = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
