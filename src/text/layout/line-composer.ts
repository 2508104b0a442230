import { WHITE } from '../../core/color';
import { upperBound } from '../../core/typed-arrays';
import type { Strike } from '../font/strike';
import {
  ELLIPSIS,
  GlyphBuffer,
  LEVEL_SHIFT,
  SPACED,
  STRETCHES,
  TAB,
  UNSAFE,
} from '../shaping/glyph-buffer';
import { CONTROL, IGNORABLE, propertiesOf, SPACE } from '../unicode/properties';
import { EPSILON } from './frame';
import type { Layout } from './layout';
import type { ParagraphShaper } from './paragraph-shaper';
import { StyledText } from './styled-text';

const IDEOGRAPHIC_SPACE = 0x3000;
const MIDDLE_DOT = 0x30fb;

/** The pen's move to the next tab stop. */
export function tabAdvance(x: number, font: Strike): number {
  const stop = font.tabStop;
  return stop > 0 ? (Math.floor((x + EPSILON) / stop) + 1) * stop - x : 0;
}

/** Whether a character at the end of a line hangs there, outside the line's width. */
export function hangs(unit: number): boolean {
  return (propertiesOf(unit) & (SPACE | CONTROL | IGNORABLE)) !== 0;
}

/**
 * Gives the glyphs and the exact width of a stretch of the paragraph as a line. They are cut from
 * the shaped paragraph where that is safe, and shaped again where a cut parts a ligature or a
 * kerned pair.
 */
export class LineComposer {
  /** The glyphs of the whole paragraph. */
  readonly shaped = new GlyphBuffer();
  /** The line is `glyphs[from..to)`, and its hanging part starts at `contentTo`. */
  glyphs = this.shaped;
  from = 0;
  contentTo = 0;
  to = 0;
  start = 0;
  end = 0;
  width = 0;
  /** With the hanging part. */
  fullWidth = 0;
  /** The flags of all the glyphs before the hanging part, together. */
  contentFlags = 0;
  /** Those of all its glyphs. */
  allFlags = 0;
  /** How many glyphs before the hanging part justification may widen. */
  stretchCount = 0;
  private readonly reshaped = new GlyphBuffer();
  private readonly suffixGlyphs = new GlyphBuffer();
  private readonly suffixText = new StyledText();

  constructor(
    private readonly shaper: ParagraphShaper,
    private readonly suffixShaper: ParagraphShaper,
  ) {}

  /** Call when the paragraph has changed. */
  shapeParagraph(): void {
    this.shaped.count = 0;
    this.shaper.shape(0, this.shaper.paragraph.length, this.shaped);
  }

  /** The first glyph of the paragraph at or after `offset`. */
  glyphAt(offset: number): number {
    return upperBound(this.shaped.clusters, this.shaped.count, offset - 1);
  }

  /** Where the hanging end of `[start, end)` begins. */
  contentEnd(start: number, end: number): number {
    const { paragraph } = this.shaper;
    while (end > start && hangs(paragraph.units[end - 1]) && paragraph.isBoundary(end - 1)) end--;
    return end;
  }

  compose(start: number, end: number, layout: Layout): void {
    const contentEnd = this.contentEnd(start, end);
    this.glyphs = this.shaped;
    this.from = this.glyphAt(start);
    this.to = this.glyphAt(end);
    this.contentTo = contentEnd === end ? this.to : this.glyphAt(contentEnd);
    const safe =
      this.isSafe(start, this.from) &&
      this.isSafe(contentEnd, this.contentTo) &&
      this.isSafe(end, this.to);
    if (!safe) {
      const { shaper } = this;
      this.reshape(start, contentEnd);
      // A closing mark loses its blank half to these two even when they hang or start the next line.
      const next = contentEnd < shaper.paragraph.length ? shaper.paragraph.units[contentEnd] : 0;
      if (shaper.trimsPunctuation && (next === IDEOGRAPHIC_SPACE || next === MIDDLE_DOT))
        shaper.trimEnd(this.reshaped);
      shaper.shape(contentEnd, end, this.reshaped);
      this.to = this.reshaped.count;
    }
    this.measure(start, end, layout);
  }

  /** Composes a line whose last character, a soft hyphen, shows. */
  composeHyphenated(start: number, end: number, content: StyledText, layout: Layout): void {
    const { levels, offset } = this.shaper.paragraph;
    const font = content.fonts[content.spanAt(offset + end - 1)];
    this.reshape(start, end - 1);
    this.addSuffix('-', font, end - 1, levels ? levels[end - 2] : 0, 0, layout);
    this.measure(start, end, layout);
  }

