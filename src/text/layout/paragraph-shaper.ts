import type { Strike } from '../font/strike';
import {
  DISPLACED,
  type GlyphBuffer,
  HIDDEN,
  LEVEL_SHIFT,
  RTL,
  SPACED,
  STRETCHES,
  TAB,
  UNSAFE,
  WHITESPACE,
} from '../shaping/glyph-buffer';
import { emptyRun } from '../shaping/shaper';
import { shaperOf } from '../shaping/shapers';
import type { TextDirection } from '../unicode/bidi';
import {
  codePointAt,
  CURSIVE,
  IGNORABLE,
  JOINS,
  propertiesOf,
  TRIMMABLE,
} from '../unicode/properties';
import { SCRIPTS } from '../unicode/scripts';
import type { Layout } from './layout';
import { Paragraph } from './paragraph';
import { PunctuationTrimmer } from './punctuation';
import type { RubySetter } from './ruby';
import { RUN_CONTROL, RUN_TEXT, Runs } from './runs';
import type { StyledText } from './styled-text';

const TAB_CHARACTER = 0x09;

/** Takes a paragraph from characters to glyphs with their final advances, in logical order. */
export class ParagraphShaper {
  readonly paragraph = new Paragraph();
  trimsPunctuation = false;
  /** Set for a text that has ruby. */
  rubies: RubySetter | undefined;
  private readonly runs = new Runs();
  private strikes: readonly Strike[] = [];
  private readonly run = emptyRun(SCRIPTS[0]);
  private readonly trimmer = new PunctuationTrimmer(
    this.run,
    (offset) => SCRIPTS[this.runs.scripts[this.runs.runAt(offset)]],
  );

  /** Reads the paragraph that starts at `offset`, and enters its fonts into `layout`. */
  read(content: StyledText, offset: number, direction: TextDirection, layout: Layout): void {
    const { paragraph, run } = this;
    paragraph.read(content.text, offset, direction);
    this.runs.itemize(paragraph, content, layout);
    this.strikes = layout.fonts.strikes;
    run.units = paragraph.units;
    run.length = paragraph.length;
    run.properties = paragraph.properties;
  }

  /** Appends the glyphs of `[start, end)`, shaped as if the text were cut at both places. */
  shape(start: number, end: number, out: GlyphBuffer): void {
    const { rubies } = this;
    const from = out.count;
    let reached = start;
    if (rubies) {
      // No ligature may reach into a base or out of it.
      for (const piece of rubies.piecesIn(start, end)) {
        this.shapeRuns(reached, piece.start, out);
        this.shapeRuns(piece.start, (reached = piece.end), out);
      }
    }
    this.shapeRuns(reached, end, out);
    if (this.run.properties & TRIMMABLE && this.trimsPunctuation)
      this.trimmer.trimPairs(out, from, this.strikes);
    rubies?.widen(start, end, out, from, this.strikes);
  }

  /** Takes the blank half off the last glyph, if it is a full-width closing mark. Says whether it was. */
  trimEnd(glyphs: GlyphBuffer): boolean {
    return this.trimmer.trimEnd(glyphs, this.strikes);
  }

  private shapeRuns(start: number, end: number, out: GlyphBuffer): void {
    if (start >= end) return;
    const { runs, run } = this;
    out.reserve(end - start);
    for (let i = runs.runAt(start); i < runs.count && runs.starts[i] < end; i++) {
      const strike = this.strikes[runs.fonts[i]];
      run.start = Math.max(start, runs.starts[i]);
      run.end = Math.min(end, runs.starts[i + 1]);
      run.script = SCRIPTS[runs.scripts[i]];
      run.level = runs.levels[i];
      run.font = runs.fonts[i];
      run.unit = strike.unit;
      const from = out.count;
      if (runs.kinds[i] === RUN_CONTROL) this.addControls(strike, out);
      else if (runs.kinds[i] !== RUN_TEXT) this.addDefaultChars(strike, out);
      else {
        shaperOf(strike).shape(run, out);
        if (run.properties & (JOINS | IGNORABLE)) this.settleClusters(strike, out, from);
      }
      if (strike.adjustsAdvances) this.adjustAdvances(strike, out, from);
      if (strike.letterSpacing !== 0)
        this.addLetterSpacing(strike.letterSpacing, start, end, out, from);
    }
  }

