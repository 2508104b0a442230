import { type Color, toRgba, WHITE } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, checkSize } from '../../core/validate';
import type { Strike } from '../font/strike';
import type { Layout } from '../layout/layout';
import type { TypesetText } from '../layout/typeset-text';
import { CLIPPED, DISPLACED, HIDDEN } from '../shaping/glyph-buffer';
import { BarPlanner } from './bar-planner';
import type { DrawList } from './draw-list';
import { FieldPlanner } from './field-planner';
import type { GlyphFormat } from './glyph-images';
import { FIRST_GLYPH, GlyphSlots, isPhased, PHASE_BITS, PHASES } from './glyph-slots';
import { LinePen } from './line-pen';
import { ANY_SCALE, BLANK, LAYERED, PAGE_BITS, type RefCache, type SlotTable } from './ref-cache';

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
  private readonly pen: LinePen<Ref>;
  private readonly bars: BarPlanner<Ref>;
  private readonly slots: GlyphSlots<Ref>;
  private readonly fields: FieldPlanner<Ref>;

  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly list: DrawList<Ref>,
    format: GlyphFormat,
    drawsFields: boolean,
  ) {
    this.slots = new GlyphSlots(cache, format, drawsFields);
    this.pen = new LinePen(cache, list);
    this.fields = new FieldPlanner(list, this.pen.color);
    this.bars = new BarPlanner(cache, this.slots, this.fields, this.pen);
  }

  /** Makes the refs that a text needs wherever it is put, one a step. */
  prepare(text: TypesetText, scale: number): Generator<void> {
    return this.slots.prepare(text, scale);
  }

  plan(text: TypesetText, layout: Layout, view: TextView): void {
    const { lines } = layout;
    const { visible } = view;
    const { pen, bars } = this;
    const scale = (pen.scale = checkSize('The scale of a text', view.scale ?? 1, MAX_SCALE));
    const left = text.x * scale + checkNumber('x', view.x ?? 0);
    const top = (text.y + layout.top) * scale + checkNumber('y', view.y ?? 0);
    pen.tint = view.tint === undefined ? WHITE : toRgba(view.tint);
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
      pen.line = this.fields.line = line;
      pen.originX = left + lines.x[line] * scale;
      pen.exactBaseline = top + lines.baselines[line] * scale;
      pen.baseline = Math.round(pen.exactBaseline);
      let from = lines.glyphStarts[line];
      let to = lines.glyphStarts[line + 1];
      if (visible && to - from > LONG_LINE) {
        const start = (visible.x - pen.originX) / scale;
        to = firstPast(layout.glyphs.x, from, to, start + visible.width / scale + reach);
        from = firstPast(layout.glyphs.x, from, to, start - reach);
      }
      if (barred) bars.plan('underline', text, layout, from, to);
      this.planGlyphs(text, layout, from, to);
      if (barred) bars.plan('strikeout', text, layout, from, to);
    }
  }

  private planGlyphs(text: TypesetText, layout: Layout, from: number, to: number): void {
    const { cache, slots, fields, pen } = this;
    const { scale, originX, baseline } = pen;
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
        pen.useSpan(content, span);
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
          fields.y = pen.exactBaseline + (flags[i] & DISPLACED ? dy[i] * scale : 0);
          fields.addGlyph(slot, field);
        }
        if (field !== 'ordinary') continue;
      }
      table ??= cache.tableFor(font.painter, scale);
      if (phased && !fieldTable) {
        const stop = this.addKnown(
          table,
          layout,
          i,
          to,
          spanStart,
          Math.min(spanEnd, revealEnd) | 0,
        );
        if (stop > i) {
          i = stop - 1;
          continue;
        }
      }
      const position = phased ? Math.floor(penX * PHASES + 0.5) : Math.floor(penX + 0.5) * PHASES;
      const phase = position & (PHASES - 1);
      const slot = slots.glyph(table, font, ids[i], phase, content.text, cluster);
      pen.add(slot, position >> PHASE_BITS, penY, 0);
    }
  }

  /**
   * The loop that nearly all text goes through, free of calls. It adds glyphs from `from` on while
   * they are of one font and span and have plain images already, and returns the first that it left.
   */
  private addKnown(
    { pages }: SlotTable,
    layout: Layout,
    from: number,
    to: number,
    spanStart: number,
    spanEnd: number,
  ): number {
    const { list, pen } = this;
    list.reserve(to - from);
    const { slots, x: outX, y: outY, forcedWidths, colors, color } = list;
    const { ids, clusters, flags, fonts, x } = layout.glyphs;
    const { kinds, lastUse, draw } = this.cache;
    const { originX, scale } = pen;
    const baseline = pen.baseline | 0;
    const font = fonts[from];
    let at = list.count;
    let i = from;
    for (; i < to; i++) {
      const cluster = clusters[i];
      if (
        flags[i] & (HIDDEN | CLIPPED | DISPLACED) ||
        fonts[i] !== font ||
        cluster < spanStart ||
        cluster >= spanEnd
      )
        break;
      const position = Math.floor((originX + x[i] * scale) * PHASES + 0.5) | 0;
      const key = ((ids[i] + FIRST_GLYPH) << PHASE_BITS) | (position & (PHASES - 1));
      const page = key >> PAGE_BITS < pages.length ? pages[key >> PAGE_BITS] : undefined;
      const slot = page === undefined ? -1 : page[key & ((1 << PAGE_BITS) - 1)] - 1;
      if (slot < 0 || kinds[slot] === LAYERED) break;
      lastUse[slot] = draw;
      slots[at] = slot;
      outX[at] = position >> PHASE_BITS;
      outY[at] = baseline;
      forcedWidths[at] = 0;
      colors[at] = color;
      // A blank glyph is written too, and then overwritten: spaces come too irregularly for a branch.
      at += BLANK - kinds[slot];
    }
    list.count = at;
    return i;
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
