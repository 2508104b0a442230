import type { Rgba } from '../../core/color';
import { nextCapacity, resized, upperBound } from '../../core/typed-arrays';
import { pastLimit } from '../../core/validate';
import type { Strike } from '../font/strike';
import { MAX_TEXT_LENGTH } from '../limits';
import { Landmarks, type Marks, NO_MARKS } from './marks';

/** A piece of text in one font and colour. */
export interface Span {
  readonly text: string;
  readonly font: Strike;
  readonly color: Rgba;
  readonly marks: Marks;
}

/** What a markup text comes to. Its offsets count from the start of the text that it will join. */
export interface Passage {
  readonly spans: readonly Span[];
  readonly landmarks: Landmarks;
  /** The font outside all tags. */
  readonly font: Strike;
}

/** Shared by all texts without any, and never changed. */
const NO_LANDMARKS = new Landmarks();

/** The input of layout: a string, cut into spans of one font, colour and set of marks. */
export class StyledText {
  text = '';
  /** At least 1 once anything has been appended. Only the last span can be empty. */
  spanCount = 0;
  starts = new Int32Array(1);
  /** Four channels for each span. */
  colors = new Float64Array(4);
  readonly fonts: Strike[] = [];
  readonly marks: Marks[] = [];
  landmarks = NO_LANDMARKS;
  /** The font that the text starts in, outside any tag. It places the baselines of a fixed line height. */
  baseFont!: Strike;

  clear(): void {
    this.text = '';
    this.spanCount = 0;
    if (this.fonts.length > 1) this.fonts.length = this.marks.length = 1;
    this.landmarks = NO_LANDMARKS;
  }

  /** Appending '' sets the font of an empty last line. */
  append(text: string, font: Strike, color: Rgba, marks = NO_MARKS): void {
    const start = this.text.length;
    this.checkRoom(text.length);
    this.text += text;
    if (start === 0) this.baseFont = font;
    if (this.spanCount > 0 && this.starts[this.spanCount - 1] === start) this.spanCount--;
    if (this.spanCount > 0 && this.lastSpanHas(font, color, marks)) return;
    const span = this.spanCount++;
    if (span === this.starts.length) {
      this.starts = resized(this.starts, nextCapacity(span, span + 1));
      this.colors = resized(this.colors, this.starts.length * 4);
    }
    this.starts[span] = start;
    this.fonts[span] = font;
    this.marks[span] = marks;
    for (let i = 0; i < 4; i++) this.colors[span * 4 + i] = color[i];
  }

  /** Appends all of the spans, or none. */
  appendAll({ spans, landmarks, font: baseFont }: Passage): void {
    this.checkRoom(spans.reduce((sum, { text }) => sum + text.length, 0));
    const isFirst = this.text === '';
    for (const { text, font, color, marks } of spans) this.append(text, font, color, marks);
    if (isFirst) this.baseFont = baseFont;
    if (landmarks.kinds === 0) return;
    if (this.landmarks === NO_LANDMARKS) this.landmarks = landmarks;
    else this.landmarks.append(landmarks);
  }

  /** The span that holds the character at `offset`; at the end of the text, the last. */
  spanAt(offset: number): number {
    return upperBound(this.starts, this.spanCount, offset) - 1;
  }

  /** The offset after a span. The last one has no end. */
  spanEnd(span: number): number {
    return span + 1 < this.spanCount ? this.starts[span + 1] : MAX_TEXT_LENGTH + 1;
  }

  private checkRoom(extra: number): void {
    const length = this.text.length + extra;
    if (length > MAX_TEXT_LENGTH) throw pastLimit('The length of a text', length, MAX_TEXT_LENGTH);
  }

  private lastSpanHas(font: Strike, color: Rgba, marks: Marks): boolean {
    const span = this.spanCount - 1;
    for (let i = 0; i < 4; i++) if (this.colors[span * 4 + i] !== color[i]) return false;
    return this.fonts[span] === font && this.marks[span] === marks;
  }
}