  /**
   * The rightmost glyph of each cluster takes the spacing, so that marks stay with their bases. A
   * word of a joined script counts as one cluster, as far as it lies in `[start, end)`.
   */
  private addLetterSpacing(
    spacing: number,
    start: number,
    end: number,
    glyphs: GlyphBuffer,
    from: number,
  ): void {
    const { clusters, flags, advances, count } = glyphs;
    const { paragraph, run } = this;
    const isCursive = (at: number): boolean =>
      at >= start && at < end && (propertiesOf(codePointAt(run.units, at)) & CURSIVE) !== 0;
    for (let first = from, next = from; first < count; first = next) {
      const cluster = clusters[first];
      let takesRoom = false;
      for (; next < count && clusters[next] === cluster; next++) takesRoom ||= advances[next] !== 0;
      if (!takesRoom) continue;
      const rtl = flags[first] & RTL;
      if (run.properties & CURSIVE && isCursive(cluster)) {
        const joinsPrevious = isCursive(paragraph.previousBoundary(cluster));
        if (joinsPrevious) flags[first] |= UNSAFE;
        if (rtl ? joinsPrevious : isCursive(next < count ? clusters[next] : run.end)) continue;
      }
      const rightmost = rtl ? first : next - 1;
      advances[rightmost] += spacing;
      flags[rightmost] |= SPACED;
    }
  }

  private addControls(strike: Strike, out: GlyphBuffer): void {
    const { units, start, end, level, font } = this.run;
    const space = strike.face.typeface.glyphId(0x20);
    for (let i = start; i < end; i++) {
      const tab = units[i] === TAB_CHARACTER ? TAB | WHITESPACE : 0;
      out.push(space, i, HIDDEN | tab | (level << LEVEL_SHIFT), font, 0);
    }
  }

  private addDefaultChars(strike: Strike, out: GlyphBuffer): void {
    const { start, end, level, font } = this.run;
    const { typeface } = strike.face;
    const id = typeface.glyphId(strike.defaultCodePoint);
    // Glyph 0 of an outline font is a box. A bitmap font may have nothing at all to show.
    const nothing = id === 0 && !strike.hasMissingGlyph;
    const advance = (nothing ? typeface.unitsPerEm / 2 : typeface.advance(id)) * strike.unit;
    for (let i = start; i < end; i = this.paragraph.nextBoundary(i)) {
      out.push(id, i, (nothing ? HIDDEN : 0) | (level << LEVEL_SHIFT), font, advance);
    }
  }

  /** Makes every cluster start with a grapheme cluster, and hides what must draw nothing. */
  private settleClusters(strike: Strike, out: GlyphBuffer, from: number): void {
    const { paragraph, run } = this;
    // In a font with no space glyph, HarfBuzz deletes what it cannot hide.
    if (out.count === from)
      out.push(0, run.start, HIDDEN | (run.level << LEVEL_SHIFT), run.font, 0);
    const { clusters, flags, advances, count } = out;
    clusters[from] = run.start;
    for (let i = from; i < count; i++) {
      const cluster = clusters[i];
      const next = i + 1 < count ? clusters[i + 1] : run.end;
      if (next === cluster + 1 && propertiesOf(run.units[cluster]) & IGNORABLE) {
        // HarfBuzz leaves the Hangul fillers their glyphs.
        if (out.ids[i] !== strike.face.typeface.glyphId(0x20)) advances[i] = 0;
        flags[i] |= HIDDEN;
      }
      if (!paragraph.isBoundary(cluster)) {
        clusters[i] = clusters[i - 1];
        flags[i - 1] &= ~(WHITESPACE | STRETCHES);
        flags[i] &= ~(WHITESPACE | STRETCHES);
      }
    }
  }

  private adjustAdvances(strike: Strike, out: GlyphBuffer, from: number): void {
    const { ids, clusters, flags, advances, dx, dy } = out;
    for (let i = from; i < out.count; i++) {
      if (flags[i] & HIDDEN) advances[i] = strike.snap(advances[i]);
      else {
        const charCode = codePointAt(this.run.units, clusters[i]);
        advances[i] = strike.adjustAdvance(ids[i], charCode, advances[i]);
      }
      if (flags[i] & DISPLACED) {
        dx[i] = strike.snap(dx[i]);
        dy[i] = strike.snap(dy[i]);
      }
    }
  }
}
