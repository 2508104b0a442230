import type { Rect } from '../../core/geometry';
import { TILE_BITS } from '../cell';
import { CellRows } from '../cell-rows';
import { type Budget, MAX_CELL_DISTANCE } from '../limits';
import type { LevelTile } from '../tileset';
import { readCellData } from './cell-data';
import type { TiledNode } from './tiled-node';
import { GID_BITS } from './tilesets';

/** Tiled measures an infinite map in blocks of this side, whatever the chunks that it saves. */
const BLOCK = 16;
/** The ids below this are looked up in a table. */
const TABLED_IDS = 1 << 20;

export function unite(a: Rect | undefined, b: Rect): Rect {
  if (!a) return b;
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** Reads the cells of one map's tile layers. */
export class CellReader {
  private readonly table = new Int32Array(TABLED_IDS);

  constructor(
    private readonly budget: Budget,
    private readonly tileOf: (gid: number, layer: TiledNode) => LevelTile,
  ) {}

  /** The cells of a layer, and its extent if it has any. */
  read(layer: TiledNode): { cells: CellRows; extent: Rect | undefined } {
    if (layer.has('chunks')) return this.readChunks(layer);
    const extent = { x: 0, y: 0, ...sizeOf(layer) };
    this.budget.spend(layer, extent.width * extent.height, 'cells');
    return { cells: CellRows.of(this.decode(layer, layer, extent), extent.width), extent };
  }

  private readChunks(layer: TiledNode): { cells: CellRows; extent: Rect | undefined } {
    const chunks = layer.children('chunks').map((node) => {
      const [x, y] = ['x', 'y'].map((key) =>
        node.integer(key, undefined, -MAX_CELL_DISTANCE, MAX_CELL_DISTANCE),
      );
      const area = { x, y, ...sizeOf(node) };
      return { node, area };
    });
    const spans = new Map<number, [first: number, end: number]>();
    for (const { node, area } of chunks) {
      let added = 0;
      for (let row = area.y; row < area.y + area.height; row++) {
        const [first, end] = spans.get(row) ?? [area.x, area.x];
        const span: [number, number] = [
          Math.min(first, area.x),
          Math.max(end, area.x + area.width),
        ];
        spans.set(row, span);
        added += Math.max(span[1] - span[0] - (end - first), area.width, 1);
      }
      this.budget.spend(node, added, 'cells');
    }
    const cells = new CellRows();
    for (const [row, [first, end]] of spans) cells.reserve(row, first, end);

    let extent: Rect | undefined;
    for (const { node, area } of chunks) {
      const data = this.decode(layer, node, area);
      for (let row = area.y, at = 0; at < data.length; row++, at += area.width) {
        const line = data.subarray(at, at + area.width);
        cells.cellsOf(row).set(line, area.x - cells.firstOf(row));
        const first = line.findIndex(Boolean);
        if (first < 0) continue;
        const x = (area.x + first) & -BLOCK;
        const end = ((area.x + line.findLastIndex(Boolean)) & -BLOCK) + BLOCK;
        extent = unite(extent, { x, y: row & -BLOCK, width: end - x, height: BLOCK });
      }
    }
    return { cells, extent };
  }

  /** Turns Tiled's global ids into the indices of the catalog. */
  private decode(layer: TiledNode, node: TiledNode, { width, height }: Rect): Int32Array {
    const cells = readCellData(layer, node, width * height);
    const { table } = this;
    for (let at = 0; at < cells.length; at++) {
      const gid = cells[at] & GID_BITS;
      let tile = gid < TABLED_IDS ? table[gid] : 0;
      if (tile === 0 && gid !== 0) {
        tile = this.tileOf(gid, layer).index + 1;
        if (gid < TABLED_IDS) table[gid] = tile;
      }
      cells[at] = tile && ((cells[at] >>> 4) & ~TILE_BITS) | tile;
    }
    return cells;
  }
}

export function sizeOf(node: TiledNode): { width: number; height: number } {
  return {
    width: node.integer('width', undefined, 0, MAX_CELL_DISTANCE),
    height: node.integer('height', undefined, 0, MAX_CELL_DISTANCE),
  };
}
