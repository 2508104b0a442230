import { alignLines } from './alignment';
import { clipGlyphs } from './clipping';
import { EPSILON, type Frame } from './frame';
import type { Layout } from './layout';
import { LineBreaker } from './line-breaker';
import { LineComposer } from './line-composer';
import { LinePlacer } from './line-placer';
import { ParagraphShaper } from './paragraph-shaper';
import type { StyledText } from './styled-text';

/** Working memory that grew for a longer text than this is let go. */
const KEPT_LENGTH = 1 << 17;
/** Shrinking picks from this many steps, so that similar blocks share their glyph images. */
const SHRINK_STEPS = 64;

/** The stages of layout in order, with the working memory that they reuse from text to text. */
class Typesetter {
  private readonly shaper = new ParagraphShaper();
  private readonly line = new LineComposer(this.shaper, new ParagraphShaper());
  private readonly breaker = new LineBreaker(this.shaper.paragraph, this.line);
  private readonly placer = new LinePlacer(this.shaper.paragraph, this.line);

  setLines(content: StyledText, frame: Frame, fontScale: number, layout: Layout): void {
    const { shaper, line, breaker, placer } = this;
    const { paragraph } = shaper;
    layout.reset(fontScale);
    for (let offset = 0; offset >= 0; offset = paragraph.next) {
      shaper.read(content, offset, frame.direction, layout);
      line.shapeParagraph();
      // Growing line by line would leave half as much again behind as garbage.
      if (frame.maxLines === Infinity) layout.glyphs.reserve(line.shaped.count);
      for (let start = 0, wrapped = true; wrapped; start = line.end) {
        breaker.breakLine(start, content, frame, layout);
        wrapped = line.end < paragraph.length;
        const last = layout.lines.count + 1 >= frame.maxLines;
        const more = wrapped || (paragraph.next >= 0 && paragraph.next < content.text.length);
        const tooWide =
          !frame.wrap && frame.maxLines !== Infinity && line.width > frame.width + EPSILON;
        if ((last && more) || tooWide) {
          breaker.truncate(content, frame, layout);
          wrapped = false;
        }
        placer.place(wrapped, content, frame, layout);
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
}

function fits({ width, height, truncated, splitsWord }: Layout, frame: Frame): boolean {
  return (
    width <= frame.width + EPSILON && height <= frame.height + EPSILON && !truncated && !splitsWord
  );
}

let idle: Typesetter | undefined;

/** Lays `content` out in `frame`, into `layout`. */
export function typeset(content: StyledText, frame: Frame, layout: Layout): void {
  // A user's typeface or effect may itself measure text, and then gets a typesetter of its own.
  const typesetter = idle ?? new Typesetter();
  idle = undefined;
  typesetter.setLines(content, frame, 1, layout);
  if (frame.minScale < 1 && !fits(layout, frame)) typesetter.shrink(content, frame, layout);
  alignLines(layout, frame);
  if (frame.clip !== 'none') clipGlyphs(layout, frame, content.text);
  if (content.text.length <= KEPT_LENGTH) idle = typesetter;
}
