import { OptionNames } from '../../core/option-names';
import { checkChoice, disposedError, invalid } from '../../core/validate';
import type { TextureFilter } from '../../gpu/texture';
import { Image } from '../../image/image';
import { PAGES } from '../hidden-keys';
import { cutGrid, type GridGaps } from '../sprites/frame-grid';
import { TilePages } from './tile-pages';

/** Options of `Tileset`. */
export interface TilesetOptions extends GridGaps {
  tileWidth: number;
  /** Default: `tileWidth`. */
  tileHeight?: number;
  /** How tiles are enlarged. They always shrink smoothly. Default: `'linear'`. */
  filter?: TextureFilter;
}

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

  #pages: TilePages | undefined;

  constructor(image: Image, options: TilesetOptions) {
    if (!(image instanceof Image)) throw invalid('The source of a tileset', 'an Image', image);
    if (!options) throw invalid("A tileset's options", 'an object such as { tileWidth }', options);
    TILESET_OPTIONS.checkNew(options, new.target, Tileset);
    const { tileWidth: width, tileHeight: height = width, filter = 'linear' } = options;
    const cells = cutGrid('tile', image, { width, height }, options);
    const copy = image.convert('rgba8');
    const box = { x: 0, y: -height, width, height };
    this.#pages = new TilePages(
      cells.map((source) => ({ image: copy, source, box })),
      checkChoice('The filter of a tileset', filter, ['linear', 'nearest']),
    );
    this.tileWidth = width;
    this.tileHeight = height;
    this.tileCount = cells.length;
  }

  /** @internal */
  get [PAGES](): TilePages {
    if (!this.#pages) throw disposedError('the tileset');
    return this.#pages;
  }

  /** Frees its textures. */
  dispose(): void {
    this.#pages?.dispose();
    this.#pages = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
