import { WHITE } from '../../core/color';
import type { JsonReader } from '../../core/json';
import { describeValue } from '../../core/validate';
import { FLIP_X, FLIP_Y } from '../cell';
import { CellRows } from '../cell-rows';
import { Grid } from '../grid';
import { ImageLayer, type LayerFields, ObjectLayer } from '../layers';
import type { Level } from '../level';
import { MAX_CELL_DISTANCE, MAX_TILE_SIDE } from '../limits';
import { keyOf } from '../loose-tiles';
import { NO_PROPERTIES } from '../properties';
import type { Steps } from '../reading';
import { IntGridLayer, TileLayer } from '../tile-layer';
import { readEntities } from './entities';
import { colorOf, given, itemsOf, pairOf, pixels, sizeOf } from './members';
import type { Project } from './project-parts';
import { type Sheet, within } from './tilesets';

/** No identifier of LDtk's has brackets, so no layer of the user's has this name. */
const BACKGROUND = '(background)';
const MIN_PARALLAX_SCALE = 0.01;

export function squareGrid(side: number, x = 0, y = 0): Grid {
  return new Grid({ orientation: 'orthogonal', tileWidth: side, tileHeight: side }, x, y);
}

/** Adds a layer to its level, on top. One of a kind that a later LDtk brings is passed over. */
export function readLayer(project: Project, instance: JsonReader, level: Level): void {
  project.reading.budget.spend(instance, 1, 'layers');
  const type = instance.get('__type').string();
  const definition = project.layers.get(instance.get('layerDefUid').integer());
  const parallaxX = 1 - pixels(definition, 'parallaxFactorX');
  const scales = given(definition, 'parallaxScaling')?.boolean();
  const fields: LayerFields = {
    ...plainFields(level, instance.get('__identifier').string()),
    id: given(instance, 'iid')?.string() ?? '',
    offsetX: pixels(instance, '__pxTotalOffsetX'),
    offsetY: pixels(instance, '__pxTotalOffsetY'),
    visible: given(instance, 'visible')?.boolean() ?? true,
    opacity: given(instance, '__opacity')?.number(0, 1) ?? 1,
    parallaxX,
    parallaxY: 1 - pixels(definition, 'parallaxFactorY'),
    parallaxScale: scales ? Math.max(MIN_PARALLAX_SCALE, parallaxX) : 1,
  };
  const side = sizeOf(instance.get('__gridSize'), MAX_TILE_SIDE);
  const grid = squareGrid(side, fields.offsetX, fields.offsetY);
  if (type === 'Entities') return readEntities(project, instance, new ObjectLayer(fields), grid);
  if (!['IntGrid', 'AutoLayer', 'Tiles'].includes(type)) return;

  const [width, height] = ['__cWid', '__cHei'].map((key) =>
    sizeOf(instance.get(key), MAX_CELL_DISTANCE),
  );
  project.reading.budget.spend(instance, width * height, 'cells');
  const content = { grid, cells: new CellRows(), extent: { x: 0, y: 0, width, height } };
  const sheet = project.sheets.find(given(instance, '__tilesetDefUid'));
  const layer =
    type === 'IntGrid'
      ? new IntGridLayer(fields, content, {
          values: itemsOf(definition, 'intGridValues').map((item) => ({
            value: item.get('value').integer(),
            name: given(item, 'identifier')?.string() ?? '',
            color: colorOf(item.get('color')),
          })),
          numbers: readNumbers(instance.get('intGridCsv'), width * height),
          showsColors: !sheet,
        })
      : new TileLayer(fields, content);
  if (!sheet) return;
  const tiles = itemsOf(instance, type === 'Tiles' ? 'gridTiles' : 'autoLayerTiles');
  placeTiles(project, tiles, layer, sheet, definition);
}

function readNumbers(member: JsonReader, count: number): Int32Array {
  const { value } = member;
  // Checking each item through its own reader is slow, so that is done only to word an error.
  const list = Array.isArray(value) && value.length === count ? value : member.array(count, count);
  const bad = list.findIndex((item: number) => item !== (item | 0) || item < 0);
  if (bad < 0) return Int32Array.from(list as number[]);
  throw member.error(
    `has ${describeValue(list[bad])} in cell ${bad}, which is no value of a grid.`,
  );
}

