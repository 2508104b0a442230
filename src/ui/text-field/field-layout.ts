import type { Rgba } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { reloadHook } from '../../core/reload-hook';
import { upperBound } from '../../core/typed-arrays';
import { type Font, strikeOf } from '../../text/api/font';
import { TYPESET } from '../../text/api/hidden-members';
import { TextBlock } from '../../text/api/text-block';
import type { Caret, TextPosition } from '../../text/layout/carets';
import { LINE_RTL } from '../../text/layout/layout';
import { type Cell, cellsOf } from '../../text/layout/line-cells';
import { detached } from './edit-buffer';
import type { LineWindow } from './line-window';

/** One line on screen. Its offsets are into the whole text. */
export interface FieldLine {
  readonly paragraph: number;
  /** Its place among the lines of its paragraph. */
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** The direction of its paragraph. */
  readonly rtl: boolean;
  /** The clusters that take room, from left to right. */
  readonly cells: readonly Cell[];
}

/** The paragraphs whose layout is kept. Of the others, only the height is. */
const MAX_BLOCKS = 512;

/** Lays a text out with a block for each paragraph, so that an edit sets only its own again. */
export class FieldLayout {
  text = '';
  /** Goes up whenever the layout changes. */
  version = 0;
  /** The font's room between lines. */
  spacing = 0;
  /** How far the text has moved to the right, in all, as the window of a long line has moved. */
  drift = 0;
  /** What is laid out of a long line. */
  private cut: { start: number; end: number } | undefined;
  private color: Rgba | undefined;
  private paragraphs: string[] = [];
  private heights: number[] = [];
  private starts: number[] = [];
  private tops: number[] = [0];
  private font: Font | undefined;
  private width: number | undefined;
  private blocks = new Map<number, TextBlock>();

  get height(): number {
    return this.tops[this.count] - this.spacing;
  }

  /** The number of paragraphs. */
  get count(): number {
    return this.paragraphs.length;
  }

  /** Follows the text, wrapped at `width` if there is one, or only a `window` of its one line. */
  update(text: string, font: Font, width: number | undefined, window?: LineWindow): void {
    const { cut } = this;
    const moved = cut?.start !== window?.start || cut?.end !== window?.end;
    if (font !== this.font || width !== this.width) {
      this.font = font;
      reloadHook.observer?.made(this);
      this.spacing = strikeOf('font', font).lineSpacing;
      this.width = width;
      this.paragraphs = [];
      this.blocks.clear();
    } else if (text === this.text && !moved) return;

    // An offset that both windows have tells how far the text moves.
    const shared =
      cut && window && (Math.max(cut.start, window.start) + Math.min(cut.end, window.end)) >> 1;
    const pivot =
      moved && shared !== undefined && this.count > 0
        ? ({ offset: shared, affinity: 'after' } as const)
        : undefined;
    const before = pivot ? this.caretAt(pivot).x : 0;
    this.cut = window && { start: window.start, end: window.end };
    this.setParagraphs(
      text,
      window ? [window.mark + text.slice(window.start, window.end)] : text.split('\n'),
    );
    if (window) this.starts = [window.start - window.mark.length, text.length + 1];
    if (pivot) this.drift += this.caretAt(pivot).x - before;
  }

  private setParagraphs(text: string, next: string[]): void {
    const { paragraphs: old, heights } = this;
    const shift = old.length - next.length;
    let first = 0;
    let last = next.length;
    while (first < last && next[first] === old[first]) first++;
    while (last > first && next[last - 1] === old[last - 1 + shift]) last--;

    const kept = [...this.blocks].filter(([i]) => i < first || i >= last + shift);
    this.blocks = new Map(kept.map(([i, block]) => [i < first ? i : i - shift, block]));
    this.text = text;
    this.paragraphs = next;
    this.starts = [0];
    this.tops = [0];
    // Many new paragraphs share one block to be measured: few of them will be seen.
    const ruler = last - first > 8 ? this.createBlock() : undefined;
    this.heights = next.map((paragraph, i) => {
      let height = heights[i < first ? i : i + shift];
      if (i >= first && i < last) {
        height = (ruler?.clear().write(paragraph) ?? this.block(i))[TYPESET].layout.nextTop;
      }
      this.starts.push(this.starts[i] + paragraph.length + 1);
      this.tops.push(this.tops[i] + height);
      return height;
    });
    this.version++;
  }

