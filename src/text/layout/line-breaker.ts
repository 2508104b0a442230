import { MAX_HYPHENATED_WORD } from '../../../platform/hyphenation';
import { HIDDEN, TAB, WHITESPACE } from '../shaping/glyph-buffer';
import type { Hyphenator } from '../unicode/hyphenator';
import { CONTROL, JOINS, LETTER, propertiesOf, stringOf, TRIMMABLE } from '../unicode/properties';
import { BreakFinder } from './break-finder';
import { EPSILON, type Frame } from './frame';
import type { Layout } from './layout';
import { hangs, type LineComposer, tabAdvance } from './line-composer';
import type { Paragraph } from './paragraph';
import { closesBracket } from './punctuation';
import type { RubySetter } from './ruby';
import type { StyledText } from './styled-text';

const SOFT_HYPHEN = 0xad;
const NEARLY_ALL = 256;

/** Chooses where each line ends, greedily as browsers do, and leaves that line in the composer. */
export class LineBreaker {
  /** Set for a text that has ruby. */
  rubies: RubySetter | undefined;
  private readonly breaks: BreakFinder;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly line: LineComposer,
  ) {
    this.breaks = new BreakFinder(paragraph);
  }

  /** Composes the longest line from `start` that the frame allows. */
  breakLine(start: number, content: StyledText, frame: Frame, layout: Layout): void {
    const { line, paragraph } = this;
    const limit = frame.width + EPSILON;
    if (start === 0) this.breaks.reset(frame.lineBreak);
    let overflow = frame.wrap ? this.overflowAt(start, frame, layout) : paragraph.length;
    // Kerning can make a text narrower than its own beginning, so one that nearly fits gets a try.
    if (
      overflow === paragraph.length ||
      (start === 0 && paragraph.length - overflow < NEARLY_ALL)
    ) {
      line.compose(start, paragraph.length, layout);
      if (!frame.wrap || line.width <= limit) return;
      overflow = Math.min(overflow, paragraph.previousBoundary(paragraph.length));
    }

    const mayTrim = paragraph.properties & TRIMMABLE && frame.trimPunctuation;
    if (mayTrim && this.fitsTrimmed(start, overflow, frame, layout)) return;
    const last = this.breaks.lastBreak(start, overflow);
    if (frame.hyphenation) {
      for (const end of this.hyphenPoints(frame.hyphenation, Math.max(start, last), overflow)) {
        line.composeSplit(start, end, content, layout);
        if (line.width <= limit) return;
      }
    }
    if (this.fitsAtBreak(start, last, false, content, frame, layout)) return;
    // Ruby that is wider than a line has to be split after all.
    if (this.rubies && this.fitsAtBreak(start, last, true, content, frame, layout))
      layout.splitsWord = true;
    else this.splitWord(start, overflow, limit, layout);
  }

  /** Tries each break from `last` backwards, but for those in ruby that should stay whole, unless `anywhere`. */
  private fitsAtBreak(
    start: number,
    last: number,
    anywhere: boolean,
    content: StyledText,
    frame: Frame,
    layout: Layout,
  ): boolean {
    const { line, paragraph } = this;
    for (let end = last; end > 0; end = this.breaks.lastBreak(start, end - 1)) {
      if (!anywhere && this.splitsRuby(end, frame)) continue;
      if (paragraph.units[end - 1] === SOFT_HYPHEN && line.contentEnd(start, end) > start) {
        line.composeHyphenated(start, end, content, layout);
      } else line.compose(start, end, layout);
      if (line.width <= frame.width + EPSILON) return true;
      if (frame.trimPunctuation && this.fitsTrimmed(start, end - 1, frame, layout)) return true;
    }
    return false;
  }

  /** Balancing would split long ruby for the sake of even lines, so there all ruby stays whole. */
  private splitsRuby(at: number, { balanceLines }: Frame): boolean {
    const { rubies } = this;
    return rubies !== undefined && (balanceLines ? rubies.splits(at) : rubies.splitsShort(at));
  }

  /** Tries to end the line with the character at `last`, if that is a closing bracket with a blank half to give up. */
  private fitsTrimmed(start: number, last: number, frame: Frame, layout: Layout): boolean {
    const { line, paragraph } = this;
    if (!closesBracket(paragraph.units[last])) return false;
    const end = this.afterHanging(paragraph.nextBoundary(last));
    if (end < paragraph.length) {
      if (this.breaks.lastBreak(end - 1, end) !== end || this.splitsRuby(end, frame)) return false;
    }
    return line.composeTrimmed(start, end, layout) && line.width <= frame.width + EPSILON;
  }

  /** Where the last word before `overflow` may be hyphenated in `(after, overflow]`, last first. */
  private hyphenPoints(hyphenator: Hyphenator, after: number, overflow: number): number[] {
    const { paragraph } = this;
    const { units, length } = paragraph;
    const inWord = (at: number): boolean => (propertiesOf(units[at]) & (LETTER | JOINS)) !== 0;
    let from = overflow;
    while (from > after && !inWord(from)) from--;
    let to = from;
    const reach = MAX_HYPHENATED_WORD + 1;
    while (from > 0 && to - from < reach && inWord(from - 1)) from--;
    while (to < length && to - from < reach && inWord(to)) to++;
    const word = stringOf(units, from, to);
    // Its author has said where this word breaks.
    if (word.includes('\u00ad')) return [];
    return hyphenator
      .breaksIn(word)
      .map((at) => from + at)
      .filter(
        (at) =>
          at > after && at <= overflow && paragraph.isBoundary(at) && !this.rubies?.splits(at),
      )
      .reverse();
  }

  /** Composes the line again, shortened until it fits with an ellipsis after it. */
  truncate(content: StyledText, frame: Frame, layout: Layout): void {
    const { line } = this;
    const { start } = line;
    const limit = frame.width + EPSILON;
    let end =
      line.width > limit ? Math.min(line.end, this.overflowAt(start, frame, layout)) : line.end;
    for (;;) {
      line.composeTruncated(start, end, frame.ellipsis, content, layout);
      if (line.width <= limit || line.end === start) break;
      end = this.paragraph.previousBoundary(line.end);
    }
    layout.truncated = true;
  }

  /** The first cluster from `start` that ends past `limit`, or else the end of the paragraph. */
  private overflowAt(start: number, frame: Frame, layout: Layout): number {
    const limit = frame.width + EPSILON;
    const { advances, flags, fonts, clusters, count } = this.line.shaped;
    const { strikes } = layout.fonts;
    let x = 0;
    let i = this.line.glyphAt(start);
    // Without tabs, only the end of the line needs care.
    if (!(this.paragraph.properties & CONTROL))
      while (i < count && x + advances[i] <= limit) x += advances[i++];
    for (; i < count; i++) {
      x += flags[i] & TAB ? tabAdvance(x, strikes[fonts[i]]) : advances[i];
      if (x <= limit || flags[i] & WHITESPACE || (flags[i] & HIDDEN && advances[i] === 0)) continue;
      if (x - Math.max(0, strikes[fonts[i]].letterSpacing) > limit) return clusters[i];
    }
    return this.paragraph.length;
  }

  /** Ends the line between two grapheme clusters, with at least one on it. */
  private splitWord(start: number, estimate: number, limit: number, layout: Layout): void {
    const { line, paragraph } = this;
    const shortest = paragraph.nextBoundary(start);
    const fits = (end: number): boolean => {
      line.compose(start, end, layout);
      return line.width <= limit;
    };
    // The estimate is off where the cut parts a ligature or a kerned pair.
    let end = Math.max(shortest, estimate);
    while (end > shortest && !fits(end)) end = paragraph.previousBoundary(end);
    end = this.afterHanging(end);
    while (end < paragraph.length && fits(paragraph.nextBoundary(end))) {
      end = this.afterHanging(paragraph.nextBoundary(end));
    }
    line.compose(start, end, layout);
    layout.splitsWord ||= end < paragraph.length && line.contentEnd(start, end) === end;
  }

  private afterHanging(offset: number): number {
    const { paragraph } = this;
    while (offset < paragraph.length && hangs(paragraph.units[offset])) {
      if (!paragraph.isBoundary(offset + 1)) break;
      offset++;
    }
    return offset;
  }
}
