import type { Rect } from '../../core/geometry';
import { checkSize } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import { premultiply } from '../../gpu/premultiply';
import { Texture } from '../../gpu/texture';
import type { Image } from '../../image/image';
import type { Batch } from '../batch/batch';
import { type Cell, ShelfPacker } from '../../text/render/shelf-packer';

const PAGE_SIZE = 1024;

/** The transparent pixels around each image, which let a filtered edge fade out. */
export const MARGIN = 1;

interface Page {
  readonly texture: Texture;
  readonly packer: ShelfPacker;
}

/** Where an image lies in the atlas. */
export interface AtlasEntry {
  readonly page: Page;
  readonly cell: Cell;
  /** The image's top left in the page, inside the margin. */
  readonly x: number;
  readonly y: number;
}

/**
 * Glyph images, packed in premultiplied RGBA pages. Pages are added on demand and released when
 * empty. An image that is larger than a page gets one of its own size.
 */
export class GlyphAtlas {
  private readonly pages: Page[] = [];
  /** Removed, but the batch may still hold quads that show them. */
  private readonly retired: AtlasEntry[] = [];

  constructor(
    private readonly gpu: Gpu,
    private readonly batch: Batch,
  ) {}

  get pageCount(): number {
    return this.pages.length;
  }

  pageAt(index: number): Page {
    return this.pages[index];
  }

  /** Copies an area of an image into a page. */
  add(image: Image, area: Rect): AtlasEntry {
    const limit = this.gpu.maxTextureSize - 2 * MARGIN;
    const width = checkSize('The width of a glyph image', area.width, limit) + 2 * MARGIN;
    const height = checkSize('The height of a glyph image', area.height, limit) + 2 * MARGIN;
    let entry = this.place(width, height);
    while (!entry) {
      if (this.retired.length > 0) this.reclaim();
      else this.addPage(width, height);
      entry = this.place(width, height);
    }
    const pixels = premultiply(image, area, MARGIN);
    entry.page.texture.write(entry.x - MARGIN, entry.y - MARGIN, width, height, pixels);
    return entry;
  }

  /** Gives up an entry. Its place is kept until `reclaim`, so that eviction costs no draw call. */
  remove(entry: AtlasEntry): void {
    this.retired.push(entry);
  }

  /** Frees the places of removed entries, and the pages that this empties. */
  reclaim(): void {
    if (this.retired.length === 0) return;
    this.batch.flush();
    for (const { page, cell } of this.retired) {
      page.packer.release(cell);
      if (!page.packer.isEmpty) continue;
      page.texture.dispose();
      this.pages.splice(this.pages.indexOf(page), 1);
    }
    this.retired.length = 0;
  }

  /** Tries the oldest page first, so that the later ones get the chance to empty. */
  private place(width: number, height: number): AtlasEntry | undefined {
    for (const page of this.pages) {
      // A small glyph in the corner of an outsize page would keep all of it alive.
      if (page.texture.width !== PAGE_SIZE || page.texture.height !== PAGE_SIZE) {
        if (!page.packer.isEmpty) continue;
      }
      const cell = page.packer.allocate(width, height);
      if (cell) return { page, cell, x: cell.x + MARGIN, y: cell.shelf.y + MARGIN };
    }
    return undefined;
  }

  private addPage(width: number, height: number): void {
    if (width <= PAGE_SIZE && height <= PAGE_SIZE) width = height = PAGE_SIZE;
    const texture = new Texture(this.gpu, width, height, {});
    this.pages.push({ texture, packer: new ShelfPacker(width, height) });
  }
}
