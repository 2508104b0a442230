import type { Affine, Pen } from '../../../../platform/fonts/harfbuzz-paint';
import type { Box } from './box';

/** How far a curve's straight pieces may stray from it, in pixels. */
const TOLERANCE = 0.03;
const MAX_PIECES = 128;
/** Rounding errors smaller than this do not add a row of pixels. */
const EPSILON = 1e-3;

/** An outline as straight edges in pixels. FreeType cannot clip what it draws, so this draws it. */
export class Polygon implements Pen {
  /** The start and the end of each edge that is not level: four numbers. */
  private readonly edges: number[] = [];
  private x = 0;
  private y = 0;

  constructor(private readonly transform: Affine) {}

  get edgeCount(): number {
    return this.edges.length / 4;
  }

  moveTo(x: number, y: number): void {
    this.x = this.mapX(x, y);
    this.y = this.mapY(x, y);
  }

  lineTo(x: number, y: number): void {
    this.edgeTo(this.mapX(x, y), this.mapY(x, y));
  }

  quadraticTo(cx: number, cy: number, x: number, y: number): void {
    const x1 = this.mapX(cx, cy);
    const y1 = this.mapY(cx, cy);
    const x2 = this.mapX(x, y);
    const y2 = this.mapY(x, y);
    this.curveTo(
      (this.x + 2 * x1) / 3,
      (this.y + 2 * y1) / 3,
      (x2 + 2 * x1) / 3,
      (y2 + 2 * y1) / 3,
      x2,
      y2,
    );
  }

  cubicTo(ax: number, ay: number, bx: number, by: number, x: number, y: number): void {
    this.curveTo(
      this.mapX(ax, ay),
      this.mapY(ax, ay),
      this.mapX(bx, by),
      this.mapY(bx, by),
      this.mapX(x, y),
      this.mapY(x, y),
    );
  }

  /** The pixels that it touches. */
  bounds(): Box {
    const { edges } = this;
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let i = 0; i < edges.length; i += 2) {
      box.left = Math.min(box.left, Math.floor(edges[i] + EPSILON));
      box.right = Math.max(box.right, Math.ceil(edges[i] - EPSILON));
      box.top = Math.min(box.top, Math.floor(edges[i + 1] + EPSILON));
      box.bottom = Math.max(box.bottom, Math.ceil(edges[i + 1] - EPSILON));
    }
    return box;
  }

  /**
   * The part of each pixel of a box that lies inside. Each edge notes how much it changes that part
   * from one pixel to the next, and a running sum along each row then gives the coverage.
   */
  coverage({ left, top, right, bottom }: Box): Float32Array {
    const { edges } = this;
    const width = right - left;
    const height = bottom - top;
    const cells = new Float32Array(width * height);
    for (let i = 0; i < edges.length; i += 4) {
      const x0 = edges[i] - left;
      const y0 = edges[i + 1] - top;
      const y1 = edges[i + 3] - top;
      const slope = (edges[i + 2] - edges[i]) / (y1 - y0);
      const end = Math.min(height, Math.max(y0, y1));
      for (let from = Math.max(0, Math.min(y0, y1)), to; from < end; from = to) {
        const row = Math.floor(from);
        to = Math.min(end, row + 1);
        const xa = x0 + (from - y0) * slope;
        const xb = x0 + (to - y0) * slope;
        const rise = y1 > y0 ? to - from : from - to;
        addToRow(cells, row * width, width, Math.min(xa, xb), Math.max(xa, xb), rise);
      }
    }
    for (let at = 0; at < cells.length;) {
      for (let sum = 0, end = at + width; at < end; at++) {
        cells[at] = Math.min(1, Math.abs((sum += cells[at])));
      }
    }
    return cells;
  }

  private mapX(x: number, y: number): number {
    return this.transform[0] * x + this.transform[2] * y + this.transform[4];
  }

  private mapY(x: number, y: number): number {
    return this.transform[1] * x + this.transform[3] * y + this.transform[5];
  }

  private curveTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    const { x: x0, y: y0 } = this;
    const bend = Math.max(
      Math.abs(x0 - 2 * x1 + x2) + Math.abs(y0 - 2 * y1 + y2),
      Math.abs(x1 - 2 * x2 + x3) + Math.abs(y1 - 2 * y2 + y3),
    );
    const pieces = Math.min(MAX_PIECES, Math.ceil(Math.sqrt((0.75 * bend) / TOLERANCE)));
    for (let i = 1; i < pieces; i++) {
      const t = i / pieces;
      const u = 1 - t;
      this.edgeTo(
        u * u * (u * x0 + 3 * t * x1) + t * t * (3 * u * x2 + t * x3),
        u * u * (u * y0 + 3 * t * y1) + t * t * (3 * u * y2 + t * y3),
      );
    }
    this.edgeTo(x3, y3);
  }

  private edgeTo(x: number, y: number): void {
    if (y !== this.y && Number.isFinite(x + y + this.x + this.y))
      this.edges.push(this.x, this.y, x, y);
    this.x = x;
    this.y = y;
  }
}

/** Notes the piece of an edge that crosses one row from `from` to `to`, and is `rise` high. */
function addToRow(
  cells: Float32Array,
  row: number,
  width: number,
  from: number,
  to: number,
  rise: number,
): void {
  const span = to - from;
  // Whatever lies left of the box covers all of its row.
  if (to <= 0) cells[row] += rise;
  else if (from < 0) cells[row] += (rise * -from) / span;
  if (to <= 0) return;
  for (let x = Math.max(0, Math.floor(from)); x <= to && x < width; x++) {
    const enters = Math.max(from, x);
    const leaves = Math.min(to, x + 1);
    const share = span > 0 ? (rise * (leaves - enters)) / span : rise;
    const beyond = share * ((enters + leaves) / 2 - x);
    cells[row + x] += share - beyond;
    if (x + 1 < width) cells[row + x + 1] += beyond;
  }
}
