import { createHash } from 'node:crypto';
import type { Rect } from '../core/geometry';
import { Image } from '../image/image';
import type { FrameData } from './atlas-data';

/** Every GPU takes a page of this size. A larger frame gets a page that fits it. */
const PAGE_SIDE = 2048;
const GAP = 1;

/** Where a frame's pixels are. */
export type Placement = Pick<FrameData, 'page' | 'x' | 'y' | 'trim'>;

interface Cutout {
  readonly image: Image;
  page: number;
  x: number;
  y: number;
}

/** Trims frames, stores equal ones once, and lays them out in rows on as many pages as they need. */
export class FramePacker {
  private readonly cutouts = new Map<string, Cutout>();
  private readonly frames: { trim: Rect; cutout: Cutout }[] = [];

  /** Takes an RGBA image over, and may change it. */
  add(image: Image): void {
    const trim = visiblePart(image);
    const { width, data } = image.crop(trim);
    const key = `${width} ${createHash('sha1').update(data).digest('base64')}`;
    const cutout = this.cutouts.get(key) ?? { image, page: 0, x: 0, y: 0 };
    this.cutouts.set(key, cutout);
    this.frames.push({ trim, cutout });
  }

  /** The pages, and the place of each frame in the order that they were added. */
  finish(): { pages: Image[]; placements: Placement[] } {
    const cutouts = [...this.cutouts.values()].sort((a, b) => b.image.height - a.image.height);
    const area = cutouts.reduce(
      (sum, { image }) => sum + (image.width + GAP) * (image.height + GAP),
      0,
    );
    const rowWidth = Math.min(PAGE_SIDE, Math.ceil(1.2 * Math.sqrt(area)));
    const sizes = [{ width: 1, height: 1 }];
    let [x, y, nextRow] = [0, 0, 0];
    for (const cutout of cutouts) {
      const { width, height } = cutout.image;
      if (x > 0 && x + width > rowWidth) [x, y] = [0, nextRow];
      if (y > 0 && y + height > PAGE_SIDE) {
        [x, y, nextRow] = [0, 0, 0];
        sizes.push({ width: 1, height: 1 });
      }
      const size = sizes[sizes.length - 1];
      Object.assign(cutout, { page: sizes.length - 1, x, y });
      size.width = Math.max(size.width, x + width);
      size.height = Math.max(size.height, y + height);
      x += width + GAP;
      nextRow = Math.max(nextRow, y + height + GAP);
    }
    const pages = sizes.map(({ width, height }) => new Image(width, height));
    for (const { image, page, x, y } of cutouts) pages[page].blit(image, x, y, { mode: 'copy' });
    const placements = this.frames.map(({ trim, cutout: { page, x, y } }) => ({
      page,
      x,
      y,
      trim,
    }));
    return { pages, placements };
  }
}

/** The box about the pixels that show, with one clear pixel around it for a smooth filter to fade into. */
function visiblePart({ width, height, data }: Image): Rect {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0, alpha = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alpha += 4) {
      if (data[alpha] === 0) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      bottom = y;
    }
  }
  if (right < 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = Math.max(0, left - 1);
  const y = Math.max(0, top - 1);
  return { x, y, width: Math.min(width, right + 2) - x, height: Math.min(height, bottom + 2) - y };
}
