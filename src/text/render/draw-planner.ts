import { type Color, toRgba, WHITE } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, checkSize } from '../../core/validate';
import type { Strike } from '../font/strike';
import { type Layout, LINE_UNIFORM, type PlacedGlyphs } from '../layout/layout';
import { HAS_BACKGROUND, HAS_LINK } from '../layout/marks';
import type { TypesetText } from '../layout/typeset-text';
import { plainIds, plainPens } from '../shaping/ascii-pairs';
import { CLIPPED, DISPLACED, HIDDEN } from '../shaping/glyph-buffer';
import { BackgroundPlanner } from './background-planner';
import { BarPlanner } from './bar-planner';
import { ClusterMap } from './cluster-map';
import type { DrawList } from './draw-list';
import { FieldPlanner } from './field-planner';
import type { GlyphFormat } from './glyph-images';
import { GlyphSlots, isPhased, keyOf, PHASE_BITS, PHASES } from './glyph-slots';
import { LineAnimator } from './line-animator';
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
  /** The seconds that animations show, in a block with no `time` of its own. Default: 0. */
  time?: number;
}

/** What drawing needs of a plain line. Its glyphs are in `plainIds` and `plainPens`. */
export interface ShapedLine {
  readonly text: string;
  readonly font: Strike;
  readonly x: number;
  readonly y: number;
  readonly color: Float64Array;
}

/** The part of a view that a plain line needs. */
export type LineView = Required<Pick<TextView, 'x' | 'y' | 'scale'>>;

