import { type Rgba, toByte } from '../../core/color';
import { nextCapacity, resized } from '../../core/typed-arrays';
import type { CustomRenderer, FieldQuad, GlyphRun } from './custom-renderer';

/** A stretch of the list with one line, pass and colour. */
class Segment {
  start = 0;
  end = 0;
  line = 0;
  pass = 0;
  readonly color: [number, number, number, number] = [0.5, 0.5, 0.5, 0.5];
}

class Quad implements FieldQuad {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  sourceX = 0;
  sourceWidth = 0;
  channel = 0;
  low = 0;
  high = 0;
  color = 0;
}

/** Shadows count their passes down from here, and borders from 0. */
export const SHADOW_PASS = -1024;

/** The forced width that marks a distance field. Its `x` is then the number of its quad. */
const FIELD = -1;

/** Room for more images than this is let go after a draw that needed little of it. */
const KEPT_IMAGES = 1 << 17;

/** The images of one draw. They go to a renderer in one call, or through its per-glyph callbacks. */
export class DrawList<Ref> implements GlyphRun<Ref> {
  count = 0;
  slots = new Int32Array(0);
  x = new Int32Array(0);
  y = new Int32Array(0);
  forcedWidths = new Int32Array(0);
  colors = new Int32Array(0);
  /** The colour of what is added next, packed. */
  color = 0;
  private segments: Segment[] = [];
  private segmentCount = 0;
  private quads: Quad[] = [];
  private quadCount = 0;
  private layered = false;
  private spare = new Int32Array(0);

  constructor(readonly refs: readonly Ref[]) {}

  clear(): void {
    if (this.slots.length > KEPT_IMAGES && this.count < KEPT_IMAGES / 2) {
      this.slots =
        this.x =
        this.y =
        this.forcedWidths =
        this.colors =
        this.spare =
          new Int32Array(0);
      this.segments = [];
      this.quads = [];
    }
    this.count = this.segmentCount = this.quadCount = 0;
    this.layered = false;
  }

  /** Says where the images that are added next belong. */
  use(line: number, pass: number, r: number, g: number, b: number, a: number): void {
    let segment = this.segmentCount > 0 ? this.segments[this.segmentCount - 1] : undefined;
    if (segment) segment.end = this.count;
    if (!segment || segment.start < this.count)
      segment = this.segments[this.segmentCount++] ??= new Segment();
    segment.start = segment.end = this.count;
    segment.line = line;
    segment.pass = pass;
    segment.color[0] = r;
    segment.color[1] = g;
    segment.color[2] = b;
    segment.color[3] = a;
    this.color = toByte(r) | (toByte(g) << 8) | (toByte(b) << 16) | (toByte(a) << 24);
    this.layered ||= pass !== 0;
  }

  add(slot: number, x: number, y: number, forcedWidth: number): void {
    if (this.count === this.slots.length) this.grow();
    const at = this.count++;
    this.slots[at] = slot;
    this.x[at] = x;
    this.y[at] = y;
    this.forcedWidths[at] = forcedWidth;
    this.colors[at] = this.color;
  }

  /** Adds a layer of a distance field, and returns its quad to be filled in. */
  addField(slot: number): FieldQuad {
    this.add(slot, this.quadCount, 0, FIELD);
    const quad = (this.quads[this.quadCount++] ??= new Quad());
    quad.color = this.color;
    return quad;
  }

  sendTo(renderer: CustomRenderer<Ref>): void {
    if (this.count === 0) return;
    this.segments[this.segmentCount - 1].end = this.count;
    if (this.layered) this.sortByPass();
    if (!renderer.renderRun) this.replay(renderer);
    else if (this.quadCount === 0) renderer.renderRun(this);
    else this.sendAroundFields(renderer);
  }

  /** Each stretch of ordinary images moves to the front of the arrays, to be a run of its own. */
  private sendAroundFields(renderer: CustomRenderer<Ref>): void {
    const { count, slots, x, y, forcedWidths, colors } = this;
    this.count = 0;
    for (let i = 0; i <= count; i++) {
      if (i < count && forcedWidths[i] !== FIELD) {
        this.color = colors[i];
        this.add(slots[i], x[i], y[i], forcedWidths[i]);
        continue;
      }
      if (this.count > 0) renderer.renderRun?.(this);
      this.count = 0;
      if (i < count) renderer.renderField?.(this.refs[slots[i]], this.quads[x[i]]);
    }
    this.count = count;
  }

  private replay(renderer: CustomRenderer<Ref>): void {
    const { x, y } = this;
    let previous: Segment | undefined;
    let pen = 0;
    for (let s = 0; s < this.segmentCount; s++) {
      const segment = this.segments[s];
      for (let i = segment.start; i < segment.end; i++) {
        if (this.forcedWidths[i] === FIELD) {
          renderer.renderField?.(this.refs[this.slots[i]], this.quads[x[i]]);
          continue;
        }
        if (!previous || !sameColor(previous.color, segment.color))
          renderer.setColor([...segment.color]);
        if (previous?.line !== segment.line || previous.pass !== segment.pass) {
          renderer.setDrawPos({ x: x[i], y: y[i] });
        } else if (x[i] !== x[pen] || y[i] !== y[pen]) {
          renderer.moveDrawPos({ x: x[i] - x[pen], y: y[i] - y[pen] });
        }
        renderer.render(this.refs[this.slots[i]], this.forcedWidths[i]);
        previous = segment;
        pen = i;
      }
    }
  }

  /** Puts all shadows before all borders before all glyphs, keeping the order within each. */
  private sortByPass(): void {
    this.segments.length = this.segmentCount;
    this.segments.sort((a, b) => a.pass - b.pass);
    if (this.spare.length !== this.slots.length) this.spare = new Int32Array(this.slots.length);
    this.slots = this.gather(this.slots);
    this.x = this.gather(this.x);
    this.y = this.gather(this.y);
    this.forcedWidths = this.gather(this.forcedWidths);
    this.colors = this.gather(this.colors);
    let at = 0;
    for (const segment of this.segments) {
      const length = segment.end - segment.start;
      segment.start = at;
      segment.end = at += length;
    }
  }

  /** `column` in the order of the segments. It becomes the spare array. */
  private gather(column: Int32Array<ArrayBuffer>): Int32Array<ArrayBuffer> {
    const sorted = this.spare;
    let at = 0;
    for (const { start, end } of this.segments)
      for (let i = start; i < end; i++) sorted[at++] = column[i];
    this.spare = column;
    return sorted;
  }

  private grow(): void {
    const capacity = nextCapacity(this.count, 256);
    this.slots = resized(this.slots, capacity);
    this.x = resized(this.x, capacity);
    this.y = resized(this.y, capacity);
    this.forcedWidths = resized(this.forcedWidths, capacity);
    this.colors = resized(this.colors, capacity);
  }
}

function sameColor(a: Rgba, b: Rgba): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];
}
