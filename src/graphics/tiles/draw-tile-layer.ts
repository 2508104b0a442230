import { orient, TILE_BITS, TRANSPOSE, TURN_120 } from '../../levels/cell';
import { MAX_CELL_DISTANCE } from '../../levels/limits';
import type { TileLayer } from '../../levels/tile-layer';
import type { TileWriter } from './tile-writer';

/** The box in which the top left of a cell must lie for its tile to show, from the grid's origin. */
const reach = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
/** The cells whose loose tiles may show. */
const block = { x: 0, y: 0, width: 0, height: 0 };
/** Cells that lie side by side on the screen, but not in memory. */
const gathered = new Int32Array(1024);

/** Draws the tiles that can be seen, in the order in which the editor paints them. */
export function drawTileLayer(writer: TileWriter, layer: TileLayer): void {
  const { view } = writer;
  const { grid } = layer;
  const overhang = layer.overhang ?? layer.measureOverhang();
  const shiftX = grid.staggersRows ? grid.width / 2 : 0;
  const shiftY = grid.staggersColumns ? grid.height / 2 : 0;
  reach.left = view.left - overhang - grid.width - shiftX - grid.x;
  reach.top = view.top - overhang - grid.height - shiftY - grid.y;
  reach.right = view.right + overhang - grid.x;
  reach.bottom = view.bottom + overhang - grid.y;
  if (grid.orientation === 'isometric') drawDiagonals(writer, layer);
  else drawRows(writer, layer);
  if (layer.loose.all.length > 0) drawLoose(writer, layer);
}

function drawRows(writer: TileWriter, layer: TileLayer): void {
  const { grid, cells } = layer;
  const { bounds } = cells;
  const { leftward, upward } = layer.level.renderOrder;
  const firstRow = Math.max(bounds.y, Math.floor(reach.top / grid.stepY) + 1);
  const endRow = Math.min(bounds.y + bounds.height, Math.ceil(reach.bottom / grid.stepY));
  const firstColumn = Math.floor(reach.left / grid.stepX) + 1;
  const endColumn = Math.ceil(reach.right / grid.stepX);
  // Staggered columns make two lines of a row, of which the higher comes first.
  const lines = grid.staggersColumns ? 2 : 1;
  const stride = leftward ? -1 : lines;
  writer.step = stride * grid.stepX;
  for (let index = firstRow; index < endRow; index++) {
    const row = (upward ? firstRow + endRow - 1 - index : index) | 0;
    const span = cells.cellsOf(row);
    const start = cells.firstOf(row);
    const from = Math.max(start, firstColumn);
    const end = Math.min(start + span.length, endColumn);
    for (let line = 0; line < lines && from < end; line++) {
      const skip = lines === 2 && grid.isShifted(from | 0) !== (line === 1) ? 1 : 0;
      const column = (leftward ? end - 1 : from + skip) | 0;
      const count = Math.ceil((end - from - skip) / lines) | 0;
      writer.x = grid.leftOf(column, row);
      writer.y = grid.topOf(column, row) + grid.height;
      if (grid.orientation !== 'hexagonal') writer.line(span, column - start, stride, count);
      else drawHexagons(writer, layer, span, column - start, stride, count);
    }
  }
}

/** Like `writer.line`, on a grid whose flags turn a tile by sixths. */
function drawHexagons(
  writer: TileWriter,
  layer: TileLayer,
  cells: Int32Array,
  first: number,
  stride: number,
  count: number,
): void {
  const { x, placement } = writer;
  for (let index = 0, done = 0; index <= count; index++) {
    const cell = index < count ? cells[first + index * stride] : 0;
    if (index < count && !(cell & (TRANSPOSE | TURN_120))) continue;
    writer.x = x + done * writer.step;
    writer.line(cells, first + done * stride, stride, index - done);
    done = index + 1;
    if (cell === 0) break;
    const tile = (cell & TILE_BITS) - 1;
    orient(layer.level.catalog.tiles[tile].box, cell, true, placement);
    placement[4] += x + index * writer.step;
    placement[5] += writer.y;
    writer.picture(tile);
  }
}

/** On an isometric grid, the cells of one line of the screen have the same sum of column and row. */
function drawDiagonals(writer: TileWriter, { grid, cells }: TileLayer): void {
  const { x, y, width, height } = cells.bounds;
  const firstSum = Math.max(x + y, Math.floor(reach.top / grid.stepY) + 1);
  const endSum = Math.min(x + y + width + height - 1, Math.ceil(reach.bottom / grid.stepY));
  const left = reach.left / grid.stepX;
  const right = reach.right / grid.stepX;
  writer.step = grid.width;
  for (let sum = firstSum; sum < endSum; sum++) {
    const first = Math.max(x, sum - y - height + 1, Math.floor((left + sum) / 2) + 1);
    const end = Math.min(x + width, sum - y + 1, Math.ceil((right + sum) / 2));
    for (let column = first; column < end; column += gathered.length) {
      const count = Math.min(gathered.length, end - column) | 0;
      for (let index = 0; index < count; index++) {
        gathered[index] = cells.get((column + index) | 0, (sum - column - index) | 0);
      }
      writer.x = grid.leftOf(column | 0, (sum - column) | 0);
      writer.y = grid.topOf(column | 0, (sum - column) | 0) + grid.height;
      writer.line(gathered, 0, 1, count);
    }
  }
}

function drawLoose(writer: TileWriter, { grid, loose }: TileLayer): void {
  const { color } = writer;
  block.x = toCell(reach.left / grid.width - 1);
  block.y = toCell(reach.top / grid.height - 1);
  block.width = toCell(reach.right / grid.width + 2) - block.x;
  block.height = toCell(reach.bottom / grid.height + 2) - block.y;
  const tiles = loose.near(block);
  for (let index = 0; index < tiles.length; index++) {
    const { cell, column, row, shiftX, shiftY, opacity } = tiles[index];
    const x = column * grid.width + shiftX;
    const y = row * grid.height + shiftY;
    if (x <= reach.left || y <= reach.top || x >= reach.right || y >= reach.bottom) continue;
    gathered[0] = cell;
    writer.x = grid.x + x;
    writer.y = grid.y + y + grid.height;
    writer.color = (color & 0xffffff) | (((color >>> 24) * opacity + 0.5) << 24);
    writer.line(gathered, 0, 1, 1);
  }
  writer.color = color;
}

function toCell(place: number): number {
  return Math.floor(Math.min(Math.max(place, -2 * MAX_CELL_DISTANCE), 2 * MAX_CELL_DISTANCE)) | 0;
}
