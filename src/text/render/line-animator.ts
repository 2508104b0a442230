import { type Color, type Rgba, toRgba } from '../../core/color';
import { InkframeError } from '../../core/errors';
import { nextCapacity } from '../../core/typed-arrays';
import { HALF_CAPITAL } from '../font/typeface';
import type { Layout } from '../layout/layout';
import type { AnimatedCluster } from '../layout/marks';
import type { TypesetText } from '../layout/typeset-text';
import type { AnimatedClusters, ClusterMap } from './cluster-map';
import type { GlyphPose } from './custom-renderer';
import type { DrawList } from './draw-list';
import type { LinePen } from './line-pen';

const MAX_SCALE = 16;
/** Further than this, a glyph is off any screen, and its place would not fit the protocol's integers. */
const MAX_OFFSET = 100_000;
/** For each cluster: its colour, and then its unit's offset in device pixels. */
const STRIDE = 6;

/** Comparisons take a fraction of the time of `Math.min` and `Math.max`. */
function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

class Cluster implements AnimatedCluster {
  index = 0;
  count = 0;
  // Fields that start as fractions are never boxed.
  x = 0.5;
  y = 0.5;
  size = 0.5;
  time = 0.5;
  progress = 0.5;
  value = '';
  offsetX = 0.5;
  offsetY = 0.5;
  scale = 0.5;
  rotation = 0.5;
  color: Color | undefined = undefined;
  opacity = 0.5;
}

/** Runs the animations of one line's clusters, and then sets the pen for any of them. */
export class LineAnimator<Ref> {
  /** Set these for each text. */
  map!: ClusterMap;
  time = 0.5;
  private readonly cluster = new Cluster();
  private first = 0;
  private results = new Float64Array(0);
  private readonly poses: (GlyphPose | undefined)[] = [];

  constructor(
    private readonly list: DrawList<Ref>,
    private readonly pen: LinePen<Ref>,
  ) {}

  /** Call when the pen is on the line. */
  run(text: TypesetText, layout: Layout): void {
    const { map, cluster, pen } = this;
    const { spans, leaders, movers } = map;
    const first = (this.first = map.lineStarts[pen.line]);
    const end = map.lineEnds[pen.line];
    if (this.results.length < (end - first) * STRIDE) {
      this.results = new Float64Array(nextCapacity(this.results.length, (end - first) * STRIDE));
    }
    while (this.poses.length < end - first) this.poses.push(undefined);
    cluster.time = this.time;
    for (let n = first, colored = -1; n < end; n++) {
      const span = spans[n];
      if (span < 0) continue;
      if (span !== colored) pen.findColor(text.content, (colored = span));
      const leader = leaders[n];
      if (leader === n) {
        this.animate(text, layout, n, movers[n]);
        this.keepMotion(layout, n);
      }
      if (leader !== n || movers[n] !== span) this.animate(text, layout, n, span);
      this.keepColor(n);
    }
  }

  /** Gives the pen the colour, offset and pose of a cluster of the line. */
  apply(n: number): void {
    const { pen, results } = this;
    const { color } = pen;
    const at = (n - this.first) * STRIDE;
    const leader = this.map.leaders[n] - this.first;
    color[0] = results[at];
    color[1] = results[at + 1];
    color[2] = results[at + 2];
    color[3] = results[at + 3];
    pen.shiftX = results[leader * STRIDE + 4];
    pen.shiftY = results[leader * STRIDE + 5];
    this.list.pose = this.poses[leader];
    if (!this.list.isUsing(pen.line, color)) this.list.use(pen.line, 0, color);
  }

