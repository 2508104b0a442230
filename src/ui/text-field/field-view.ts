import type { Rgba } from '../../core/color';
import type { Rect } from '../../core/geometry';
import type { Graphics } from '../../graphics/graphics';
import { TYPESET } from '../../text/api/hidden-members';
import { HALF_CAPITAL } from '../../text/font/typeface';
import type { TextPosition } from '../../text/layout/carets';
import { controlHeightOf, fillBox } from '../look';
import type { Theme } from '../theme';
import { SCROLLBAR_WIDTH } from '../widgets/scrollbar';
import { Scroller } from '../widgets/scroller';
import type { FieldEditor } from './field-editor';

/** How wide a selected line end looks, in ems. */
const LINE_END_WIDTH = 0.3;

/** The space above and below the lines of a multi-line field. */
export function verticalPaddingOf(theme: Theme): number {
  return Math.round(Math.max(0, controlHeightOf(theme) - theme.font.size * 1.2) / 2);
}

/** Scrolls an editor's text within a box, and draws it with its selection and composition. */
export class FieldView {
  readonly scroller = new Scroller(
    () => this.height,
    () => this.contentHeight,
  );
  /** The caret, in the text's coordinates. */
  readonly caret: Rect = { x: 0, y: 0, width: 1, height: 0 };
  /** The padding at the left and right, and what that leaves for the text. */
  inset = 0;
  room = 0;
  /** Where the middle of a capital is on the first line, for the placeholder. */
  firstLineMiddle = 0;
  /** Whether the next `fit` scrolls to the caret. */
  revealing = false;
  private top = 0;
  private height = 0;
  private contentHeight = 0;
  private scrollX = 0;
  private seenDrift = 0;
  /** The extent of a single line, with its trailing spaces. */
  private line = { left: 0, right: 0, rtl: false };
  private selection: Rect[] = [];
  private underlines: Rect[] = [];
  private readonly seen = { version: -1, anchor: 0, caret: 0, scroll: 0, height: 0 };
  private seenAffinity: TextPosition['affinity'] = 'after';
  private seenComposition: unknown;

  constructor(private readonly editor: FieldEditor) {}

  /** Where the text's origin is in the box. */
  get x(): number {
    return this.inset - Math.round(this.scrollX);
  }

  get y(): number {
    return this.top - this.scroller.offset;
  }

  /** Brings everything up to date. It does no work while nothing changes. */
  fit(width: number, height: number, theme: Theme): void {
    const { editor, scroller, caret, seen } = this;
    const { buffer } = editor;
    const { multiline } = buffer;
    this.height = height;
    this.inset = Math.min(theme.padding, width / 4);
    const after = multiline ? Math.max(this.inset, SCROLLBAR_WIDTH) : this.inset;
    this.room = Math.max(1, width - this.inset - after);
    editor.font = theme.font;
    editor.width = multiline ? this.room : undefined;
    editor.room = this.room;
    const { layout } = editor;
    this.scrollX += layout.drift - this.seenDrift;
    this.seenDrift = layout.drift;
    const baseline = layout.block(0)[TYPESET].layout.lines.baselines[0];
    const halfCapital = HALF_CAPITAL * theme.font.size;
    if (multiline) {
      this.top = verticalPaddingOf(theme);
      editor.pageHeight = Math.max(0, height - 2 * this.top - theme.font.size);
      this.contentHeight = layout.height + 2 * this.top;
    } else {
      // The baseline stays put when a taller fallback font joins the line.
      this.top = Math.round(height / 2 + halfCapital) - baseline;
      if (seen.version !== layout.version) this.measureLine();
    }
    this.firstLineMiddle = this.top + baseline - halfCapital;

    const moved =
      seen.version !== layout.version ||
      seen.anchor !== buffer.anchor ||
      seen.caret !== buffer.caret ||
      this.seenAffinity !== editor.affinity ||
      this.seenComposition !== editor.composition;
    if (moved) this.placeCaret(theme);
    if (this.revealing && width > 0) {
      this.revealing = false;
      if (multiline) scroller.reveal(caret.y, caret.y + caret.height + 2 * this.top);
      else this.scrollX = Math.min(Math.max(this.scrollX, caret.x - this.room), caret.x);
    }
    if (!multiline) this.scrollSideways(0);
    if (!moved && seen.scroll === scroller.offset && seen.height === height) return;

    this.findMarks(theme);
    const { anchor, caret: focus } = buffer;
    Object.assign(seen, { version: layout.version, anchor, caret: focus, height });
    seen.scroll = scroller.offset;
    this.seenAffinity = editor.affinity;
    this.seenComposition = editor.composition;
  }

