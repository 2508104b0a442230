import type { Transform } from '../transform';
import type { Brush } from './brush';
import { arcSegments, TOLERANCE } from './curves';
import { fillPath } from './fill';
import type { Fringe } from './fringe';
import type { LineCap, LineJoin } from './options';
import { Path } from './path';
import { untangle } from './untangle';

/** The arguments of `addRung`. V8 allocates for fractions passed to a call that it does not inline. */
const rung = { first: { x: 0, y: 0 }, second: { x: 0, y: 0 }, thickness: { x: 0, y: 0 } };

/**
 * Draws lines as a ladder of rungs from their left edge to their right. Neighbouring segments share
 * the inner corner of their join, so nothing is covered twice. The edges are found before the
 * transform and the fringe after it.
 */
export class Stroker {
  width = 1;
  join: LineJoin = 'miter';
  cap: LineCap = 'butt';
  miterLimit = 10;
  /** The most device pixels to a unit, in any direction. */
  scale = 1;

  /** Becomes the whole outline: forth on the left, and back on the right. */
  private readonly left = new Path();
  private readonly right = new Path();
  /** Each rung's thickness on screen, as x. */
  private readonly thicknesses = new Path();
  /** Whether some segment was too short to reach the inner corner of its join. */
  private folded = false;
  /** The point at hand. */
  private x = 0;
  private y = 0;
  /** The segment at hand: its direction, its length, and its width on screen up to 1. */
  private dx = 0;
  private dy = 0;
  private length = 0;
  private thickness = 0;

  constructor(
    private readonly transform: Transform,
    private readonly brush: Brush,
    private readonly fringe: Fringe,
  ) {}

  draw(path: Path, ring: number, closed: boolean): void {
    const start = path.startOf(ring);
    const last = path.ends[ring] - 1;
    if (this.width === 0 || last < start) return;
    if (last === start && (closed || this.cap === 'butt')) return;
    this.left.clear();
    this.right.clear();
    this.thicknesses.clear();
    this.folded = false;

    if (closed) {
      this.aim(path, last, start);
      for (let at = start; at <= last; at++) this.addJoin(path, at, at === last ? start : at + 1);
    } else {
      this.aim(path, start, Math.min(start + 1, last));
      this.addCap(-1);
      for (let at = start + 1; at < last; at++) this.addJoin(path, at, at + 1);
      this.x = path.xy[2 * last];
      this.y = path.xy[2 * last + 1];
      this.addCap(1);
    }
    this.paint(closed);
  }

  private aim({ xy }: Path, from: number, to: number): void {
    const { a, b, c, d } = this.transform;
    this.x = xy[2 * from];
    this.y = xy[2 * from + 1];
    const x = from === to ? 1 : xy[2 * to] - this.x;
    const y = xy[2 * to + 1] - this.y;
    this.length = Math.sqrt(x * x + y * y);
    const dx = (this.dx = x / this.length);
    const dy = (this.dy = y / this.length);
    const stretch = Math.sqrt((a * dx + c * dy) ** 2 + (b * dx + d * dy) ** 2);
    this.thickness = Math.min(1, (this.width * Math.abs(a * d - b * c)) / stretch);
  }

  /** `way` is -1 at the start and 1 at the end. */
  private addCap(way: number): void {
    const half = this.width / 2;
    const dx = this.dx * half;
    const dy = this.dy * half;
    const steps = this.cap === 'round' ? arcSegments(half * this.scale, Math.PI / 2) : 0;
    for (let step = 0; step <= steps; step++) {
      const angle = steps && ((way > 0 ? step : steps - step) / steps) * (Math.PI / 2);
      const along = way * (this.cap === 'square' ? 1 : Math.sin(angle));
      const across = Math.cos(angle);
      rung.first.x = this.x + dx * along + dy * across;
      rung.first.y = this.y + dy * along - dx * across;
      rung.second.x = this.x + dx * along - dy * across;
      rung.second.y = this.y + dy * along + dx * across;
      rung.thickness.x = this.thickness;
      this.addRung(this.left, this.right);
    }
  }

