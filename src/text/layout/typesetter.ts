import { noteInstalledText } from '../font/shipped-fonts';
import { alignLines } from './alignment';
import { type Align, EPSILON, Frame } from './frame';
import type { Layout } from './layout';
import { LineBreaker } from './line-breaker';
import { LineComposer } from './line-composer';
import { LinePlacer } from './line-placer';
import { HAS_PARAGRAPH_STYLE, HAS_RUBY, type ParagraphStyle } from './marks';
import type { Paragraph } from './paragraph';
import { ParagraphShaper } from './paragraph-shaper';
import { RubySetter } from './ruby';
import type { StyledText } from './styled-text';

/** Working memory that grew for a longer text than this is let go. */
const KEPT_LENGTH = 1 << 17;
/** Shrinking picks from this many steps, so that similar blocks share their glyph images. */
const SHRINK_STEPS = 64;
/** A longer paragraph is not balanced, as in browsers: it would gain little, at ten times the cost. */
const MAX_BALANCED_LINES = 10;
const NO_STYLE: ParagraphStyle = { align: undefined, indent: 0, firstIndent: 0 };
const UNBOUNDED = new Frame();

/** The stages of layout in order, with the working memory that they reuse from text to text. */
class Typesetter {
  private readonly shaper = new ParagraphShaper();
  private readonly line = new LineComposer(this.shaper, new ParagraphShaper());
  private readonly breaker = new LineBreaker(this.shaper.paragraph, this.line);
  private readonly placer = new LinePlacer(this.shaper.paragraph, this.line);
  /** The frame as one line has it, where a paragraph has a style of its own or is balanced. */
  private readonly lineFrame = new Frame();
  private rubies: RubySetter | undefined;

  setLines(content: StyledText, frame: Frame, fontScale: number, layout: Layout): void {
    const { shaper, line, breaker, placer } = this;
    const { paragraph } = shaper;
    const { kinds } = content.landmarks;
    const rubies = kinds & HAS_RUBY ? (this.rubies ??= this.makeRubySetter()) : undefined;
    shaper.rubies = breaker.rubies = placer.rubies = rubies;
    shaper.trimsPunctuation = frame.trimPunctuation;
    layout.reset(fontScale);
    for (let offset = 0; offset >= 0; offset = paragraph.next) {
      shaper.read(content, offset, frame.direction, layout);
      rubies?.reset(content, fontScale);
      line.shapeParagraph();
      // Growing line by line would leave half as much again behind as garbage.
      if (frame.maxLines === Infinity) layout.glyphs.reserve(line.shaped.count);
      const style = kinds & HAS_PARAGRAPH_STYLE ? styleOf(paragraph, content) : undefined;
      const inset =
        frame.balanceLines && frame.wrap ? this.balance(style, content, frame, layout) : 0;
      for (let start = 0, wrapped = true; wrapped; start = line.end) {
        const indent = style ? indentOf(style, start, layout) : 0;
        let room = style || inset > 0 ? this.narrow(frame, indent + inset, style) : frame;
        breaker.breakLine(start, content, room, layout);
        if (inset > 0) room = this.narrow(frame, indent, style);
        wrapped = line.end < paragraph.length;
        const last = layout.lines.count + 1 >= frame.maxLines;
        const more = wrapped || (paragraph.next >= 0 && paragraph.next < content.text.length);
        const tooWide =
          !frame.wrap && frame.maxLines !== Infinity && line.width > room.width + EPSILON;
        if ((last && more) || tooWide) {
          breaker.truncate(content, room, layout);
          wrapped = false;
        }
        placer.place(wrapped, content, room, layout);
        if (style) recordStyle(room.align, indent, layout);
        if (last) return;
      }
    }
  }

  /** Sets the text at the largest step that fits, found by bisection, or else at the smallest. */
  shrink(content: StyledText, frame: Frame, layout: Layout): void {
    const scaleOf = (step: number): number => Math.max(frame.minScale, step / SHRINK_STEPS);
    let low = Math.floor(frame.minScale * SHRINK_STEPS);
    for (let high = SHRINK_STEPS; high - low > 1;) {
      const middle = (low + high) >> 1;
      this.setLines(content, frame, scaleOf(middle), layout);
      if (fits(layout, frame)) low = middle;
      else high = middle;
    }
    if (layout.fontScale !== scaleOf(low)) this.setLines(content, frame, scaleOf(low), layout);
  }

