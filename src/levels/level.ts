import type { Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import type { Position, Rect } from '../core/geometry';
import { Listeners } from '../core/listeners';
import { OptionNames } from '../core/option-names';
import { checkNumber, describeValue, invalid, isRecord } from '../core/validate';
import type { Catalog } from './catalog';
import type { Fields } from './fields';
import { findNamed, notFound } from './find-named';
import type { Grid, LevelCell, LevelOrientation } from './grid';
import type { LevelLayer } from './layers';
import type { LevelObject } from './level-object';
import type { LevelWorld } from './level-world';
import type { LevelProperties } from './properties';
import type { LevelTileset } from './tileset';

/** What `Level.findObjects` looks for. An object must match all that is given. */
export interface ObjectQuery {
  id?: number | string;
  name?: string;
  type?: string;
  /** One of the tags of an LDtk entity. */
  tag?: string;
}

const QUERY_OPTIONS = new OptionNames<ObjectQuery>(
  'level.findObjects()',
  { id: true, name: true, type: true, tag: true },
  { class: 'The class of an object is its "type".' },
);

type Derived =
  | 'layers'
  | 'objects'
  | 'neighbors'
  | 'time'
  | 'listeners'
  | 'tilesets'
  | 'orientation'
  | 'tileWidth'
  | 'tileHeight';

/**
 * A map from Tiled, or a level from LDtk. Its pixels start at the top left of the picture that the
 * editor would export. Only drawing it needs a window.
 *
 * @example
 * const level = this.assets.loadSync(AssetKey.level('town'), 'town.tmx');
 * const { x, y } = level.object('start');
 * g.level(level, 0, 0); // in draw
 */
export class Level {
  /** LDtk's identifier, or the name of Tiled's file without its extension. */
  declare readonly name: string;
  /** LDtk's `iid`, or the path of Tiled's file. */
  declare readonly id: string;
  /** Tiled's class. */
  declare readonly type: string;
  declare readonly properties: LevelProperties;
  /** In pixels. */
  declare readonly width: number;
  declare readonly height: number;
  /** In cells. */
  declare readonly columns: number;
  declare readonly rows: number;
  /** Where the editor's (0, 0) is. Infinite maps and layers that stick out move it from (0, 0). */
  declare readonly origin: Readonly<Position>;
  /** As in the editors' own pictures, only a level from LDtk draws it. */
  declare readonly backgroundColor: Rgba | undefined;
  /** The levels that it belongs with. A map from Tiled is alone in its world. */
  declare readonly world: LevelWorld;
  /** Where its top left is in the world, in pixels. */
  declare readonly worldX: number;
  declare readonly worldY: number;
  /** Which of LDtk's floors it is on. */
  declare readonly worldDepth: number;
  /** The levels that LDtk says it touches. */
  readonly neighbors: readonly Level[] = [];
  /** From back to front. Each group comes before its own layers, which are listed here too. */
  readonly layers: readonly LevelLayer[] = [];
  /** The objects of all layers. */
  readonly objects: readonly LevelObject[] = [];
  /** The seconds that its animated tiles have played for. */
  time = 0;
  /** @internal */
  declare readonly catalog: Catalog;
  /** @internal */
  declare readonly grid: Grid;
  /** @internal With the camera on this point, no layer is moved by parallax. */
  declare readonly parallaxOrigin: Position;
  /** @internal Where tiles overlap, which way the later ones lie. */
  declare readonly renderOrder: { readonly leftward: boolean; readonly upward: boolean };
  /** @internal */
  readonly listeners = new Listeners<{ reload: undefined }>(['reload']);

  /** @internal Adds the level to its world. */
  constructor(fields: Fields<Level, Derived>) {
    Object.assign(this, fields);
    (fields.world.levels as Level[]).push(this);
  }

  get orientation(): LevelOrientation {
    return this.grid.orientation;
  }

  /** The size of a cell, in pixels. */
  get tileWidth(): number {
    return this.grid.shape.tileWidth;
  }

  get tileHeight(): number {
    return this.grid.shape.tileHeight;
  }

  get tilesets(): readonly LevelTileset[] {
    return this.catalog.tilesets;
  }

  /**
   * The first layer with this name or path. Throws if there is none, or if it is not a `type`.
   *
   * @example
   * level.layer('Secrets').visible = false;
   * const walls = level.layer('Walls', TileLayer);
   */
  layer<T extends LevelLayer = LevelLayer>(name: string, type?: { readonly prototype: T }): T {
    let other: LevelLayer | undefined;
    for (let at = 0; at < this.layers.length; at++) {
      const layer = this.layers[at];
      if (layer.name !== name && layer.path !== name) continue;
      if (!type || Object.prototype.isPrototypeOf.call(type.prototype, layer)) return layer as T;
      other = layer;
    }
    const names = this.layers.map((layer) => layer.name);
    if (!other) throw notFound('layer', name, describeLevel(this), names);
    const message = `The layer ${describeValue(name)} is ${describeValue(other)}, not ${describeValue(Object.create(type?.prototype ?? null))}.`;
    throw new InkframeError('invalid-argument', message);
  }

  /** The tileset with this name. Throws if there is none. */
  tileset(name: string): LevelTileset {
    return findNamed('tileset', name, describeLevel(this), this.tilesets);
  }

  /**
   * The first object with this name. Throws if there is none. An LDtk entity has its identifier as
   * both its name and its type.
   *
   * @example
   * const { x, y } = level.object('start').center;
   */
  object(name: string): LevelObject {
    return findNamed('object', name, describeLevel(this), this.objects);
  }

  /**
   * All the objects that match.
   *
   * @example
   * const coins = level.findObjects({ type: 'coin' });
   */
  findObjects(query: ObjectQuery): LevelObject[] {
    if (!isRecord(query as unknown)) throw invalid('A query', 'an object such as { type }', query);
    QUERY_OPTIONS.check(query);
    const { id, name, type, tag } = query;
    return this.objects.filter(
      (object) =>
        (id === undefined || object.id === id) &&
        (name === undefined || object.name === name) &&
        (type === undefined || object.type === type) &&
        (tag === undefined || object.tags.includes(tag)),
    );
  }

  /**
   * The cell under a point. A layer that is offset, or has a grid of its own, has this method too.
   *
   * @example
   * const { column, row } = level.cellAt(mouse.x, mouse.y);
   */
  cellAt(x: number, y: number): LevelCell {
    return this.grid.cellAt(x, y);
  }

  /** The middle of a cell, in pixels. */
  cellCenter(column: number, row: number): Position {
    return this.grid.centerOf(column, row);
  }

  /** The box about a cell, in pixels. */
  cellBounds(column: number, row: number): Rect {
    return this.grid.boundsOf(column, row);
  }

  /**
   * Plays its animated tiles.
   *
   * @example
   * level.update(dt); // in update
   */
  update(dt: number): void {
    this.time += checkNumber('dt', dt);
  }

  /** Hears when hot reloading has changed the level. Returns the function that ends this. */
  on(type: 'reload', listener: () => void): () => void {
    return this.listeners.add(type, listener);
  }
}

export function describeLevel({ name }: Level): string {
  return `the level ${describeValue(name)}`;
}

/** Lists an object in its layer and its level. */
export function addObject(object: LevelObject): void {
  const { layer } = object;
  (layer.objects as LevelObject[]).push(object);
  (layer.level.objects as LevelObject[]).push(object);
  if (object.art || object.text) layer.drawOrder.push(object);
}
