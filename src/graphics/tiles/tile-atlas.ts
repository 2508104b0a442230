import type { Rect } from '../../core/geometry';
import { Image } from '../../image/image';

/** Enough for the filter's reach from a multisampled pixel whose centre is outside the tile. */
const PADDING = 2;

/** Tiles at one size, each ringed with copies of its own edge, so that no filter finds another. */
export interface TileAtlas {
  image: Image;
  /** Left, top, right and bottom of each tile, from 0 to 1. */
  edges: Float64Array;
}

/** Packs the cells of an RGBA image, shrunk by a factor of 2 to the power of `level`. */
export function packTiles(source: Image, cells: readonly Rect[], level: number): TileAtlas {
  const width = Math.ceil(cells[0].width / 2 ** level);
  const height = Math.ceil(cells[0].height / 2 ** level);
  const [strideX, strideY] = [width + 2 * PADDING, height + 2 * PADDING];
  const columns = Math.min(cells.length, Math.ceil(Math.sqrt((cells.length * strideY) / strideX)));
  const image = new Image(columns * strideX, Math.ceil(cells.length / columns) * strideY);
  const edges = new Float64Array(cells.length * 4);
  const area = { x: 0, y: 0, width: cells[0].width / width, height: cells[0].height / height };

  cells.forEach((cell, tile) => {
    const left = (tile % columns) * strideX + PADDING;
    const top = Math.floor(tile / columns) * strideY + PADDING;
    edges[tile * 4] = left / image.width;
    edges[tile * 4 + 1] = top / image.height;
    edges[tile * 4 + 2] = (left + width) / image.width;
    edges[tile * 4 + 3] = (top + height) / image.height;
    for (let y = -PADDING; y < height + PADDING; y++) {
      area.y = cell.y + Math.min(Math.max(y, 0), height - 1) * area.height;
      for (let x = -PADDING; x < width + PADDING; x++) {
        area.x = cell.x + Math.min(Math.max(x, 0), width - 1) * area.width;
        average(source, area, image.data, ((top + y) * image.width + left + x) * 4);
      }
    }
  });
  return { image, edges };
}

/** Writes the mean of an area, in which a pixel counts by how much is inside and by its alpha. */
function average(source: Image, area: Rect, to: Uint8Array, at: number): void {
  const { data } = source;
  const right = Math.min(area.x + area.width, source.width);
  const bottom = Math.min(area.y + area.height, source.height);
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let y = Math.floor(area.y); y < bottom; y++) {
    const tall = Math.min(y + 1, bottom) - Math.max(y, area.y);
    for (let x = Math.floor(area.x); x < right; x++) {
      const from = (y * source.width + x) * 4;
      const weight = tall * (Math.min(x + 1, right) - Math.max(x, area.x)) * data[from + 3];
      red += data[from] * weight;
      green += data[from + 1] * weight;
      blue += data[from + 2] * weight;
      alpha += weight;
    }
  }
  if (alpha === 0) return;
  to[at] = Math.round(red / alpha);
  to[at + 1] = Math.round(green / alpha);
  to[at + 2] = Math.round(blue / alpha);
  to[at + 3] = Math.round(alpha / (area.width * area.height));
}
