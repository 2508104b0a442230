import { type Color, toRgba, WHITE } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, checkSize } from '../../core/validate';
import type { BarKind } from '../font/glyph-painter';
import type { Strike } from '../font/strike';
import type { Layout } from '../layout/layout';
import type { TypesetText } from '../layout/typeset-text';
import { CLIPPED, DISPLACED, HANGING, HIDDEN } from '../shaping/glyph-buffer';
import type { DrawList } from './draw-list';
import { FieldPlanner } from './field-planner';
import { BAR_LEFT, BAR_MIDDLE, BAR_RIGHT, type GlyphFormat } from './glyph-images';
import { GlyphSlots, isPhased, PHASE_BITS, PHASES } from './glyph-slots';
import { ANY_SCALE, LAYERED, PLAIN, type RefCache, type Slot, type SlotTable } from './ref-cache';

/** How a block lands on a renderer's surface: its point p goes to `p * scale + (x, y)`. */
export interface TextView {
  x?: number;
  y?: number;
  /** Device pixels for each logical pixel. Glyphs are rasterised at this scale. Default: 1. */
  scale?: number;
  /** How much the renderer enlarges the result. It sets the edge of distance fields. Default: 1. */
  magnification?: number;
  /** The part of the surface that shows, in device pixels. Text far outside it costs nothing. */
  visible?: Rect;
  /** Multiplies the colours of the text, and its alpha fades the effects too. */
  tint?: Color;
}

/** How far ink may lie outside its line, in ems, and further with effects, in logical pixels. */
const OVERHANG_EMS = 3;
const EFFECT_REACH = 512;
/** Lines with fewer glyphs are not worth searching for their visible part. */
const LONG_LINE = 256;
export const MAX_SCALE = 4096;

