import { parse } from 'node:path';
import { WHITE } from '../../core/color';
import type { Position } from '../../core/geometry';
import { Catalog } from '../catalog';
import type { Matrix } from '../cell';
import type { CellRows } from '../cell-rows';
import { Grid } from '../grid';
import { GroupLayer, ImageLayer, type LayerFields, ObjectLayer } from '../layers';
import { Level } from '../level';
import type { LevelWorld } from '../level-world';
import { MAX_TILE_SIDE } from '../limits';
import type { Reading, Steps } from '../reading';
import { TileLayer } from '../tile-layer';
import { CellReader, sizeOf } from './cells';
import { readImage } from './images';
import { extentOf, type MeasuredLayer, measurePicture } from './measure';
import { ObjectReader } from './objects';
import { PropertyReader } from './properties';
import { isometricProjection } from './shapes';
import type { TiledNode } from './tiled-node';
import { TilesetReader } from './tilesets';

/** A layer, read as far as it takes to measure the map, on which every position then depends. */
interface Draft extends MeasuredLayer {
  readonly parent: Draft | undefined;
  cells?: CellRows;
  group?: GroupLayer;
}

/** A smaller image that repeats is drawn as a block of copies, and not as a quad for each. */
const MIN_REPEATED_SIDE = 256;

export function nameOf(file: string): string {
  return parse(file).name;
}

/** Reads a map into a world. `position` is where the editor's (0, 0) lies in the world. */
export function* readMap(
  reading: Reading,
  root: TiledNode,
  world: LevelWorld,
  position?: Position,
): Steps<void> {
  root.expect('map');
  if (!root.has('orientation') && !root.has('layers')) {
    throw root.error("is neither a map of Tiled's nor a project of LDtk's.");
  }
  const editorGrid = readGrid(root);
  const { tileWidth, tileHeight } = editorGrid.shape;
  const catalog = new Catalog(reading.filter);
  const properties = new PropertyReader();
  const cellSize = { width: tileWidth, height: tileHeight };
  const tilesets = new TilesetReader(reading, catalog, properties, cellSize);
  const ranges = yield* tilesets.ranges(root.children('tilesets'));
  const cells = new CellReader(reading.budget, (gid, at) => tilesets.find(ranges, gid, at).tile);
  const drafts: Draft[] = [];
  yield* readDrafts(reading, cells, root, undefined, drafts);

  const extent = extentOf(root, drafts);
  const picture = measurePicture(root, editorGrid, extent, drafts);
  const origin = { x: 0 - picture.x, y: 0 - picture.y };
  const renderOrder = editorGrid.orientation === 'orthogonal' ? root.string('renderorder', '') : '';
  const level = new Level({
    name: nameOf(root.file),
    id: root.file,
    type: root.string('class', ''),
    properties: properties.read(root),
    width: picture.width,
    height: picture.height,
    columns: extent.width,
    rows: extent.height,
    origin,
    backgroundColor: root.color('backgroundcolor'),
    world,
    worldX: position ? position.x - origin.x : 0,
    worldY: position ? position.y - origin.y : 0,
    worldDepth: 0,
    catalog,
    grid: editorGrid.moved(origin.x, origin.y),
    parallaxOrigin: {
      x: origin.x + root.number('parallaxoriginx', 0),
      y: origin.y + root.number('parallaxoriginy', 0),
    },
    renderOrder: { leftward: renderOrder.startsWith('left'), upward: renderOrder.endsWith('up') },
  });

  const objects = new ObjectReader(reading, tilesets, ranges, properties);
  for (const draft of drafts) {
    const fields = fieldsOf(draft, level, properties);
    const grid = level.grid.moved(draft.offset.x, draft.offset.y);
    if (draft.cells) {
      new TileLayer(fields, { grid, cells: draft.cells, extent: draft.extent ?? extent });
    } else if (draft.type === 'objectgroup') {
      yield* objects.read(draft.node, new ObjectLayer(fields), projectionOf(grid));
    } else if (draft.type === 'imagelayer') addImageLayer(reading, draft, fields);
    else if (draft.type === 'group') draft.group = new GroupLayer(fields);
  }
  properties.link(level.objects);
}

