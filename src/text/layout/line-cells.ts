import { ELLIPSIS, RTL } from '../shaping/glyph-buffer';
import { splitGraphemes } from '../unicode/graphemes';
import { IGNORABLE, propertiesOf } from '../unicode/properties';
import type { Layout } from './layout';

/** The room that one grapheme cluster takes on its line, measured from the left of the text. */
export interface Cell {
  readonly start: number;
  end: number;
  readonly left: number;
  right: number;
  readonly rtl: boolean;
}

interface GlyphCell extends Cell {
  readonly firstGlyph: number;
  glyphCount: number;
}

/** The cells of a line, from left to right. A ligature is shared out among its letters. */
export function cellsOf(layout: Layout, text: string, line: number): Cell[] {
  const { lines } = layout;
  const { clusters, flags, x, advances } = layout.glyphs;
  const cells: GlyphCell[] = [];
  for (let i = lines.glyphStarts[line]; i < lines.glyphStarts[line + 1]; i++) {
    if (flags[i] & ELLIPSIS) continue;
    const left = lines.x[line] + x[i];
    let cell = cells.at(-1);
    if (cell?.start !== clusters[i]) {
      const rtl = (flags[i] & RTL) !== 0;
      cells.push(
        (cell = { start: clusters[i], end: 0, left, right: 0, rtl, firstGlyph: i, glyphCount: 0 }),
      );
    }
    cell.right = left + advances[i];
    cell.glyphCount++;
  }
  const logical = [...cells].sort((a, b) => a.start - b.start);
  for (const [i, cell] of logical.entries()) cell.end = logical[i + 1]?.start ?? lines.ends[line];
  return cells.flatMap((cell) => (cell.end - cell.start > 1 ? divide(cell, layout, text) : cell));
}

function divide(cell: GlyphCell, layout: Layout, text: string): Cell[] {
  const { rtl } = cell;
  let start = cell.start;
  const parts = Array.from(splitGraphemes(text.slice(cell.start, cell.end)), (grapheme) => ({
    start,
    end: (start += grapheme.length),
    visible: !(propertiesOf(grapheme.codePointAt(0) as number) & IGNORABLE),
  }));
  if (parts.length === 1) return [cell];
  if (rtl) parts.reverse();
  const edges = innerEdges(cell, parts.filter(({ visible }) => visible).length, layout);
  let left = cell.left;
  return parts.map(({ start, end, visible }) => ({
    start,
    end,
    rtl,
    left,
    right: (left = visible ? (edges.shift() ?? cell.right) : left),
  }));
}

/** Where the letters of a ligature meet: where the font says, or else at equal distances. */
function innerEdges(
  { left, right, firstGlyph, glyphCount }: GlyphCell,
  letters: number,
  layout: Layout,
): number[] {
  if (letters < 2) return [];
  const { ids, fonts } = layout.glyphs;
  const carets =
    glyphCount === 1 ? layout.fonts.strikes[fonts[firstGlyph]].ligatureCarets(ids[firstGlyph]) : [];
  const usable = carets.length === letters - 1 && carets.every((at) => at > 0 && left + at < right);
  if (usable) return carets.sort((a, b) => a - b).map((at) => left + at);
  return Array.from({ length: letters - 1 }, (_, i) => left + ((right - left) * (i + 1)) / letters);
}
