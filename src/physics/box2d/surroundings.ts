import { nextCapacity, resized } from '../../core/typed-arrays';
import type { Filter } from '../obstacle-options';
import type { Box2dBody } from './box2d-body';
import type { Box2dEngine } from './box2d-engine';
import type { Piece } from './piece';

/** In metres. An overlap of less than this is only a touch. */
export const TOUCH = 1e-6;
/** A plane is its normal's x and y, its offset, and 1 if it can stop the box. */
const PLANE = 4;

function meet(a: Filter, b: Filter): boolean {
  if (a.group !== 0 && a.group === b.group) return a.group > 0;
  return (a.category & b.mask) !== 0 && (b.category & a.mask) !== 0;
}

/**
 * The pieces near an upright box. Each is grown by the box and kept as the planes of its sides, so
 * that moving the box is following a point. Box2D's own casts stop a few millimetres short, which
 * would show in pixel art; this is exact.
 */
export class Surroundings {
  /** Where the middle of the box is. */
  x = 0;
  y = 0;
  /** The result of `sweep` or `measure`: a piece, and the normal of its surface. */
  piece: Piece | undefined;
  normalX = 0;
  normalY = 0;
  /** The share of its way that the box can go. */
  fraction = 0;
  /** How deep the box is in the piece. */
  depth = 0;
  /** A body and a piece that do not stop it. */
  passedBody: Box2dBody | undefined;
  passedPiece: Piece | undefined;
  passesOneWay = false;
  count = 0;
  /** How far from the box `gather` looks. */
  reach = 0;
  /** The move that `sweep` tries. Fractions that are passed as arguments would be garbage. */
  wayX = 0;
  wayY = 0;

  private readonly pieces: Piece[] = [];
  /** Where the planes of each piece start, and where those of the last end. */
  private readonly starts = [0];
  private planes = new Float64Array(32 * PLANE);
  private used = 0;

  constructor(
    private readonly engine: Box2dEngine,
    private readonly halfWidth: number,
    private readonly halfHeight: number,
  ) {}

  /** Takes in what `body` could meet within `reach` of where it is. */
  gather(body: Box2dBody): void {
    const { heap, queries } = this.engine;
    const across = this.halfWidth + this.reach;
    const down = this.halfHeight + this.reach;
    this.x = body.x;
    this.y = body.y;
    heap.setPair(heap.shape, body.x - across, body.y - down);
    heap.setPair(heap.shape + 8, body.x + across, body.y + down);
    const near = queries.inBounds(heap.shape);
    this.count = this.used = 0;
    for (let i = 0; i < near.count; i++) {
      const piece = near.pieces[i];
      const other = piece.body;
      if (other === body || other.sensor || piece.sides === 'twin') continue;
      if (meet(body.filter, other.filter)) this.add(piece);
    }
  }

  /** Sets the way for `sweep`. It is small enough that V8 always inlines it. */
  aim(x: number, y: number): this {
    this.wayX = x;
    this.wayY = y;
    return this;
  }

  /** Goes as far along its way as it can, and says whether it hit anything. */
  go(): boolean {
    const hit = this.sweep();
    this.x += this.wayX * this.fraction;
    this.y += this.wayY * this.fraction;
    return hit;
  }

  /** Goes its way, along whatever it hits. */
  slide(): void {
    for (let i = 0; i < 3 && this.go(); i++) {
      const into = this.wayX * this.normalX + this.wayY * this.normalY;
      this.wayX = (this.wayX - into * this.normalX) * (1 - this.fraction);
      this.wayY = (this.wayY - into * this.normalY) * (1 - this.fraction);
    }
  }