function readGrid(root: TiledNode): Grid {
  const orientation = root.choice('orientation', [
    'orthogonal',
    'isometric',
    'staggered',
    'hexagonal',
  ]);
  const tileWidth = root.integer('tilewidth', undefined, 1, MAX_TILE_SIDE);
  const hexagonal = orientation === 'hexagonal';
  const shape = {
    orientation,
    tileWidth,
    tileHeight: root.integer('tileheight', undefined, 1, MAX_TILE_SIDE),
    staggersColumns: root.string('staggeraxis', '') === 'x',
    staggersEven: root.string('staggerindex', '') === 'even',
    sideLength: hexagonal ? root.integer('hexsidelength', 0, 0, MAX_TILE_SIDE) : 0,
  };
  // The left corner of an isometric map is at x = 0.
  const x = orientation === 'isometric' ? ((sizeOf(root).height - 1) * tileWidth) / 2 : 0;
  return new Grid(shape, x);
}

function* readDrafts(
  reading: Reading,
  cells: CellReader,
  holder: TiledNode,
  parent: Draft | undefined,
  drafts: Draft[],
): Steps<void> {
  for (const node of holder.children('layers')) {
    reading.budget.spend(node, 1, 'layers');
    const type = node.string('type');
    // Before it had offsets, Tiled moved an image by its x and y.
    const [x, y] = ['x', 'y'].map((axis) =>
      node.number(`offset${axis}`, type === 'imagelayer' ? node.number(axis, 0) : 0),
    );
    const offset = { x: x + (parent?.offset.x ?? 0), y: y + (parent?.offset.y ?? 0) };
    const draft: Draft = { node, type, parent, offset };
    drafts.push(draft);
    if (type === 'tilelayer') {
      Object.assign(draft, cells.read(node));
      yield;
    } else if (type === 'group') yield* readDrafts(reading, cells, node, draft, drafts);
    else if (type === 'imagelayer' && node.string('image', '')) {
      draft.image = yield* readImage(reading, node);
    }
  }
}

function projectionOf({ orientation, x, y, width, height }: Grid): Matrix {
  if (orientation !== 'isometric') return [1, 0, 0, 1, x, y];
  const projection = isometricProjection(width, height, x + width / 2);
  projection[5] = y;
  return projection;
}

function fieldsOf(draft: Draft, level: Level, properties: PropertyReader): LayerFields {
  const { node, parent, offset } = draft;
  return {
    level,
    parent: parent?.group,
    id: node.integer('id', 0),
    name: node.string('name', ''),
    type: node.string('class', ''),
    properties: properties.read(node),
    offsetX: offset.x,
    offsetY: offset.y,
    visible: node.boolean('visible', true),
    opacity: node.number('opacity', 1, 0, 1),
    tint: node.color('tintcolor') ?? WHITE,
    parallaxX: node.number('parallaxx', 1),
    parallaxY: node.number('parallaxy', 1),
    parallaxScale: 1,
  };
}

function addImageLayer(
  reading: Reading,
  { node, offset, image }: Draft,
  fields: LayerFields,
): void {
  const { catalog, origin } = fields.level;
  const [repeatX, repeatY] = [node.boolean('repeatx', false), node.boolean('repeaty', false)];
  const { width = 0, height = 0 } = image ?? {};
  const area = { x: origin.x + offset.x, y: origin.y + offset.y, width, height };
  const copies = (repeats: boolean, side: number): number =>
    repeats && side > 0 ? Math.ceil(MIN_REPEATED_SIDE / side) : 1;
  const [across, down] = [copies(repeatX, width), copies(repeatY, height)];
  const pictureArea = { ...area, width: width * across, height: height * down };
  const block =
    image && across * down > 1
      ? reading.blank(node, pictureArea.width, pictureArea.height).fillPattern(image)
      : image;
  const picture = block && catalog.add(block);
  new ImageLayer(fields, { area, repeatX, repeatY, image, picture, pictureArea, color: undefined });
}
