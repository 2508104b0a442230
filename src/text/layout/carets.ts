import type { Rect } from '../../core/geometry';
import { upperBound } from '../../core/typed-arrays';
import { LINE_RTL, LINE_WRAPPED } from './layout';
import { type Cell, cellsOf } from './line-cells';
import type { TypesetText } from './typeset-text';

/** A place between two grapheme clusters. */
export interface TextPosition {
  /** A UTF-16 offset into the text. */
  readonly offset: number;
  /**
   * Which neighbour the place belongs to: the character before it or the one after. They are apart
   * on screen where a line wraps and where the direction changes.
   */
  readonly affinity: 'before' | 'after';
}

/** Where to draw a caret: a vertical line from (x, y) down. */
export interface Caret {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  /** The index of its line. */
  readonly line: number;
  /** Whether the text beside it runs from right to left. */
  readonly rtl: boolean;
}

export function caretAt(text: TypesetText, { offset, affinity }: TextPosition): Caret {
  const { layout } = text;
  const { lines } = layout;
  let line = upperBound(lines.starts, lines.count, offset) - 1;
  const atWrap = line > 0 && offset === lines.starts[line] && lines.flags[line - 1] & LINE_WRAPPED;
  if (atWrap && affinity === 'before') line--;
  const at = Math.min(offset, lines.ends[line]);

  const cells = cellsOf(layout, text.content.text, line);
  const after = cells.find((cell) => cell.start <= at && at < cell.end);
  const before = cells.find((cell) => cell.end === at);
  const cell = affinity === 'before' ? (before ?? after) : (after ?? before);
  const x = cell ? edgeOf(cell, cell === after) : lines.x[line];
  return {
    x: text.x + x,
    y: text.y + layout.top + lines.tops[line],
    height: lines.bottoms[line] - lines.tops[line],
    line,
    rtl: cell?.rtl ?? (lines.flags[line] & LINE_RTL) !== 0,
  };
}

function edgeOf({ left, right, rtl }: Cell, leading: boolean): number {
  return leading === rtl ? right : left;
}

export function hitTest(text: TypesetText, x: number, y: number): TextPosition {
  const { layout } = text;
  const nearest = layout.lines.lineAt(y - text.y - layout.top);
  const line = Math.max(layout.firstLine, Math.min(layout.endLine - 1, nearest));
  const all = cellsOf(layout, text.content.text, line);
  const cells = all.filter(({ left, right }) => right > left);
  const cell = cells.find(({ right }) => x - text.x < right) ?? cells.at(-1);
  if (!cell) return { offset: layout.lines.starts[line], affinity: 'after' };
  const onLeft = x - text.x < (cell.left + cell.right) / 2;
  return onLeft === cell.rtl
    ? { offset: cell.end, affinity: 'before' }
    : { offset: cell.start, affinity: 'after' };
}

export function selectionRects(text: TypesetText, start: number, end: number): Rect[] {
  const { layout } = text;
  const { lines } = layout;
  const rects: Rect[] = [];
  const first = upperBound(lines.starts, lines.count, start) - 1;
  for (let line = first; start < end && line < lines.count && lines.starts[line] < end; line++) {
    const y = text.y + layout.top + lines.tops[line];
    const height = lines.bottoms[line] - lines.tops[line];
    let open: Rect | undefined;
    for (const cell of cellsOf(layout, text.content.text, line)) {
      if (cell.right <= cell.left) continue;
      if (cell.start >= end || cell.end <= start) open = undefined;
      else {
        if (!open) rects.push((open = { x: text.x + cell.left, y, width: 0, height }));
        open.width = text.x + cell.right - open.x;
      }
    }
  }
  return rects;
}