  /** Leaves in `cluster` what the animations of a span make of cluster `n`. */
  private animate(text: TypesetText, layout: Layout, n: number, span: number): void {
    const { cluster, map } = this;
    const { line } = this.pen;
    const { content, entrance } = text;
    const size = (cluster.size = content.fonts[span].size * layout.fontScale);
    const rise = content.marks[span].rise * layout.fontScale;
    cluster.x = layout.lines.x[line] + map.middles[n];
    cluster.y = layout.top + layout.lines.baselines[line] - rise - size * HALF_CAPITAL;
    cluster.offsetX = cluster.offsetY = cluster.rotation = 0;
    cluster.scale = cluster.opacity = cluster.progress = 1;
    cluster.color = undefined;
    if (entrance && n < entrance.shownAt.length) {
      cluster.progress = clamp((entrance.now - entrance.shownAt[n]) / entrance.seconds, 0, 1);
    }
    const animations = map.animations[span];
    for (let i = 0; i < animations.length; i++) {
      const { range, first, count } = animations[i];
      // The leader of a word may stand before the tag that moves it.
      cluster.index = n > first ? n - first : 0;
      cluster.count = count;
      cluster.value = range.value;
      range.animate(cluster);
      this.check(animations[i]);
    }
    if (entrance && cluster.progress < 1) {
      cluster.index = n;
      cluster.count = entrance.shownAt.length;
      cluster.value = '';
      entrance.animate(cluster);
      this.check(undefined);
    }
  }

  private check(tag: AnimatedClusters | undefined): void {
    const { offsetX, offsetY, scale, rotation, opacity } = this.cluster;
    const sum = offsetX + offsetY + scale + rotation + opacity;
    if (sum - sum !== 0) throw this.notFinite(tag);
  }

  private notFinite(tag: AnimatedClusters | undefined): InkframeError {
    const names = ['offsetX', 'offsetY', 'scale', 'rotation', 'opacity'] as const;
    const name = names.find((key) => !Number.isFinite(this.cluster[key])) ?? 'offsetX';
    const culprit = tag ? `The animation of [${tag.range.name}]` : 'The "appear" animation';
    const message = `${culprit} set ${name} to ${this.cluster[name]}. It must be a finite number.`;
    return new InkframeError('invalid-argument', message);
  }

  private keepMotion(layout: Layout, n: number): void {
    const { cluster, pen, results } = this;
    const at = n - this.first;
    const x = clamp(cluster.offsetX, -MAX_OFFSET, MAX_OFFSET) * pen.scale;
    const y = clamp(cluster.offsetY, -MAX_OFFSET, MAX_OFFSET) * pen.scale;
    results[at * STRIDE + 4] = x;
    results[at * STRIDE + 5] = y;
    if (cluster.scale === 1 && cluster.rotation === 0) {
      this.poses[at] = undefined;
      return;
    }
    const pose = (this.poses[at] = this.list.addPose());
    const aboveBaseline = layout.top + layout.lines.baselines[pen.line] - cluster.y;
    pose.x = pen.originX + this.map.pivots[n] * pen.scale + x;
    pose.y = pen.exactBaseline - aboveBaseline * pen.scale + y;
    pose.scale = clamp(cluster.scale, 0, MAX_SCALE);
    pose.rotation = cluster.rotation;
  }

  /** The pen has the colour of the cluster's span. */
  private keepColor(n: number): void {
    const { cluster, results } = this;
    const { color, tint } = this.pen;
    const at = (n - this.first) * STRIDE;
    results[at + 3] = color[3] * clamp(cluster.opacity, 0, 1);
    if (cluster.color === undefined) {
      results[at] = color[0];
      results[at + 1] = color[1];
      results[at + 2] = color[2];
      return;
    }
    // Checking a list in `toRgba` would box its channels, so that is left for one that is wrong.
    const own = Array.isArray(cluster.color) ? (cluster.color as Rgba) : toRgba(cluster.color);
    for (let i = 0; i < 3; i++) results[at + i] = own[i] * tint[i];
    results[at + 3] *= own[3];
    const sum = results[at] + results[at + 1] + results[at + 2] + results[at + 3];
    if (sum - sum !== 0) toRgba(own);
  }
}