  /** Scrolls a single line, which keeps to its starting side while it fits. */
  scrollSideways(pixels: number): void {
    const { left, right, rtl } = this.line;
    const last = right - this.room;
    if (last <= left) this.scrollX = rtl ? last : left;
    else this.scrollX = Math.max(left, Math.min(last, this.scrollX + pixels));
  }

  /** Has a long line laid out around what is in view, which the wheel may take far from the caret. */
  lookAtMiddle(): void {
    this.editor.lookingAt = this.editor.layout.hitTest(this.scrollX + this.room / 2, 0).offset;
  }

  /** Draws in the box's coordinates. A colour that is left out hides that part. */
  draw(g: Graphics, color: Rgba, selection: Rgba | undefined, caretColor: Rgba | undefined): void {
    const { layout } = this.editor;
    const { caret, y } = this;
    layout.setColor(color);
    g.push();
    g.translate(this.x, y);
    if (selection) fillAll(g, this.selection, selection);
    const last = layout.paragraphAtY(this.height - y);
    for (let i = layout.paragraphAtY(-y); i <= last; i++) {
      g.push();
      g.translate(0, layout.top(i));
      g.textBlock(layout.block(i));
      g.pop();
    }
    fillAll(g, this.underlines, color);
    if (caretColor)
      fillBox(g, caret.x, Math.round(caret.y + y) - y, caret.width, caret.height, 0, caretColor);
    g.pop();
  }

  private measureLine(): void {
    const { cells, rtl } = this.editor.layout.line(0, 0);
    this.line = { left: cells[0]?.left ?? 0, right: cells.at(-1)?.right ?? 0, rtl };
  }

  private placeCaret(theme: Theme): void {
    const { editor, caret } = this;
    const { x, y, height } = editor.layout.caretAt(editor.position);
    // Trailing spaces hang past the edge of a wrapped line, but the caret stays in sight.
    caret.x = Math.round(editor.buffer.multiline ? Math.max(0, Math.min(x, this.room)) : x);
    caret.y = y;
    caret.width = Math.max(1, Math.round(theme.font.size / 16));
    caret.height = Math.round(height);
  }

  private findMarks(theme: Theme): void {
    const { layout, shown, buffer, composition } = this.editor;
    const { y, caret } = this;
    const lineEnd = LINE_END_WIDTH * theme.font.size;
    const cover = (from: number, to: number, margin = 0): Rect[] => {
      const [start, end] = [shown.fromValue(from), shown.fromValue(to)];
      if (start >= end) return [];
      return layout.rects(start, end, -y, this.height - y, lineEnd).map((rect) => {
        // Whole pixels, so that the lines of a selection meet with no seam.
        const top = Math.round(rect.y + y - margin);
        const bottom = Math.round(rect.y + rect.height + y + margin);
        return { ...rect, y: top - y, height: bottom - top };
      });
    };
    const underline = (from: number, to: number, height: number): Rect[] =>
      cover(buffer.start + from, buffer.start + to).map((rect) => ({
        ...rect,
        y: rect.y + rect.height - height,
        height,
      }));
    this.selection = composition ? [] : cover(buffer.start, buffer.end, layout.spacing / 2);
    this.underlines = composition
      ? [
          ...underline(0, composition.text.length, caret.width),
          ...underline(composition.selectionStart, composition.selectionEnd, 2 * caret.width),
        ]
      : [];
  }
}

function fillAll(g: Graphics, rects: readonly Rect[], color: Rgba): void {
  for (const { x, y, width, height } of rects) fillBox(g, x, y, width, height, 0, color);
}
