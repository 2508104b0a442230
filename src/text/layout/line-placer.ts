import { warnOnce } from '../../core/warn';
import type { Strike } from '../font/strike';
import {
  DISPLACED,
  type GlyphBuffer,
  HANGING,
  HIDDEN,
  LEVEL_SHIFT,
  RTL,
  SPACED,
  STRETCHES,
  TAB,
} from '../shaping/glyph-buffer';
import { displace } from './displace';
import type { Frame } from './frame';
import { justify } from './justify';
import { type Layout, LINE_RTL, LINE_UNIFORM, LINE_WRAPPED } from './layout';
import type { LineComposer } from './line-composer';
import { HAS_RISE } from './marks';
import type { Paragraph } from './paragraph';
import type { RubySetter } from './ruby';
import type { StyledText } from './styled-text';

const FLAG_BITS = RTL - 1;
/** A line height up to this, and far below its font's size, is surely meant as a factor, as in CSS. */
const MAX_LIKELY_FACTOR = 3;

/** Adds a composed line to the layout: in visual order, justified, and below the line before. */
export class LinePlacer {
  /** Set for a text that has ruby. */
  rubies: RubySetter | undefined;
  private order = new Int32Array(0);
  private ascent = 0;
  private descent = 0;
  private lineGap = 0;
  private lineSpacing = 0;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly line: LineComposer,
  ) {}

  place(wrapped: boolean, content: StyledText, frame: Frame, layout: Layout): void {
    const { line, paragraph } = this;
    const { glyphs, lines } = layout;
    const rtl = paragraph.level === 1;
    const first = glyphs.count;
    glyphs.reserve(line.to - line.from);
    this.includeSpans(paragraph.offset + line.start, paragraph.offset + line.end, content, layout);
    const wanted = wrapped && frame.align === 'justify' && line.width < frame.width;
    // In a sequential line, each glyph starts where the one before it ends.
    const sequential =
      !rtl && line.contentFlags < RTL && !(line.contentFlags & (TAB | SPACED | DISPLACED));
    const font = layout.fonts.count === 1 ? layout.fonts.strikes[0] : undefined;
    const justified =
      sequential && font?.pixelGrid === 0 && (!wanted || line.stretchCount > 0)
        ? this.copySequential(wanted, frame, layout)
        : this.copyAny(wanted, content, frame, layout);
    const width = justified ? frame.width : line.width;
    const rises = content.landmarks.kinds & HAS_RISE;
    if (rises) this.raiseGlyphs(first, content, layout);
    if (this.rubies) {
      // The hanging spaces were shaped apart from the rest, so no annotation hangs over them.
      const reach = this.rubies.place(
        line.start,
        line.contentEnd(line.start, line.end),
        first,
        layout,
      );
      this.ascent = Math.max(this.ascent, reach);
    }

    const index = lines.add();
    lines.starts[index] = paragraph.offset + line.start;
    lines.ends[index] = paragraph.offset + line.end;
    lines.glyphStarts[index] = first;
    lines.glyphStarts[index + 1] = glyphs.count;
    lines.flags[index] = (rtl ? LINE_RTL : 0) | (wrapped ? LINE_WRAPPED : 0);
    if (font && !rises && !(line.allFlags & (HIDDEN | DISPLACED)))
      lines.flags[index] |= LINE_UNIFORM;
    lines.widths[index] = width;
    layout.width = Math.max(layout.width, width);
    layout.fullWidth = Math.max(layout.fullWidth, line.fullWidth);

    if (frame.lineHeight !== undefined) this.fixHeight(frame.lineHeight, content, layout);
    const top = layout.nextTop;
    const height = this.ascent + this.descent + this.lineGap;
    lines.tops[index] = top;
    lines.baselines[index] = top + this.ascent;
    lines.bottoms[index] = top + height;
    layout.height = Math.max(layout.height, top + height);
    layout.nextTop = top + Math.max(0, height + this.lineSpacing);
  }

  /** Moves superscripts and subscripts off the baseline, and makes room for them. */
  private raiseGlyphs(first: number, content: StyledText, layout: Layout): void {
    const { glyphs, fonts, fontScale } = layout;
    for (let i = first; i < glyphs.count; i++) {
      const font = fonts.strikes[glyphs.fonts[i]];
      const rise = font.snap(content.marks[content.spanAt(glyphs.clusters[i])].rise * fontScale);
      if (rise === 0) continue;
      displace(glyphs, i, 0, -rise);
      this.ascent = Math.max(this.ascent, font.ascent + rise);
      this.descent = Math.max(this.descent, font.descent - rise);
    }
  }

  /** Centres the text's first font in a line of the given height, whatever else is on the line. */
  private fixHeight(lineHeight: number, content: StyledText, { fontScale }: Layout): void {
    const { size } = content.baseFont;
    if (lineHeight >= 1 && lineHeight <= MAX_LIKELY_FACTOR && lineHeight < size / 4) {
      const advice = `For ${lineHeight} times the font's size, give ${Math.round(lineHeight * size)}.`;
      warnOnce(
        `lineHeight is in pixels, so at ${lineHeight} the lines overlap. ${advice}`,
        'lineHeight',
      );
    }
    const font = content.baseFont.scaled(fontScale);
    const height = font.snap(lineHeight * fontScale);
    this.ascent = font.snap((height + font.ascent - font.descent) / 2);
    this.descent = height - this.ascent;
    this.lineGap = this.lineSpacing = 0;
  }

  /** Left-to-right text in one smooth font, which most text is, needs little more than copying. */
  private copySequential(justifies: boolean, frame: Frame, { glyphs }: Layout): boolean {
    const { glyphs: source, from, contentTo, to, width, stretchCount } = this.line;
    const { ids, clusters, flags, advances } = source;
    const {
      ids: outIds,
      clusters: outClusters,
      flags: outFlags,
      fonts,
      advances: outAdvances,
      x,
    } = glyphs;
    const { offset } = this.paragraph;
    // Multiplying this by a glyph's STRETCHES flag widens only the spaces, without a branch.
    const stretch = justifies ? (frame.width - width) / stretchCount / STRETCHES : 0;
    let at = glyphs.count;
    let pen = 0;
    for (let i = from; i < contentTo; i++, at++) {
      const advance = advances[i] + (flags[i] & STRETCHES) * stretch;
      outAdvances[at] = advance;
      x[at] = pen;
      pen += advance;
    }
    // Loops over few arrays keep them in registers, and are quicker in all than one loop.
    const shift = glyphs.count - from;
    for (let i = from; i < contentTo; i++) {
      outIds[i + shift] = ids[i];
      outFlags[i + shift] = flags[i];
    }
    for (let i = from; i < contentTo; i++) outClusters[i + shift] = offset + clusters[i];
    fonts.fill(0, glyphs.count, at);
    glyphs.count = at;
    this.copyHanging(glyphs);
    for (let i = contentTo; i < to; i++, at++) {
      x[at] = pen;
      pen += outAdvances[at];
    }
    return justifies;
  }

  /** Returns whether the line was justified. */
  private copyAny(justifies: boolean, content: StyledText, frame: Frame, layout: Layout): boolean {
    const { glyphs } = layout;
    const rtl = this.paragraph.level === 1;
    const first = glyphs.count;
    if (rtl) this.copyHanging(glyphs);
    const from = glyphs.count;
    this.copyContent(glyphs);
    const to = glyphs.count;
    if (!rtl) this.copyHanging(glyphs);
    dropLastSpacing(layout, from, to);
    const justified =
      justifies && justify(layout, from, to, frame.width - this.line.width, content.text);
    this.setPens(layout, first, from);
    return justified;
  }

  private copyContent(glyphs: GlyphBuffer): void {
    const { glyphs: source, from, contentTo, contentFlags } = this.line;
    const { clusters, flags } = source;
    const { offset } = this.paragraph;
    const order = contentFlags < RTL ? undefined : this.visualOrder();
    for (let at = 0; at < contentTo - from; at++) {
      const i = order ? order[at] : from + at;
      glyphs.copy(source, i, offset + clusters[i], flags[i]);
    }
  }

  /** Trailing spaces take the paragraph's direction (UAX #9, L1). */
  private copyHanging(glyphs: GlyphBuffer): void {
    const { glyphs: source, contentTo, to } = this.line;
    const { offset, level } = this.paragraph;
    for (let n = contentTo; n < to; n++) {
      const i = level === 1 ? to - 1 - (n - contentTo) : n;
      const flags = (source.flags[i] & FLAG_BITS) | HANGING | (level << LEVEL_SHIFT);
      glyphs.copy(source, i, offset + source.clusters[i], flags);
    }
  }

  /** Reverses each stretch at or above a level, from the highest to the lowest odd one (L2). */
  private visualOrder(): Int32Array {
    const { glyphs, from, contentTo } = this.line;
    const count = contentTo - from;
    if (this.order.length < count) this.order = new Int32Array(count * 2);
    const { order } = this;
    const { flags } = glyphs;
    let highest = 0;
    let lowest = 255;
    for (let at = 0; at < count; at++) {
      order[at] = from + at;
      highest = Math.max(highest, flags[from + at] >> LEVEL_SHIFT);
      lowest = Math.min(lowest, flags[from + at] >> LEVEL_SHIFT);
    }
    for (let level = highest; level >= (lowest | 1); level--) {
      for (let end = 0; end < count; end++) {
        let left = end;
        while (end < count && flags[order[end]] >> LEVEL_SHIFT >= level) end++;
        for (let right = end - 1; left < right; left++, right--) {
          const glyph = order[left];
          order[left] = order[right];
          order[right] = glyph;
        }
      }
    }
    return order;
  }

  /** The fonts that the line was written in count even where fallbacks draw all of it. */
  private includeSpans(start: number, end: number, content: StyledText, layout: Layout): void {
    this.ascent = this.descent = this.lineGap = this.lineSpacing = -Infinity;
    let span = content.spanAt(start);
    do {
      const font = content.fonts[span].scaled(layout.fontScale);
      layout.fonts.indexOf(font);
      this.include(font);
    } while (content.spanEnd(span++) < end);
  }

  /** Sets each pen position, with 0 at glyph `origin`, and takes in the fonts on the way. */
  private setPens(layout: Layout, first: number, origin: number): void {
    const { advances, fonts, x, count } = layout.glyphs;
    let pen = 0;
    for (let i = first; i < origin; i++) pen -= advances[i];
    for (let i = first, font = -1; i < count; i++) {
      if (i === origin) pen = 0;
      x[i] = pen;
      pen += advances[i];
      if (fonts[i] !== font) this.include(layout.fonts.strikes[(font = fonts[i])]);
    }
  }

  private include(font: Strike): void {
    this.ascent = Math.max(this.ascent, font.ascent);
    this.descent = Math.max(this.descent, font.descent);
    this.lineGap = Math.max(this.lineGap, font.lineGap);
    this.lineSpacing = Math.max(this.lineSpacing, font.lineSpacing);
  }
}

/** Letter spacing goes between clusters, so the rightmost has none. */
function dropLastSpacing({ glyphs, fonts }: Layout, from: number, to: number): void {
  for (let i = to - 1; i >= from; i--) {
    if (glyphs.flags[i] & SPACED) {
      glyphs.advances[i] -= fonts.strikes[glyphs.fonts[i]].letterSpacing;
      glyphs.flags[i] &= ~SPACED;
      return;
    }
    if (!(glyphs.flags[i] & HIDDEN)) return;
  }
}