  /** Finds what the box would first hit on its way, and says whether there is anything. */
  sweep(): boolean {
    const { planes, starts, wayX: x, wayY: y } = this;
    const tie = TOUCH / Math.max(TOUCH, Math.abs(x) + Math.abs(y));
    this.piece = undefined;
    this.fraction = 1;
    pieces: for (let i = 0; i < this.count; i++) {
      const piece = this.pieces[i];
      const { body } = piece;
      if (body === this.passedBody || piece === this.passedPiece) continue;
      if (body.oneWay && this.passesOneWay) continue;
      let enter = -Infinity;
      let leave = Infinity;
      let side = -1;
      for (let at = starts[i]; at < starts[i + 1]; at += PLANE) {
        const gap = planes[at] * this.x + planes[at + 1] * this.y - planes[at + 2];
        const rate = planes[at] * x + planes[at + 1] * y;
        if (gap > -TOUCH) {
          if (rate > -1e-12 || gap + rate > 0) continue pieces;
          const time = gap / -rate;
          if (time > enter + tie || (time > enter - tie && this.isBetter(at, side))) side = at;
          enter = Math.max(enter, time);
        } else if (rate > 0) leave = Math.min(leave, (-TOUCH - gap) / rate);
      }
      if (side < 0) {
        // It overlaps already, and may go any way but deeper.
        if (body.oneWay) continue;
        side = this.shallowest(i);
        if (side < 0 || planes[side] * x + planes[side + 1] * y > -1e-12) continue;
      } else if (enter >= leave || planes[side + 3] === 0) continue;
      enter = Math.max(0, enter);
      // Of two surfaces that are met at once, the flatter is the better footing.
      const isFlatter = enter < this.fraction + tie && planes[side + 1] < this.normalY;
      if (this.piece && enter >= this.fraction - tie && !isFlatter) continue;
      this.fraction = Math.min(this.fraction, enter);
      this.take(piece, side);
    }
    return this.piece !== undefined;
  }

  /** Says whether the box overlaps one of the pieces, and finds its shortest way out. */
  measure(index: number): boolean {
    const { planes, starts } = this;
    for (let at = starts[index]; at < starts[index + 1]; at += PLANE) {
      if (planes[at] * this.x + planes[at + 1] * this.y - planes[at + 2] > -TOUCH) return false;
    }
    const side = this.shallowest(index);
    if (side < 0) return false;
    this.take(this.pieces[index], side);
    this.depth = planes[side + 2] - planes[side] * this.x - planes[side + 1] * this.y;
    return true;
  }

  /** Which of two planes counts when the box meets the corner between them. */
  private isBetter(plane: number, other: number): boolean {
    const { planes } = this;
    if (planes[plane + 3] !== planes[other + 3]) return planes[plane + 3] === 1;
    return planes[plane + 1] < planes[other + 1];
  }

  private take(piece: Piece, side: number): void {
    this.piece = piece;
    this.normalX = this.planes[side];
    this.normalY = this.planes[side + 1];
  }

  private shallowest(index: number): number {
    const { planes, starts } = this;
    let best = -1;
    let widest = -Infinity;
    for (let at = starts[index]; at < starts[index + 1]; at += PLANE) {
      const gap = planes[at] * this.x + planes[at + 1] * this.y - planes[at + 2];
      if (planes[at + 3] === 0 || gap <= widest) continue;
      widest = gap;
      best = at;
    }
    return best;
  }

  private add(piece: Piece): void {
    const { outline, body } = piece;
    const corners = outline.length;
    const needed = this.used + (corners + 4) * PLANE;
    if (needed > this.planes.length) {
      this.planes = resized(this.planes, nextCapacity(this.planes.length, needed));
    }
    const { planes } = this;
    const first = this.used;
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    let at = first;
    for (let i = 0; i < corners; i++, at += PLANE) {
      const from = outline[i];
      const to = outline[(i + 1) % corners];
      const x = body.x + body.cos * from.x - body.sin * from.y;
      const y = body.y + body.sin * from.x + body.cos * from.y;
      const alongX = body.cos * (to.x - from.x) - body.sin * (to.y - from.y);
      const alongY = body.sin * (to.x - from.x) + body.cos * (to.y - from.y);
      const length = Math.sqrt(alongX * alongX + alongY * alongY);
      planes[at] = alongY / length;
      planes[at + 1] = -alongX / length;
      planes[at + 2] = planes[at] * x + planes[at + 1] * y;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    for (let side = 0; side < 4; side++, at += PLANE) {
      planes[at] = side === 2 ? -1 : side === 3 ? 1 : 0;
      planes[at + 1] = side === 0 ? -1 : side === 1 ? 1 : 0;
      planes[at + 2] = side === 0 ? -top : side === 1 ? bottom : side === 2 ? -left : right;
    }
    this.used = at;
    for (at = first; at < this.used; at += PLANE) {
      const x = planes[at];
      const y = planes[at + 1];
      planes[at + 2] += Math.abs(x) * this.halfWidth + Math.abs(y) * this.halfHeight;
      const isFront = piece.sides !== 'front' || x * planes[first] + y * planes[first + 1] > 1e-9;
      const isTop = !body.oneWay || x * body.sin - y * body.cos > 0.01;
      planes[at + 3] = isFront && isTop ? 1 : 0;
    }
    this.pieces[this.count++] = piece;
    this.starts[this.count] = this.used;
  }
}
