import { InkframeError } from '../core/errors';
import type { Rect } from '../core/geometry';
import { describeValue } from '../core/validate';
import type { Image } from '../image/image';
import type { Matrix } from './cell';
import type { Fields } from './fields';
import type { LevelProperties } from './properties';
import { type LevelShape, transformShape } from './shape';

/** One picture of a tileset, with all that the editor knows of it. */
export class LevelTile {
  /** It is `undefined` for a placeholder, and for a picture that is not one whole tile. */
  declare readonly tileset: LevelTileset | undefined;
  /** Its number in its tileset. */
  declare readonly id: number;
  /** Tiled's class, or the first of LDtk's enum tags. */
  declare readonly type: string;
  /** From LDtk, these are `tags` and the custom `data`. */
  declare readonly properties: LevelProperties;
  /** The image that it is a part of. */
  declare readonly image: Image;
  /** Which part of the image it is. */
  declare readonly source: Readonly<Rect>;
  /** What Tiled's collision editor drew on it, in pixels from its top left. */
  declare readonly collisionShapes: readonly LevelShape[];
  /** The tiles that it shows in turn, each for some seconds. Empty if it stands still. */
  declare readonly animation: readonly { readonly tile: LevelTile; readonly duration: number }[];
  /** @internal Its place in its catalog. */
  declare readonly index: number;
  /** @internal Where it is drawn, from the bottom left of its cell. */
  declare readonly box: Rect;

  /** @internal */
  constructor(fields: Fields<LevelTile>) {
    Object.assign(this, fields);
  }
}

/** The tiles of one image, or of one collection of images. */
export class LevelTileset {
  /** @internal */
  readonly byId = new Map<number, LevelTile>();

  /** @internal */
  constructor(
    readonly name: string,
    readonly properties: LevelProperties,
  ) {}

  /** In the order of their ids, which may have gaps. */
  get tiles(): LevelTile[] {
    return [...this.byId.values()].sort((a, b) => a.id - b.id);
  }

  /** The tile that the editor shows with this id. Throws if there is none. */
  tile(id: number): LevelTile {
    const tile = this.byId.get(id);
    if (tile) return tile;
    const message = `There is no tile ${describeValue(id)} in the tileset ${describeValue(this.name)}, which has ${this.byId.size}.`;
    throw new InkframeError('not-found', message);
  }
}

/** A tile's collision shapes, where `placement` takes the unit square that stands for the tile. */
export function placeShapes(
  { collisionShapes, source }: LevelTile,
  placement: Matrix,
): LevelShape[] {
  const [a, b, c, d, e, f] = placement;
  const { width, height } = source;
  const matrix: Matrix = [a / width, b / width, c / height, d / height, e, f];
  return collisionShapes.map((shape) => transformShape(shape, matrix));
}
