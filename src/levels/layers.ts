import type { Color, Rgba } from '../core/color';
import type { Rect } from '../core/geometry';
import type { Image } from '../image/image';
import type { Fields } from './fields';
import type { Level } from './level';
import type { LevelObject } from './level-object';
import type { LevelProperties } from './properties';
import type { LevelTile } from './tileset';

export type LayerFields = Fields<LevelLayer, 'path'>;

/** What all layers have. A group's visibility, opacity, tint and parallax also act on its layers. */
export abstract class LevelLayer {
  declare readonly level: Level;
  declare readonly parent: GroupLayer | undefined;
  /** Tiled's number, or LDtk's `iid`. */
  declare readonly id: number | string;
  declare readonly name: string;
  /** The names of its groups and its own, as in `'town/roofs'`. */
  readonly path: string;
  /** Tiled's class. */
  declare readonly type: string;
  declare readonly properties: LevelProperties;
  /** How far the editor has moved it and its groups. Every position in the layer includes this. */
  declare readonly offsetX: number;
  declare readonly offsetY: number;
  declare visible: boolean;
  /** From 0 to 1. */
  declare opacity: number;
  /** Multiplies its colours. */
  declare tint: Color;
  /** How fast it passes the camera: 1 with the level, and 0 not at all. */
  declare parallaxX: number;
  declare parallaxY: number;
  /** @internal What LDtk shrinks a distant layer by. */
  declare readonly parallaxScale: number;

  /** @internal Adds the layer to its level and its group, on top. */
  constructor(fields: LayerFields) {
    Object.assign(this, fields);
    const { level, parent, name } = fields;
    this.path = parent ? `${parent.path}/${name}` : name;
    (level.layers as LevelLayer[]).push(this);
    (parent?.layers as LevelLayer[] | undefined)?.push(this);
  }
}

/** One of Tiled's groups. */
export class GroupLayer extends LevelLayer {
  /** The layers directly in it, from back to front. */
  readonly layers: readonly LevelLayer[] = [];
}

/** A layer of objects or entities. It draws those that have a tile or a text. */
export class ObjectLayer extends LevelLayer {
  /** In the order of the file. */
  readonly objects: readonly LevelObject[] = [];
  /** @internal Those that can be drawn, from back to front. */
  readonly drawOrder: LevelObject[] = [];
}

/** One of Tiled's image layers, or the background of an LDtk level. */
export class ImageLayer extends LevelLayer {
  /** Where the image lies, in the level's pixels. */
  declare readonly area: Readonly<Rect>;
  /** Whether the image repeats without end. */
  declare readonly repeatX: boolean;
  declare readonly repeatY: boolean;
  /** The image as it is in its file. */
  declare readonly image: Image | undefined;
  /** @internal What is drawn, which may be a part of the image, or several copies of it. */
  declare readonly picture: LevelTile | undefined;
  /** @internal The size of `picture` in the level. */
  declare readonly pictureArea: Rect;
  /** @internal Fills the level, under the image. */
  declare readonly color: Rgba | undefined;

  /** @internal */
  constructor(fields: LayerFields, own: Fields<ImageLayer, keyof LevelLayer>) {
    super(fields);
    Object.assign(this, own);
  }
}
