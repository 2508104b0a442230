import type { Rect, Size } from '../../core/geometry';
import { blend, copyPixels } from '../blit';
import type { Pixels } from '../format';

/** One step of an animation: a rectangle that is drawn over what the earlier steps left. */
export interface Patch extends Rect {
  milliseconds: number;
  /** Whether it is laid over what is there, rather than replacing it. */
  blends: boolean;
  /** What becomes of its rectangle before the next step. */
  afterwards: 'keep' | 'clear' | 'restore';
  decode(): Uint8Array;
}

/** Browsers show a frame of 10 ms or less for 100 ms, and files are made to suit them. */
export function secondsOf({ milliseconds }: Patch): number {
  return milliseconds <= 10 ? 0.1 : milliseconds / 1000;
}

/** Gives the RGBA canvas after each step. It is one array, which the next step changes. */
export function* play(size: Size, patches: Iterable<Patch>): Generator<Uint8Array, void> {
  const canvas = pixelsOf(size);
  let blank = true;
  for (const patch of patches) {
    const { x, y, width, height, afterwards } = patch;
    const picture = pixelsOf(patch, patch.decode());
    if (picture.data.length !== width * height * 4) throw new Error('a frame has the wrong size');
    const replacement = afterwards === 'keep' ? undefined : pixelsOf(patch);
    if (replacement && afterwards === 'restore') copyPixels(replacement, canvas, -x, -y);
    if (patch.blends && !blank) blend(canvas, picture, x, y, undefined);
    else copyPixels(canvas, picture, x, y);
    blank = false;
    yield canvas.data;
    if (replacement) copyPixels(canvas, replacement, x, y);
  }
}

export function firstFrame(size: Size, patches: Iterable<Patch>): Uint8Array {
  const [data] = play(size, patches);
  return data;
}

function pixelsOf({ width, height }: Size, data?: Uint8Array): Pixels {
  return { width, height, format: 'rgba8', data: data ?? new Uint8Array(width * height * 4) };
}
