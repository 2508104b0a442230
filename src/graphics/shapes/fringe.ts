import { type Brush, STRIDE } from './brush';
import type { Path } from './path';

/** Holds the fringe at a sharp tip to about two pixels from it. */
const MIN_MITER_DIVISOR = 1 / 8;

/**
 * Antialiasing: a band one device pixel wide, centred on an outline, that fades to nothing. Point n
 * of the outline becomes vertex 2n inside and vertex 2n + 1 outside.
 */
export class Fringe {
  vertices = new Float64Array(0);
  /**
   * How thick the shape is at each point, in device pixels, up to 1. A thinner part cannot give up
   * half a pixel on each side, so it is drawn one pixel thick and that much fainter.
   */
  thickness = new Float64Array(0);

  /** Makes room for a path, with one thickness all over. */
  prepare({ count }: Path, thickness: number): void {
    if (count > this.thickness.length) {
      this.thickness = new Float64Array(2 * count);
      this.vertices = new Float64Array(2 * count * 2 * STRIDE);
    }
    for (let point = 0; point < count; point++) this.thickness[point] = thickness;
  }

  /** Draws the band of a ring. `side` is 1 if the shape lies to the right of its way, or else -1. */
  draw(brush: Brush, path: Path, ring: number, side: number): void {
    const { vertices } = this;
    const { xy } = path;
    const start = path.startOf(ring);
    const end = path.ends[ring];
    let last = end - 1;
    while (last > start && path.coincide(last, start)) last--;
    if (last <= start) return this.collapse(path, start, end);

    // Strokes repeat points, so each run of equal points is one corner.
    for (let point = start; point < end;) {
      let runEnd = point + 1;
      while (runEnd < end && path.coincide(runEnd, point)) runEnd++;
      let next = runEnd === end ? start : runEnd;
      while (next < end - 1 && path.coincide(next, point)) next++;
      const x = xy[2 * point];
      const y = xy[2 * point + 1];
      let inX = x - xy[2 * last];
      let inY = y - xy[2 * last + 1];
      let outX = xy[2 * next] - x;
      let outY = xy[2 * next + 1] - y;
      const inLength = Math.sqrt(inX * inX + inY * inY) || 1;
      const outLength = Math.sqrt(outX * outX + outY * outY) || 1;
      inX /= inLength;
      inY /= inLength;
      outX /= outLength;
      outY /= outLength;
      const normalX = (inY + outY) * side;
      const normalY = -(inX + outX) * side;
      // Within a sharp wedge the two bands meet far from its tip, and would overlap short of there.
      const divisor = 1 + inX * outX + inY * outY;
      const beyond = Math.max(divisor, MIN_MITER_DIVISOR);
      const within = Math.max(divisor, Math.min(beyond, 1 / Math.min(inLength, outLength) ** 2));
      const convex = (inX * outY - inY * outX) * side > 0;
      for (last = point; point < runEnd; point++) {
        const at = 2 * STRIDE * point;
        const thickness = this.thickness[point];
        const inset = thickness / 2 / (convex ? within : beyond);
        const outset = (1 - thickness / 2) / (convex ? beyond : within);
        vertices[at] = x - normalX * inset;
        vertices[at + 1] = y - normalY * inset;
        vertices[at + 2] = thickness;
        vertices[at + 3] = x + normalX * outset;
        vertices[at + 4] = y + normalY * outset;
      }
    }
    for (let point = start, from = end - 1; point < end; from = point++) {
      if (path.coincide(from, point)) continue;
      brush.quad(vertices, 2 * from, 2 * point, 2 * point + 1, 2 * from + 1);
    }
  }

  /** A ring that is one point has no band, but the inside may still reach it. */
  private collapse({ xy }: Path, start: number, end: number): void {
    for (let point = start; point < end; point++) {
      const at = 2 * STRIDE * point;
      this.vertices[at] = xy[2 * point];
      this.vertices[at + 1] = xy[2 * point + 1];
      this.vertices[at + 2] = this.thickness[point];
    }
  }
}