  private addJoin(path: Path, point: number, next: number): void {
    const { dx: inX, dy: inY, length: inLength, thickness: inThickness } = this;
    this.aim(path, point, next);
    const { x, y, dx: outX, dy: outY } = this;
    const half = this.width / 2;
    const cos = inX * outX + inY * outY;
    const sin = inX * outY - inY * outX;
    const outer = sin >= 0 ? this.left : this.right;
    const inner = sin >= 0 ? this.right : this.left;
    const outward = sin >= 0 ? half : -half;
    const divisor = Math.max(1 + cos, 1e-12);
    const miterX = ((inY + outY) * outward) / divisor;
    const miterY = (-(inX + outX) * outward) / divisor;
    const ratio = Math.sqrt(2 / divisor);
    const fits =
      cos > -0.9999 && (half * Math.abs(sin)) / divisor <= Math.min(inLength, this.length) / 2;
    const slight = ratio < 1.1 && (ratio - 1) * half * this.scale < TOLERANCE;
    const mitered =
      slight || (this.join === 'miter' && ratio <= this.miterLimit && cos > -1 + 1e-9);

    if (fits && mitered && inThickness === this.thickness) {
      rung.first.x = x + miterX;
      rung.first.y = y + miterY;
      rung.second.x = x - miterX;
      rung.second.y = y - miterY;
      rung.thickness.x = inThickness;
      this.addRung(outer, inner);
      return;
    }
    let normalX = inY * outward;
    let normalY = -inX * outward;
    if (!fits) {
      // The segments end square and overlap, and the join turns about the point itself.
      this.folded = true;
      rung.first.x = x + normalX;
      rung.first.y = y + normalY;
      rung.second.x = x - normalX;
      rung.second.y = y - normalY;
      rung.thickness.x = inThickness;
      this.addRung(outer, inner);
    }
    const turn = Math.atan2(Math.abs(sin), cos) * Math.sign(outward);
    const steps = !mitered && this.join === 'round' ? arcSegments(half * this.scale, turn) : 1;
    const stepCos = Math.cos(turn / steps);
    const stepSin = Math.sin(turn / steps);
    for (let step = 0; step <= steps; step++) {
      rung.first.x = x + (mitered ? miterX : normalX);
      rung.first.y = y + (mitered ? miterY : normalY);
      rung.second.x = fits ? x - miterX : x;
      rung.second.y = fits ? y - miterY : y;
      rung.thickness.x = 2 * step < steps ? inThickness : this.thickness;
      this.addRung(outer, inner);
      const turned = normalX * stepCos - normalY * stepSin;
      normalY = normalY * stepCos + normalX * stepSin;
      normalX = turned;
    }
    if (!fits) {
      rung.first.x = x + outY * outward;
      rung.first.y = y - outX * outward;
      rung.second.x = x - outY * outward;
      rung.second.y = y + outX * outward;
      rung.thickness.x = this.thickness;
      this.addRung(outer, inner);
    }
  }

  private addRung(first: Path, second: Path): void {
    first.addPoint(rung.first);
    second.addPoint(rung.second);
    this.thicknesses.addPoint(rung.thickness);
  }

  private paint(closed: boolean): void {
    const { left: outline, right, brush, fringe, transform } = this;
    const rungs = right.count;
    if (closed) outline.endRing();
    outline.addReversed(right);
    outline.endRing();
    outline.project(outline, transform);

    // An overlap shows only through a translucent paint, and a hairline's is too small to see.
    if (this.folded && !brush.opaque && this.width * this.scale > 1 && untangle(outline)) {
      fringe.prepare(outline, 1);
      return fillPath(brush, fringe, outline);
    }
    fringe.prepare(outline, 1);
    const last = 2 * rungs - 1;
    for (let at = 0; at < rungs; at++) {
      fringe.thickness[at] = fringe.thickness[last - at] = this.thicknesses.xy[2 * at];
    }
    const side = transform.a * transform.d > transform.b * transform.c ? 1 : -1;
    for (let ring = 0; ring < outline.rings; ring++) fringe.draw(brush, outline, ring, side);
    for (let to = closed ? 0 : 1, from = closed ? rungs - 1 : 0; to < rungs; from = to++) {
      brush.quad(fringe.vertices, 2 * from, 2 * to, 2 * (last - to), 2 * (last - from));
    }
  }
}
