import { Image } from '../../image/image';
import { ShelfPacker } from '../render/shelf-packer';

/** The transparent pixels around each image, which let a filtered edge fade out. */
export const MARGIN = 1;
const PAGE_SIZE = 1024;

/** An RGBA image, and once it is packed, its page and the top left of its margin there. */
export interface Tile {
  readonly image: Image;
  page: number;
  u: number;
  v: number;
}

/** Places the tiles, and returns their pages, each cut to what it holds. */
export function packTiles(tiles: readonly Tile[]): Image[] {
  const pages: { packer: ShelfPacker; width: number; height: number }[] = [];
  for (const tile of [...tiles].sort((a, b) => b.image.height - a.image.height)) {
    const width = tile.image.width + 2 * MARGIN;
    const height = tile.image.height + 2 * MARGIN;
    let cell = pages.at(-1)?.packer.allocate(width, height);
    while (!cell) {
      const packer = new ShelfPacker(Math.max(PAGE_SIZE, width), Math.max(PAGE_SIZE, height));
      pages.push({ packer, width: 0, height: 0 });
      cell = packer.allocate(width, height);
    }
    tile.page = pages.length - 1;
    tile.u = cell.x;
    tile.v = cell.shelf.y;
    const page = pages[tile.page];
    page.width = Math.max(page.width, tile.u + width);
    page.height = Math.max(page.height, tile.v + height);
  }

  const images = pages.map(({ width, height }) => new Image(width, height));
  for (const { image, page, u, v } of tiles) {
    const { data, width } = images[page];
    const stride = image.width * 4;
    for (let y = 0; y < image.height; y++) {
      const row = image.data.subarray(y * stride, (y + 1) * stride);
      data.set(row, ((v + MARGIN + y) * width + u + MARGIN) * 4);
    }
  }
  return images;
}