/** How far ink may lie outside its line, in ems, and further with effects or animation, in logical pixels. */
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
  private readonly backgrounds: BackgroundPlanner<Ref>;
  private readonly animator: LineAnimator<Ref>;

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
    this.backgrounds = new BackgroundPlanner(list, this.slots, this.pen);
    this.animator = new LineAnimator(list, this.pen);
  }

  /** Makes the refs that a text needs wherever it is put, one at each step. */
  prepare(text: TypesetText, scale: number): Generator<void> {
    return this.slots.prepare(text, scale);
  }

  plan(text: TypesetText, layout: Layout, view: TextView): void {
    const { lines, annotations } = layout;
    const { kinds } = text.content.landmarks;
    const { visible } = view;
    const { pen, bars } = this;
    const scale = (pen.scale = checkSize('The scale of a text', view.scale ?? 1, MAX_SCALE));
    // A check is called only to fail, as V8 boxes a fraction for a call that it does not inline.
    if (view.x != null && !Number.isFinite(view.x)) checkNumber('x', view.x);
    if (view.y != null && !Number.isFinite(view.y)) checkNumber('y', view.y);
    const left = text.x * scale + (view.x ?? 0);
    const top = (text.y + layout.top) * scale + (view.y ?? 0);
    pen.tint = view.tint === undefined ? WHITE : toRgba(view.tint);
    this.fields.scale = scale;
    this.fields.magnification = checkSize('magnification', view.magnification ?? 1, Infinity);

    pen.hoveredLink = text.hoveredLink;
    pen.shiftX = pen.shiftY = 0;
    const animator = (bars.animator = text.isAnimated ? this.animator : undefined);
    if (animator) {
      animator.map = ClusterMap.of(text);
      animator.time = text.time ?? checkNumber('time', view.time ?? 0);
    }

    let barred = (kinds & HAS_LINK) !== 0;
    let reach = 0;
    for (let i = 0; i < layout.fonts.count; i++) {
      const font = layout.fonts.strikes[i];
      barred ||= font.barred;
      reach = Math.max(
        reach,
        font.size * OVERHANG_EMS + (font.style.effects || animator ? EFFECT_REACH : 0),
      );
    }
    const culls = visible && lines.count > 1;
    const first = culls ? lines.lineAt((visible.y - top) / scale - reach) : 0;
    const last = culls
      ? lines.lineAt((visible.y + visible.height - top) / scale + reach)
      : lines.count - 1;

    const end = Math.min(layout.endLine, last + 1);
    for (let line = Math.max(layout.firstLine, first); line < end; line++) {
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
      if (kinds & (HAS_BACKGROUND | HAS_LINK)) this.backgrounds.plan(text, layout, from, to);
      if (animator && text.revealEnd <= lines.starts[line]) break;
      animator?.run(text, layout);
      if (barred) bars.plan('underline', text, layout, from, to);
      this.planGlyphs(text, layout, layout.glyphs, from, to);
      if (annotations.count > 0)
        this.planGlyphs(
          text,
          layout,
          annotations,
          annotations.startOf(line),
          annotations.lineEnds[line],
        );
      if (barred) bars.plan('strikeout', text, layout, from, to);
      this.list.pose = undefined;
    }
  }

  planLine(line: ShapedLine, view: LineView): void {
    const { pen, slots } = this;
    const { font, text } = line;
    const scale = (pen.scale = view.scale);
    const originX = (pen.originX = line.x * scale + view.x);
    const baseline = (pen.baseline = Math.round(line.y * scale + view.y + font.ascent * scale));
    const table = this.cache.tableFor(font.painter, scale);
    const phased = isPhased(font, scale);
    pen.useColor(line.color);
    for (let i = 0; i < text.length; i++) {
      if (phased) i = this.addKnown(table, plainIds, plainPens, i, text.length);
      if (i === text.length) break;
      pen.x = originX + plainPens[i] * scale;
      const position = pen.position(phased);
      const slot = slots.glyph(table, font, plainIds[i], position & (PHASES - 1), text, i);
      pen.add(slot, position >> PHASE_BITS, baseline, 0);
    }
  }

  private planGlyphs(
    text: TypesetText,
    layout: Layout,
    glyphs: PlacedGlyphs,
    from: number,
    to: number,
  ): void {
    const { cache, slots, fields, pen } = this;
    const { scale, originX, baseline } = pen;
    const { ids, clusters, flags, fonts, x, dx, dy } = glyphs;
    const { content, revealEnd } = text;
    const { annotations } = layout;
    const isRuby = glyphs === annotations;
    const characters = isRuby ? annotations.text : content.text;
    const { animator } = this.bars;
    const animated = isRuby ? animator?.map.ofAnnotation : animator?.map.ofGlyph;
    // Whether every glyph of the line is drawn, in one font and colour, at its pen position.
    const drawsAllAlike =
      (layout.lines.flags[pen.line] & LINE_UNIFORM) !== 0 &&
      content.spanCount === 1 &&
      !isRuby &&
      !animator &&
      text.reveal === Infinity &&
      text.frame.clip === 'none';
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
      const source = isRuby ? annotations.sources[i] : cluster;
      if (animated) this.animator.apply(animated[i]);
      else if (cluster < spanStart || cluster >= spanEnd) {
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
        const slot = slots.field(fieldTable, font, ids[i], characters, source);
        const { field } = cache.slots[slot];
        if (typeof field === 'object') {
          fields.x = penX + pen.shiftX;
          fields.y = pen.exactBaseline + pen.shiftY + (flags[i] & DISPLACED ? dy[i] * scale : 0);
          fields.addGlyph(slot, field);
        }
        if (field !== 'ordinary') continue;
      }
      table ??= cache.tableFor(font.painter, scale);
      const known =
        drawsAllAlike && phased && !fieldTable ? this.addKnown(table, ids, x, i, to) : i;
      if (known > i) {
        i = known - 1;
        continue;
      }
      // Moving by whole pixels keeps a glyph's image, and the seams between joined letters.
      if (animated) {
        penX += Math.floor(pen.shiftX + 0.5);
        penY += Math.floor(pen.shiftY + 0.5);
      }
      pen.x = penX;
      const position = pen.position(phased);
      const phase = position & (PHASES - 1);
      const slot = slots.glyph(table, font, ids[i], phase, characters, source);
      pen.add(slot, position >> PHASE_BITS, penY | 0, 0);
    }
  }

  /**
   * The loop that nearly all text goes through, free of calls. It adds glyphs from `from` on while
   * each is blank or a single image in the cache, and returns the index of the first that is not.
   */
  private addKnown(
    { pages }: SlotTable,
    ids: Int32Array,
    x: Float64Array,
    from: number,
    to: number,
  ): number {
    const { list, pen } = this;
    list.reserve(to - from);
    const { slots, x: outX } = list;
    const { kinds, lastUse, draw } = this.cache;
    const { originX, scale } = pen;
    // Nearly all the glyphs of an alphabet are on one page. The loop ends at one that is not.
    const pageIndex = keyOf(ids[from], 0) >> PAGE_BITS;
    const page = pageIndex < pages.length ? pages[pageIndex] : undefined;
    if (page === undefined) return from;
    const firstKey = pageIndex << PAGE_BITS;
    const origin = originX * PHASES + 0.5;
    const step = scale * PHASES;
    let at = list.count;
    let i = from;
    for (; i < to; i++) {
      const position = Math.floor(origin + x[i] * step) | 0;
      const index = (keyOf(ids[i], position & (PHASES - 1)) - firstKey) | 0;
      if (index >>> PAGE_BITS !== 0) break;
      const slot = (page[index] - 1) | 0;
      if (slot < 0) break;
      lastUse[slot] = draw;
      const kind = kinds[slot];
      if (kind === LAYERED) break;
      slots[at] = slot;
      outX[at] = position >> PHASE_BITS;
      // A blank is written too, and then overwritten: a branch would be mispredicted at each space.
      at = (at + BLANK - kind) | 0;
    }
    list.extendTo(at, pen.baseline | 0);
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
