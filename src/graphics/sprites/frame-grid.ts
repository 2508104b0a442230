import type { Rect, Size } from '../../core/geometry';
import { checkInteger, pastLimit } from '../../core/validate';

const MAX_CELLS = 65536;

/** The gaps of a picture that is cut into a grid, in its pixels. */
export interface GridGaps {
  /** Between the picture's top and left edges and the first cell. Default: 0. */
  margin?: number;
  /** Between neighbouring cells. Default: 0. */
  spacing?: number;
}

/** The whole cells of a grid, row by row. `noun` is what errors call one. */
export function cutGrid(noun: string, picture: Size, cell: Size, gaps: GridGaps): Rect[] {
  const { margin = 0, spacing = 0 } = gaps;
  checkInteger('The margin', margin, 0, Math.min(picture.width, picture.height) - 1);
  checkInteger('The spacing', spacing, 0);
  const width = checkInteger(`${noun}Width`, cell.width, 1, picture.width - margin);
  const height = checkInteger(`${noun}Height`, cell.height, 1, picture.height - margin);
  const columns = Math.floor((picture.width - margin + spacing) / (width + spacing));
  const count = columns * Math.floor((picture.height - margin + spacing) / (height + spacing));
  if (count > MAX_CELLS) throw pastLimit(`The number of ${noun}s`, count, MAX_CELLS);
  return Array.from({ length: count }, (_, index) => ({
    x: margin + (index % columns) * (width + spacing),
    y: margin + Math.floor(index / columns) * (height + spacing),
    width,
    height,
  }));
}
