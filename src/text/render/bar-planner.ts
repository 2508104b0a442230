import type { BarKind } from '../font/glyph-painter';
import type { Strike } from '../font/strike';
import type { Layout } from '../layout/layout';
import type { TypesetText } from '../layout/typeset-text';
import { CLIPPED, HANGING } from '../shaping/glyph-buffer';
import { DescenderGaps } from './descenders';
import type { FieldPlanner } from './field-planner';
import { BAR_LEFT, BAR_MIDDLE, BAR_RIGHT } from './glyph-images';
import type { GlyphSlots } from './glyph-slots';
import type { LineAnimator } from './line-animator';
import type { LinePen } from './line-pen';
import type { RefCache } from './ref-cache';

/** Plans the underlines or strikeouts of a line, a stretch of one span at a time. */
export class BarPlanner<Ref> {
  /** Set for an animated text. */
  animator: LineAnimator<Ref> | undefined;
  private kind: BarKind = 'underline';
  private font!: Strike;
  /** The slot of the bar's distance field, or −1. */
  private fieldSlot = -1;
  /** How far the bar is above the line's baseline, in device pixels. */
  private rise = 0;
  /** How far the bar has been drawn, in device pixels, and where the next piece ends. */
  private reached = 0;
  private pieceEnd = 0;
  /** Whether the next thing drawn is the left end of a bar. */
  private starts = true;
  private readonly gaps = new DescenderGaps();
  private nextGap = 0;

  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly slots: GlyphSlots<Ref>,
    private readonly fields: FieldPlanner<Ref>,
    private readonly pen: LinePen<Ref>,
  ) {}

  plan(kind: BarKind, text: TypesetText, layout: Layout, from: number, to: number): void {
    const { content } = text;
    const { pen, gaps } = this;
    this.kind = kind;
    for (let first = from, end = from, continues = false; first < to; first = end) {
      const span = this.barredSpan(text, layout, first);
      do end++;
      while (end < to && this.barredSpan(text, layout, end) === span);
      if (span < 0) continue;
      pen.useSpan(content, span);
      this.font = content.fonts[span].scaled(layout.fontScale);
      this.fieldSlot = this.slots.barField(this.font, kind);
      // An underline runs straight on below a superscript.
      this.rise =
        kind === 'underline' ? 0 : content.marks[span].rise * layout.fontScale * pen.scale;
      this.nextGap = gaps.count = 0;
      if (kind === 'underline' && text.frame.skipInk) {
        gaps.find(
          this.font,
          content.text,
          layout,
          Math.max(from, first - 1),
          Math.min(to, end + 1),
        );
      }
      if (!continues) {
        this.starts = true;
        this.reached = pen.originX + layout.glyphs.x[first] * pen.scale;
      }
      continues = end < to && this.barredSpan(text, layout, end) >= 0;
      this.addStretch(layout, first, end, !continues);
    }
  }

  /**
   * One piece for each glyph, so that a renderer or an animation that moves glyphs about moves their
   * underline with them. Each piece ends on the pixel where the next one starts.
   */
  private addStretch({ glyphs }: Layout, from: number, to: number, ends: boolean): void {
    const { pen, animator } = this;
    const isField = this.fieldSlot >= 0;
    if (!isField) this.reached = Math.round(this.reached);
    for (let i = isField && !animator ? to - 1 : from; i < to; i++) {
      const end = pen.originX + (glyphs.x[i] + glyphs.advances[i]) * pen.scale;
      this.pieceEnd = Math.max(this.reached, isField ? end : Math.round(end));
      animator?.apply(animator.map.ofGlyph[i]);
      this.addAroundGaps(ends && i === to - 1);
    }
  }

  /** Draws on to `pieceEnd`. The bar has an end on each side of a gap. */
  private addAroundGaps(ends: boolean): void {
    const { gaps, pen, pieceEnd } = this;
    for (; this.nextGap < gaps.count; this.nextGap++) {
      let gapStart = pen.originX + gaps.starts[this.nextGap] * pen.scale;
      let gapEnd = pen.originX + gaps.ends[this.nextGap] * pen.scale;
      if (this.fieldSlot < 0) {
        gapStart = Math.round(gapStart);
        gapEnd = Math.round(gapEnd);
      }
      if (gapStart > pieceEnd) break;
      if (gapEnd <= this.reached) continue;
      this.pieceEnd = Math.max(this.reached, gapStart);
      if (this.pieceEnd > this.reached || !this.starts) this.addPiece(true);
      this.starts = true;
      this.reached = Math.min(gapEnd, pieceEnd);
      if (gapEnd >= pieceEnd) return;
    }
    this.pieceEnd = pieceEnd;
    this.addPiece(ends);
  }

  private addPiece(ends: boolean): void {
    const { pen, slots, fields, font, kind, reached, pieceEnd, starts } = this;
    this.reached = pieceEnd;
    this.starts = false;
    if (this.fieldSlot >= 0) {
      fields.x = reached + pen.shiftX;
      fields.endX = pieceEnd + pen.shiftX;
      fields.y = pen.exactBaseline + pen.shiftY - this.rise;
      const { field } = this.cache.slots[this.fieldSlot];
      if (typeof field === 'object') fields.addBar(this.fieldSlot, field, starts, ends);
      return;
    }
    const x = (reached + Math.round(pen.shiftX)) | 0;
    const y = (pen.baseline + Math.round(pen.shiftY) - Math.round(this.rise)) | 0;
    const width = (pieceEnd - reached) | 0;
    if (starts) pen.add(slots.bar(font, pen.scale, kind, BAR_LEFT), x, y, 0);
    if (width > 0) pen.add(slots.bar(font, pen.scale, kind, BAR_MIDDLE), x, y, width);
    if (ends) pen.add(slots.bar(font, pen.scale, kind, BAR_RIGHT), x + width, y, 0);
  }

  /** The span of a glyph that has the bar, or −1. */
  private barredSpan(text: TypesetText, { glyphs }: Layout, glyph: number): number {
    const cluster = glyphs.clusters[glyph];
    if (glyphs.flags[glyph] & (HANGING | CLIPPED) || cluster >= text.revealEnd) return -1;
    const span = text.content.spanAt(cluster);
    if (text.content.fonts[span].style[this.kind]) return span;
    const { link } = text.content.marks[span];
    return link && this.kind === 'underline' && this.pen.lookOf(link).underline ? span : -1;
  }
}
