import type { BarKind } from '../font/glyph-painter';
import type { Strike } from '../font/strike';
import type { Layout } from '../layout/layout';
import type { TypesetText } from '../layout/typeset-text';
import { CLIPPED, HANGING } from '../shaping/glyph-buffer';
import type { FieldPlanner } from './field-planner';
import { BAR_LEFT, BAR_MIDDLE, BAR_RIGHT } from './glyph-images';
import type { GlyphSlots } from './glyph-slots';
import type { LinePen } from './line-pen';
import type { RefCache } from './ref-cache';

/** Plans the underlines or strikeouts of a line, a stretch of one span at a time. */
export class BarPlanner<Ref> {
  /** The stretch: its glyphs, and whether the bar has an end on either side of it. */
  private from = 0;
  private to = 0;
  private starts = false;
  private ends = false;
  /** How far the bar has been drawn, in device pixels. */
  private reached = 0;

  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly slots: GlyphSlots<Ref>,
    private readonly fields: FieldPlanner<Ref>,
    private readonly pen: LinePen<Ref>,
  ) {}

  plan(kind: BarKind, text: TypesetText, layout: Layout, from: number, to: number): void {
    const { content } = text;
    this.ends = true;
    for (let first = from, end = from; first < to; first = end) {
      const span = barredSpan(kind, text, layout, first);
      do end++;
      while (end < to && barredSpan(kind, text, layout, end) === span);
      if (span < 0) continue;
      this.from = first;
      this.to = end;
      this.starts = this.ends;
      this.ends = end === to || barredSpan(kind, text, layout, end) < 0;
      this.pen.useSpan(content, span);
      const font = content.fonts[span].scaled(layout.fontScale);
      const fieldSlot = this.slots.barField(font, kind);
      if (fieldSlot >= 0) this.addField(fieldSlot, layout);
      else this.addPieces(font, kind, layout);
    }
  }

  /**
   * One piece for each glyph, so that a renderer that moves glyphs about moves their underline with
   * them. Each piece ends on the pixel where the next one starts.
   */
  private addPieces(font: Strike, kind: BarKind, { glyphs }: Layout): void {
    const { pen, slots } = this;
    const { scale, originX, baseline } = pen;
    let x = Math.round(this.starts ? originX + glyphs.x[this.from] * scale : this.reached);
    if (this.starts) pen.add(slots.bar(font, scale, kind, BAR_LEFT), x, baseline, 0);
    const middle = slots.bar(font, scale, kind, BAR_MIDDLE);
    for (let i = this.from; i < this.to; i++) {
      const end = Math.round(originX + (glyphs.x[i] + glyphs.advances[i]) * scale);
      if (end > x) pen.add(middle, x, baseline, end - x);
      x = Math.max(x, end);
    }
    if (this.ends) pen.add(slots.bar(font, scale, kind, BAR_RIGHT), x, baseline, 0);
    this.reached = x;
  }

  private addField(slot: number, { glyphs }: Layout): void {
    const { fields, pen } = this;
    const last = this.to - 1;
    fields.x = this.starts ? pen.originX + glyphs.x[this.from] * pen.scale : this.reached;
    fields.y = pen.exactBaseline;
    const end = pen.originX + (glyphs.x[last] + glyphs.advances[last]) * pen.scale;
    this.reached = fields.endX = Math.max(fields.x, end);
    const { field } = this.cache.slots[slot];
    if (typeof field === 'object') fields.addBar(slot, field, this.starts, this.ends);
  }
}

/** The span of a glyph that has this kind of bar, or −1. */
function barredSpan(kind: BarKind, text: TypesetText, { glyphs }: Layout, glyph: number): number {
  const cluster = glyphs.clusters[glyph];
  if (glyphs.flags[glyph] & (HANGING | CLIPPED) || cluster >= text.revealEnd) return -1;
  const span = text.content.spanAt(cluster);
  return text.content.fonts[span].style[kind] ? span : -1;
}
