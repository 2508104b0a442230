import type { Rgba } from '../../core/color';
import { nextCapacity, resized, upperBound } from '../../core/typed-arrays';
import { pastLimit } from '../../core/validate';
import type { Strike } from '../font/strike';
import { MAX_TEXT_LENGTH } from '../limits';

/** A piece of text in one font and colour. */
export interface Span {
  readonly text: string;
  readonly font: Strike;
  readonly color: Rgba;
}

/** The input of layout: a string, cut into spans of one font and colour. */
export class StyledText {
  text = '';
  /** At least 1 once anything has been appended. Only the last span can be empty. */
  spanCount = 0;
  starts = new Int32Array(1);
  /** Four channels for each span. */
  colors = new Float64Array(4);
  readonly fonts: Strike[] = [];

  clear(): void {
    this.text = '';
    this.spanCount = 0;
    if (this.fonts.length > 1) this.fonts.length = 1;
  }

  /** Appending '' sets the font of an empty last line. */
  append(text: string, font: Strike, color: Rgba): void {
    const start = this.text.length;
    this.checkRoom(text.length);
    this.text += text;
    if (this.spanCount > 0 && this.starts[this.spanCount - 1] === start) this.spanCount--;
    if (this.spanCount > 0 && this.lastSpanHas(font, color)) return;
    const span = this.spanCount++;
    if (span === this.starts.length) {
      this.starts = resized(this.starts, nextCapacity(span, span + 1));
      this.colors = resized(this.colors, this.starts.length * 4);
    }
    this.starts[span] = start;
    this.fonts[span] = font;
    for (let i = 0; i < 4; i++) this.colors[span * 4 + i] = color[i];
  }

  /** Appends all of the spans, or none. */
  appendAll(spans: readonly Span[]): void {
    this.checkRoom(spans.reduce((sum, { text }) => sum + text.length, 0));
    for (const { text, font, color } of spans) this.append(text, font, color);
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

  private lastSpanHas(font: Strike, color: Rgba): boolean {
    const span = this.spanCount - 1;
    for (let i = 0; i < 4; i++) if (this.colors[span * 4 + i] !== color[i]) return false;
    return this.fonts[span] === font;
  }
}
