import type { Rect } from '../../core/geometry';
import type { JsonReader } from '../../core/json';
import { describeValue } from '../../core/validate';
import type { Image } from '../../image/image';
import { Catalog } from '../catalog';
import { MAX_TILE_SIDE } from '../limits';
import { newProperties, NO_PROPERTIES, type PropertyDraft } from '../properties';
import type { Reading, Steps } from '../reading';
import { type LevelTile, LevelTileset } from '../tileset';
import { given, itemsOf, sizeOf } from './members';

export interface Sheet {
  readonly tileset: LevelTileset;
  readonly image: Image;
  readonly side: number;
  /** The id of the tile whose top left is at a pixel, or -1. */
  idAt(x: number, y: number): number;
}

/** The tilesets of a project, which all of its levels share. */
export class Sheets {
  readonly catalog: Catalog;
  private readonly byUid = new Map<number, Sheet>();
  private readonly parts = new Map<string, LevelTile>();

  constructor(
    private readonly reading: Reading,
    private readonly file: string,
  ) {
    this.catalog = new Catalog(reading.filter);
  }

  *add(definition: JsonReader): Steps<void> {
    const path = given(definition, 'relPath')?.string();
    // The editor's own icons have no file. They only mark entities while a level is edited.
    if (!path) return;
    const [width, height] = ['pxWid', 'pxHei'].map(
      (key) => given(definition, key)?.integer(0, MAX_TILE_SIDE) ?? 0,
    );
    const image = yield* this.reading.image(definition, path, this.file, { width, height });
    const side = sizeOf(definition.get('tileGridSize'), MAX_TILE_SIDE);
    const padding = given(definition, 'padding')?.integer(0) ?? 0;
    const step = side + (given(definition, 'spacing')?.integer(0) ?? 0);
    // LDtk counts the tiles that the image's edge cuts short. Its ids go by the size that it saw.
    const count = (room: number): number => Math.max(0, Math.ceil((room - 2 * padding) / step));
    const [columns, rows] = [count(width || image.width), count(image.height)];
    this.reading.budget.spend(definition, columns * rows, 'tiles');

    const tileset = new LevelTileset(definition.get('identifier').string(), NO_PROPERTIES);
    const data = readTileData(definition);
    for (let id = 0; id < columns * rows; id++) {
      const [x, y] = [padding + (id % columns) * step, padding + Math.floor(id / columns) * step];
      const source = within(image, { x, y, width: side, height: side });
      if (!source) continue;
      const properties = data.get(id);
      const type = (properties?.tags as string[] | undefined)?.[0];
      const box = { ...source, x: 0, y: -side };
      this.catalog.add(image, { tileset, id, source, box, type, properties });
    }
    const idAt = (x: number, y: number): number => {
      const [column, row] = [(x - padding) / step, (y - padding) / step];
      const isTile = Number.isInteger(column) && Number.isInteger(row) && column < columns;
      return isTile && column >= 0 ? row * columns + column : -1;
    };
    this.catalog.tilesets.push(tileset);
    this.byUid.set(definition.get('uid').integer(), { tileset, image, side, idAt });
  }

  find(uid: JsonReader | undefined): Sheet | undefined {
    return uid && this.byUid.get(uid.integer());
  }

  /** The tile whose top left is at a pixel of a sheet, or else a placeholder. */
  tileAt(sheet: Sheet, x: number, y: number, place: JsonReader): LevelTile {
    const tile = sheet.tileset.byId.get(sheet.idAt(x, y));
    if (tile) return tile;
    const { side, tileset } = sheet;
    this.reading.warn(
      this.file,
      `the tileset ${describeValue(tileset.name)} has no tile at ${x}, ${y}`,
    );
    const size = { width: side, height: side };
    return this.made(`missing ${side}`, place, () => [this.reading.placeholder(place, size)]);
  }

  /** The picture that one of LDtk's tileset rectangles names, which may span several tiles. */
  rectangle(node: JsonReader | undefined): LevelTile | undefined {
    const sheet = this.find(given(node, 'tilesetUid'));
    if (!node || !sheet) return undefined;
    const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) => node.get(key).integer());
    const tile = sheet.tileset.byId.get(sheet.idAt(x, y));
    if (tile && width === sheet.side && height === sheet.side) return tile;
    const source = within(sheet.image, { x, y, width, height });
    if (!source) return this.tileAt(sheet, x, y, node);
    const key = [node.get('tilesetUid').value, x, y, width, height].join();
    return this.made(key, node, () => [sheet.image, source]);
  }

  /** A picture that is no tile, made once for each key. */
  made(key: string, place: JsonReader, make: () => [Image, Rect?]): LevelTile {
    let tile = this.parts.get(key);
    if (!tile) {
      const [image, source] = make();
      this.reading.budget.spend(place, 1, 'tiles');
      this.parts.set(key, (tile = this.catalog.add(image, { source })));
    }
    return tile;
  }
}

/** The part of an area that is in an image, if any is. */
export function within(image: Image, area: Rect): Rect | undefined {
  const [x, y] = [Math.max(0, area.x), Math.max(0, area.y)];
  const width = Math.min(area.x + area.width, image.width) - x;
  const height = Math.min(area.y + area.height, image.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

function readTileData(definition: JsonReader): Map<number, PropertyDraft> {
  const data = new Map<number, PropertyDraft>();
  const of = (id: JsonReader): PropertyDraft => {
    const properties = data.get(id.integer()) ?? newProperties();
    data.set(id.integer(), properties);
    return properties;
  };
  for (const tag of itemsOf(definition, 'enumTags')) {
    const name = tag.get('enumValueId').string();
    for (const id of itemsOf(tag, 'tileIds')) ((of(id).tags ??= []) as string[]).push(name);
  }
  for (const item of itemsOf(definition, 'customData')) {
    of(item.get('tileId')).data = item.get('data').string();
  }
  return data;
}
