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

/** Places each line across the frame, and the whole text down it. */
export function alignLines(layout: Layout, frame: Frame): void {
  const { lines } = layout;
  const width = frame.width === Infinity ? layout.width : frame.width;
  const grid = layout.fonts.strikes[0].pixelGrid;
  for (let i = 0; i < lines.count; i++) {
    const share = leftShare(frame.align, (lines.flags[i] & LINE_RTL) !== 0);
    lines.x[i] = offset(width - lines.widths[i], share, grid);
  }
  if (frame.height !== Infinity && frame.verticalAlign !== 'top') {
    layout.top = offset(
      frame.height - layout.height,
      frame.verticalAlign === 'center' ? 0.5 : 1,
      grid,
    );
  }
}
