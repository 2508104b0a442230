import type { Batch } from '../batch/batch';
import type { Transform } from '../transform';

/** Less slant than this is what rounding leaves of a quarter turn. */
const UPRIGHT = 1e-7;
/** Sends whatever lies at half a pixel the same way, despite rounding errors, as sprites do. */
export const HALF = 0.500001;

/** Whether a transform keeps the axes on the axes, as any number of quarter turns does. */
export function isAxial({ a, b, c, d }: Transform): boolean {
  return Math.abs(b) + Math.abs(c) < UPRIGHT || Math.abs(a) + Math.abs(d) < UPRIGHT;
}

/**
 * Puts the origin of a transform on a corner of a device pixel. Pixel art that is drawn under it
 * then keeps each texel, and moves as one piece.
 */
export function snapOrigin(transform: Transform): void {
  if (!isAxial(transform)) return;
  transform.e = Math.floor(transform.e + HALF);
  transform.f = Math.floor(transform.f + HALF);
}

/** The box about all that can be seen under a transform, in the transform's units. */
export class TileView {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** The fewest device pixels that a unit covers. */
  scale = 0.5;

  /** Returns false if nothing can be seen. */
  look(batch: Batch, { a, b, c, d, e, f }: Transform): boolean {
    const determinant = a * d - b * c;
    const clip = batch.clips.box;
    const halfWidth = (clip ? clip.right - clip.left : batch.width) / 2;
    const halfHeight = (clip ? clip.bottom - clip.top : batch.height) / 2;
    // The middle of the target and half of its extent, taken back through the transform.
    const fromX = (clip?.left ?? 0) + halfWidth - e;
    const fromY = (clip?.top ?? 0) + halfHeight - f;
    const x = (d * fromX - c * fromY) / determinant;
    const y = (a * fromY - b * fromX) / determinant;
    const reachX = (Math.abs(d) * halfWidth + Math.abs(c) * halfHeight) / Math.abs(determinant);
    const reachY = (Math.abs(b) * halfWidth + Math.abs(a) * halfHeight) / Math.abs(determinant);
    this.left = x - reachX;
    this.top = y - reachY;
    this.right = x + reachX;
    this.bottom = y + reachY;
    this.scale = Math.sqrt(Math.min(a * a + b * b, c * c + d * d));
    return Number.isFinite(x + y + reachX + reachY) && halfWidth > 0 && halfHeight > 0;
  }
}
