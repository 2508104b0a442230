import type { Position, Rect } from '../../core/geometry';
import type { Image } from '../../image/image';
import type { Grid } from '../grid';
import { sizeOf, unite } from './cells';
import type { TiledNode } from './tiled-node';

/** What a layer adds to the size of its map. */
export interface MeasuredLayer {
  readonly node: TiledNode;
  readonly type: string;
  readonly offset: Position;
  extent?: Rect;
  image?: Image;
}

/** The block of cells that a map covers. */
export function extentOf(root: TiledNode, layers: readonly MeasuredLayer[]): Rect {
  if (!root.boolean('infinite', false)) return { x: 0, y: 0, ...sizeOf(root) };
  let all: Rect | undefined;
  for (const { node, extent } of layers) if (extent && node.has('chunks')) all = unite(all, extent);
  return all ?? { x: 0, y: 0, width: 1, height: 1 };
}

/**
 * The part of the editor's pixels that the Tiled which saved a map would export. From 1.9 on, that
 * is the cells and the images, with room for the offsets of tile layers. Before, it was the cells,
 * with room for the offsets of all layers.
 */
export function measurePicture(
  root: TiledNode,
  grid: Grid,
  extent: Rect,
  layers: readonly MeasuredLayer[],
): Rect {
  const isEarly = /^(0\.|1\.[0-8](\.|$)|$)/.test(root.string('tiledversion', ''));
  const cells = grid.boundsOfBlock(extent);
  if (isEarly && grid.orientation === 'isometric') cells.x = (extent.x + extent.y) * grid.stepX;
  let picture = wholePixels(cells);
  let margins = { x: 0, y: 0, width: 0, height: 0 };
  for (const { node, type, offset, image } of layers) {
    if (isEarly ? type !== 'group' : type === 'tilelayer') {
      margins = unite(margins, wholePixels({ ...offset, width: 0, height: 0 }));
    } else if (image) {
      const { width, height } = image;
      const grown = unite(picture, wholePixels({ ...offset, width, height }));
      if (!node.boolean('repeatx', false)) picture = { ...picture, x: grown.x, width: grown.width };
      if (!node.boolean('repeaty', false))
        picture = { ...picture, y: grown.y, height: grown.height };
    }
  }
  return {
    x: picture.x + margins.x,
    y: picture.y + margins.y,
    width: picture.width + margins.width,
    height: picture.height + margins.height,
  };
}

function wholePixels({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  return {
    x: left,
    y: top,
    width: Math.ceil(x + width) - left,
    height: Math.ceil(y + height) - top,
  };
}