/** Turns laid-out text into a draw list: it snaps to device pixels and finds each image's ref. */
export class DrawPlanner<Ref> {
  private scale = 1;
  private tint = WHITE;
  private line = 0;
  private originX = 0;
  private baseline = 0;
  private exactBaseline = 0;
  /** The tinted colour of the current span. */
  private readonly color = new Float64Array(4);
  private readonly slots: GlyphSlots<Ref>;
  private readonly fields: FieldPlanner<Ref>;

  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly list: DrawList<Ref>,
    format: GlyphFormat,
    drawsFields: boolean,
  ) {
    this.slots = new GlyphSlots(cache, format, drawsFields);
    this.fields = new FieldPlanner(list, this.color);
  }

  /** Makes the refs that a text needs wherever it is put, one a step. */
  prepare(text: TypesetText, scale: number): Generator<void> {
    return this.slots.prepare(text, scale);
  }

  plan(text: TypesetText, layout: Layout, view: TextView): void {
    const { lines } = layout;
    const { visible } = view;
    const scale = (this.scale = checkSize('The scale of a text', view.scale ?? 1, MAX_SCALE));
    const left = text.x * scale + checkNumber('x', view.x ?? 0);
    const top = (text.y + layout.top) * scale + checkNumber('y', view.y ?? 0);
    this.tint = view.tint === undefined ? WHITE : toRgba(view.tint);
    this.fields.scale = scale;
    this.fields.magnification = checkSize('magnification', view.magnification ?? 1, Infinity);

    let barred = false;
    let reach = 0;
    for (let i = 0; i < layout.fonts.count; i++) {
      const font = layout.fonts.strikes[i];
      barred ||= font.barred;
      reach = Math.max(reach, font.size * OVERHANG_EMS + (font.style.effects ? EFFECT_REACH : 0));
    }
    const first = visible ? lines.lineAt((visible.y - top) / scale - reach) : 0;
    const last = visible
      ? lines.lineAt((visible.y + visible.height - top) / scale + reach)
      : lines.count - 1;

    for (let line = first; line <= last; line++) {
      this.line = this.fields.line = line;
      this.originX = left + lines.x[line] * scale;
      this.exactBaseline = top + lines.baselines[line] * scale;
      this.baseline = Math.round(this.exactBaseline);
      let from = lines.glyphStarts[line];
      let to = lines.glyphStarts[line + 1];
      if (visible && to - from > LONG_LINE) {
        const start = (visible.x - this.originX) / scale;
        to = firstPast(layout.glyphs.x, from, to, start + visible.width / scale + reach);
        from = firstPast(layout.glyphs.x, from, to, start - reach);
      }
      if (barred) this.planBars('underline', text, layout, from, to);
      this.planGlyphs(text, layout, from, to);
      if (barred) this.planBars('strikeout', text, layout, from, to);
    }
  }

  private planGlyphs(text: TypesetText, layout: Layout, from: number, to: number): void {
    const { cache, list, slots, fields, scale, originX, baseline } = this;
    const { ids, clusters, flags, fonts, x, dx, dy } = layout.glyphs;
    const { content, revealEnd } = text;
    let spanStart = 0;
    let spanEnd = 0;
    let fontIndex = -1;
    let font!: Strike;
    let table: SlotTable | undefined;
    let fieldTable: SlotTable | undefined;
    let phased = false;

    for (let i = from; i < to; i++) {
      const cluster = clusters[i];
      if (flags[i] & (HIDDEN | CLIPPED) || cluster >= revealEnd) continue;
      if (cluster < spanStart || cluster >= spanEnd) {
        const span = content.spanAt(cluster);
        spanStart = content.starts[span];
        spanEnd = content.spanEnd(span);
        this.useSpan(content.colors, span);
      }
      if (fonts[i] !== fontIndex) {
        font = layout.fonts.strikes[(fontIndex = fonts[i])];
        table = undefined;
        fieldTable = slots.usesFields(font) ? cache.tableFor(font.painter, ANY_SCALE) : undefined;
        phased = isPhased(font, scale);
      }
      let penX = originX + x[i] * scale;
      let penY = baseline;
      if (flags[i] & DISPLACED) {
        penX += dx[i] * scale;
        penY += Math.round(dy[i] * scale);
      }
      if (fieldTable) {
        const slot = slots.field(fieldTable, font, ids[i], content.text, cluster);
        const { field } = cache.slots[slot];
        if (typeof field === 'object') {
          fields.x = penX;
          fields.y = this.exactBaseline + (flags[i] & DISPLACED ? dy[i] * scale : 0);
          fields.addGlyph(slot, field);
        }
        if (field !== 'ordinary') continue;
      }
      table ??= cache.tableFor(font.painter, scale);
      const position = phased ? Math.floor(penX * PHASES + 0.5) : Math.floor(penX + 0.5) * PHASES;
      const phase = position & (PHASES - 1);
      const slot = slots.glyph(table, font, ids[i], phase, content.text, cluster);
      const kind = cache.kinds[slot];
      if (kind === PLAIN) list.add(slot, position >> PHASE_BITS, penY, 0);
      else if (kind === LAYERED) this.addLayers(slot, position >> PHASE_BITS, penY, 0);
    }
  }

  /**
   * A bar is drawn in one piece for each glyph, so that a renderer that moves glyphs about moves
   * their underline with them. Each piece ends on the pixel where the next one starts.
   */
  private planBars(
    kind: BarKind,
    text: TypesetText,
    layout: Layout,
    from: number,
    to: number,
  ): void {
    const { clusters, flags, x, advances } = layout.glyphs;
    const { content } = text;
    let open: Strike | undefined;
    let pen = 0;
    let span = -1;
    // The bar of a distance field has one piece for each span.
    const { fields } = this;
    let fieldSlot = -1;
    let starts = true;
    for (let i = from; i <= to; i++) {
      const drawn = i < to && !(flags[i] & (HANGING | CLIPPED)) && clusters[i] < text.revealEnd;
      const next = drawn ? content.spanAt(clusters[i]) : -1;
      const font = drawn ? content.fonts[next].scaled(layout.fontScale) : undefined;
      const styled = font?.style[kind] ? font : undefined;
      const slot = styled ? this.slots.barField(styled, kind) : -1;
      const barred = slot < 0 ? styled : undefined;
      if (fieldSlot >= 0 && (slot !== fieldSlot || next !== span)) {
        const { field } = this.cache.slots[fieldSlot];
        if (typeof field === 'object') fields.addBar(fieldSlot, field, starts, slot < 0);
      }
      if (slot >= 0) {
        if (slot !== fieldSlot || next !== span) {
          starts = fieldSlot < 0;
          fields.x = starts ? this.originX + x[i] * this.scale : fields.endX;
          fields.y = this.exactBaseline;
          this.useSpan(content.colors, (span = next));
        }
        fields.endX = Math.max(fields.x, this.originX + (x[i] + advances[i]) * this.scale);
      }
      fieldSlot = slot;
      if (open && !barred) this.addBar(open, kind, BAR_RIGHT, pen, 0);
      if (barred) {
        if (next !== span) this.useSpan(content.colors, (span = next));
        if (!open) this.addBar(barred, kind, BAR_LEFT, (pen = this.toDevice(x[i])), 0);
        const end = this.toDevice(x[i] + advances[i]);
        if (end > pen) this.addBar(barred, kind, BAR_MIDDLE, pen, end - pen);
        pen = Math.max(pen, end);
      }
      open = barred;
    }
  }

  private toDevice(x: number): number {
    return Math.round(this.originX + x * this.scale);
  }

  private addBar(font: Strike, kind: BarKind, part: number, x: number, width: number): void {
    const { cache } = this;
    const slot = this.slots.bar(font, this.scale, kind, part);
    if (cache.kinds[slot] === PLAIN) this.list.add(slot, x, this.baseline, width);
    else if (cache.kinds[slot] === LAYERED) this.addLayers(slot, x, this.baseline, width);
  }

  private useSpan(colors: Float64Array, span: number): void {
    const { color, tint } = this;
    for (let i = 0; i < 4; i++) color[i] = colors[span * 4 + i] * tint[i];
    this.list.use(this.line, 0, color[0], color[1], color[2], color[3]);
  }

  private addLayers(first: number, x: number, y: number, width: number): void {
    const { list, line, color } = this;
    for (let slot: Slot | undefined = this.cache.slots[first]; slot; slot = slot.next) {
      const own = slot.color;
      if (own) list.use(line, slot.pass, own[0], own[1], own[2], own[3] * color[3]);
      else list.use(line, slot.pass, color[0], color[1], color[2], color[3]);
      list.add(slot.index, x, y, width);
    }
    list.use(line, 0, color[0], color[1], color[2], color[3]);
  }
}

/** The first glyph in `[from, to)` whose pen is past `x`. */
function firstPast(pens: Float64Array, from: number, to: number, x: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (pens[middle] > x) to = middle;
    else from = middle + 1;
  }
  return from;
}
