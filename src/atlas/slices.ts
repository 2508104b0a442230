import type { Rect } from '../core/geometry';
import type { FrameFields } from '../graphics/sprites/atlas-frame';
import { type Border, borderAbout, type SliceData } from './atlas-data';

/** A named rectangle of an Aseprite frame, such as a hit box. It is measured from the frame's top left. */
export interface AtlasSlice extends Readonly<Rect> {
  /** Measured from the top left of the slice. */
  readonly pivot: readonly [x: number, y: number] | undefined;
  /** The rim of a nine-slice. */
  readonly border: readonly [top: number, right: number, bottom: number, left: number] | undefined;
}

/** One slice, through all frames. */
export class SliceTrack {
  /** Each holds from its frame on. One with no size hides the slice. */
  private readonly keys: { frame: number; slice: AtlasSlice | undefined }[];

  constructor(data: SliceData) {
    this.keys = data.keys
      .toSorted((a, b) => a.frame - b.frame)
      .map(({ frame, bounds, center, pivot }) => {
        const { width, height } = bounds;
        const border: Border | undefined = center && borderAbout(center, width, height);
        const slice = { ...bounds, pivot: pivot && ([pivot.x, pivot.y] as const), border };
        return { frame, slice: width > 0 && height > 0 ? Object.freeze(slice) : undefined };
      });
  }

  /** The first frame that has it, or else 0. */
  get start(): number {
    return this.keys.find(({ slice }) => slice)?.frame ?? 0;
  }

  get hasPivot(): boolean {
    return this.keys.some(({ slice }) => slice?.pivot);
  }

  at(frame: number): AtlasSlice | undefined {
    const { keys } = this;
    let after = keys.length;
    for (let low = 0; low < after;) {
      const middle = (low + after) >> 1;
      if (keys[middle].frame <= frame) low = middle + 1;
      else after = middle;
    }
    return keys[after - 1]?.slice;
  }
}

/** The part of a frame that a slice covers, as a frame of its own. */
export function cutSlice(name: string, frame: FrameFields, slice: AtlasSlice): FrameFields {
  const { trim, rotated } = frame;
  const left = Math.max(slice.x, trim.x);
  const top = Math.max(slice.y, trim.y);
  const width = Math.max(0, Math.min(slice.x + slice.width, trim.x + trim.width) - left);
  const height = Math.max(0, Math.min(slice.y + slice.height, trim.y + trim.height) - top);
  return {
    ...frame,
    ...slice,
    name,
    x: frame.x + (rotated ? trim.y + trim.height - top - height : left - trim.x),
    y: frame.y + (rotated ? left - trim.x : top - trim.y),
    trim: { x: left - slice.x, y: top - slice.y, width, height },
  };
}
