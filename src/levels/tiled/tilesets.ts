import type { Position, Rect, Size } from '../../core/geometry';
import { isRecord } from '../../core/validate';
import type { Image } from '../../image/image';
import type { Catalog } from '../catalog';
import type { Matrix } from '../cell';
import { MAX_TILE_SIDE } from '../limits';
import type { Reading, Steps } from '../reading';
import { LevelShape } from '../shape';
import { type LevelTile, LevelTileset } from '../tileset';
import { readImage } from './images';
import type { PropertyReader } from './properties';
import { isometricProjection, readGeometry } from './shapes';
import { TiledNode } from './tiled-node';

/** The bits of a global tile id that are not flags. */
export const GID_BITS = 2 ** 28 - 1;

const ALIGNMENTS = [
  ...['topleft', 'top', 'topright', 'left', 'center', 'right'],
  ...['bottomleft', 'bottom', 'bottomright', 'unspecified'],
];

/** A tileset, with what placing its tiles takes. */
export interface TiledTileset {
  readonly tileset: LevelTileset;
  /** The nodes of the tiles that have any data, by id. */
  readonly nodes: ReadonlyMap<number, TiledNode>;
  readonly offset: Position;
  readonly keepsAspect: boolean;
  /** The point of a tile object that its position names, from 0 to 1. */
  readonly alignment: readonly [x: number, y: number] | undefined;
}

/** The tilesets of a map or a template, each with the global id of its first tile. */
export type GidRanges = readonly { readonly first: number; readonly set: TiledTileset }[];