  /** The most pixels that the paragraph's lines can lose with no more lines and no word split. */
  private balance(
    style: ParagraphStyle | undefined,
    content: StyledText,
    frame: Frame,
    layout: Layout,
  ): number {
    const { line, breaker } = this;
    const { splitsWord } = layout;
    const countLines = (inset: number, most: number): number => {
      layout.splitsWord = false;
      for (let start = 0, count = 1; count <= most; start = line.end, count++) {
        const room = this.narrow(
          frame,
          inset + (style ? indentOf(style, start, layout) : 0),
          style,
        );
        breaker.breakLine(start, content, room, layout);
        if (layout.splitsWord || line.width > room.width + EPSILON) break;
        if (line.end === this.shaper.paragraph.length) return count;
      }
      return Infinity;
    };
    const count = countLines(0, Math.min(MAX_BALANCED_LINES, frame.maxLines - layout.lines.count));
    let low = 0;
    if (count > 1 && count < Infinity) {
      for (let high = Math.ceil(frame.width); high - low > 1;) {
        const middle = Math.floor((low + high) / 2);
        if (countLines(middle, count) <= count) low = middle;
        else high = middle;
      }
    }
    layout.splitsWord = splitsWord;
    return low;
  }

  private narrow(frame: Frame, by: number, style: ParagraphStyle | undefined): Frame {
    const narrowed = Object.assign(this.lineFrame, frame);
    narrowed.width = Math.max(0, frame.width - by);
    narrowed.align = style?.align ?? frame.align;
    return narrowed;
  }

  private makeRubySetter(): RubySetter {
    const inner = new Typesetter();
    return new RubySetter(this.shaper.paragraph, (content, fontScale, layout) =>
      inner.setLines(content, UNBOUNDED, fontScale, layout),
    );
  }
}

/** A paragraph takes the style of its first character that has one. */
function styleOf({ offset, length }: Paragraph, content: StyledText): ParagraphStyle {
  let span = content.spanAt(offset);
  while (!content.marks[span].paragraph && content.spanEnd(span) < offset + length) span++;
  return content.marks[span].paragraph ?? NO_STYLE;
}

function indentOf(
  { indent, firstIndent }: ParagraphStyle,
  lineStart: number,
  layout: Layout,
): number {
  return Math.max(0, indent + (lineStart === 0 ? firstIndent : 0)) * layout.fontScale;
}

/** Notes the style of the line that was placed last. */
function recordStyle(align: Align, indent: number, layout: Layout): void {
  layout.lineStyles.push({ align, indent });
  layout.width = Math.max(layout.width, indent + layout.lines.widths[layout.lines.count - 1]);
}

function fits({ width, height, truncated, splitsWord }: Layout, frame: Frame): boolean {
  return (
    width <= frame.width + EPSILON && height <= frame.height + EPSILON && !truncated && !splitsWord
  );
}

function noteInstalledFonts(content: StyledText): void {
  const { text, fonts, starts, spanCount } = content;
  for (let span = 0; span < spanCount; span++) {
    if (!fonts[span].select.installed) continue;
    noteInstalledText(
      fonts[span],
      text,
      starts[span],
      Math.min(text.length, content.spanEnd(span)),
    );
  }
}

let idle: Typesetter | undefined;

/** Lays `content` out in `frame`, into `layout`. Choosing the lines to show is left to the caller. */
export function typeset(content: StyledText, frame: Frame, layout: Layout): void {
  // A user's typeface or effect may itself measure text, and then gets a typesetter of its own.
  const typesetter = idle ?? new Typesetter();
  idle = undefined;
  typesetter.setLines(content, frame, 1, layout);
  if (frame.minScale < 1 && !fits(layout, frame)) typesetter.shrink(content, frame, layout);
  alignLines(layout, frame);
  noteInstalledFonts(content);
  if (content.text.length <= KEPT_LENGTH) idle = typesetter;
}