/** A tile goes in the grid if it fits its cell and nothing lies under it. The rest lie loose. */
function placeTiles(
  project: Project,
  nodes: readonly JsonReader[],
  layer: TileLayer,
  sheet: Sheet,
  definition: JsonReader | undefined,
): void {
  const { cells, loose, tileWidth: side, columns, rows } = layer;
  const spare = side - sheet.side;
  const pivotX = pixels(definition, 'tilePivotX') * spare;
  // A tile hangs from the top left of its cell, and the model measures from the bottom left.
  const pivotY = pixels(definition, 'tilePivotY') * spare - spare;
  const covered = new Set<number>();
  for (const node of nodes) {
    const [x, y] = pairOf(node.get('px'));
    const flips = given(node, 'f')?.integer(0, 3) ?? 0;
    const opacity = given(node, 'a')?.number(0, 1) ?? 1;
    const tile = project.sheets.tileAt(sheet, ...pairOf(node.get('src')), node);
    const cell = (tile.index + 1) | (flips & 1 ? FLIP_X : 0) | (flips & 2 ? FLIP_Y : 0);
    // Adding 0 turns -0 into 0.
    const [column, row] = [Math.round(x / side) + 0, Math.round(y / side) + 0];
    if (Math.max(Math.abs(column), Math.abs(row)) > MAX_CELL_DISTANCE) {
      throw node.error(`lies past the limit of ${MAX_CELL_DISTANCE} cells.`, 'limit-exceeded');
    }
    const inside = column >= 0 && row >= 0 && column < columns && row < rows;
    const fits = inside && spare === 0 && x === column * side && y === row * side && opacity === 1;
    if (fits && cells.get(column, row) === 0 && !covered.has(keyOf(column, row))) {
      cells.reserve(row, 0, columns);
      cells.set(column, row, cell);
      continue;
    }
    const [shiftX, shiftY] = [x - column * side + pivotX, y - row * side + pivotY];
    loose.add({ cell, column, row, shiftX, shiftY, opacity });
    for (const coveredRow of [Math.floor(y / side), Math.ceil(y / side)]) {
      covered.add(keyOf(Math.floor(x / side), coveredRow));
      covered.add(keyOf(Math.ceil(x / side), coveredRow));
    }
  }
}

/** Adds the level's colour and image, as its first layer. */
export function* readBackground(project: Project, node: JsonReader, level: Level): Steps<void> {
  const { reading, sheets } = project;
  const path = given(node, 'bgRelPath')?.string();
  const position = given(node, '__bgPos');
  const [x, y, width, height] = given(position, 'cropRect')
    ?.array(4, 4)
    .map((item) => Math.round(item.number(-MAX_TILE_SIDE, MAX_TILE_SIDE))) ?? [0, 0, 0, 0];
  const expected = { width: Math.max(0, x + width), height: Math.max(0, y + height) };
  const image = path ? yield* reading.image(node, path, project.file, expected) : undefined;
  let area = { x: 0, y: 0, width: level.width, height: level.height };
  let picture;
  if (image && given(node, 'bgPos')?.value === 'Repeat') {
    const start = {
      x: Math.round((level.width - image.width) * pixels(node, 'bgPivotX')),
      y: Math.round((level.height - image.height) * pixels(node, 'bgPivotY')),
    };
    const [wide, tall] = ['pxWid', 'pxHei'].map((key) => sizeOf(node.get(key), MAX_TILE_SIDE));
    picture = sheets.made([path, wide, tall, start.x, start.y].join(), node, () => [
      reading.blank(node, wide, tall).fillPattern(image, start),
    ]);
  } else if (image) {
    const source = within(image, { x, y, width, height });
    picture = sheets.made([path, x, y, width, height].join(), node, () => [image, source]);
    if (position && source) {
      const [left, top] = pairOf(position.get('topLeftPx'));
      const [scaleX, scaleY] = pairOf(position.get('scale'));
      const [, , wide, tall] = position.get('cropRect').value as number[];
      area = { x: left, y: top, width: wide * scaleX, height: tall * scaleY };
    }
  }
  const look = { image, picture, pictureArea: area, color: level.backgroundColor };
  new ImageLayer(plainFields(level, BACKGROUND), { area, repeatX: false, repeatY: false, ...look });
}

function plainFields(level: Level, name: string): LayerFields {
  return {
    level,
    parent: undefined,
    id: '',
    name,
    type: '',
    properties: NO_PROPERTIES,
    offsetX: 0,
    offsetY: 0,
    visible: true,
    opacity: 1,
    tint: WHITE,
    parallaxX: 1,
    parallaxY: 1,
    parallaxScale: 1,
  };
}
