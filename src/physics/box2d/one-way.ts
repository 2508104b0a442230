import type { Piece } from './piece';

/** The least cosine between a contact's normal and the platform's own "up". */
const UPWARD = 0.3;
/** In metres. What has sunk deeper than this into a platform is passing through it. */
const MAX_DEPTH = 0.03;

/** Whether a one-way platform holds a piece up. The normal points from the platform to the piece. */
export function holds(platform: Piece, piece: Piece, x: number, y: number, step: number): boolean {
  const { body } = platform;
  if (x * body.sin - y * body.cos < UPWARD) return false;
  // What falls fast is first seen well within the platform, and takes some steps to come out.
  const held =
    (piece.heldBy === body && piece.heldAt >= step - 1) ||
    platform.reach(x, y, false) + piece.reach(-x, -y, false) < MAX_DEPTH ||
    platform.reach(x, y, body.before.step >= step - 1) +
      piece.reach(-x, -y, piece.body.before.step >= step - 1) <
      MAX_DEPTH;
  if (held) {
    piece.heldBy = body;
    piece.heldAt = step;
  }
  return held;
}
