import type { Align, Frame } from './frame';
import { type Layout, LINE_RTL } from './layout';

/** The part of a line's spare width that goes to its left. */
function leftShare(align: Align, rtl: boolean): number {
  if (align === 'left') return 0;
  if (align === 'center') return 0.5;
  if (align === 'right') return 1;
  return rtl === (align === 'end') ? 0 : 1;
}

/** A share of `spare`. Halves go to the font's own pixel grid, where it has one. */
function offset(spare: number, share: number, grid: number): number {
  if (grid === 0 || share === 0) return share === 0 ? 0 : spare * share;
  const step = share === 1 ? 1 : grid;
  return Math.floor((spare * share) / step) * step;
}

/** Places each line across the frame. */
export function alignLines(layout: Layout, frame: Frame): void {
  const { lines, lineStyles } = layout;
  const width = frame.width === Infinity ? layout.width : frame.width;
  const grid = layout.fonts.strikes[0].pixelGrid;
  for (let i = 0; i < lines.count; i++) {
    const rtl = (lines.flags[i] & LINE_RTL) !== 0;
    const styled = lineStyles.length > 0;
    const share = leftShare(styled ? lineStyles[i].align : frame.align, rtl);
    const indent = styled ? lineStyles[i].indent : 0;
    lines.x[i] = (rtl ? 0 : indent) + offset(width - indent - lines.widths[i], share, grid);
  }
}

/** Makes the lines `[first, end)` those that are drawn, and places them down the frame. */
export function showLines(layout: Layout, frame: Frame, first: number, end: number): void {
  const { lines } = layout;
  layout.firstLine = first;
  layout.endLine = end;
  layout.top = 0 - lines.tops[first];
  if (frame.height === Infinity || frame.verticalAlign === 'top') return;
  const bottom = end === lines.count ? layout.height : lines.bottoms[end - 1];
  const share = frame.verticalAlign === 'center' ? 0.5 : 1;
  layout.top += offset(
    frame.height - (bottom - lines.tops[first]),
    share,
    layout.fonts.strikes[0].pixelGrid,
  );
}