  /** Composes a line that ends inside a word, with a hyphen that the text does not have. */
  composeSplit(start: number, end: number, content: StyledText, layout: Layout): void {
    const { paragraph } = this.shaper;
    const font = content.fonts[content.spanAt(paragraph.offset + end - 1)];
    this.reshape(start, end);
    const cluster = this.reshaped.clusters[this.reshaped.count - 1];
    this.addSuffix('-', font, cluster, paragraph.levels?.[end - 1] ?? 0, ELLIPSIS, layout);
    this.measure(start, end, layout);
  }

  /** Composes a line whose closing bracket gives up its blank half. Returns false if it has none. */
  composeTrimmed(start: number, end: number, layout: Layout): boolean {
    const contentEnd = this.contentEnd(start, end);
    this.reshape(start, contentEnd);
    const trimmed = this.shaper.trimEnd(this.reshaped);
    this.shaper.shape(contentEnd, end, this.reshaped);
    this.to = this.reshaped.count;
    this.measure(start, end, layout);
    return trimmed;
  }

  /** Composes a line that is cut short by `ellipsis`. */
  composeTruncated(
    start: number,
    end: number,
    ellipsis: string,
    content: StyledText,
    layout: Layout,
  ): void {
    const { level, offset } = this.shaper.paragraph;
    const contentEnd = this.contentEnd(start, end);
    const font = content.fonts[content.spanAt(offset + Math.max(start, contentEnd - 1))];
    this.reshape(start, contentEnd);
    this.addSuffix(ellipsis, font, contentEnd, level, ELLIPSIS, layout);
    this.measure(start, contentEnd, layout);
  }

  private isSafe(offset: number, glyph: number): boolean {
    if (offset === 0 || offset === this.shaper.paragraph.length) return true;
    const { clusters, flags, count } = this.shaped;
    return glyph < count && clusters[glyph] === offset && !(flags[glyph] & UNSAFE);
  }

  private reshape(start: number, end: number): void {
    this.glyphs = this.reshaped;
    this.from = this.reshaped.count = 0;
    this.shaper.shape(start, end, this.reshaped);
    this.contentTo = this.reshaped.count;
  }

  private addSuffix(
    text: string,
    font: Strike,
    cluster: number,
    level: number,
    flag: number,
    layout: Layout,
  ): void {
    const { suffixShaper, suffixGlyphs, suffixText, reshaped } = this;
    suffixText.clear();
    suffixText.append(text, font, WHITE);
    suffixShaper.read(suffixText, 0, level & 1 ? 'rtl' : 'ltr', layout);
    suffixGlyphs.count = 0;
    suffixShaper.shape(0, suffixShaper.paragraph.length, suffixGlyphs);
    reshaped.reserve(suffixGlyphs.count);
    const raise = (level & ~1) << LEVEL_SHIFT;
    for (let i = 0; i < suffixGlyphs.count; i++) {
      reshaped.copy(suffixGlyphs, i, cluster, (suffixGlyphs.flags[i] + raise) | flag);
    }
    this.contentTo = this.to = reshaped.count;
  }

  private measure(start: number, end: number, layout: Layout): void {
    const { advances, flags } = this.glyphs;
    const { contentTo, to } = this;
    let x = 0;
    let all = 0;
    let stretches = 0;
    for (let i = this.from; i < contentTo; i++) {
      x += advances[i];
      all |= flags[i];
      stretches += flags[i] & STRETCHES;
    }
    this.contentFlags = all;
    this.stretchCount = stretches / STRETCHES;
    this.width = Math.max(0, x);
    for (let i = contentTo; i < to; i++) {
      x += advances[i];
      all |= flags[i];
    }
    this.fullWidth = Math.max(this.width, x);
    this.start = start;
    this.end = end;
    this.allFlags = all;
    if (all & (TAB | SPACED)) this.measureSpacing(layout);
  }

  /** The widths again, less the last letter spacing and with each tab set by where it stands. */
  private measureSpacing(layout: Layout): void {
    const { advances, flags, fonts } = this.glyphs;
    const { strikes } = layout.fonts;
    const { contentTo, to } = this;
    let x = 0;
    let lastSpacing = 0;
    this.width = 0;
    for (let i = this.from; i < to; i++) {
      if (flags[i] & (TAB | SPACED)) {
        const font = strikes[fonts[i]];
        if (flags[i] & TAB) advances[i] = tabAdvance(x, font);
        lastSpacing = flags[i] & TAB ? 0 : font.letterSpacing;
      } else if (lastSpacing !== 0 && advances[i] !== 0 && strikes[fonts[i]].letterSpacing === 0) {
        lastSpacing = 0;
      }
      x += advances[i];
      if (i + 1 === contentTo) this.width = Math.max(0, x - lastSpacing);
    }
    this.fullWidth = Math.max(this.width, x - lastSpacing);
  }
}
