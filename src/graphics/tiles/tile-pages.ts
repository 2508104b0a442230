import type { Rect, Size } from '../../core/geometry';
import type { Gpu } from '../../gpu/gpu';
import { Texture, type TextureFilter } from '../../gpu/texture';
import { Image } from '../../image/image';
import { PADDING, type Picture, writePadded } from './padded-tile';

/** Only a picture that is larger than this gets a larger page. */
const PAGE_SIDE = 2048;
/** Shrinking by a sixth does less harm than the blur of the next smaller size. */
const SHRINK_BIAS = 0.25;
/** Sends every sample that falls right between two texels to the same one, in texels. */
const NEAREST_NUDGE = 1 / 512;

interface Page extends Size {
  readonly members: number[];
  texture: Texture | undefined;
}

/** Some pictures at one size, laid out on pages. A page goes to the GPU when it is first drawn. */
export class TileSheet {
  /** Left, top, right and bottom of each picture in its page, from 0 to 1. */
  readonly edges: Float32Array;
  readonly pageOf: Int32Array;
  private readonly areas: Rect[];
  private readonly pages: Page[] = [];

  /** The pictures are halved in size `halvings` times. */
  constructor(
    readonly gpu: Gpu,
    private readonly pictures: readonly Picture[],
    halvings: number,
    readonly filter: TextureFilter,
  ) {
    const shrink = (side: number): number =>
      Math.min(Math.ceil(side / 2 ** halvings), gpu.maxTextureSize - 2 * PADDING);
    this.areas = pictures.map(({ source }) => {
      return { x: 0, y: 0, width: shrink(source.width), height: shrink(source.height) };
    });
    this.pageOf = new Int32Array(pictures.length);
    this.edges = new Float32Array(pictures.length * 4);
    this.layOut();
    const nudge = filter === 'nearest' ? NEAREST_NUDGE : 0;
    this.areas.forEach(({ x, y, width, height }, index) => {
      const page = this.pages[this.pageOf[index]];
      this.edges[index * 4] = (x + nudge) / page.width;
      this.edges[index * 4 + 1] = (y + nudge) / page.height;
      this.edges[index * 4 + 2] = (x + nudge + width) / page.width;
      this.edges[index * 4 + 3] = (y + nudge + height) / page.height;
    });
  }

  texture(index: number): Texture {
    const page = this.pages[index];
    if (page.texture) return page.texture;
    const image = new Image(page.width, page.height);
    for (const member of page.members)
      writePadded(this.pictures[member], image, this.areas[member]);
    return (page.texture = Texture.fromImage(this.gpu, image, { filter: this.filter }));
  }

  dispose(): void {
    for (const page of this.pages) page.texture?.dispose();
  }

  /** Fills shelves from the tallest picture down. */
  private layOut(): void {
    const { areas, pages } = this;
    const padded = (side: number): number => side + 2 * PADDING;
    const total = areas.reduce((sum, { width, height }) => sum + padded(width) * padded(height), 0);
    const shelfWidth = Math.min(PAGE_SIDE, Math.ceil(Math.sqrt(total)));
    const order = [...areas.keys()].sort((a, b) => areas[b].height - areas[a].height);
    let [x, y] = [0, 0];
    for (const index of order) {
      const area = areas[index];
      const [width, height] = [padded(area.width), padded(area.height)];
      let page = pages.at(-1);
      if (page && x + width > shelfWidth) [x, y] = [0, page.height];
      if (!page || (y > 0 && y + height > PAGE_SIDE) || (x > 0 && height > PAGE_SIDE)) {
        pages.push((page = { width: 0, height: 0, members: [], texture: undefined }));
        x = y = 0;
      }
      area.x = x + PADDING;
      area.y = y + PADDING;
      x += width;
      page.width = Math.max(page.width, x);
      page.height = Math.max(page.height, y + height);
      page.members.push(index);
      this.pageOf[index] = pages.length - 1;
    }
  }
}

/**
 * Pictures that are ready to be drawn as tiles, at any scale. It makes its own smaller copies, as a
 * texture's mipmaps would mix neighbours.
 */
export class TilePages {
  /** Where each picture goes from the bottom left of its cell: left, bottom, width and height. */
  readonly boxes: Float64Array;
  /** The picture that each one shows at present, which is another while it is animated. */
  readonly shown: Int32Array;
  private readonly mostHalvings: number;
  private readonly sheets: (TileSheet | undefined)[] = [];

  constructor(
    private readonly pictures: readonly (Picture & { readonly box: Rect })[],
    readonly filter: TextureFilter,
  ) {
    this.boxes = new Float64Array(pictures.length * 4);
    this.shown = Int32Array.from(pictures.keys());
    let longest = 1;
    pictures.forEach(({ box, source }, index) => {
      this.boxes.set([box.x, box.y + box.height, box.width, box.height], index * 4);
      longest = Math.max(longest, source.width, source.height);
    });
    this.mostHalvings = Math.ceil(Math.log2(longest));
  }

  /** The pictures to draw when a pixel of theirs covers `scale` device pixels. */
  sheetFor(gpu: Gpu, { scale }: { readonly scale: number }): TileSheet {
    const wanted = Math.ceil(-Math.log2(scale) - SHRINK_BIAS);
    const halvings = Math.min(Math.max(wanted, 0), this.mostHalvings) | 0;
    const sheet = this.sheets[halvings];
    if (sheet?.gpu === gpu) return sheet;
    sheet?.dispose();
    const filter = halvings === 0 ? this.filter : 'linear';
    return (this.sheets[halvings] = new TileSheet(gpu, this.pictures, halvings, filter));
  }

  dispose(): void {
    for (const sheet of this.sheets.splice(0)) sheet?.dispose();
  }
}
