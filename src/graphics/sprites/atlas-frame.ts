import type { Rect } from '../../core/geometry';
import type { Texture } from '../../gpu/texture';
import { REVISION } from '../../image/hidden-keys';
import { Image } from '../../image/image';
import type { SpriteFrame } from './sprite-sheet';

/** What a frame is made from. */
export type FrameFields = Omit<AtlasFrame, 'toImage' | 'become' | typeof REVISION>;

/** Icons are cut from one page many at a time. A weak reference lasts for just that long. */
const pagesRead = new WeakMap<Texture, { revision: number; image: WeakRef<Image> }>();

/**
 * A frame of a `SpriteAtlas`. It draws as the artist made it, however it was trimmed or turned to
 * be packed. Lengths are in pixels.
 */
export class AtlasFrame implements SpriteFrame {
  declare readonly name: string;
  /** The page that it is on. */
  declare readonly texture: Texture;
  /** The top left of its stored pixels in `texture`. */
  declare readonly x: number;
  declare readonly y: number;
  /** The size before trimming. */
  declare readonly width: number;
  declare readonly height: number;
  /** The part that is stored, measured from the top left of the frame. The rest is transparent. */
  declare readonly trim: Readonly<Rect>;
  /** Whether it is stored a quarter turn clockwise. */
  declare readonly rotated: boolean;
  /** The seconds for which an animation shows it. */
  declare readonly duration: number;
  /** The point that `origin: 'pivot'` means, if the file gives one. */
  declare readonly pivot: readonly [x: number, y: number] | undefined;
  /** The rim that a nine-slice keeps, if the file gives one. */
  declare readonly border:
    readonly [top: number, right: number, bottom: number, left: number] | undefined;
  /** @internal That of its atlas when it last changed. */
  declare [REVISION]: number;

  /** @internal */
  constructor(fields: FrameFields, revision: number) {
    this.become(fields, revision);
  }

  /** A copy of its pixels, whole and upright. It reads them back from the GPU, so it is slow. */
  toImage(): Image {
    const { texture, trim, rotated } = this;
    const known = pagesRead.get(texture);
    const page = (known?.revision === this[REVISION] && known.image.deref()) || texture.read();
    pagesRead.set(texture, { revision: this[REVISION], image: new WeakRef(page) });
    const image = new Image(this.width, this.height);
    const from = new Int32Array(page.data.buffer);
    const to = new Int32Array(image.data.buffer);
    for (let y = 0; y < trim.height; y++) {
      for (let x = 0; x < trim.width; x++) {
        const column = this.x + (rotated ? trim.height - 1 - y : x);
        const row = this.y + (rotated ? x : y);
        to[(trim.y + y) * image.width + trim.x + x] = from[row * page.width + column];
      }
    }
    return image;
  }

  /** @internal The fields are always set in one order, so that all frames have one shape. */
  become(fields: FrameFields, revision: number): void {
    const { name, texture, x, y, width, height, trim, rotated, duration, pivot, border } = fields;
    Object.assign(this, {
      name,
      texture,
      x,
      y,
      width,
      height,
      trim,
      rotated,
      duration,
      pivot,
      border,
    });
    this[REVISION] = revision;
  }
}
