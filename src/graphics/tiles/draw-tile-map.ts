import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import { checkNumber, invalid } from '../../core/validate';
import { CELLS, PAGES } from '../hidden-keys';
import { TileMap } from './tile-map';
import { snapOrigin } from './tile-view';
import type { TileWriter } from './tile-writer';

/** Options of `Graphics.tileMap`. */
export interface DrawTileMapOptions {
  /** Multiplies the tiles. Default: white. */
  color?: Color;
}

/** Draws the cells that can be seen, of a map whose position is in `writer` already. */
export function drawTileMap(writer: TileWriter, map: TileMap, options: DrawTileMapOptions): void {
  if (!(map instanceof TileMap)) throw invalid('The map to draw', 'a TileMap', map);
  checkNumber("A tile map's x", writer.x);
  checkNumber("A tile map's y", writer.y);
  const { transform, view } = writer;
  const { columns, tileset } = map;
  const { tileWidth, tileHeight } = tileset;
  const pages = tileset[PAGES];
  writer.color = options.color === undefined ? PACKED_WHITE : packColor(options.color);
  transform.push();
  try {
    transform.translate(writer.x, writer.y);
    if (pages.filter === 'nearest') snapOrigin(transform);
    if (!writer.begin(pages)) return;
    const first = Math.min(Math.max(0, Math.floor(view.left / tileWidth)), columns) | 0;
    const end = Math.min(Math.max(0, Math.ceil(view.right / tileWidth)), columns) | 0;
    const endRow = Math.min(map.rows, Math.ceil(view.bottom / tileHeight));
    writer.x = first * tileWidth;
    writer.step = tileWidth;
    for (let row = Math.max(0, Math.floor(view.top / tileHeight)); row < endRow; row++) {
      writer.y = (row + 1) * tileHeight;
      writer.line(map[CELLS], (row * columns + first) | 0, 1, end - first);
    }
  } finally {
    transform.pop();
  }
}
