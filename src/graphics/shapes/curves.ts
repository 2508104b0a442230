import type { Path } from './path';

/** How far a chord may stray from its curve, in device pixels. */
export const TOLERANCE = 0.05;
const MAX_SEGMENTS = 2048;

/** The chords that an arc of this radius, in device pixels, needs. */
export function arcSegments(radius: number, sweep: number): number {
  const perRadian = Math.max(Math.sqrt(radius / (8 * TOLERANCE)), 1.25);
  return Math.min(Math.ceil(Math.abs(sweep) * perRadian) || 1, MAX_SEGMENTS);
}

/** An elliptical arc: set the fields, then `trace`. Like `Quad`, it has fields to avoid garbage. */
export class Arc {
  x = 0;
  y = 0;
  radiusX = 0;
  radiusY = 0;
  start = 0;
  sweep = 0;
  /** Device pixels to a unit. */
  scale = 1;
  /** How far an outline reaches beyond the arc. */
  margin = 0;

  trace(path: Path): void {
    const { x, y, radiusX, radiusY, start, sweep } = this;
    const segments = arcSegments((Math.max(radiusX, radiusY) + this.margin) * this.scale, sweep);
    const stepCos = Math.cos(sweep / segments);
    const stepSin = Math.sin(sweep / segments);
    let cos = Math.cos(start);
    let sin = Math.sin(start);
    for (let point = 0; point < segments; point++) {
      path.add(x + radiusX * cos, y + radiusY * sin);
      const turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
    }
    path.add(x + radiusX * Math.cos(start + sweep), y + radiusY * Math.sin(start + sweep));
  }
}

export const MAX_CONTROL_POINTS = 64;
const work = new Float64Array(2 * MAX_CONTROL_POINTS);

/** Adds a Bézier curve of any degree, in as many chords as Wang's formula asks for. */
export function traceBezier(path: Path, { xy, count }: Path, { scale }: Arc): void {
  let bend = 0;
  for (let at = 4; at < 2 * count; at += 2) {
    const x = xy[at] - 2 * xy[at - 2] + xy[at - 4];
    const y = xy[at + 1] - 2 * xy[at - 1] + xy[at - 3];
    bend = Math.max(bend, Math.sqrt(x * x + y * y));
  }
  const needed = Math.sqrt(((count - 1) * (count - 2) * bend * scale) / (8 * TOLERANCE));
  const segments = Math.min(Math.ceil(needed) || 1, MAX_SEGMENTS);
  for (let point = 0; point <= segments; point++) {
    const t = point / segments;
    for (let at = 0; at < 2 * count; at++) work[at] = xy[at];
    for (let end = 2 * count - 2; end > 0; end -= 2) {
      for (let at = 0; at < end; at++) work[at] += (work[at + 2] - work[at]) * t;
    }
    path.add(work[0], work[1]);
  }
}
