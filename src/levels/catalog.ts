import type { Rect } from '../core/geometry';
import type { Image } from '../image/image';
import type { Fields } from './fields';
import { NO_PROPERTIES } from './properties';
import { LevelTile, type LevelTileset } from './tileset';

export type LevelFilter = 'linear' | 'nearest';

const NONE = Object.freeze([]);

/** Every picture that the levels of one file draw, numbered so that a cell can hold one. */
export class Catalog {
  readonly tiles: LevelTile[] = [];
  readonly tilesets: LevelTileset[] = [];
  /** What drawing has made of the tiles. The model needs no GPU, and so knows only how to free it. */
  drawn: { dispose(): void } | undefined;
  disposed = false;

  constructor(readonly filter: LevelFilter) {}

  /** Adds a picture. By default it is all of the image, and belongs to no tileset. */
  add(image: Image, fields: Partial<Fields<LevelTile, 'image' | 'index'>> = {}): LevelTile {
    const source: Rect = fields.source ?? { x: 0, y: 0, width: image.width, height: image.height };
    const tile = new LevelTile({
      tileset: fields.tileset,
      id: fields.id ?? -1,
      type: fields.type ?? '',
      properties: fields.properties ?? NO_PROPERTIES,
      image,
      source,
      collisionShapes: fields.collisionShapes ?? NONE,
      animation: fields.animation ?? NONE,
      index: this.tiles.length,
      box: fields.box ?? { x: 0, y: -source.height, width: source.width, height: source.height },
    });
    this.tiles.push(tile);
    tile.tileset?.byId.set(tile.id, tile);
    return tile;
  }

  /** Frees the textures, which the next draw would make again. */
  release(): void {
    this.drawn?.dispose();
    this.drawn = undefined;
  }

  dispose(): void {
    this.release();
    this.disposed = true;
  }
}
