import { type Rgba, toByte } from '../../core/color';
import { nextCapacity, resized } from '../../core/typed-arrays';
import type { CustomRenderer, FieldQuad, GlyphPose, GlyphRun } from './custom-renderer';
import { DrawSegments } from './draw-segments';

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
  pose: GlyphPose | undefined = undefined;
}

class Pose implements GlyphPose {
  x = 0.5;
  y = 0.5;
  scale = 0.5;
  rotation = 0.5;
}

/** The forced width that marks a distance field. Its `x` is then the number of its quad. */
const FIELD = -1;

/** From this many images, a call to `fill` is quicker than a loop. */
const NATIVE_FILL = 48;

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
  /** The pose of what is added next. */
  pose: GlyphPose | undefined = undefined;
  /** A column like the others, from the first pose of a draw on. */
  poses: (GlyphPose | undefined)[] | undefined = undefined;
  private poseColumn: (GlyphPose | undefined)[] = [];
  private sparePoses: (GlyphPose | undefined)[] = [];
  private posePool: Pose[] = [];
  private poseCount = 0;
  private segments = new DrawSegments();
  private quads: Quad[] = [];
  private quadCount = 0;
  private layered = false;
  private spare = new Int32Array(0);

  constructor(readonly refs: readonly Ref[]) {}

  clear(): void {
    if (this.slots.length > KEPT_IMAGES && this.count < KEPT_IMAGES / 2) {
      const none = new Int32Array(0);
      this.slots = this.x = this.y = this.forcedWidths = this.colors = this.spare = none;
      this.segments = new DrawSegments();
      this.quads = [];
      this.poseColumn = [];
      this.sparePoses = [];
      this.posePool = [];
    }
    this.count = this.segments.count = this.quadCount = this.poseCount = 0;
    this.pose = this.poses = undefined;
    this.layered = false;
  }

  /** Says where the images that are added next belong. A layer's `own` colour takes only the text's alpha. */
  use(line: number, pass: number, text: Float64Array, own?: Rgba): void {
    const at = this.segments.open(this.count, line, pass) * 4;
    const { colors } = this.segments;
    let packed = 0;
    for (let i = 0; i < 4; i++) {
      const channel = own === undefined ? text[i] : i < 3 ? own[i] : own[i] * text[i];
      colors[at + i] = channel;
      packed |= toByte(channel) << (8 * i);
    }
    this.color = packed;
    this.layered ||= pass !== 0;
  }

  /** Whether glyphs of this line and colour need no call to `use`. */
  isUsing(line: number, color: Float64Array): boolean {
    const { count, lines, passes, colors } = this.segments;
    const at = count * 4 - 4;
    if (count === 0 || lines[count - 1] !== line || passes[count - 1] !== 0) return false;
    return (
      colors[at + 3] === color[3] &&
      colors[at] === color[0] &&
      colors[at + 1] === color[1] &&
      colors[at + 2] === color[2]
    );
  }

  /** Makes room for `extra` more images. It may replace the arrays. */
  reserve(extra: number): void {
    if (this.count + extra > this.slots.length) this.grow(this.count + extra);
  }

  add(slot: number, x: number, y: number, forcedWidth: number): void {
    this.reserve(1);
    const at = this.count++;
    this.slots[at] = slot;
    this.x[at] = x;
    this.y[at] = y;
    this.forcedWidths[at] = forcedWidth;
    this.colors[at] = this.color;
    if (this.poses) this.poses[at] = this.pose;
  }

  /** A pose to be filled in, which lasts for this draw. */
  addPose(): GlyphPose {
    if (!this.poses) {
      this.poses = this.poseColumn;
      for (let i = 0; i < this.count; i++) this.poses[i] = undefined;
    }
    return (this.posePool[this.poseCount++] ??= new Pose());
  }

  /** Takes in the images up to `end`, whose slot and x have been written, at their own width. */
  extendTo(end: number, baseline: number): void {
    const { y, forcedWidths, colors, color, count } = this;
    if (end - count >= NATIVE_FILL) {
      y.fill(baseline, count, end);
      forcedWidths.fill(0, count, end);
      colors.fill(color, count, end);
    } else {
      for (let at = count; at < end; at++) {
        y[at] = baseline;
        forcedWidths[at] = 0;
        colors[at] = color;
      }
    }
    this.count = end;
  }

  /** Adds a layer of a distance field, and returns its quad to be filled in. */
  addField(slot: number): FieldQuad {
    this.add(slot, this.quadCount, 0, FIELD);
    const quad = (this.quads[this.quadCount++] ??= new Quad());
    quad.color = this.color;
    quad.pose = this.pose;
    return quad;
  }

  sendTo(renderer: CustomRenderer<Ref>): void {
    if (this.count === 0) return;
    if (!renderer.renderRun) return this.replay(renderer);
    if (this.layered) this.sortByPass();
    if (this.quadCount === 0) renderer.renderRun(this);
    else this.sendAroundFields(renderer);
  }

  /** Each stretch of ordinary images moves to the front of the arrays, to be a run of its own. */
  private sendAroundFields(renderer: CustomRenderer<Ref>): void {
    const { count, slots, x, y, forcedWidths, colors } = this;
    this.count = 0;
    for (let i = 0; i <= count; i++) {
      if (i < count && forcedWidths[i] !== FIELD) {
        this.color = colors[i];
        this.pose = this.poses?.[i];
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
    const { x, y, segments } = this;
    segments.close(this.count);
    const { order, starts, lines, passes } = segments;
    let previous = -1;
    let pen = 0;
    for (let s = 0; s < segments.count; s++) {
      const segment = order[s];
      for (let i = starts[segment]; i < starts[segment + 1]; i++) {
        if (this.forcedWidths[i] === FIELD) {
          renderer.renderField?.(this.refs[this.slots[i]], this.quads[x[i]]);
          continue;
        }
        if (previous < 0 || !segments.haveSameColor(previous, segment))
          renderer.setColor(segments.colorOf(segment));
        if (
          previous < 0 ||
          lines[previous] !== lines[segment] ||
          passes[previous] !== passes[segment]
        ) {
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
    this.segments.close(this.count);
    if (this.spare.length !== this.slots.length) this.spare = new Int32Array(this.slots.length);
    this.slots = this.gather(this.slots);
    this.x = this.gather(this.x);
    this.y = this.gather(this.y);
    this.forcedWidths = this.gather(this.forcedWidths);
    this.colors = this.gather(this.colors);
    if (this.poses) this.gatherPoses(this.poses);
  }

  private gatherPoses(poses: (GlyphPose | undefined)[]): void {
    const { order, starts, count } = this.segments;
    const sorted = this.sparePoses;
    for (let s = 0, at = 0; s < count; s++) {
      for (let i = starts[order[s]], end = starts[order[s] + 1]; i < end; i++)
        sorted[at++] = poses[i];
    }
    this.sparePoses = poses;
    this.poses = this.poseColumn = sorted;
  }

  /** `column` in the order of the segments. It becomes the spare array. */
  private gather(column: Int32Array<ArrayBuffer>): Int32Array<ArrayBuffer> {
    const { order, starts, count } = this.segments;
    const sorted = this.spare;
    for (let s = 0, at = 0; s < count; s++) {
      for (let i = starts[order[s]], end = starts[order[s] + 1]; i < end; i++)
        sorted[at++] = column[i];
    }
    this.spare = column;
    return sorted;
  }

  private grow(needed: number): void {
    const capacity = nextCapacity(this.slots.length, Math.max(needed, 256));
    this.slots = resized(this.slots, capacity);
    this.x = resized(this.x, capacity);
    this.y = resized(this.y, capacity);
    this.forcedWidths = resized(this.forcedWidths, capacity);
    this.colors = resized(this.colors, capacity);
  }
}
