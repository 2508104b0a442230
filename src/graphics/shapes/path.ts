import type { Transform } from '../transform';

/** Points, in one ring or several, in memory that is used again for each shape. */
export class Path {
  /** x and y in turn. */
  xy = new Float64Array(512);
  count = 0;
  /** The point after each ring's last. Only the first `rings` entries hold. */
  readonly ends: number[] = [];
  rings = 0;
  /** Set by `measureBreadth`: a fraction that is returned from a call is boxed. */
  breadth = 0;

  clear(): void {
    this.count = this.rings = 0;
  }

  add(x: number, y: number): void {
    const at = 2 * this.count++;
    if (at === this.xy.length) this.grow();
    this.xy[at] = x;
    this.xy[at + 1] = y;
  }

  /** Like `add`, for callers so large that V8 would not inline it, and would box the fractions. */
  addPoint(point: { x: number; y: number }): void {
    const at = 2 * this.count++;
    if (at === this.xy.length) this.grow();
    this.xy[at] = point.x;
    this.xy[at + 1] = point.y;
  }

  /** Adds the points of another path, last first. */
  addReversed({ xy, count }: Path): void {
    for (let at = 2 * count - 2; at >= 0; at -= 2) this.add(xy[at], xy[at + 1]);
  }

  startOf(ring: number): number {
    return ring === 0 ? 0 : this.ends[ring - 1];
  }

  /** Ends a ring, and drops each point that repeats the one before it. */
  finish(closed: boolean): void {
    const { xy, count } = this;
    const start = this.startOf(this.rings);
    let end = Math.min(start + 1, count);
    for (let point = end; point < count; point++) {
      if (this.coincide(point, end - 1)) continue;
      xy[2 * end] = xy[2 * point];
      xy[2 * end++ + 1] = xy[2 * point + 1];
    }
    if (closed && end > start + 1 && this.coincide(start, end - 1)) end--;
    this.count = end;
    this.endRing();
  }

  endRing(): void {
    this.ends[this.rings++] = this.count;
  }

  coincide(first: number, second: number): boolean {
    const { xy } = this;
    const dx = xy[2 * first] - xy[2 * second];
    const dy = xy[2 * first + 1] - xy[2 * second + 1];
    return dx * dx + dy * dy < 1e-18;
  }

  /** Becomes `source` as a transform places it. `source` may be this path. */
  project(source: Path, { a, b, c, d, e, f }: Transform): void {
    const { xy, count, rings } = source;
    this.clear();
    for (let at = 0; at < 2 * count; at += 2) {
      this.add(a * xy[at] + c * xy[at + 1] + e, b * xy[at] + d * xy[at + 1] + f);
    }
    for (; this.rings < rings; this.rings++) this.ends[this.rings] = source.ends[this.rings];
  }

  /** Positive for a ring that runs clockwise on screen. */
  area(ring: number): number {
    const { xy } = this;
    const start = 2 * this.startOf(ring);
    let sum = 0;
    for (let at = start + 4; at < 2 * this.ends[ring]; at += 2) {
      sum += (xy[at - 2] - xy[start]) * (xy[at + 1] - xy[start + 1]);
      sum -= (xy[at - 1] - xy[start + 1]) * (xy[at] - xy[start]);
    }
    return sum / 2;
  }

  /** Whether all of a ring lies on one line. Its area cannot tell, as that of a bow tie is 0 too. */
  isFlat(ring: number): boolean {
    const { xy } = this;
    const start = 2 * this.startOf(ring);
    for (let at = start + 4; at < 2 * this.ends[ring]; at += 2) {
      const across = (xy[start + 2] - xy[start]) * (xy[at + 1] - xy[start + 1]);
      if (across !== (xy[start + 3] - xy[start + 1]) * (xy[at] - xy[start])) return false;
    }
    return true;
  }

  isClockwise(ring: number): boolean {
    return this.area(ring) > 0;
  }

  /** Twice the first ring's area over its perimeter, which is the width of a sliver. */
  measureBreadth(): void {
    const { xy } = this;
    const end = 2 * this.ends[0];
    let sum = 0;
    for (let at = 0, last = end - 2; at < end; last = at, at += 2) {
      sum += Math.sqrt((xy[at] - xy[last]) ** 2 + (xy[at + 1] - xy[last + 1]) ** 2);
    }
    this.breadth = (2 * Math.abs(this.area(0))) / sum;
  }

  /** Whether it is one ring that always turns the same way, and goes round once. */
  isConvex(): boolean {
    const { xy, count } = this;
    let turns = 0;
    let reversals = 0;
    for (let point = 0; point < count; point++) {
      const at = 2 * point;
      const last = point === 0 ? 2 * count - 2 : at - 2;
      const next = point === count - 1 ? 0 : at + 2;
      const inX = xy[at] - xy[last];
      const outX = xy[next] - xy[at];
      const cross = inX * (xy[next + 1] - xy[at + 1]) - outX * (xy[at + 1] - xy[last + 1]);
      turns |= cross > 1e-9 ? 1 : cross < -1e-9 ? 2 : 0;
      if (inX > 0 !== outX > 0) reversals++;
    }
    return this.rings === 1 && turns !== 3 && reversals <= 2;
  }

  private grow(): void {
    const old = this.xy;
    this.xy = new Float64Array(2 * old.length);
    this.xy.set(old);
  }
}