  setColor(color: Rgba): void {
    if (color !== this.color) this.blocks.clear();
    this.color = color;
  }

  /** A paragraph's block, with its top left at (0, 0). */
  block(paragraph: number): TextBlock {
    let block = this.blocks.get(paragraph);
    if (!block) {
      if (this.blocks.size >= MAX_BLOCKS) this.blocks.clear();
      block = this.createBlock().write(detached(this.paragraphs[paragraph]));
      this.blocks.set(paragraph, block);
    }
    return block;
  }

  top(paragraph: number): number {
    return this.tops[paragraph];
  }

  paragraphAtY(y: number): number {
    return Math.max(0, upperBound(this.tops, this.count, y) - 1);
  }

  caretAt({ offset, affinity }: TextPosition): Caret {
    const i = this.paragraphOf(offset);
    const inside = Math.max(0, Math.min(offset - this.starts[i], this.paragraphs[i].length));
    const caret = this.block(i).caretAt({ offset: inside, affinity });
    return { ...caret, y: caret.y + this.tops[i] };
  }

  hitTest(x: number, pointY: number): TextPosition {
    // The room between two lines is shared by both.
    const y = pointY + this.spacing / 2;
    const i = this.paragraphAtY(y);
    const { offset, affinity } = this.block(i).hitTest(x, y - this.tops[i]);
    return { offset: Math.max(0, offset + this.starts[i]), affinity };
  }

  lineAt(position: TextPosition): FieldLine {
    return this.line(this.paragraphOf(position.offset), this.caretAt(position).line);
  }

  /** The line above or below. */
  lineBeside({ paragraph, index }: FieldLine, step: -1 | 1): FieldLine | undefined {
    const linesIn = (i: number): number => this.block(i)[TYPESET].layout.lines.count;
    if (index + step >= 0 && index + step < linesIn(paragraph)) {
      return this.line(paragraph, index + step);
    }
    const next = paragraph + step;
    if (next < 0 || next >= this.count) return undefined;
    return this.line(next, step > 0 ? 0 : linesIn(next) - 1);
  }

  /** What covers a range between two heights. A line end in it is `lineEndWidth` wide. */
  rects(start: number, end: number, top: number, bottom: number, lineEndWidth: number): Rect[] {
    const rects: Rect[] = [];
    const last = Math.min(this.paragraphOf(end), this.paragraphAtY(bottom));
    for (let i = Math.max(this.paragraphOf(start), this.paragraphAtY(top)); i <= last; i++) {
      const block = this.block(i);
      const { lines } = block[TYPESET].layout;
      const y = this.tops[i];
      const from = Math.max(start - this.starts[i], lines.starts[lines.lineAt(top - y)]);
      const to = Math.min(end - this.starts[i], lines.ends[lines.lineAt(bottom - y)]);
      for (const rect of from < to ? block.selectionRects(from, to) : []) {
        rects.push({ ...rect, y: rect.y + y });
      }
      if (end < this.starts[i + 1]) continue;
      const index = lines.count - 1;
      const { cells, rtl } = this.line(i, index);
      const edge = (rtl ? cells[0]?.left : cells.at(-1)?.right) ?? lines.x[index];
      rects.push({
        x: rtl ? edge - lineEndWidth : edge,
        y: y + lines.tops[index],
        width: lineEndWidth,
        height: lines.bottoms[index] - lines.tops[index],
      });
    }
    return rects;
  }

  line(paragraph: number, index: number): FieldLine {
    const { layout } = this.block(paragraph)[TYPESET];
    const base = this.starts[paragraph];
    return {
      paragraph,
      index,
      start: this.cut ? 0 : base + layout.lines.starts[index],
      end: this.cut ? this.text.length : base + layout.lines.ends[index],
      rtl: (layout.lines.flags[index] & LINE_RTL) !== 0,
      cells: cellsOf(layout, this.paragraphs[paragraph], index)
        .filter(({ left, right }) => right > left)
        .map(({ start, end, left, right, rtl }) => ({
          start: Math.max(0, base + start),
          end: base + end,
          left,
          right,
          rtl,
        })),
    };
  }

  private paragraphOf(offset: number): number {
    return Math.max(0, upperBound(this.starts, this.count, offset) - 1);
  }

  private createBlock(): TextBlock {
    return new TextBlock({ font: this.font, width: this.width, color: this.color });
  }

  /** For hot reloading, which changes a font in place. */
  forgetFont(): void {
    this.font = undefined;
  }
}
