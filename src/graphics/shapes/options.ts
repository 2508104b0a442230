import type { Color } from '../../core/color';
import type { Gradient } from './gradient';

/** What a shape is filled or outlined with. */
export type Paint = Color | Gradient;

/** Coordinates in turn: `[x0, y0, x1, y1, …]`. A typed array will do. */
export type Points = ArrayLike<number>;

/** The shape of a line's corners. */
export type LineJoin = 'miter' | 'bevel' | 'round';

/** The shape of a line's ends. `'square'` and `'round'` reach half the width past them. */
export type LineCap = 'butt' | 'square' | 'round';

/** How lines and outlines turn corners. */
export interface JoinOptions {
  /** Default: `'miter'`. */
  join?: LineJoin;
  /** A miter longer than this many widths is bevelled. Default: 10. */
  miterLimit?: number;
}

/** Options of `Graphics.line` and `Graphics.bezier`. */
export interface LineOptions extends JoinOptions {
  /** Default: white. */
  color?: Paint;
  /** Default: 1. */
  width?: number;
  /** Default: `'butt'`. */
  cap?: LineCap;
}

/** Options of `Graphics.polyline`. */
export interface PolylineOptions extends LineOptions {
  /** Joins the last point to the first. */
  closed?: boolean;
}

/** Options of `Graphics.point`. */
export interface PointOptions {
  /** Default: white. */
  color?: Paint;
  /** The diameter. Default: 1. */
  size?: number;
}

/** How a shape is filled and outlined. */
export interface ShapeOptions extends JoinOptions {
  /** The fill. Default: white, or none if there is a `stroke`. */
  color?: Paint;
  /** The outline, centred on the edge and drawn over the fill. Default: none. */
  stroke?: Paint;
  /** Default: 1. */
  strokeWidth?: number;
}

/** Options of `Graphics.arc`. */
export interface ArcOptions extends ShapeOptions {
  /** Whether the ends stay apart, meet in a straight line or meet at the centre. Default: `'open'`. */
  mode?: 'open' | 'chord' | 'pie';
  /** The ends of an open arc's outline. Default: `'butt'`. */
  cap?: LineCap;
}

/** Options of `Graphics.polygon`. */
export interface PolygonOptions extends ShapeOptions {
  /** Polygons to cut out. They lie inside the shape and apart from each other. */
  holes?: readonly Points[];
}

/** One radius for all corners, or one for each, clockwise from the top left. */
export type CornerRadius =
  number | readonly [topLeft: number, topRight: number, bottomRight: number, bottomLeft: number];