/** Where a picture goes to fill a box whose top left is (0, 0), by the rules of its tileset. */
export function fitTile(
  { offset, keepsAspect }: Pick<TiledTileset, 'offset' | 'keepsAspect'>,
  picture: Size,
  box: Size,
): Rect {
  let [scaleX, scaleY] = [box.width / picture.width, box.height / picture.height];
  if (keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  const width = keepsAspect ? picture.width * scaleX : box.width;
  const height = keepsAspect ? picture.height * scaleY : box.height;
  const x = (box.width - width) / 2 + offset.x * scaleX;
  return { x, y: (box.height - height) / 2 + offset.y * scaleY, width, height };
}

/** Reads the tilesets of one map into its catalog, each file once. */
export class TilesetReader {
  private readonly byFile = new Map<string, TiledTileset>();
  private placeholder: LevelTile | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly catalog: Catalog,
    private readonly properties: PropertyReader,
    private readonly cell: Size,
  ) {}

  *ranges(entries: readonly TiledNode[]): Steps<GidRanges> {
    const ranges = [];
    for (const entry of entries) {
      const first = entry.integer('firstgid', 1, 1, GID_BITS);
      ranges.push({ first, set: yield* this.open(entry) });
    }
    return ranges.sort((a, b) => a.first - b.first);
  }

  /** The tile with a global id. One that no tileset has is a placeholder. */
  find(ranges: GidRanges, gid: number, node: TiledNode): { tile: LevelTile; set?: TiledTileset } {
    const range = ranges.findLast(({ first }) => first <= gid);
    const tile = range?.set.tileset.byId.get(gid - range.first);
    if (tile) return { tile, set: range?.set };
    this.reading.warn(node.file, `no tileset has the tile ${gid}`);
    this.placeholder ??= this.catalog.add(this.reading.placeholder(node, this.cell));
    return { tile: this.placeholder };
  }

  private *open(entry: TiledNode): Steps<TiledTileset> {
    if (!entry.has('source')) return yield* this.read(entry);
    const file = this.reading.find(entry.string('source'), entry.file);
    let set = this.byFile.get(file);
    if (!set) {
      const root = TiledNode.parse(file, yield* this.reading.text(file)).expect('tileset');
      this.byFile.set(file, (set = yield* this.read(root)));
    }
    return set;
  }

  private *read(node: TiledNode): Steps<TiledTileset> {
    const { catalog, properties } = this;
    const tileset = new LevelTileset(node.string('name', ''), properties.read(node));
    catalog.tilesets.push(tileset);
    const offset = node.child('tileoffset');
    const alignment = ALIGNMENTS.indexOf(node.choice('objectalignment', ALIGNMENTS, 'unspecified'));
    const set: TiledTileset = {
      tileset,
      nodes: tileNodesOf(node),
      offset: { x: offset?.number('x', 0) ?? 0, y: offset?.number('y', 0) ?? 0 },
      keepsAspect: node.string('fillmode', '') === 'preserve-aspect-fit',
      alignment: alignment < 9 ? [(alignment % 3) / 2, Math.floor(alignment / 3) / 2] : undefined,
    };
    const fillsCell = node.string('tilerendersize', '') === 'grid';
    const pictures = node.string('image', '')
      ? yield* this.cutSheet(node)
      : yield* this.collect(set.nodes);
    for (const [id, image, source] of pictures) {
      const own = set.nodes.get(id);
      const size = fillsCell ? this.cell : source;
      const box = fitTile(set, source, size);
      box.y -= size.height;
      catalog.add(image, {
        tileset,
        id,
        source,
        box,
        type: own?.className(),
        properties: properties.read(own),
        collisionShapes: own && this.shapesOf(own, node.child('grid'), source),
        animation: own?.has('animation') ? [] : undefined,
      });
    }
    for (const [id, own] of set.nodes) animate(tileset, id, own);
    return set;
  }

  private *cutSheet(node: TiledNode): Steps<[number, Image, Rect][]> {
    const width = node.integer('tilewidth', undefined, 1, MAX_TILE_SIDE);
    const height = node.integer('tileheight', undefined, 1, MAX_TILE_SIDE);
    const margin = node.integer('margin', 0, 0);
    const spacing = node.integer('spacing', 0, 0);
    const image = yield* readImage(this.reading, node, { width, height });
    const count = (room: number, side: number): number =>
      Math.max(0, Math.floor((room - margin + spacing) / (side + spacing)));
    const columns = count(image.width, width);
    const length = columns * count(image.height, height);
    this.reading.budget.spend(node, length, 'tiles');
    return Array.from({ length }, (_, id) => {
      const x = margin + (id % columns) * (width + spacing);
      const y = margin + Math.floor(id / columns) * (height + spacing);
      return [id, image, { x, y, width, height }];
    });
  }

  private *collect(nodes: ReadonlyMap<number, TiledNode>): Steps<[number, Image, Rect][]> {
    const pictures: [number, Image, Rect][] = [];
    for (const [id, node] of nodes) {
      if (!node.string('image', '')) continue;
      this.reading.budget.spend(node, 1, 'tiles');
      const image = yield* readImage(this.reading, node, this.cell);
      // The image may have shrunk since the tileset was saved.
      const x = Math.min(node.integer('x', 0, 0), image.width - 1);
      const y = Math.min(node.integer('y', 0, 0), image.height - 1);
      const width = Math.min(node.integer('width', 0, 0) || Infinity, image.width - x);
      const height = Math.min(node.integer('height', 0, 0) || Infinity, image.height - y);
      pictures.push([id, image, { x, y, width, height }]);
    }
    return pictures;
  }

  private shapesOf(tile: TiledNode, grid: TiledNode | undefined, size: Size): LevelShape[] {
    let projection: Matrix = [1, 0, 0, 1, 0, 0];
    if (grid?.string('orientation', '') === 'isometric') {
      const [width, height] = [grid.number('width'), grid.number('height', undefined, 1)];
      projection = isometricProjection(width, height, width / 2);
      projection[5] = size.height - height;
    }
    return (tile.child('objectgroup')?.children('objects') ?? []).map((object) => {
      this.reading.budget.spend(object, 1, 'objects');
      return new LevelShape({
        name: object.string('name', ''),
        type: object.className(),
        properties: this.properties.read(object),
        ...readGeometry(object, undefined, projection),
      });
    });
  }
}

function tileNodesOf(tileset: TiledNode): Map<number, TiledNode> {
  const { tiles, tileproperties } = tileset.data;
  if (!isRecord(tiles) && !isRecord(tileproperties)) {
    return new Map(
      tileset.children('tiles').map((tile) => [tile.integer('id', undefined, 0), tile]),
    );
  }
  // The JSON of Tiled before 1.2 has two objects, whose keys are the ids.
  const [data, properties] = [tiles, tileproperties].map((part) => (isRecord(part) ? part : {}));
  return new Map(
    Object.keys({ ...data, ...properties }).map((id) => {
      const tile = tileset.wrap(
        { ...(data[id] as object), id, properties: properties[id] },
        'tiles',
      );
      return [tile.integer('id', undefined, 0), tile];
    }),
  );
}

function animate({ byId }: LevelTileset, id: number, node: TiledNode): void {
  const frames = byId.get(id)?.animation as LevelTile['animation'][number][] | undefined;
  for (const frame of node.children('animation')) {
    const tile = byId.get(frame.integer('tileid')) ?? byId.get(id);
    if (tile) frames?.push({ tile, duration: frame.number('duration', undefined, 0) / 1000 });
  }
}
