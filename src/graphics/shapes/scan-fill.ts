import type { Size } from '../../core/geometry';
import { type Brush, STRIDE } from './brush';
import type { Path } from './path';

/** The lines that are traced through each row of pixels, and the steps along them in a pixel. */
const LINES = 4;
const STEPS = 64;
const FULL = LINES * STEPS;

const corners = new Float64Array(4 * STRIDE);

/**
 * Fills a path in device pixels by the non-zero rule, less its holes, a row of the target at a time.
 * Its cost does not depend on how often the edges cross, so it suits what is too tangled to cut up.
 */
export function scanFill(brush: Brush, path: Path, { width, height }: Size): void {
  let top = height;
  let bottom = 0;
  for (let at = 1; at < 2 * path.count; at += 2) {
    top = Math.min(top, path.xy[at]);
    bottom = Math.max(bottom, path.xy[at]);
  }
  const scanner = new RowScanner(path, width);
  for (let row = Math.max(0, Math.floor(top)); row < Math.min(height, bottom); row++) {
    const changes = scanner.scan(row);
    for (let x = 0, start = 0, coverage = 0; x <= width; x++) {
      if (changes[x] === 0) continue;
      if (coverage > 0) drawRun(brush, start, x, row, coverage / FULL);
      coverage += changes[x];
      start = x;
    }
  }
}

class RowScanner {
  private readonly changes: Int32Array;
  /** Where a line meets edges. Each number holds the step, the ring and the way, to sort as one. */
  private readonly meetings: Float64Array;
  private readonly windings: Int32Array;

  constructor(
    private readonly path: Path,
    private readonly width: number,
  ) {
    this.changes = new Int32Array(width + 2);
    this.meetings = new Float64Array(path.count);
    this.windings = new Int32Array(path.rings);
  }

  /** For each pixel of a row, how much more of it is covered than of the one before. */
  scan(row: number): Int32Array {
    const { changes, windings } = this;
    const kinds = 2 * windings.length;
    changes.fill(0);
    for (let line = 0; line < LINES; line++) {
      let holes = 0;
      let filled = 0;
      for (const meeting of this.meet(row + (line + 0.5) / LINES)) {
        const step = Math.floor(meeting / kinds);
        const kind = meeting - step * kinds;
        const ring = kind >> 1;
        if (ring > 0 && windings[ring] === 0) holes++;
        windings[ring] += kind & 1 ? 1 : -1;
        if (ring > 0 && windings[ring] === 0) holes--;
        const change = Number(windings[0] !== 0 && holes === 0) - filled;
        filled += change;
        const pixel = Math.floor(step / STEPS);
        changes[pixel] += change * (STEPS - (step % STEPS));
        changes[pixel + 1] += change * (step % STEPS);
      }
    }
    return changes;
  }

  /** The edges that a level line meets, from left to right. */
  private meet(y: number): Float64Array {
    const { path, meetings, width } = this;
    const { xy, rings } = path;
    let count = 0;
    for (let ring = 0; ring < rings; ring++) {
      const end = 2 * path.ends[ring];
      for (let to = 2 * path.startOf(ring), from = end - 2; to < end; from = to, to += 2) {
        const below = xy[to + 1] > y;
        if (below === xy[from + 1] > y) continue;
        const share = (y - xy[from + 1]) / (xy[to + 1] - xy[from + 1]);
        const x = Math.min(Math.max(xy[from] + share * (xy[to] - xy[from]), 0), width);
        meetings[count++] = (Math.round(x * STEPS) * rings + ring) * 2 + Number(below);
      }
    }
    return meetings.subarray(0, count).sort();
  }
}

function drawRun(brush: Brush, left: number, right: number, row: number, coverage: number): void {
  for (let corner = 0; corner < 4; corner++) {
    corners[corner * STRIDE] = corner === 1 || corner === 2 ? right : left;
    corners[corner * STRIDE + 1] = row + (corner >> 1);
    corners[corner * STRIDE + 2] = coverage;
  }
  brush.quad(corners, 0, 1, 2, 3);
}
