import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import { checkNumber, invalid } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import { QUAD_WORDS, VERTEX_WORDS, vertexFloats } from '../batch/batch';
import type { Quad } from '../batch/quad';
import { CELLS, LEVEL_FOR } from '../hidden-keys';
import { FLIP_X, FLIP_Y, TILE_BITS, TileMap, TRANSPOSE } from './tile-map';

/** Options of `Graphics.tileMap`. */
export interface DrawTileMapOptions {
  /** Multiplies the tiles. Default: white. */
  color?: Color;
}

/** Draws the cells that reach the target, of a map whose position is in `quad` already. */
export function drawTileMap(gpu: Gpu, quad: Quad, map: TileMap, options: DrawTileMapOptions): void {
  if (!(map instanceof TileMap)) throw invalid('The map to draw', 'a TileMap', map);
  checkNumber("A tile map's x", quad.x);
  checkNumber("A tile map's y", quad.y);
  const { a, b, c, d, e, f } = quad.transform;
  const determinant = a * d - b * c;
  if (!(Math.abs(determinant) > 0)) return;
  const { columns, tileset } = map;
  const cells = map[CELLS];
  const { tileWidth, tileHeight } = tileset;

  // The target's centre and half of its extent, taken back through the transform.
  const halfWidth = quad.batch.width / 2;
  const halfHeight = quad.batch.height / 2;
  const x = (d * (halfWidth - e) - c * (halfHeight - f)) / determinant - quad.x;
  const y = (a * (halfHeight - f) - b * (halfWidth - e)) / determinant - quad.y;
  const reachX = (Math.abs(d) * halfWidth + Math.abs(c) * halfHeight) / Math.abs(determinant);
  const reachY = (Math.abs(b) * halfWidth + Math.abs(a) * halfHeight) / Math.abs(determinant);
  const firstColumn = Math.max(0, Math.floor((x - reachX) / tileWidth));
  const endColumn = Math.min(columns, Math.ceil((x + reachX) / tileWidth));
  const firstRow = Math.max(0, Math.floor((y - reachY) / tileHeight));
  const endRow = Math.min(map.rows, Math.ceil((y + reachY) / tileHeight));

  const scale = Math.sqrt(Math.min(a * a + b * b, c * c + d * d));
  const { texture, edges } = tileset[LEVEL_FOR](gpu, scale);
  quad.rotation = 0;
  quad.color = options.color === undefined ? PACKED_WHITE : packColor(options.color);
  // All tiles share one pivot, so neighbours work out their common corners to the same bits, and
  // the rasteriser leaves no crack between them.
  for (let row = firstRow; row < endRow; row++) {
    quad.top = row * tileHeight;
    quad.bottom = (row + 1) * tileHeight;
    for (let column = firstColumn; column < endColumn; column++) {
      const cell = cells[row * columns + column];
      const at = ((cell & TILE_BITS) - 1) * 4;
      if (at < 0) continue;
      const flipU = cell & (cell & TRANSPOSE ? FLIP_Y : FLIP_X) ? 2 : 0;
      const flipV = cell & (cell & TRANSPOSE ? FLIP_X : FLIP_Y) ? 2 : 0;
      quad.left = column * tileWidth;
      quad.right = (column + 1) * tileWidth;
      quad.u0 = edges[at + flipU];
      quad.v0 = edges[at + 1 + flipV];
      quad.u1 = edges[at + 2 - flipU];
      quad.v1 = edges[at + 3 - flipV];
      quad.draw(texture);
      if (cell & TRANSPOSE) transpose(quad);
    }
  }
}

/** Swaps the texture coordinates of the top right and bottom left of the quad just drawn. */
function transpose(quad: Quad): void {
  const u = quad.batch.end - QUAD_WORDS + 2;
  vertexFloats[u + VERTEX_WORDS] = quad.u0;
  vertexFloats[u + VERTEX_WORDS + 1] = quad.v1;
  vertexFloats[u + 3 * VERTEX_WORDS] = quad.u1;
  vertexFloats[u + 3 * VERTEX_WORDS + 1] = quad.v0;
}
