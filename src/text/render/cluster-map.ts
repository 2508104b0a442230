import type { PlacedGlyphs } from '../layout/layout';
import { type AnimationRange, firstEndingAfter } from '../layout/marks';
import type { TypesetText } from '../layout/typeset-text';
import { CONNECTED, propertiesOf } from '../unicode/properties';

/** An animation's range, counted in grapheme clusters. */
export interface AnimatedClusters {
  readonly range: AnimationRange;
  readonly first: number;
  readonly count: number;
}

const maps = new WeakMap<TypesetText, ClusterMap>();

/**
 * What animation needs to know of each grapheme cluster of a layout. Clusters that must stay
 * together form a unit: a word of a connected script, or a base with its ruby. A unit moves as its
 * first cluster, the leader, does.
 */
export class ClusterMap {
  /** The cluster of each glyph, and of each glyph of ruby. */
  readonly ofGlyph: Int32Array;
  readonly ofAnnotation: Int32Array;
  /** The clusters that have glyphs on each line are in `[lineStarts, lineEnds)`. */
  readonly lineStarts: Int32Array;
  readonly lineEnds: Int32Array;
  /** For each cluster, its span, or −1 if it has no glyph of its own. */
  readonly spans: Int32Array;
  readonly leaders: Int32Array;
  /** For a leader, the span whose animations move the unit: the first that has any. */
  readonly movers: Int32Array;
  /** The middle of each cluster and of each leader's unit, from the left end of the line. */
  readonly middles: Float32Array;
  readonly pivots: Float32Array;
  /** For each span, its animations. */
  readonly animations: (readonly AnimatedClusters[])[] = [];
  private readonly revision: number;

  private constructor(text: TypesetText) {
    const { layout, content } = text;
    // An ellipsis may stand at the very end.
    const count = text.graphemes.length + 1;
    const clustersOf = (glyphs: PlacedGlyphs): Int32Array =>
      glyphs.clusters.slice(0, glyphs.count).map((offset) => text.clusterAt(offset));
    this.revision = text.revision;
    this.ofGlyph = clustersOf(layout.glyphs);
    this.ofAnnotation = clustersOf(layout.annotations);
    this.lineStarts = new Int32Array(layout.lines.count);
    this.lineEnds = new Int32Array(layout.lines.count);
    this.spans = new Int32Array(count).fill(-1);
    this.leaders = new Int32Array(count);
    this.movers = new Int32Array(count);
    this.middles = new Float32Array(count);
    this.pivots = new Float32Array(count);
    for (let span = 0; span < content.spanCount; span++) {
      this.animations[span] = content.marks[span].animations.map((range) => {
        const first = text.clusterAt(range.start);
        return { range, first, count: text.clusterAt(range.end - 1) + 1 - first };
      });
    }
    const lefts = new Float32Array(count).fill(Infinity);
    const rights = new Float32Array(count).fill(-Infinity);
    for (let line = 0; line < layout.lines.count; line++) {
      this.measureLine(text, line, lefts, rights);
      this.joinUnits(text, line, lefts, rights);
    }
  }

  /** It is made once for each layout. */
  static of(text: TypesetText): ClusterMap {
    let map = maps.get(text);
    if (map?.revision !== text.revision) maps.set(text, (map = new ClusterMap(text)));
    return map;
  }

  private measureLine(
    { layout, content }: TypesetText,
    line: number,
    lefts: Float32Array,
    rights: Float32Array,
  ): void {
    const { glyphs, lines, annotations } = layout;
    let first = this.spans.length;
    let end = 0;
    for (let i = lines.glyphStarts[line]; i < lines.glyphStarts[line + 1]; i++) {
      const cluster = this.ofGlyph[i];
      first = Math.min(first, cluster);
      end = Math.max(end, cluster + 1);
      this.spans[cluster] = content.spanAt(glyphs.clusters[i]);
      lefts[cluster] = Math.min(lefts[cluster], glyphs.x[i]);
      rights[cluster] = Math.max(rights[cluster], glyphs.x[i] + glyphs.advances[i]);
    }
    this.lineStarts[line] = Math.min(first, end);
    this.lineEnds[line] = end;
    if (annotations.count === 0) return;
    // Ruby above the second letter of a ligature goes with the first.
    for (let i = annotations.startOf(line); i < annotations.lineEnds[line]; i++) {
      while (this.ofAnnotation[i] > first && this.spans[this.ofAnnotation[i]] < 0)
        this.ofAnnotation[i]--;
    }
  }

  private joinUnits(
    { content, graphemes }: TypesetText,
    line: number,
    lefts: Float32Array,
    rights: Float32Array,
  ): void {
    const { rubies } = content.landmarks;
    let leader = -1;
    let wasConnected = false;
    let lastRuby = -1;
    for (let cluster = this.lineStarts[line]; cluster < this.lineEnds[line]; cluster++) {
      const span = this.spans[cluster];
      if (span < 0) continue;
      const offset = graphemes[cluster] ?? content.text.length;
      const connected = (propertiesOf(content.text.codePointAt(offset) ?? 0) & CONNECTED) !== 0;
      const nextRuby = firstEndingAfter(rubies, offset);
      const ruby = rubies[nextRuby]?.start <= offset ? nextRuby : -1;
      this.middles[cluster] = (lefts[cluster] + rights[cluster]) / 2;
      if ((connected && wasConnected) || (ruby >= 0 && ruby === lastRuby)) {
        lefts[leader] = Math.min(lefts[leader], lefts[cluster]);
        rights[leader] = Math.max(rights[leader], rights[cluster]);
        if (this.animations[this.movers[leader]].length === 0) this.movers[leader] = span;
      } else this.movers[(leader = cluster)] = span;
      this.leaders[cluster] = leader;
      this.pivots[leader] = (lefts[leader] + rights[leader]) / 2;
      wasConnected = connected;
      lastRuby = ruby;
    }
  }
}
