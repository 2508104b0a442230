/** A point or an offset. y points down. */
export interface Position {
  x: number;
  y: number;
}

/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}

/** An upright rectangle, by its top left corner and its size. */
export interface Rect extends Position, Size {}
